import re
import shutil

import pytest

from benchmarks.twins import TWINS, shares
from dupex_spacy.readers import input_files, read

pytestmark = pytest.mark.filterwarnings("ignore:.*only images")

FURNITURE = {
    "akn": r"FRBR|http://",
    "billdtd": r"Union Calendar|Pursuant to Title 17",
    "contracts": r"Source: .*/\d{4}|Page \d+ of \d+|Portions of this page .* the Commission",
    "de": r"origslug|Zuletzt geändert durch",
    "docx": r"PAGEREF|MERGEFORMAT",
    "ecfr": r"\[\d+ FR \d+",
    "html": r"Prior Codifications|Skip to main|L 119/1",
    "pdf": r"VerDate|PROD with|•HR 8752|Vol\. 85, No\. 152 /|Source: BELLRING",
    "terms": r"redirect_from|\]\(|\{%",
    "uslm": r"So in original",
}


@pytest.mark.parametrize("folder", FURNITURE)
def test_every_file_reads_without_furniture(data, folder):
    sections = read(data / folder)
    assert {s.file for s in sections} == {str(path) for path in (data / folder).iterdir()}
    assert not [found for s in sections for found in re.findall(FURNITURE[folder], s.text)]


@pytest.mark.parametrize(("name", "twin"), TWINS)
def test_twins_agree(data, name, twin):
    if name.endswith(".doc") and not shutil.which("soffice"):
        pytest.skip("needs LibreOffice")
    held, shared = shares(data / name, data / twin)
    assert held >= 0.93
    # This gazette is short, and prints a cover and headings that are no part of the XML's text.
    assert shared >= (0.86 if "wastewater" in name else 0.93)


@pytest.mark.parametrize(
    ("name", "count", "last"),
    [
        ("ca-justice-laws.xml", 92, "Privacy Act Schedule"),
        ("de-gii.xml", 90, "BNatSchG Anlage 2"),
        ("eu-formex.xml", 24, "Regulation (EU) 2024/903 Article 23"),
        ("uk-clml.xml", 7, "Maternity Allowances Act 2021 § 7"),
        ("us-federal-register.xml", 233, "FR Doc. 2015-26607 Amendment 15"),
        ("edgar-submission.txt", 2, "EX-99.1, Exhibit 99.1"),
    ],
)
def test_the_samples_of_further_formats(data, name, count, last):
    sections = read(data / "more-formats" / name)
    assert len(sections) == count and sections[-1].id.endswith(last)
    assert not [s.id for s in sections if re.search(r"</\w|&\w+;", s.text)]


def test_two_editions_of_a_title_have_the_same_sections(data):
    official = [s.id for s in read(data / "uslm" / "usc09.xml")]
    assert official == [s.id for s in read(data / "usc-2019" / "title-09.jsonl.gz")]


def test_all_articles_of_a_regulation_are_found(data):
    ids = [s.id.rpartition(", ")[2] for s in read(data / "html" / "gdpr.html")]
    assert ids[1:] == [f"Article {number}" for number in range(1, 100)]


def test_results_beside_the_titles_are_not_law(data):
    with pytest.warns(UserWarning, match=r"published\.csv"):
        assert len(input_files(data / "usc-2019")) == 53
