"""One step of a trace."""

from __future__ import annotations

from typing import NamedTuple

from morph.reading import Reading


class Removal(NamedTuple):
    """A rule removed `readings` from the token at the index `token`.

    If `flagged`, they were all that the token had, so it keeps them.
    """

    rule: str
    token: int
    readings: tuple[Reading, ...]
    flagged: bool = False
