"""`bycatch-risk init`: writes a commented config and example tables."""

from pathlib import Path

from bycatch_risk.inputs.problems import listing, refuse

_EXAMPLE = Path(__file__).with_name("example")


def main(folder: Path) -> int:
    sources = sorted(_EXAMPLE.iterdir())
    if folder.exists() and not folder.is_dir():
        raise refuse(str(folder), "this is a file, not a folder.", "name a new folder.")
    if taken := [source.name for source in sources if (folder / source.name).exists()]:
        cause = f"it already holds {listing(taken)}, which would be overwritten."
        raise refuse(str(folder), cause, "name a new folder.")
    folder.mkdir(parents=True, exist_ok=True)
    for source in sources:
        (folder / source.name).write_bytes(source.read_bytes())
    print(
        f"Wrote {listing(source.name for source in sources)} to {folder}.\n"
        "The tables are made up: replace them with your own. Then, in that folder:\n"
        "  bycatch-risk check assessment.yaml\n"
        "  bycatch-risk run assessment.yaml"
    )
    return 0
