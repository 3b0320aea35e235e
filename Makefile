VENV ?= .venv
PYTHON = "$(abspath $(VENV))/bin/python"
export QT_QPA_PLATFORM ?= offscreen

.PHONY: setup demo test lint bench package

setup:
	@bash tools/setup.sh "$(VENV)"

demo: setup
	@$(PYTHON) tools/demo.py build/demo

test: lint
	$(PYTHON) -m pytest -q

# mypy needs the package under its installed name, whatever this folder is called.
lint: setup
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	@link=$$(mktemp -d) && ln -s "$(CURDIR)" "$$link/trigpoint" && cd "$$link" && \
	$(PYTHON) -m mypy --config-file "$(CURDIR)/pyproject.toml" \
		--cache-dir "$(CURDIR)/.mypy_cache" -p trigpoint; \
	status=$$?; rm -r "$$link"; exit $$status

bench: setup
	@for script in benchmarks/bench_*.py; do $(PYTHON) "$$script" || exit 1; done

package:
	@python3 tools/package.py dist
