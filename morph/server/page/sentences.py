"""What the page shows of a sentence: each word's tag and its place in the tree."""

from __future__ import annotations

from morph.model import Model
from morph.server.catalogue import can_tag
from morph.server.page.words import check_length, describe_reading
from morph.server.parameters import RequestError

LONGEST_TEXT = 2000


def describe_sentences(model: Model, text: str, interface: str) -> dict[str, object]:
    if not can_tag(model):
        raise RequestError("this model has no tagger")
    check_length(text, LONGEST_TEXT)
    sentences = [[describe_reading(token, interface) for token in tokens] for tokens in model.parse(text)]
    return {"language": model.language, "sentences": sentences}
