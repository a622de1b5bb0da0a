"""The reply of MorphoDiTa and UDPipe, sent in pieces: a result may be far larger than its request."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from itertools import chain

from starlette.responses import Response, StreamingResponse

ACKNOWLEDGEMENTS = ["czsk-morph; its README names the sources and licences of its data"]
CHUNK_SIZE = 1 << 16

as_json = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode


def streamed(model: str, result: Iterable[str]) -> Response:
    """`result` is a JSON value in pieces."""
    start = f'{{"model":{as_json(model)},"acknowledgements":{as_json(ACKNOWLEDGEMENTS)},"result":'
    return StreamingResponse(_chunks(chain([start], result, ["}\n"])), media_type="application/json")


def json_string(pieces: Iterable[str]) -> Iterator[str]:
    return chain('"', (as_json(piece)[1:-1] for piece in pieces), '"')


def _chunks(pieces: Iterable[str]) -> Iterator[str]:
    """Each costs a trip to a thread and back, so they are few and large."""
    chunk = ""
    for piece in pieces:
        chunk += piece
        if len(chunk) >= CHUNK_SIZE:
            yield chunk
            chunk = ""
    yield chunk
