"""A redline for a terminal: changes of meaning first, and those of form last."""

import os
from collections.abc import Iterator, Sequence
from itertools import groupby

from ..findings.corpus import Occurrence
from ..findings.redline.redline import Document, Pair, Redline
from ..matching.edits import Edit, summarised
from ..matching.meaning import FORM, MAJOR, MINOR, WORDING
from ..prose import counted, flat, head, spaced, tail
from .formats import Options
from .screen import BOLD, DIM, Screen

# The characters shown on either side of an edit, and of a passage that has moved.
_CONTEXT, _OPENING = 50, 90


def render_text(redline: Redline, options: Options) -> str:
    """Every edit, and every passage that has moved or stands in only one document."""
    return str(_Report(redline, Screen(options.width, options.styled)).screen)


def verdict(redline: Redline) -> str:
    """How alike the two are, and what differs, in a sentence or two."""
    edits, moves = redline.edits, len(moved_together(redline))
    meaning = sum(edit.meaning for edit in edits)
    found = [f"{counted(len(edits), 'edit')}, {meaning:,} of meaning"] if edits else []
    found += [counted(moves, "move")] if moves else []
    for name, document in zip(("first", "second"), redline.documents, strict=True):
        if document.words_alone:
            found.append(f"{counted(document.words_alone, 'word')} only in the {name}")
    if not found and (redline.only_first or redline.only_second):
        return "They differ only in marks that stand alone."
    if not found:
        return "The wording is the same." if redline.pairs else "Neither has any words."
    # Rounding must not make documents that differ look the same.
    share = redline.similarity if redline.similarity == 1 else min(redline.similarity, 0.999)
    return f"{share:.1%} of the words are in common: {'; '.join(found)}."


def moved_together(redline: Redline) -> list[list[Pair]]:
    """The pairs that have moved, in runs that follow each other in both documents."""
    seconds = sorted((pair.second.index, pair.second.start) for pair in redline.pairs)
    rank = {position: rank for rank, position in enumerate(seconds)}
    runs = groupby(
        enumerate(redline.pairs),
        lambda item: (item[1].moved, item[0] - rank[item[1].second.index, item[1].second.start]),
    )
    return [[pair for _, pair in run] for (moved, _), run in runs if moved]


class _Report:
    def __init__(self, redline: Redline, screen: Screen) -> None:
        self.screen, self._redline = screen, redline
        self._files = list(map(_files, redline.documents))
        for lead, document in zip(("First:  ", "Second: "), redline.documents, strict=True):
            screen.paragraph(f"{_name(document)} ({counted(document.words, 'word')})", lead, BOLD)
        screen.paragraph(verdict(redline))
        if redline.edits:
            screen.paragraph("An edit reads [-first-]{+second+}.", style=DIM)
        self._edits("Changes of meaning: values, duties, negations, conditions, parties", MAJOR)
        self._said_once("Renamed throughout", [edit for edit in redline.edits if edit.renaming])
        self._alone("Only in the first", redline.only_first, 0)
        self._alone("Only in the second", redline.only_second, 1)
        self._edits("Changes of meaning: other words and references", WORDING)
        self._edits("Changes of meaning: punctuation and style", MINOR)
        self._moves()
        self._edits("Edits of form", FORM)
        self._renumbered()

    def _cited(self, place: Occurrence, side: int) -> str:
        """Without the name of a lone file, which the report opens with."""
        if len(files := self._files[side]) != 1:
            return place.citation
        return place.citation.removeprefix(f"{files[0]}, ").removeprefix(_folder(files[0]))

    def _both(self, pair: Pair) -> str:
        first, second = self._cited(pair.first, 0), self._cited(pair.second, 1)
        return first if first == second else f"{first} -> {second}"

    def _entries(self, title: str, count: int, entries: Sequence[tuple[str, str]]) -> None:
        """Texts under their citations, each citation once for a run of them."""
        if entries:
            self.screen.heading(title, f"{count:,}")
        for citation, run in groupby(entries, lambda entry: entry[0]):
            self.screen.paragraph(citation, style=BOLD)
            for _, text in run:
                self.screen.paragraph(text, "  - ")

    def _edits(self, title: str, weight: int) -> None:
        entries, count = [], 0
        for pair in self._redline.pairs:
            chosen = [
                edit.weight == weight and not edit.renaming and not _is_label(edit, pair)
                for edit in pair.edits
            ]
            entries += [(self._both(pair), text) for text in _in_context(pair, chosen)]
            count += sum(chosen)
        self._entries(title, count, entries)

    def _renumbered(self) -> None:
        labels = [_marked(e) for p in self._redline.pairs for e in p.edits if _is_label(e, p)]
        if labels:
            self.screen.heading("Numbering", f"{len(labels):,}")
            self.screen.paragraph(", ".join(labels), "  ")

    def _said_once(self, title: str, edits: list[Edit]) -> None:
        if said := summarised(edits):
            self.screen.heading(title, f"{len(said):,}")
        for text in said:
            self.screen.paragraph(text, "  - ")

    def _alone(self, title: str, places: list[Occurrence], side: int) -> None:
        self._entries(title, len(places), [(self._cited(p, side), p.text) for p in places])

    def _moves(self) -> None:
        entries = []
        for first, *rest in moved_together(self._redline):
            more = f" (and the next {counted(len(rest), 'passage')})" if rest else ""
            entries.append((self._both(first), head(flat(first.first.text), _OPENING) + more))
        self._entries("Moved", len(entries), entries)


def _files(document: Document) -> list[str]:
    return list(dict.fromkeys(section.file for section in document.sections if section.file))


def _folder(file: str) -> str:
    return file.removesuffix(os.path.basename(file))


def _is_label(edit: Edit, pair: Pair) -> bool:
    """Whether the edit is in the number that its passage opens with."""
    before = pair.first.text[: edit.usual_start - pair.first.start]
    return edit.kind == "number" and edit.weight == FORM and not any(map(str.isalnum, before))


def _marked(edit: Edit) -> str:
    return f"[-{edit.usual}-]" * bool(edit.usual) + f"{{+{edit.found}+}}" * bool(edit.found)


def _name(document: Document) -> str:
    files = _files(document)
    if document.citation:
        return ", ".join([*files, document.citation])
    return files[0] if len(files) == 1 else counted(len(files), "file") if files else "a text"


def _in_context(pair: Pair, chosen: list[bool]) -> Iterator[str]:
    """The chosen edits among the words of the second, those that stand close on one line."""
    text, line, done = pair.second.source.text, "", pair.second.start
    for edit in (edit for edit, is_chosen in zip(pair.edits, chosen, strict=True) if is_chosen):
        between = spaced(text[done : edit.start])
        if line and len(between) > 2 * _CONTEXT:
            yield line + head(between, _CONTEXT)
            line = ""
        line += between if line else tail(between, _CONTEXT)
        # An empty range stands right beside a word.
        marks = _marked(edit)
        is_words = not edit.found and any(map(str.isalnum, edit.usual))
        line += f" {marks}{' ' * text[edit.end : edit.end + 1].isalnum()}" if is_words else marks
        done = edit.end
    if line:
        yield line + head(spaced(text[done : pair.second.end]), _CONTEXT)
