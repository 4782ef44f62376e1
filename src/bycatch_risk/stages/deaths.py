"""Other readings of the yearly deaths, which a stage offers beside its own for verdicts to face."""

from dataclasses import dataclass

from bycatch_risk.inputs.problems import Note
from bycatch_risk.models.arrays import Floats
from bycatch_risk.results.case_files import CaseFiles

_MOST_DRAWS = 20_000


@dataclass(frozen=True)
class Reading:
    note: Note  # what it supposes. Its detail `deaths` is the mean
    draws: Floats

    @classmethod
    def of(cls, code: str, draws: Floats, deaths: float, **details: str | float) -> "Reading":
        return cls(Note(code, {"deaths": deaths, **details}), draws)

    @property
    def deaths(self) -> float:
        return float(self.note.details["deaths"])

    def changed(self, deaths: float, draws: Floats) -> "Reading":
        return Reading(Note(self.note.code, self.note.details | {"deaths": deaths}), draws)


def readings_of(case: CaseFiles) -> list[Reading]:
    notes = [Note(**values) for values in case.facts.get("readings", ())]
    return [Reading(note, case.series(f"deaths_{note.code}")["bycatch"]) for note in notes]


def mean_deaths(case: CaseFiles) -> str:
    """The quantity that is this case's point estimate of yearly deaths."""
    return "total_mean" if "total_mean" in case else "deaths_mean"


def none_seen(case: CaseFiles) -> bool:
    """Whether observers saw no death, and no other source has any."""
    return bool(case.flagged("no_deaths_seen")) and len(case.parts("source_mean")) < 2


def only_counted(case: CaseFiles) -> list[Note]:
    """The flags that make its deaths a minimum, with no upper end."""
    return [flag for flag in case.flags if flag.code in ("minimum_deaths", "never_monitored")]
