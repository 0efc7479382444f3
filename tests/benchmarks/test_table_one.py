import pytest

from benchmarks.table_one import FOUND, ROWS, Finding, findings, match

ROW = ["fee or toll", "fee and toll"]


@pytest.mark.parametrize(
    ("found", "verdict"),
    [
        ([["fee and toll", "fee , toll", "fee or toll"]], "exact"),
        ([["a fee or toll", "fee and toll"]], "within"),
        ([["a fee or toll , or a fee and toll"]], "listed"),
        ([["fee or toll"], ["fee and toll"]], "apart"),
        ([["fee or toll", "coffee and toll"]], "missed"),
    ],
)
def test_the_verdicts_follow_the_stated_rule(found, verdict):
    assert match(ROW, [Finding("family", "", wordings) for wordings in found])[0] == verdict


def test_ten_rows_come_out_of_title_15(mined_title_15):
    found = list(findings(mined_title_15))
    assert sum(match(row.wordings, found)[0] in FOUND for row in ROWS) >= 10
