"""A document that was dropped on the page goes back translated. Nothing of it is kept."""

from __future__ import annotations

import json
import re
from collections.abc import Callable
from functools import partial
from itertools import chain
from pathlib import Path
from tempfile import TemporaryDirectory

from starlette.responses import Response

from cz_sk_transfer.documents import PLAIN_TEXT, Settings, recognise, translate_document
from cz_sk_transfer.locales import Direction
from cz_sk_transfer.results import Replacement, apply
from cz_sk_transfer.server.translators import Translators
from cz_sk_transfer.words import FOREIGN
from morph.files import Input, decode_stream
from morph.server.endpoints import Endpoint
from morph.server.parameters import Parameters
from morph.text import blocks

# Notes travel in a header, which must stay small.
MOST_NOTES, LONGEST_NOTE = 3, 300
LONGEST_NAME = 100


def endpoints(translators: Translators) -> list[Endpoint]:
    return [Endpoint("/page/document", partial(_document, translators), takes_file=True)]


def _document(translators: Translators, parameters: Parameters) -> Response:
    translator = translators.find(parameters.required("source"), parameters.required("target"))
    name = parameters.required("name")[-LONGEST_NAME:]
    notes: list[str] = []
    foreign = 0

    def align(text: str) -> list[list[Replacement]]:
        nonlocal foreign
        sentences = translator.align(text)
        foreign += sum(sentence[0].origin == FOREIGN for sentence in sentences if sentence)
        return sentences

    settings = Settings(Direction.of(translator.pair), note=notes.append)
    with TemporaryDirectory() as folder:
        # The name helps to tell the format, but must not choose the place.
        path = Path(folder, "_" + re.sub(r"[^\w.]", "_", name, flags=re.ASCII))
        path.write_bytes(parameters.file)
        with Input(path) as file:
            file.name = name
            content = _translated(file, align, settings)
    report = {"foreign": foreign, "notes": [note[:LONGEST_NOTE] for note in notes[:MOST_NOTES]]}
    headers = {"Content-Disposition": "attachment", "X-Report": json.dumps(report)}
    return Response(content, headers=headers, media_type="application/octet-stream")


def _translated(file: Input, align: Callable[[str], list[list[Replacement]]], settings: Settings) -> bytes:
    format = recognise(file)
    if format != PLAIN_TEXT:
        return b"".join(translate_document(file, format, align, settings))
    text = blocks(decode_stream(file.chunks(), file.name), name=file.name)
    return "".join(apply(block, chain.from_iterable(align(block))) for block in text).encode()
