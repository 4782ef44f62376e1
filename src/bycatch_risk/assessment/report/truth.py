"""The estimates beside the truth behind simulated data."""

import math
import re

from bycatch_risk.assessment.config import Header
from bycatch_risk.assessment.report.quantities import quantity_name
from bycatch_risk.report.document import Block, Heading, Rows, Table
from bycatch_risk.report.prose import paragraph_and_blocks
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.store import Results


def truth_blocks(results: Results, header: Header, voice: Voice) -> list[Block]:
    """Return a table of true values beside their estimates and 95% intervals, with its text.

    The list is empty unless the config names a `truth` table that matches some estimate.
    """
    rows: Rows = []
    for known in results.tables[header.truth.file].rows if header.truth else ():
        stage, name, truth = known["stage"], known["quantity"], known["value"]
        stem = re.sub("_(p50|mean)$", "", name)
        for row in results.estimates:
            if (row.stage, row.quantity) != (stage, name) or not re.fullmatch(
                r"base|ci_[\d.]+", row.scenario
            ):
                continue
            ends = [results.by_key.get((*row.key[:3], f"{stem}_{end}")) for end in ("p025", "p975")]
            low, high = (end.value if end else math.nan for end in ends)
            inside = (
                "–"
                if math.isnan(low)
                else voice("common.yes" if low <= truth <= high else "common.no")
            )
            numbers = [
                voice.within(value, (high - low) / 4) for value in (truth, row.value, low, high)
            ]
            rows.append([voice(f"{stage}.title"), quantity_name(voice, stem), *numbers, inside])
    header_row = voice.each(
        "comparison", "stage quantity truth estimate common.low95 common.high95 inside"
    )
    table = Table("truth", voice("comparison.truth_caption"), header_row, rows)
    judged = [row[-1] for row in rows if row[-1] != "–"]
    said = voice(
        "comparison.truth_text", inside=judged.count(voice("common.yes")), total=len(judged)
    )
    return (
        [Heading(voice("comparison.truth_title")), *paragraph_and_blocks(said, table)]
        if rows
        else []
    )
