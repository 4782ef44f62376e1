"""A project folder survives a zip and a FAT disk, which hold no date before 1980."""

import os
import shutil
import time

from bycatch_risk.workflow.issuing import issue_orders
from bycatch_risk.workflow.plan import load_all, make_plan
from support import ROOT, SNAKEMAKE, cli, compute, edit, rules_in, write_config

CONFIG = """\
maturity: {table: maturity.csv, replicates: 50}
bycatch: {observer: observer.csv, replicates: 200}
limits: {abundance: 4000, rules: [pbr], replicates: 300}
"""
FIRST_DATE = time.mktime((1980, 1, 1, 0, 0, 0, 0, 0, -1))
# Dates are stored in steps of two seconds, from 1980.
FAT = f"""\
import os
utime = os.utime
def as_on_fat(path, times=None, **options):
    if times:
        times = tuple(max({FIRST_DATE}, date // 2 * 2) for date in times)
    utime(path, times, **options)
os.utime = as_on_fat
"""


def date_all(folder, date):
    for path in folder.rglob("*"):
        os.utime(path, (date, date))


def test_on_a_fat_disk_exactly_the_stale_jobs_are_due_whatever_the_results_dates(tmp_path):
    folder = tmp_path / "project"
    compute(write_config(folder, CONFIG))
    (tmp_path / "sitecustomize.py").write_text(FAT)
    edit(folder / "case.yaml", "replicates: 300", "replicates: 310")
    # As from a zip that keeps no dates, but for one result from a time zone that lies ahead.
    date_all(folder, FIRST_DATE)
    date_all(folder / "results/case/bycatch", time.time() + 14 * 3600)
    command = [*SNAKEMAKE, "--snakefile", ROOT / "Snakefile", "--dry-run"]
    config = ["--config", "assessments=case.yaml", "report=False"]
    said = cli(*config, cwd=folder, command=command, env={"PYTHONPATH": str(tmp_path)})
    assert rules_in(said) == {"compare_limits", "collect_estimates"}
    shutil.make_archive(tmp_path / "packed", "zip", folder)


def test_a_folder_can_be_zipped_even_with_what_release_1_2_left_in_it(tmp_path):
    folder = tmp_path / "project"
    config = write_config(folder, CONFIG)
    left = {"done/results/gone/receipt.json.done": 100_000_000, "orders/gone.json": 200_000_000}
    for name, date in left.items():
        path = folder / ".bycatch-risk" / name
        path.parent.mkdir(parents=True)
        path.touch()
        os.utime(path, (date, date))
    plan = make_plan(load_all([config], folder))
    issue_orders(plan, {plan.jobs[-1].receipt: "it is stale"}, folder)
    shutil.make_archive(tmp_path / "packed", "zip", folder)
