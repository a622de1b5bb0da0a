"""Two unrelated packages on PyPI install into the same folders as this one and as translate-toolkit.

Importing this module checks the first, so it is imported before anything that needs `morph` whole.
"""

from __future__ import annotations

import sys
from pathlib import Path

from morph.errors import MorphError

OUR_COMMANDS = ("morph", "translate", "cz_sk_transfer")
MORPH_OVERWRITTEN = (
    "the unrelated package 'morph' has overwritten czsk-morph: pip uninstall morph czsk-morph,"
    " and install czsk-morph again"
)
TOOLKIT_OVERWRITTEN = (
    "the unrelated package 'translate' has overwritten translate-toolkit: pip uninstall translate,"
    " and pip install --force-reinstall translate-toolkit"
)


def check_toolkit() -> None:
    """Reads the other package's file, since importing it may fail in ways of its own."""
    from importlib.util import find_spec

    found = find_spec("translate")
    if found and found.origin and b"from .translate import" in Path(found.origin).read_bytes():
        raise MorphError(TOOLKIT_OVERWRITTEN)


if not hasattr(sys.modules["morph"], "MorphError"):
    _is_command = any(Path(argument).stem in OUR_COMMANDS for argument in sys.orig_argv[:3])
    raise SystemExit(f"Error: {MORPH_OVERWRITTEN}") if _is_command else ImportError(MORPH_OVERWRITTEN)
