PYTHON ?= python3
BIN := .venv/bin
READY := .venv/ready
VALIDATORS := .venv/validators
WINE_TOOLS ?= .venv/wine

.PHONY: reports test test-fast lint bench validate test-slurm test-windows reference pins

reports: $(READY)
	$(BIN)/bycatch-risk run

# One worker more than two cores, as many tests wait for a subprocess.
test: $(READY)
	$(BIN)/python -m pytest -n 3 --dist loadgroup

# The models, the readers and the verdicts, less the tests marked slow.
test-fast: $(READY)
	$(BIN)/python -m pytest -n 2 -m "not slow" tests/models tests/inputs tests/verdicts tests/stages

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/snakefmt --check Snakefile workflow/rules

# Needs Debian's jags and r-cran-glmmtmb. One part alone: make bench ONLY=stock_fit
bench: $(READY)
	$(BIN)/python -m benchmarks $(ONLY)

# Needs Debian's default-jdk-headless, libjaxb-java and chromium.
validate: $(READY)
	$(PYTHON) -m venv $(VALIDATORS)
	$(VALIDATORS)/bin/python -m pip install --quiet roc-validator==0.13.0
	$(VALIDATORS)/bin/python -m pip install --quiet --no-deps --upgrade \
		--target $(VALIDATORS)/files --requirement tests/validators/requirements.txt
	VALIDATORS=$(VALIDATORS) $(BIN)/python -m pytest tests/validators

# Needs root, and Debian's slurm-wlm, munge and iproute2.
test-slurm: $(READY)
	$(BIN)/python -m pip install --quiet --no-build-isolation --editable ".[slurm]"
	unshare --net --uts --mount bash tests/slurm/one_node.sh $(BIN)/python -m pytest tests/slurm

# Needs Debian's wine, wine64 and binutils-mingw-w64-x86-64.
test-windows: $(READY)
	bash tests/windows/prepare.sh $(BIN)/python $(WINE_TOOLS)
	WINE_TOOLS=$(WINE_TOOLS) $(BIN)/python -m pytest tests/windows

# Rewrites docs/reference.md, workflow/schemas and the tables in docs/verdicts.md from the code.
reference: $(READY)
	BYCATCH_RISK_DOCSTRINGS=1 $(BIN)/python docs/write_reference.py

# Needs uv.
pins:
	uv pip compile --quiet --universal --generate-hashes --python-version 3.11 --no-header \
		--no-annotate --extra dev pyproject.toml --output-file requirements.txt

$(READY): requirements.txt pyproject.toml
	$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --require-hashes --requirement requirements.txt
	$(BIN)/python -m pip install --quiet --no-deps --no-build-isolation --editable .
	$(BIN)/python -m compileall -q src
	touch $@
