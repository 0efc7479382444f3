PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin
BUILD_FILES = setup.py setup.cfg pyproject.toml $(shell find dupex_spacy -name '*.pyx' -o -name '*.pxd')

.PHONY: demo test lint test-ner test-install clean

demo: $(VENV)/.installed
	$(BIN)/dupex mine corpus/sample.jsonl
	mkdir -p out
	$(BIN)/dupex mine corpus/sample.jsonl -o out/report.html
	$(BIN)/dupex mine corpus/sample.docx -o out/comments.docx

test: $(VENV)/.installed-dev
	$(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 --dist loadfile

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# Builds a wheel and an sdist, and runs each, and the committed checkout, outside this folder.
test-install: $(VENV)/.installed-dev
	$(BIN)/python -m pytest -m install

# Runs the docs' example with a transformer. It downloads several GB, into a venv of its own.
test-ner:
	$(PYTHON) -m venv $(VENV)-ner
	$(VENV)-ner/bin/python -m pip install --quiet torch==2.13.0
	$(VENV)-ner/bin/python -m pip install --quiet spacy-huggingface-pipelines pytest hypothesis -e .
	$(VENV)-ner/bin/pytest -m transformer tests/test_docs.py

clean:
	rm -rf $(VENV) $(VENV)-ner build out *.egg-info
	find dupex_spacy \( -name '*.so' -o -name '*.cpp' \) -delete

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: $(BUILD_FILES) | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

$(VENV)/.installed-dev: $(BUILD_FILES) | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[all,dev]'
	touch $@ $(VENV)/.installed
