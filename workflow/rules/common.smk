from bycatch_risk.workflow.session import Session

RUN = Session(workflow, config)

# Each job's last output is a receipt, which also names the job.
INGESTED = "results/{name}/inputs/receipt.json"
COLLECTED = "results/{name}/receipt.json"
TABULATED = "reports/{name}/.receipt.tables.json"
DRAWN = "reports/{name}/figures/{language}/receipt.json"
RENDERED = "reports/{name}/.receipt.{language}.json"
INDEXED = "reports/.index.json"


wildcard_constraints:
    name="[^/]+",
    case="[^/]+",
    language="[a-z][a-z]",


def case(stage, file="receipt.json"):
    """A file of one stock and one scenario of a stage."""
    return str(Path("results", "{name}", stage, "{case}", file))
