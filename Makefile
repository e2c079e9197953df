# Each target first installs what it needs into one virtual environment.
PYTHON ?= python3
VENV ?= .venv
RUN = $(VENV)/bin/python -m

.PHONY: demo test lint docs bench generated

demo: $(VENV)/has-package
	$(RUN) adafruit_multiled preview examples/multiled_rainbow.py --frames 120

test: $(VENV)/has-test
	$(RUN) pytest -q -n auto

lint: $(VENV)/has-test $(VENV)/has-dev
	$(RUN) ruff check .
	$(RUN) ruff format --check .
	$(RUN) mypy

docs: $(VENV)/has-dev
	$(RUN) sphinx -q -E -W --keep-going docs docs/_build

bench: $(VENV)/has-bench
	$(RUN) benchmarks

generated: $(VENV)/has-test
	$(RUN) docs.tools.tables
	$(RUN) docs.tools.pictures

$(VENV)/has-package: pyproject.toml requirements.txt
	$(PYTHON) -m venv $(VENV)
	$(RUN) pip install -q --disable-pip-version-check -e .
	@touch $@

$(VENV)/has-%: $(VENV)/has-package
	$(RUN) pip install -q --disable-pip-version-check -e ".[$*]"
	@touch $@
