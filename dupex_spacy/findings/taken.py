"""Which tokens a finding has taken, so that no other of its kind marks them too."""

from collections.abc import Iterable


class Taken(bytearray):
    """One flag for each position."""

    def is_free(self, start: int, end: int) -> bool:
        """Whether no position of the range is taken."""
        return self.find(1, start, end) < 0

    def claim(self, places: Iterable[int], length: int, least: int = 1) -> list[int]:
        """Take those of the rising places that are free, unless they are fewer than `least`."""
        free, end, find = [], 0, self.find
        for place in places:
            if place >= end and find(1, place, place + length) < 0:
                free.append(place)
                end = place + length
        if len(free) < least:
            return []
        ones = b"\1" * length
        for place in free:
            self[place : place + length] = ones
        return free
