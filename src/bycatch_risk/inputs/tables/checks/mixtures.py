"""Finds tables that mix species, stocks, areas or sexes which must be kept apart."""

from bycatch_risk.inputs.problems import Note, Option, listing, option
from bycatch_risk.inputs.tables.cell_types import as_text, cell_at
from bycatch_risk.inputs.tables.cells.numbers import is_blank, is_number
from bycatch_risk.inputs.tables.checks.unused_columns import UnusedColumns
from bycatch_risk.inputs.tables.draft import Draft
from bycatch_risk.inputs.tables.headers import key_of, words_of
from bycatch_risk.inputs.tables.kinds.survey_arithmetic import SAME_YEAR
from bycatch_risk.inputs.tables.spelling import is_same_name

_GROUP_WORDS = {
    "species": "species spp sp taxon taxa especie especies espece commonname scientificname",
    "stocks": "stock stocks population subpopulation poblacion populacao estoque mu au ecotype",
    "sexes": "sex sexo sexe gender",
    "areas": "area areas region zone zona subarea division block site location country pais sector",
}
_GROUPS = {word: group for group, words in _GROUP_WORDS.items() for word in words.split()}
# A header that has no other words plainly names its group, as "Species code" does.
_NEUTRAL = {"name", "code", "id", "common", "scientific", "latin", "bycatch", "survey", "study"}
_MAMMAL_WORDS = (
    "dolphin porpoise whale seal lion otter delfin marsopa ballena golfinho boto baleia dauphin "
    "marsouin phoque"
)
_MAMMALS = frozenset(_MAMMAL_WORDS.split())
_FEMALE = {"f", "female", "females", "h", "hembra", "hembras", "femea", "femelle"}
_MALE = {"m", "male", "males", "macho", "machos"}
_LABELS = ("stock", "species", "series", "stratum", "fishing_type", "source")
_MOST_COMPARED, _MOST_OFFERED, _LONGEST_NAME = 30, 3, 4


def plain_group(header: str) -> str:
    """Return what a header plainly names: species, stocks, sexes, areas, or nothing."""
    words = [key_of(header)] if key_of(header) in _GROUPS else words_of(header)
    groups = [_GROUPS.get(word) for word in words if word not in _NEUTRAL]
    return groups[0] or "" if groups and all(groups) else ""


def check_mixtures(unused: UnusedColumns, draft: Draft) -> None:
    """Reject a clear mixture of species, stocks, areas or sexes, and ask about a doubtful one."""
    if not unused.kind.of_animals:
        return
    for index in unused.all:
        if index in unused.ignored:
            continue
        header = unused.layout.header[index]
        plain = plain_group(header)
        if not (group := plain or _group_by_values(unused, index)):
            continue
        values = _different_values(unused, index)
        if (
            group == "sexes"
            and unused.ref.kind == "maturity"
            and plain
            and values
            and {key_of(v) for v in values} <= _MALE
        ):
            cause = "these animals are males, and an age at first reproduction needs females."
            draft.reject(
                None,
                header,
                cause,
                "choose the females.",
                unused.ignoring("if they are females", index),
            )
        if index in unused.filtered or not _matters(unused, index, group, values):
            continue
        if group == "areas" and unused.ref.kind == "maturity":
            draft.note("pooled", column=header, cell=listing(values, 5))
        elif plain and not (group == "areas" and _is_prose(values)):
            together = unused.ignoring("if they belong together", index)
            cause = f"the table mixes the {group}: {listing(values, 6)}."
            draft.reject(
                None, header, cause, *_ways_to_part(unused, index, group, values), together
            )
        elif group == "areas":
            draft.note("areas_differ", column=header)
        else:
            note = Note("mixed_values", {"column": header, "cell": listing(values, 4)})
            draft.ask(note, *_ways_to_part(unused, index, group, values))


def _is_prose(values: list[str]) -> bool:
    """Return whether most values are descriptions, which are too long to be names of areas."""
    return sum(len(value.split()) > _LONGEST_NAME for value in values) > len(values) / 2


def _group_by_values(unused: UnusedColumns, index: int) -> str:
    """Return what a column may hold, although its header does not plainly say so."""
    values = {as_text(cell) for cell in unused.columns.cells(index) if not is_number(cell)}
    keys = set(map(key_of, values))
    if unused.ref.kind == "maturity" and keys & _FEMALE - {"h"} and keys & _MALE:  # H may be "high"
        return "sexes"
    names = [value for value in values if len(value.split()) <= _LONGEST_NAME]
    mammals = [name for name in names if _MAMMALS & {word.rstrip("s") for word in words_of(name)}]
    if len(mammals) > max(len(values) / 2, 1):
        return "species"
    is_of_area = any(_GROUPS.get(word) == "areas" for word in words_of(unused.layout.header[index]))
    return "areas" if is_of_area and values and not keys <= {"y", "n", "yes", "no"} else ""


def _different_values(unused: UnusedColumns, index: int) -> list[str]:
    """Return the column's values, with only one spelling of each."""
    cells = dict.fromkeys(unused.layout.cells(index))
    texts = {as_text(cell).casefold(): as_text(cell) for cell in cells if not is_blank(cell)}
    if len(texts) > _MOST_COMPARED:
        return list(texts.values())
    values: list[str] = []
    for text in texts.values():
        values += [] if any(is_same_name(text, value) for value in values) else [text]
    return values


def _matters(unused: UnusedColumns, index: int, group: str, values: list[str]) -> bool:
    """Return whether it would be wrong to use all the rows together."""
    kind = unused.ref.kind
    if len(values) < 2:
        return False
    if group == "sexes":  # the deaths of both sexes are added
        return kind in ("maturity", "surveys") and len({key_of(value)[:1] for value in values}) > 1
    if group == "areas":  # and so are those of all areas
        is_measure = all(map(is_number, values)) and any(len(value) > 2 for value in values)
        if kind not in ("maturity", "surveys") or is_measure:
            return False
    return not _is_kept_apart(unused, index, _LABELS[:2] if group == "species" else _LABELS)


def _is_kept_apart(unused: UnusedColumns, index: int, labels: tuple[str, ...]) -> bool:
    matches = unused.layout.matches
    in_use = [match.index for name in labels for match in matches.get(name, ()) if not match.label]
    seen: dict[tuple[object, ...], str] = {}
    for _, row in unused.layout.rows:
        value = as_text(cell_at(row, index)).casefold()
        if value and seen.setdefault(tuple(cell_at(row, i) for i in in_use), value) != value:
            return False
    return True


def _ways_to_part(unused: UnusedColumns, index: int, group: str, values: list[str]) -> list[Option]:
    name = unused.columns.name(index)
    females = [value for value in values if key_of(value) in _FEMALE]
    offered = females if group == "sexes" and females else values[:_MOST_OFFERED]
    options = [option(f"to use only '{value}'", where={name: value}) for value in offered]
    if group == "areas" and unused.ref.kind == "surveys" and not unused.ref.same_year:
        options.insert(0, SAME_YEAR[0])
    if group != "sexes" and any(column.name == "stock" for column in unused.kind.columns):
        options.append(unused.as_label("to assess each as a stock", "stock", index))
    return options
