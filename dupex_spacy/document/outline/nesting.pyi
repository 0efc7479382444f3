class Provision:
    # As "(b)", "4.2" or "Article 4". That of a definition is its term, in quotation marks.
    label: str
    # "annex", "group", "definition", "recitals" or "signature block", if it is one.
    name: str
    # Where its label begins and ends, and where it ends with all that it holds.
    start: int
    text_start: int
    end: int
    parent: Provision | None
    # The item before it in its list, whether one follows, and its place in that list.
    previous: Provision | None
    is_last: bool
    rank: int
    # 1 for one with no parent.
    depth: int
    # An item within a sentence is not cited.
    is_cited: bool
    opens_line: bool
    # Its number is a numeral with no brackets; it repeats its parent's, as 4.2 does.
    is_numeric: bool
    holds_parent: bool
    # It is the section itself, whose id has its number.
    is_whole: bool
