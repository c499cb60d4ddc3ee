# Each target first installs what it needs into a virtual environment.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
QUICK_TESTS := tests/published tests/test_cli.py $(addprefix tests/engine/,core dashboard sheet files/test_nothing_is_lost.py)

.PHONY: dashboard sheet lab test test-lowest lint benchmark docs harbour

dashboard: $(VENV)/has-lab,export
	@echo "For a sheet with no browser, run: make sheet"
	$(BIN)/seacalc dashboard $(ARGS)

sheet: $(VENV)/has-lab,export
	test -f wall.toml || $(BIN)/seacalc new waterfront_wall > wall.toml
	$(BIN)/seacalc run wall.toml -o wall.html

lab: $(VENV)/has-lab,export
	$(BIN)/seacalc lab $(ARGS)

test: $(VENV)/has-dev
	$(BIN)/pytest -n 2 --dist loadfile $(ARGS)

# The main job and the quick tests, on the lowest versions that pyproject.toml declares.
LOWEST := $(VENV)/lowest
test-lowest: $(VENV)/has-dev
	$(BIN)/uv venv --quiet --clear --python $(BIN)/python $(LOWEST)
	$(BIN)/uv pip install --quiet --python $(LOWEST) --resolution lowest-direct --editable ".[lab,export]"
	$(BIN)/uv pip install --quiet --python $(LOWEST) hypothesis nbval pytest pytest-xdist
	$(LOWEST)/bin/seacalc new waterfront_wall > $(LOWEST)/wall.toml
	$(LOWEST)/bin/seacalc run $(LOWEST)/wall.toml $(foreach form,html pdf docx,-o $(LOWEST)/wall.$(form))
	$(LOWEST)/bin/pytest -n 2 --dist loadfile --disable-warnings $(QUICK_TESTS)

lint: $(VENV)/has-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

benchmark: $(VENV)/has-dev
	$(BIN)/python -m tests.benchmarks $(ARGS)

docs: $(VENV)/has-dev
	$(BIN)/python -m docs.tools
	$(BIN)/mkdocs build --strict

harbour: $(VENV)/has-export
	$(BIN)/seacalc run examples/harbour/harbour.toml -o examples/harbour/harbour.pdf

$(VENV)/has-%: pyproject.toml
	test -d $(BIN) || $(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --no-compile --disable-pip-version-check --editable ".[$*]"
	touch $@
