import warnings

import pytest

from dupex_spacy import compare, mine
from tests.components.pipelines import NOTICES, pipeline

UNSPACED = {
    "zh": "承租人应当按照约定的期限支付租金。出租人应当履行租赁物的维修义务。",
    "ja": "借主は毎月末日までに翌月分の賃料を貸主に支払うものとする。",
    "th": "ผู้เช่าต้องชำระค่าเช่าภายในวันที่ห้าของทุกเดือน",
}


@pytest.mark.parametrize("language", UNSPACED)
def test_text_without_spaces_gets_a_warning(language):
    texts = [UNSPACED[language]] * 2
    with pytest.warns(UserWarning, match="no spaces between its words"):
        assert "no spaces" in mine(texts).warnings[0]


def test_so_it_does_in_a_redline_and_in_a_fitted_pipeline():
    nlp = pipeline()
    nlp.get_pipe("dupex").fit(NOTICES)
    for way in (nlp, lambda text: compare(text, text)):
        with pytest.warns(UserWarning, match="no spaces between its words"):
            way(UNSPACED["zh"])


def test_segmented_text_and_a_foreign_name_get_none():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        segmented = mine(["承租人 应当 按照 约定 的 期限 支付 租金 。"] * 3)
        mine([*NOTICES, "The seller is 上海港口货运代理有限公司 of Shanghai."])
    assert segmented.phrases[0].count == 3
