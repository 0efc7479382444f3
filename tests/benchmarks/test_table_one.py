import pytest

from benchmarks.table_one import Finding, match

ROW = ["fee or toll", "fee and toll"]


@pytest.mark.parametrize(
    ("findings", "verdict"),
    [
        ([["fee and toll", "fee , toll", "fee or toll"]], "exact"),
        ([["a fee or toll", "fee and toll"]], "within"),
        ([["a fee or toll , or a fee and toll"]], "listed"),
        ([["fee or toll"], ["fee and toll"]], "apart"),
        ([["fee or toll", "coffee and toll"]], "missed"),
    ],
)
def test_the_verdicts_follow_the_stated_rule(findings, verdict):
    assert match(ROW, [Finding("family", "", wordings) for wordings in findings])[0] == verdict
