"""YAML. The library only locates the scalars, so comments and quoting stay, and no alias is expanded."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass

import yaml

from cz_sk_transfer.documents.common.spelling import Editor, pieces, respell, unbackslash
from cz_sk_transfer.documents.common.splicing import splice
from cz_sk_transfer.documents.data.fields import Fields, Path, Value
from cz_sk_transfer.documents.edits import Align, Edit
from cz_sk_transfer.documents.source import Source

MAX_SIZE = 20 << 20
MAX_NESTING = 100
MAX_EXPANDED_VALUES = 10_000_000

_STRING = "tag:yaml.org,2002:str"
_PROPERTIES = re.compile(r"(?:[&!]\S*+(?:\s++|#.*+)*+)*+")
_FOLD = r"(?<![ \t])[ \t]*+(?:\r\n?|\n)\s*+"
_IN_PLAIN, _IN_SINGLE = re.compile(_FOLD), re.compile(rf"''|{_FOLD}")
_IN_DOUBLE = re.compile(rf"\\(?:x..|u....|U........|[\r\n]\s*+|.)|{_FOLD}")
_IN_LITERAL = re.compile(r"(?:\r\n?|\n)[ ]*+")
_BLOCK_HEADER = re.compile(r"[^\r\n]*+\s*+")
_NEEDS_QUOTES = re.compile(r"""\A(?:[][{},#&*!|>'"%@`\s]|[-?:]\s)|:(?:\s|\Z)|\s#|\s\Z""")
_FLOW_SIGN = re.compile(r"[][{},?]")


@dataclass
class _Collection:
    path: Path
    start: int
    is_mapping: bool = False
    is_listed: bool = False
    is_key: bool = False
    anchor: str | None = None
    key: str | None = None  # None while a key is due
    size: int = 1  # with aliases expanded


def translate(source: Source, align: Align) -> bytes:
    if len(source.content) > MAX_SIZE:
        raise source.error(f"the file is larger than {MAX_SIZE >> 20} MB")
    text = source.text()
    fields = Fields(source, align)
    try:
        values = list(_values(source, text))
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        raise source.error(f"not valid YAML: {error.problem}", line) from error
    except (yaml.YAMLError, ValueError, OverflowError) as error:
        raise source.error(f"not valid YAML: {str(error).splitlines()[0]}") from error
    edits = [
        Edit(value.start, value.end, _translated(text[value.start : value.end], fields.edits))
        for value in fields.wanted(values)
    ]
    fields.finish()
    code = source.direction.source.code
    if {value.path[:1] for value in values} == {(code,)}:
        source.note(f"keys stay, so rename the top key '{code}' if it names the language")
    return b"".join(source.encode_alike([splice(text, edits)]))


def _values(source: Source, text: str) -> Iterator[Value]:
    opened = [_Collection((), -1)]
    sizes: dict[str | None, int] = {}
    for event in yaml.parse(text, yaml.SafeLoader):
        assert event.start_mark and event.end_mark  # the parser always gives them
        inner, start, line = opened[-1], event.start_mark.index, event.start_mark.line + 1
        is_key = inner.is_key or (inner.is_mapping and inner.key is None)
        path = inner.path if inner.key is None else (*inner.path, inner.key)
        name, size = "", 1
        if isinstance(event, yaml.CollectionStartEvent):
            is_mapping = isinstance(event, yaml.MappingStartEvent)
            is_listed = inner.is_listed or not is_mapping
            opened.append(_Collection(path, start, is_mapping, is_listed, is_key, event.anchor))
            if len(opened) > MAX_NESTING + 1:
                raise source.error(f"values are nested more than {MAX_NESTING} deep", line)
            continue
        if isinstance(event, yaml.CollectionEndEvent):
            size = sizes[inner.anchor] = opened.pop().size
        elif isinstance(event, yaml.AliasEvent):
            size = sizes.get(event.anchor, 1)
        elif isinstance(event, yaml.ScalarEvent):
            name = event.value
            if not is_key and (properties := _PROPERTIES.match(text, start, event.end_mark.index)):
                is_text = event.tag == _STRING or (not event.tag and (event.style or _is_string(name)))
                value = name if is_text else None
                yield Value(path, properties.end(), event.end_mark.index, value, inner.start, inner.is_listed)
        else:
            continue
        holder = opened[-1]
        holder.key = name if holder.is_mapping and holder.key is None else None
        holder.size += size
        if holder.size > MAX_EXPANDED_VALUES:
            raise source.error(f"its aliases expand to more than {MAX_EXPANDED_VALUES:,} values", line)


def _is_string(plain: str) -> bool:
    rules = yaml.SafeLoader.yaml_implicit_resolvers.get(plain[:1], ())
    return not any(pattern.match(plain) for _, pattern in rules)


def _translated(scalar: str, editor: Editor) -> str:
    if scalar[0] == '"':
        inner = pieces(
            scalar[1:-1], _IN_DOUBLE, _unescape, lambda new: json.dumps(new, ensure_ascii=False)[1:-1]
        )
        return f'"{respell(inner, editor)}"'
    if scalar[0] == "'":
        return f"'{respell(pieces(scalar[1:-1], _IN_SINGLE, _unescape, _doubled), editor)}'"
    if scalar[0] in "|>" and (header := _BLOCK_HEADER.match(scalar)):
        lines = scalar[header.end() :]
        inner = pieces(lines, _IN_PLAIN, _unescape, str)
        if scalar[0] == "|":
            inner = pieces(lines, _IN_LITERAL, lambda _: "\n", str)
        return header[0] + respell(inner, editor).lstrip(" ")  # a space here would change the indentation
    new = respell(pieces(scalar, _IN_PLAIN, _unescape, str), editor)
    has_new_sign = _FLOW_SIGN.findall(new) != _FLOW_SIGN.findall(scalar)
    if new != scalar and (has_new_sign or _NEEDS_QUOTES.search(new) or not _is_string(new)):
        return f"'{_doubled(new)}'"
    return new


def _doubled(text: str) -> str:
    return text.replace("'", "''")


def _unescape(escape: str) -> str:
    if escape == "''":
        return "'"
    if escape[0] != "\\":
        return "\n" if escape.count("\n") > 1 else " "
    if escape[1] in "\r\n":
        return ""
    return " " if escape[1] in "0aveNLP_" else unbackslash(escape)
