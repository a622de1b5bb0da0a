"""pynini, or the reason why it is not there."""

from morph.errors import MorphError

try:
    import pynini
except ImportError as error:
    raise MorphError(
        "this needs pynini, which has wheels for Linux on x86-64; elsewhere use conda-forge"
    ) from error

__all__ = ["pynini"]
