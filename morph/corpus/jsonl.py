"""Write JSON Lines: a sentence on each line."""

from __future__ import annotations

import json
from typing import Any

from morph.corpus.sentence import Sentence, Word
from morph.trees import NO_HEAD


def write(sentence: Sentence) -> str:
    if not sentence.words:
        return ""
    record = {"text": sentence.text, "tokens": [_token(word) for word in sentence.words]}
    return json.dumps(record, ensure_ascii=False) + "\n"


def _token(word: Word) -> dict[str, Any]:
    """The best reading; where ambiguity is kept, all of them are listed too."""
    readings = [{**reading.as_dict(), "form": word.form} for reading in word.readings]
    token = {**(readings[0] if readings else {"form": word.form}), "space_after": word.space_after}
    if word.confidence is not None:
        token |= {"confidence": round(word.confidence, 3), "second": word.second and word.second.as_dict()}
    if word.head is not None:
        token |= {"head": None if word.head == NO_HEAD else word.head, "relation": word.relation or None}
    if word.priority:
        token["priority"] = word.priority
    return {**token, "readings": readings} if len(readings) > 1 else token
