VENV ?= .venv
PYTHON = "$(abspath $(VENV))/bin/python"
export QT_QPA_PLATFORM ?= offscreen
ENGLISH = LC_ALL=C.UTF-8 LANGUAGE=
ROOTS ?= /var/tmp/roots
SUITES ?= trixie forky
GOAL ?= test
TESTS ?=

.PHONY: setup demo test test-newer pytest lint bench generate package

setup:
	@bash tools/setup.sh "$(VENV)"

demo: setup
	@$(PYTHON) tools/demo.py build/demo

test: lint pytest

pytest: setup
	$(ENGLISH) $(PYTHON) -m pytest -q $(TESTS)

# Needs root, or sudo. Every release is run, even if an earlier one fails.
test-newer:
	@failed=; for suite in $(SUITES); do \
		bash tools/test_newer.sh "$(ROOTS)" $$suite -k $(GOAL) TESTS="$(TESTS)" || failed="$$failed $$suite"; \
	done; [ -z "$$failed" ] || { echo "Failed on:$$failed"; exit 1; }

# mypy needs the package under its installed name, whatever this folder is called.
lint: setup
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	@link=$$(mktemp -d) && ln -s "$(CURDIR)" "$$link/trigpoint" && cd "$$link" && \
	MYPYPATH="$(abspath $(VENV))/stubs" $(PYTHON) -m mypy --config-file "$(CURDIR)/pyproject.toml" \
		--cache-dir "$(CURDIR)/.mypy_cache" -p trigpoint; \
	status=$$?; rm -r "$$link"; exit $$status

bench: setup
	@for script in benchmarks/bench_*.py; do $(PYTHON) "$$script" || exit 1; done

generate: setup
	$(ENGLISH) $(PYTHON) tools/interface.py
	$(PYTHON) tools/translations.py

package:
	@python3 tools/package.py dist
