"""Where the Snakefile, the scripts and the shipped assessments are."""

from pathlib import Path

PACKAGE = Path(__file__).parent.parent
# A wheel carries the top-level folders inside the package. A checkout has them at its root.
BUNDLE = PACKAGE / "bundle" if (PACKAGE / "bundle").is_dir() else PACKAGE.parent.parent


def shipped_configs() -> list[Path]:
    """Return the configs of the assessments that come with the package, sorted by name."""
    return sorted((BUNDLE / "config").glob("*.yaml"))


def script(rule: str) -> Path:
    """Return the path of the script that a Snakemake rule runs."""
    return BUNDLE / "scripts" / f"{rule}.py"


def source_files() -> dict[str, Path]:
    """Return the product's own source files, by the paths that they have in a checkout."""
    folders = {
        "src/bycatch_risk": PACKAGE,
        "profiles": BUNDLE / "profiles",
        "scripts": BUNDLE / "scripts",
        "workflow": BUNDLE / "workflow",
    }
    files = {"Snakefile": BUNDLE / "Snakefile"}
    for prefix, folder in folders.items():
        for path in sorted(folder.rglob("*")):
            inner = path.relative_to(folder)
            if path.is_file() and not any(
                part in ("bundle", "__pycache__") or part[0] == "." for part in inner.parts
            ):
                files[f"{prefix}/{inner.as_posix()}"] = path
    return files
