"""Write JSON Lines: a sentence on each line."""

from __future__ import annotations

import json
from typing import Any

from morph.corpus.sentence import Sentence, Word
from morph.trees import NO_HEAD

_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


def write(sentence: Sentence) -> str:
    if not sentence.words:
        return ""
    record = {"text": sentence.text, "tokens": [_token(word) for word in sentence.words]}
    return _encode(record) + "\n"


def _token(word: Word) -> dict[str, Any]:
    """The best reading; where ambiguity is kept, all of them are listed too."""
    token = word.readings[0].as_dict() if word.readings else {}
    token["form"], token["space_after"] = word.form, word.space_after
    if word.confidence is not None:
        token |= {"confidence": round(word.confidence, 3), "second": word.second and word.second.as_dict()}
    if word.head is not None:
        token |= {"head": None if word.head == NO_HEAD else word.head, "relation": word.relation or None}
    if word.priority:
        token["priority"] = word.priority
    if len(word.readings) > 1:
        token["readings"] = [{**reading.as_dict(), "form": word.form} for reading in word.readings]
    return token
