"""The images of the shipped languages. In a checkout, one older than its sources is rebuilt."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable
from pathlib import Path

from morph.resources import BUILT, IN_CHECKOUT, PACKAGE, SOURCE_SUFFIXES, data_path


def is_stale(image: Path, sources: Iterable[Path]) -> bool:
    """Whether to build an image now. MORPH_REBUILD=0 keeps an old one, for a run of quick edits."""
    if not IN_CHECKOUT:
        return False
    if not image.exists():
        return True
    built = image.stat().st_mtime
    return os.environ.get("MORPH_REBUILD") != "0" and any(
        source.stat().st_mtime > built for source in sources
    )


def image_path(language: str) -> Path:
    """The path of a language's image, up to date."""
    folders = [data_path(f"paradigms/{language}"), data_path(f"lexicon/{language}")]
    folders += [PACKAGE / "compiler", PACKAGE / "sources"]
    sources = (
        path
        for folder in folders
        for path in folder.rglob("*")
        if path.name.endswith((*SOURCE_SUFFIXES, ".py"))
    )
    image = BUILT / f"{language}.morph"
    if is_stale(image, sources):
        build_image(language)
    return image


def build_image(language: str) -> None:
    from morph.compiler.build import compile_model
    from morph.sources import Sources

    print(f"Compiling the {language} model from its sources...", file=sys.stderr)
    BUILT.mkdir(exist_ok=True)
    compile_model(Sources.shipped(language), BUILT / f"{language}.morph", language)
