"""Where sentences begin in scripts without capitals, such as Hebrew, Arabic and Devanagari."""

import regex

from ...strings import unusual_characters

_LETTER = regex.compile(r"(?![ªº])\p{Lo}")
# A stop after a single letter or a short number ends an initial or an item number.
_BREAK = regex.compile(
    r"""(?: [.] (?<= [\p{L}\p{M}]{2}[.] | [\d)"'][.] )
                (?<! (?:^|[\n.:;]) [ ]{0,9} \(? \w{1,3} \)? [.] )
          | [?!؟۔।॥] ) ["')]{0,2} [ \n]++ (?= \(? \p{Lo} )
      | \n (?<! [;,:،؛-] [ \n]{1,9} ) [ ]*+ \n [ \n]*+ (?= \(? \p{Lo} )""",
    regex.VERBOSE,
)


def caseless_starts(text: str) -> list[int]:
    """The offsets in a normalised text at which such a letter follows a stop or a blank line."""
    if not any(map(_LETTER.match, unusual_characters(text))):
        return []
    return [match.end() for match in _BREAK.finditer(text)]
