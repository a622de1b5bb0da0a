"""The parameters of a request, from its query string and its body.

They are parsed as bytes. Starlette's forms read unescaped UTF-8, which `curl -d` sends, as Latin-1.
"""

from __future__ import annotations

import json
import unicodedata
from collections.abc import Collection
from http import HTTPStatus
from urllib.parse import parse_qsl

from python_multipart import FormParser
from python_multipart.exceptions import FormParserError
from python_multipart.multipart import Field, File, parse_options_header

from morph.errors import MorphError

FORM, MULTIPART, JSON = "application/x-www-form-urlencoded", "multipart/form-data", "application/json"

Fields = list[tuple[bytes, bytes]]


class RequestError(MorphError):
    """A request that cannot be honoured."""

    def __init__(self, cause: str, status: HTTPStatus = HTTPStatus.BAD_REQUEST) -> None:
        super().__init__(cause)
        self.status = status


class Parameters(dict[str, str]):
    def __init__(self) -> None:
        super().__init__()
        self.lists: dict[str, list[str]] = {}  # the arrays of a JSON body
        self.file = b""  # the body, on a route that takes a file

    def composed(self, name: str) -> str:
        """A required text, with each accent joined to its letter (NFC)."""
        return unicodedata.normalize("NFC", self.required(name))

    def required(self, name: str) -> str:
        if name not in self:
            raise RequestError(f"the parameter {name!r} is missing")
        return self[name]

    def choice(self, name: str, allowed: Collection[str], default: str) -> str:
        if name in self and self[name] not in allowed:
            raise RequestError(f"the parameter {name!r} takes {', '.join(allowed)}; not {self[name]!r:.80}")
        return self.get(name, default)


def parse_parameters(query: bytes, body: bytes, content_type: str) -> Parameters:
    parameters = Parameters()
    for raw_name, raw_value in _form_fields(query) + _body_fields(body, content_type):
        name = raw_name.decode(errors="replace")
        value = _text(name, raw_value)
        if parameters.setdefault(name, value) != value:
            raise RequestError(f"the parameter {name!r:.80} is given twice, with different values")
    return parameters


def media_type(content_type: str) -> str:
    return parse_options_header(content_type)[0].decode("latin-1").lower()


def parse_json_parameters(query: bytes, body: bytes) -> Parameters:
    try:
        members = json.loads(body)
    except (ValueError, RecursionError) as error:
        raise RequestError(f"the body is not JSON: {error}") from error
    if not isinstance(members, dict):
        raise RequestError("the body must be a JSON object")
    parameters = parse_parameters(query, b"", "")
    for name, value in members.items():
        if isinstance(value, list):
            parameters.lists[name] = [_json_text(name, each) for each in value]
        elif value is not None:
            parameters[name] = _json_text(name, value)
    return parameters


def _json_text(name: str, value: object) -> str:
    if not isinstance(value, str | int | float):
        raise RequestError(f"the parameter {name!r:.80} must be a text, or an array of texts")
    return _text(name, str(value).encode(errors="surrogatepass"))


def _text(name: str, value: bytes) -> str:
    try:
        text = value.decode().removeprefix("\ufeff")
    except UnicodeDecodeError as error:
        line = value.count(b"\n", 0, error.start) + 1
        raise RequestError(f"the parameter {name!r:.80} is not in UTF-8 (line {line})") from error
    if "\0" in text:
        raise RequestError(f"the parameter {name!r:.80} has a zero byte: it is binary or UTF-16, not UTF-8")
    return text


def _body_fields(body: bytes, content_type: str) -> Fields:
    if not body:
        return []
    kind = media_type(content_type)
    if kind == MULTIPART:
        return _multipart_fields(body, parse_options_header(content_type)[1].get(b"boundary"))
    if kind in (FORM, ""):
        return _form_fields(body)
    raise RequestError(
        f"the body must be {FORM} or {MULTIPART}, not {kind}", HTTPStatus.UNSUPPORTED_MEDIA_TYPE
    )


def _form_fields(encoded: bytes) -> Fields:
    # Latin-1 carries every byte through, whether it is escaped or not.
    pairs = parse_qsl(encoded.decode("latin-1"), keep_blank_values=True, encoding="latin-1")
    return [(name.encode("latin-1"), value.encode("latin-1")) for name, value in pairs]


def _multipart_fields(body: bytes, boundary: bytes | None) -> Fields:
    fields: Fields = []
    is_whole = False

    def add_field(field: Field) -> None:
        fields.append((field.field_name or b"", field.value or b""))

    def add_file(file: File) -> None:
        file.file_object.seek(0)
        fields.append((file.field_name or b"", file.file_object.read()))

    def end() -> None:
        nonlocal is_whole
        is_whole = True

    try:
        in_memory = {"MAX_MEMORY_FILE_SIZE": len(body)}
        parser = FormParser(MULTIPART, add_field, add_file, end, boundary, config=in_memory)
        parser.write(body)
    except FormParserError as error:
        raise RequestError(f"the multipart body is malformed: {error}") from error
    if not is_whole:
        raise RequestError("the multipart body is malformed: it ends before its last boundary")
    return fields
