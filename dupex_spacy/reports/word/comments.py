"""The part that holds what the comments say."""

import re

from lxml import etree

from ..escaping import one_line
from .package import Package

_AUTHOR = "dupex"
# No XML may hold these, though they are no control characters.
_NO_CHARACTERS = re.compile("[\ufffe\uffff]")


class Comments:
    """New comments follow the earlier ones. They have no date, so a copy can be made again."""

    def __init__(self, package: Package) -> None:
        self._package = package

    def __len__(self) -> int:
        package = self._package
        return sum(1 for _ in package.root(package.main).iter(package.tag("commentReference")))

    def add(self, lines: list[str]) -> str:
        """A comment with a paragraph for each line. Gives its id."""
        tag, name = self._package.tag, self._package.fresh_id()
        attributes = {tag("id"): name, tag("author"): _AUTHOR, tag("initials"): "dx"}
        comment = etree.SubElement(self._package.comments(), tag("comment"), attributes)
        for line in lines:
            paragraph = etree.SubElement(comment, tag("p"))
            if len(comment) == 1:
                etree.SubElement(etree.SubElement(paragraph, tag("r")), tag("annotationRef"))
            text = etree.SubElement(etree.SubElement(paragraph, tag("r")), tag("t"))
            text.text = _NO_CHARACTERS.sub("\ufffd", one_line(line))
        return name
