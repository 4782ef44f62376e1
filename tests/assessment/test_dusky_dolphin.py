"""One shipped assessment, whole: from a wheel outside the checkout to the page in a browser."""

import re
import shutil
import site
import sys
import venv

import pytest
from pypdf import PdfReader

from bycatch_risk import Results
from support import (
    ROOT,
    SMALL,
    cli,
    compute,
    contents,
    missing_counterparts,
    pdf_pages,
    write_config,
)

pytestmark = pytest.mark.xdist_group("dusky")
PIP = [sys.executable, "-m", "pip"]


def installed(source, folder):
    """The command, in a new environment that borrows only our dependencies."""
    venv.create(folder)
    python = folder / "bin/python"
    # Named by a .pth file, these folders' own .pth files, which lead to the checkout, are not read.
    packages = next(folder.glob("lib/*/site-packages"))
    (packages / "borrowed.pth").write_text("\n".join(site.getsitepackages()))
    options = ["--no-deps", "--no-build-isolation", "--no-index", "--ignore-installed"]
    cli("--python", python, "install", *options, source, command=PIP)
    where = cli(
        "-c", "import bycatch_risk; print(bycatch_risk.__file__)", command=[python], cwd=folder
    )
    assert where.startswith(str(folder))
    return [folder / "bin/bycatch-risk"]


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dusky")
    cli(
        "--wheel",
        "--no-isolation",
        "--outdir",
        folder,
        ROOT,
        command=[sys.executable, "-m", "build"],
    )
    command = installed(next(folder.glob("*.whl")), folder / "an environment")
    said = cli("run", "dusky_dolphin", "--cores", 2, cwd=folder, command=command)
    assert "Bycatch, estimated at 107 animals a year" in said and "report.es.pdf" in said
    return folder


def test_the_checkout_finds_the_wheels_results_current(out):
    """So both have the same code, config and data, and would make the same report."""
    assert "Nothing to do" in cli("run", ROOT / "config/dusky_dolphin.yaml", cwd=out)


def test_an_install_from_a_git_url_makes_the_same_report(tmp_path):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    clone = tmp_path / "clone"
    for name in ("src", "profiles", "scripts", "workflow", "config", "data"):
        shutil.copytree(ROOT / name, clone / name)
    for name in ("Snakefile", "pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, clone)
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for step in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "test"]):
        cli(*step, cwd=clone, command=git)
    command = installed(f"git+{clone.as_uri()}", tmp_path / "environment")
    config = write_config(tmp_path / "data", SMALL.splitlines()[1] + "\nlimits: {bycatch: 30}")
    cli("run", config, "--out", tmp_path / "theirs", command=command)
    compute(config, tmp_path / "ours", report=True)
    assert contents(tmp_path / "theirs") == contents(tmp_path / "ours") != {}


def test_the_estimates_meet_the_references(out):
    results = Results(out / "results/dusky_dolphin")
    value = results.value
    assert value("maturity", "age50") == pytest.approx(6.1353, abs=1e-4)
    assert (value("maturity", "afr"), value("maturity", "afr_sd")) == pytest.approx(
        (7.140, 0.353), abs=0.012
    )
    assert value("bycatch", "total_mean") == pytest.approx(107, abs=1)
    assert value("bycatch", "total_p50") == pytest.approx(103, abs=1.5)
    assert value("bycatch", "total_cv") == pytest.approx(0.33, abs=0.01)
    for interval, chances in ((2, (0.036, 0.289, 0.807)), (3, (0.465, 0.831, 0.987))):
        ours = [
            value("limits", f"{rule}_p_exceed", "", f"published_ci_{interval}")
            for rule in ("R", "half_R", "quarter_R")
        ]
        assert ours == pytest.approx(chances, abs=0.02)
    simulated = [
        row
        for row in results.estimates
        if re.search(r"_p\d\d|_p_|^p_", row.quantity) and row.stage != "maturity"
    ]
    assert len(simulated) > 50 and all(row.mc_error > 0 for row in simulated)
    # The stand-in was calibrated to these, so agreement proves nothing.
    assert {row.verdict for row in results.comparison if row.stage == "bycatch"} == {"not_testable"}


def test_the_pdf_opens_with_the_answer_and_has_each_counterpart(out):
    report = out / "reports/dusky_dolphin"
    first, *rest = pdf_pages(report / "report.en.pdf")
    for part in (
        "estimated at 107 animals",
        "From made-up stand-in data",
        "R/4 of 41–84",
        "Advice",
    ):
        assert part in first
    for kind, count in (("Table", 3), ("Figure", 4)):
        assert all(f"{kind} {number} →" in " ".join(rest) for number in range(1, count + 1))
    assert missing_counterparts("dusky_dolphin", report, "es") == []
    spanish = pdf_pages(report / "report.es.pdf")
    assert "7,1 años" in " ".join(spanish) and " the " not in spanish[0]
    root = PdfReader(report / "report.es.pdf").root_object
    assert root["/MarkInfo"]["/Marked"] and root["/Lang"] == "es"
    metadata = root["/Metadata"].get_data()
    assert b"<pdfaid:part>2<" in metadata and b"<pdfuaid:part>1<" in metadata
