"""What the perceptron and maxent taggers share in a file: verb frames, templates and tables of weights."""

from __future__ import annotations

from morph.image.container import Container
from morph.tagger.base import Analyze
from morph.tagger.linear.frame_index import FrameIndex
from morph.tagger.linear.scoring import MOST_TEMPLATES, Template, parse_template
from morph.tagger.linear.words import WordMaker

CACHE_SIZE = 1 << 15


def read_weights(container: Container, name: str) -> memoryview:
    section = container.section(name)
    if not 2 <= len(section) <= 1 << 31 or len(section).bit_count() != 1:
        raise container.damaged(f"section {name!r} is no table of weights")
    return section.cast("h")


def read_templates(container: Container, name: str, model: str = "") -> list[Template]:
    lines = container.lines(name)
    if len(lines) > MOST_TEMPLATES:
        raise container.damaged(f"section {name!r} has over {MOST_TEMPLATES} templates")
    try:
        return [parse_template(line, model) for line in lines]
    except ValueError as error:
        raise container.damaged(f"this release cannot read the template {error}") from error


def word_maker(analyze: Analyze, container: Container) -> WordMaker:
    return WordMaker(analyze, FrameIndex(container.text("frames")), CACHE_SIZE)
