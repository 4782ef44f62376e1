"""What a stage's `challenges` may ask of the whole assessment, beyond its results."""

from dataclasses import dataclass

from bycatch_risk.inputs.problems import Note
from bycatch_risk.results.case_files import CaseFiles
from bycatch_risk.verdicts.thresholds import OLDEST_DATA


@dataclass(frozen=True)
class Evidence:
    year: int | None  # of the assessment; None where no table has a year
    stable_stocks: frozenset[str]  # whose old surveys the user has vouched for

    def too_old(self, code: str, year: int) -> Note | None:
        age = (self.year or year) - year
        return Note(code, {"year": year, "age": age}) if age > OLDEST_DATA else None

    def old_deaths(self, source: CaseFiles | None) -> Note | None:
        return self.too_old("old_deaths", source.facts["death_years"][-1]) if source else None

    def old_survey(self, stock: str, year: int | None) -> Note | None:
        """Unless the user has vouched for it."""
        is_vouched = self.stable_stocks & {stock, ""}
        return self.too_old("old_survey", year) if year and not is_vouched else None
