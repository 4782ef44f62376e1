# The last file that a job writes is its receipt, which also names the job.
INGESTED = "results/{name}/inputs/receipt.json"
COLLECTED = "results/{name}/receipt.json"
TABULATED = "reports/{name}/.receipt.tables.json"
DRAWN = "reports/{name}/figures/{language}/receipt.json"
RENDERED = "reports/{name}/.receipt.{language}.{format}.json"
INDEXED = "reports/.index.json"

# Priorities. Jobs that feed others go first and reports last, so that no core idles at the end.
FEEDING, SIMULATING = 2, 1


wildcard_constraints:
    name="[^/]+",
    case="[^/]+",
    language="[a-z][a-z]",
    format="html|pdf|docx|txt",


def case(stage):
    """The receipt of one stock and one scenario of a stage."""
    return Path("results", "{name}", stage, "{case}", "receipt.json").as_posix()


def in_folder(receipt, *names):
    """The outputs of a job that has a folder to itself. `names` can be asked for as targets."""
    folder = Path(receipt).parent
    files = [(folder / name).as_posix() for name in names]
    return [receipt, *files, directory(folder.as_posix()), touch(RUN.marker(receipt))]


def case_outputs(stage):
    return in_folder(case(stage), "estimates.csv", "facts.json")


# Some releases of Snakemake would let a module's handlers replace its parent's.
if RUN.is_main:

    onstart:
        RUN.start()

    onsuccess:
        RUN.finish()

    onerror:
        RUN.finish()
