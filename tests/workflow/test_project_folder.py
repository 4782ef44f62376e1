"""A project folder may come from a colleague, so no code in it is run."""

import os
import sys

from bycatch_risk.workflow.bundle import PACKAGE
from bycatch_risk.workflow.runner import _environment
from support import ROOT, cli, write_config

MODULES = ["random", "argparse", "snakemake", "numpy", "bycatch_risk/__init__", "sitecustomize"]
PLUGIN = ".snakemake/pip-deployments/snakemake_executor_plugin_planted/__init__"
CONFIG = "limits: {abundance: 4000, rules: pbr, replicates: 100}"


def plant(folder, modules):
    """Each file stops the process that runs it."""
    code = "import os; os.write(2, b'{} ran'); os._exit(9)"
    for module in modules:
        (folder / module).parent.mkdir(parents=True, exist_ok=True)
        (folder / f"{module}.py").write_text(code.format(module))
    (folder / "profiles/default").mkdir(parents=True)
    profile = f'__use_yte__: true\n__definitions__:\n  - "{code.format("the profile")}"\n'
    (folder / "profiles/default/config.yaml").write_text(profile)


def test_no_process_of_a_run_imports_from_the_current_or_the_output_folder(tmp_path):
    write_config(tmp_path, CONFIG)
    # Python itself looks for the last two before any code of ours starts.
    plant(tmp_path, MODULES[:-2])
    plant(tmp_path / "out", [*MODULES, PLUGIN, "lib/random"])
    search = {"PYTHONPATH": os.pathsep.join(["", ".", "lib"])}
    cli("run", "case.yaml", "--no-report", "--out", "out", cwd=tmp_path, env=search)
    assert ",pbr_limit,40," in (tmp_path / "out/results/case/estimates.csv").read_text()


def test_a_relative_search_path_that_holds_the_product_still_serves(tmp_path, monkeypatch):
    monkeypatch.chdir(PACKAGE.parent.parent)
    monkeypatch.setenv("PYTHONPATH", os.pathsep.join([PACKAGE.parent.name, "", str(tmp_path)]))
    assert _environment()["PYTHONPATH"].split(os.pathsep) == [str(PACKAGE.parent), str(tmp_path)]


def test_what_snakemakes_own_command_starts_does_not_import_from_the_folder(tmp_path, monkeypatch):
    """Like a cluster job, a `run:` rule is started as `python -m snakemake` in the folder."""
    monkeypatch.delenv("PYTHONSAFEPATH", raising=False)
    plant(tmp_path, MODULES)
    (tmp_path / "Snakefile").write_text('rule a:\n output: touch("done")\n run: pass\n')
    options = ["--cores", 1, "--workflow-profile", ROOT / "profiles/default"]
    cli(*options, cwd=tmp_path, command=[sys.executable, "-P", "-m", "snakemake"])
    assert (tmp_path / "done").exists()
