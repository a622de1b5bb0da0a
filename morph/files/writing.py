"""Write files so that a failure leaves the old one as it was."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from morph.errors import FileError


@contextmanager
def atomic_write(path: str | Path) -> Iterator[BinaryIO]:
    """A stream whose content replaces the file once the block has ended well."""
    target = Path(path)
    draft = target.with_name(f".{target.name}.{os.getpid()}.tmp")
    try:
        with draft.open("wb") as stream:
            yield stream
        draft.replace(target)
    except OSError as error:
        raise FileError(f"{path}: {error.strerror}") from error
    finally:
        draft.unlink(missing_ok=True)
