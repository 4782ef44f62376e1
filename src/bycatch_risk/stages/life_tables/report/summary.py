"""What page one takes from the maximum growth rate."""

from bycatch_risk.report.chapter import Status
from bycatch_risk.report.document import Mark
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.life_tables.report.tables import rates_shown
from bycatch_risk.stages.life_tables.results import LifeTablesResults

Case = LifeTablesResults


def status(voice: Voice, case: Case) -> Status:
    rates, every = rates_shown(voice, case), voice.every(case.settings.calving_intervals[0])
    question = voice("life_tables.question", every=every)
    basis = voice("life_tables.basis", **rates)
    return Status("", question, Mark(str(rates["median"]), "plain"), basis)
