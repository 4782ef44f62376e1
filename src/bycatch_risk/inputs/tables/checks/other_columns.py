"""Questions the columns that are not used, where leaving one out could change the answer."""

from bycatch_risk.inputs.problems import listing, setting
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.cell_types import as_text, cell_at
from bycatch_risk.inputs.tables.cells.numbers import is_blank, is_number
from bycatch_risk.inputs.tables.draft import Draft, Kind
from bycatch_risk.inputs.tables.headers import (
    find_header,
    key_of,
    name_in_config,
    spellings,
    words_of,
)
from bycatch_risk.inputs.tables.layout.finding import Layout
from bycatch_risk.inputs.tables.layout.rows import column_named
from bycatch_risk.inputs.tables.table import Row


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


_GROUPS = {
    "species": _words(
        "species spp sp taxon taxa especie especies espece commonname scientificname sciname"
    ),
    "stocks": _words(
        "stock stocks population subpopulation poblacion populacao estoque mu au ecotype"
    ),
    "sexes": _words("sex sexo sexe gender"),
    "areas": _words(
        "area areas region zone zona subarea division block site location locality localidad "
        "country pais basin sector ecoregion"
    ),
}
_SPECIES_NAMES = _words(
    "dolphin dolphins porpoise porpoises whale whales seal seals lion otter delfin marsopa "
    "ballena golfinho boto baleia dauphin marsouin phoque"
)
_FEMALE = _words("f female females h hembra hembras femea femelle")
_MALE = _words("m male males macho machos")
_ERRORS = {
    "cv": _words("cv cvs variation variacion variacao rse"),
    "se": _words("se sd stderr stdev std error err ee"),
    "variance": _words("var variance varianza"),
    "lower": _words("lower lcl lci lo ci cl"),
    "upper": _words("upper ucl uci hi"),
}
# Headers that are often something else, and the words that mark a likelier one beside them.
_WEAK = {
    "abundance": _words("n estimate count estimation estimacion"),
    "deaths": _words("catch catches capture captures captura capturas prises"),
}
_RIVALS = {
    "abundance": _words(
        "abundance abund nhat nbest nest individuals indivs animals estimate est corrected"
    ),
    "deaths": _words(
        "dolphins porpoises seals animals individuals bycatch deaths dead killed mortality"
    ),
}
_OWNERS = {
    "abundance": _words("abundance abundancia abondance nbest nest nmin"),
    "deaths": _words("deaths mortality bycatch muertes mortalidad"),
}
_VERSIONS = _words("corrected revised adjusted updated")


