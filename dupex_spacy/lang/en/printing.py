"""The words of English page layout."""

from ..printing import PrintWords
from ..words import word_set
from .numerals import TENS, UNITS

_DIVISIONS = "section|article|clause|part|schedule"
_PREFIXES = word_set("self non quasi third cross half well long short full so arm")

PRINT_WORDS = PrintWords(
    page="Page",
    out_of="of",
    line="line",
    note="[Ff][Nn]?",
    # Those of the US Government Publishing Office and of filings from EDGAR.
    printers_line=r"""VerDate\ .*\ Jkt\ .* | \S+\ on\ \S*(?:PROD|DSK|LAP)\S*\ with\ .{1,30}
        | Source:\ .{1,80},\ [\w/\ -]{1,12},\ \d\d?/\d\d?/\d{4} | <PAGE>(?:\s+\d+)?""",
    legend=r"""confidential\ treatment | (?:omitted|redacted)\b.{0,120}\b(?:filed|confidential)
        | all\ rights\ reserved | \bis\ confidential\.$""",
    duty="shall|must|may",
    stamp="confidential|draft|privileged",
    footer="confidential|draft",
    prompt=r"Click\ (?:or\ tap\ )?(?:here\ )?to\ enter | Choose\ an\ item",
    notes_title=r"""editorial\ notes | statutory\ notes\ and\ related\ subsidiaries
        | executive\ documents | historical\ and\ revision\ notes""",
    joint="and|or",
    up_to="to",
    bill_section=r"SEC\.",
    division=f"{_DIVISIONS}|chapter",
    counted=f"(?:{_DIVISIONS}|paragraph|rule|item|annex|note|page)s?",
    length=r"""(?<![^\W\d])(?<!['’])(?:ft|yd|mi|sec) | (?:\d\ ?|/)in
        | \b(?:met(?:er|re)s?|f(?:oo|ee)t|inch(?:es)?)""",
    period=r"day|week|month|year|per\ ?cent",
    ordinal_ending="st|nd|rd|th",
    first_parts=_PREFIXES.union(TENS, UNITS[:6]),
    last_parts=word_set("based party term time owned year month related free wide specific up"),
    after_open_hyphen=word_set("and or"),
    never_halves=word_set("the and shall must which that this"),
)
