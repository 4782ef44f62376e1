# conda env create --file environment.yml
# conda run --name bycatch-risk pip install --no-deps --no-build-isolation --editable .
name: bycatch-risk
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python=3.11
  - pip
  - pip:
      # Every package at an exact version, with its hash: the same pins that `make` installs.
      - --requirement requirements.txt