class OtherColumns:
    def __init__(self, layout: Layout, kind: Kind, ref: TableRef) -> None:
        self.layout, self.kind, self.ref = layout, kind, ref
        self.ignored = {column_named(layout, name, "ignore") for name in ref.ignore or ()}
        self.filtered = {i for name in ref.where for i in find_header(layout.header, name)}
        used = layout.used
        self.unused = {i: header for i, header in enumerate(layout.header) if i not in used}

    def question(self, draft: Draft) -> None:
        if shown := [h for i, h in self.unused.items() if h and i not in self.filtered]:
            draft.note("ignored_columns", columns=listing(shown))
        for index, header in self.unused.items():
            if index in self.ignored or not self.kind.of_animals:
                continue
            cells = [cell for cell in dict.fromkeys(self.layout.cells(index)) if not is_blank(cell)]
            values = list({as_text(cell).casefold(): as_text(cell) for cell in cells}.values())
            self._question_group(index, header, values, draft)
            if index not in self.filtered and cells:
                self._question_error(index, header, draft)
                if all(map(is_number, cells)):
                    self._question_rival(index, header, draft)
        self._question_whose_cv(draft)

    def _question_whose_cv(self, draft: Draft) -> None:
        """In a table of both abundance and deaths, a bare CV belongs to the column before it."""
        other = {"abundance": "deaths", "mortality": "abundance"}.get(self.kind.value)
        in_use = self.layout.matches.get("cv", [])
        if (
            not other
            or len(in_use) != 1
            or "cv" in self.ref.columns
            or key_of(in_use[0].header) != "cv"
        ):
            return
        before = self.unused.get(in_use[0].index - 1, "")
        if in_use[0].index - 1 not in self.ignored and _OWNERS[other] & set(words_of(before)):
            fix = (
                f"if so, add {setting('columns', cv=None)}; if not, "
                f"{setting('columns', cv=self._name(in_use[0].index))}."
            )
            draft.reject(None, "cv", f"it may be the CV of '{before}'.", fix)

    def _name(self, index: int) -> str:
        return name_in_config(self.layout.header, index)

    def _question_group(self, index: int, header: str, values: list[str], draft: Draft) -> None:
        name, keys = self._name(index), {key_of(value) for value in values}
        ignore = setting("ignore", [name])
        if (
            self.ref.kind == "maturity"
            and keys
            and keys <= _MALE
            and _group_of(header, []) == "sexes"
        ):
            cause = "these animals are males, and an age at first reproduction needs females."
            draft.reject(None, header, cause, f"choose the females or, if these are, add {ignore}.")
        group = _group_of(header, values) if len(values) > 1 and index not in self.filtered else ""
        if group == "sexes" and len({key[:1] for key in keys}) == 1:
            return
        labels = (
            ("stock", "species")
            if group == "species"
            else ("stock", "species", "series", "stratum", "fishing_type", "source")
        )
        if not group or self._follows(index, labels):
            return
        if group == "areas" and self.ref.kind == "maturity":
            draft.note("pooled", column=header, cell=listing(values, 5))
            return
        if group == "areas" and _is_prose(header, values):
            draft.note("areas_differ", column=header)
            return
        example = next((value for value in values if key_of(value) in _FEMALE), values[0])
        fix = f"pick one, as in {setting('where', {name: example})}"
        if group != "sexes" and any(column.name == "stock" for column in self.kind.columns):
            fix += f"; or take each as a stock with {self._with_label('stock', [index])}"
        if group == "areas" and self.kind.label == "stratum":
            fix += f"; or as a stratum with {self._with_label('stratum', [index])}"
        cause = f"the table mixes the {group}: {listing(values, 6)}."
        draft.reject(
            None, header or name, cause, f"{fix}; or, if they belong together, add {ignore}."
        )

    def _with_label(self, label: str, indices: list[int]) -> str:
        in_use = [match.index for match in self.layout.matches.get(label, ()) if not match.label]
        names = [self._name(index) for index in [*in_use, *indices]]
        return setting("columns", {label: names if len(names) > 1 else names[0]})

    def _follows(self, index: int, labels: tuple[str, ...]) -> bool:
        """Whether these labels already keep its values apart."""
        in_use = [
            m.index for name in labels for m in self.layout.matches.get(name, ()) if not m.label
        ]
        seen: dict[tuple[object, ...], str] = {}
        for _, row in self.layout.rows:
            value = as_text(cell_at(row, index)).casefold()
            if value and seen.setdefault(tuple(cell_at(row, i) for i in in_use), value) != value:
                return False
        return True

    def _question_error(self, index: int, header: str, draft: Draft) -> None:
        names, words = {column.name for column in self.kind.columns}, set(words_of(header))
        settled = {*self.layout.matches, *self.ref.columns, *(self.ref.constants or ())}
        doubtful = ["kind"] if "relative" in words and "kind" in names - settled else []
        for name, signs in _ERRORS.items():
            # A CV outranks the other measures, so it is asked about even beside them.
            enough = {"cv"} if name == "cv" else {"cv", "se", "variance", "max", "interval"}
            has_precision = settled & enough or (name != "cv" and {"lower", "upper"} <= settled)
            if words & signs and name in names - settled and not has_precision:
                doubtful.append(name)
        for name in doubtful[-1:] if "upper" in doubtful else doubtful[:1]:
            use = setting("columns", {name: self._name(index)})
            leave = setting("ignore", [self._name(index)])
            draft.reject(
                None,
                header,
                f"it may or may not be the '{name}' column.",
                f"add {use} to use it, or {leave} to leave it out.",
            )

    def _question_rival(self, index: int, header: str, draft: Draft) -> None:
        words = set(words_of(header))
        if any(words & signs for signs in _ERRORS.values()) or words & {
            "min",
            "max",
            "per",
            "rate",
            "year",
        }:
            return
        for name, role in (
            ("abundance", "abundance"),
            ("mortality", "deaths"),
            ("deaths", "deaths"),
        ):
            in_use = self.layout.matches.get(name, [])
            if len(in_use) != 1 or name in self.ref.columns:
                continue
            weak = _WEAK[role] & set(spellings(in_use[0].header))
            if words & _RIVALS[role] and (
                weak or (words & _VERSIONS and words & set(words_of(in_use[0].header)))
            ):
                options = " or ".join(
                    setting("columns", {name: self._name(i)}) for i in (index, in_use[0].index)
                )
                draft.reject(
                    None,
                    "",
                    f"'{header}' and '{in_use[0].header}' could each be '{name}'.",
                    f"pick one: {options}.",
                )
        if (
            self.ref.kind == "maturity"
            and key_of(header) in ("n", "count", "number", "freq", "frequency")
            and not self.layout.matches.keys() & {"immature", "total", "animals"}
        ):
            use = setting("columns", animals=self._name(index))
            leave = setting("ignore", [self._name(index)])
            fix = (
                f"add {use} if so; {setting('columns', total=self._name(index))} if it counts all "
                f"those examined; or {leave}."
            )
            draft.reject(
                None, header, "it may be the number of animals that each row stands for.", fix
            )

    def fix_for_repeats(self, groups: list[list[Row]]) -> str:
        """Names the unused columns that tell the rows apart. No option loses data unsaid."""
        cells = dict(self.layout.rows)

        def distinguished(indices: list[int]) -> int:
            return sum(
                len({tuple(cell_at(cells[row["line"]], i) for i in indices) for row in rows})
                for rows in groups
            )

        def is_label(index: int) -> bool:
            texts = {as_text(cell) for cell in self.layout.cells(index)}
            return len(texts) <= 12 or not any(map(is_number, texts))

        chosen: list[int] = []
        for index in filter(is_label, self.unused):
            chosen += [index] if distinguished([*chosen, index]) > distinguished(chosen) else []
        if not chosen:
            return (
                "if one is a copy, leave it out with "
                f"{setting('skip_rows', [groups[0][1]['line']])}."
            )
        example = as_text(cell_at(cells[groups[0][0]["line"]], chosen[0]))
        options = [f"pick one, as in {setting('where', {self._name(chosen[0]): example})}"]
        if self.kind.label:
            options.insert(0, f"keep them all with {self._with_label(self.kind.label, chosen)}")
        differing = listing(f"'{self._name(index)}'" for index in chosen)
        return f"they differ in {differing}: {', or '.join(options)}."


def _is_prose(header: str, values: list[str]) -> bool:
    """A description of what each survey covered names no groups to pick from."""
    long = sum(len(value.split()) > 4 for value in values)
    return long > len(values) / 2 or bool(_words("covered coverage") & set(words_of(header)))


def _group_of(header: str, values: list[str]) -> str:
    words, keys = {*words_of(header), key_of(header)}, {key_of(value) for value in values[:50]}
    measures = words & {"km2", "km", "size", "n", "cv", "se"}
    counts = (
        values
        and all(map(is_number, values))
        and (len(words) > 2 or any(len(key) > 2 for key in keys))
    )
    for group, signs in _GROUPS.items():
        if (
            words & signs
            and not measures
            and not (counts and not words & {"code", "id"} and group != "species")
        ):
            return group
    if keys & _FEMALE and keys & _MALE:
        return "sexes"
    named = [
        value
        for value in values[:50]
        if _SPECIES_NAMES & set(words_of(value)) and len(value.split()) <= 5
    ]
    return "species" if len(named) > max(len(keys) / 2, 1) else ""
