"""The promises hold in a copy of the package whose token rules have changed."""

import shutil
import subprocess
import sys
from pathlib import Path

import dupex_spacy
from dupex_spacy.settings import TOKEN_RULES

PACKAGE = Path(dupex_spacy.__file__).parent
LATER = TOKEN_RULES + 1
# These words stand in every entry of the stored ignore lists, or beside it.
WORDS = "commissioner vessel conviction imprisonment prescribe appropriated carry"
RULE = f"""
PLACEHOLDERS.rules.insert(0, Rule("TERM", "{WORDS}", words("{WORDS}"), since={LATER}))
"""
BITES = """
from dupex_spacy import mine

def test_the_rule_is_in_force():
    assert mine(["Send every form to the Commissioner."] * 3).phrases[0].tokens[-1] == "{term}"
"""


def test_stored_files_keep_the_rules_of_their_day(tmp_path):
    package = shutil.copytree(PACKAGE, tmp_path / "dupex_spacy", ignore=lambda *_: ["__pycache__"])
    for folder in ("released", "components"):
        shutil.copytree(Path(__file__).parents[1] / folder, tmp_path / "tests" / folder)
    settings = (package / "settings.py").read_text()
    later = settings.replace(f"TOKEN_RULES = {TOKEN_RULES}", f"TOKEN_RULES = {LATER}")
    (package / "settings.py").write_text(later)
    with open(package / "lang" / "en" / "placeholders" / "__init__.py", "a") as rules:
        rules.write(RULE)
    (tmp_path / "test_rule.py").write_text(BITES)
    command = [
        sys.executable,
        "-m",
        "pytest",
        "-q",
        "test_rule.py",
        "tests/released/test_promises.py",
    ]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout
