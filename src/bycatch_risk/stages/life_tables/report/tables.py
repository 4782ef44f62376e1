"""The tables of the maximum growth rate."""

from bycatch_risk.report.case_blocks import key_for
from bycatch_risk.report.document import Cell, Rows, Table
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.life_tables.results import PERCENTILES, LifeTablesResults

Case = LifeTablesResults


def species_table(voice: Voice, case: Case, among: list[Case], name: str) -> Table:
    """Return a table of the AFR of the population and the model species, with their basis."""

    def row(label: str, mean: float | None, sd: float | None, status: str) -> list[Cell]:
        sd, cv = (sd or 0, (sd or 0) / mean) if mean else (None, None)
        return [label, voice.fixed(mean, 2), voice.fixed(sd, 3), voice.fixed(cv, 3), status]

    rows = [row(voice("life_tables.focal"), case.afr_mean, case.afr_sd, "")]
    for species in case.species:
        status = species["status"]
        basis = (
            f"{voice(f'common.{status}')}: {voice('life_tables.basis_' + species['name'])}"
            if status
            else voice("common.own")
        )
        rows.append(row(voice.label(species["name"]), species["afr"], species["sd"], basis))
    header = voice.each("life_tables", "species afr common.sd common.cv curve")
    return Table(
        key_for("model_species", case, among),
        voice.labelled(name, voice("life_tables.species_caption")),
        header,
        rows,
    )


def percentiles_table(voice: Voice, key: str, cases: list[Case]) -> Table:
    """Return a table of the percentiles and moments of λ and rmax, with two columns a case."""
    header = [voice("life_tables.percentile")]
    for case in cases:
        header += [f"λ ({voice.scenario(case.key.scenario)})", "rmax"]
    labels = {suffix: str(voice.percent(level)) for suffix, level in PERCENTILES.items()}
    labels |= {name: voice(f"common.{name}") for name in ("mean", "sd", "cv")}
    rows: Rows = [
        [
            label,
            *(
                cell
                for c in cases
                for cell in (
                    voice.fixed(c.statistic(suffix).growth.value, 3),
                    voice.percent(c.statistic(suffix).r_max, 1),
                )
            ),
        ]
        for suffix, label in labels.items()
    ]
    error = max(case.statistic(suffix).growth.error for case in cases for suffix in PERCENTILES)
    return Table(
        key, voice("life_tables.percentiles_caption", error=voice.digits(error, 1)), header, rows
    )


def rates_shown(voice: Voice, case: Case) -> dict[str, Cell]:
    """Return the median and the 90% limits of the maximum growth rate, as percentages."""
    low, median, high = (voice.percent(rate, 1) for rate in case.r_max)
    return {"median": median, "low": low, "high": high}
