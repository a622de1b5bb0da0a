"""Turn a stream of bytes into text, recognising the encodings in which Czech and Slovak are saved.

General detectors guess among dozens of code pages and confuse the two that matter here, so the choice is
made from the few bytes in which those differ, and a real doubt is reported instead of guessed.
"""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from morph.errors import FileError, Place
from morph.regexes import regex

WINDOWS, ISO, DOS = "windows-1250", "iso-8859-2", "cp852"
# How far ahead to read for a byte that tells the two code pages apart.
LOOKAHEAD = 1 << 20

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_SIGNATURES = {
    b"PK\x03\x04": "a ZIP archive or an office document",
    b"%PDF-": "a PDF document",
    b"\xd0\xcf\x11\xe0": "an old Microsoft Office document",
    b"\x1f\x8b": "a gzip archive",
    b"\xfd7zXZ": "an xz archive",
    b"\x89PNG": "a PNG image",
    b"\xff\xd8\xff": "a JPEG image",
    b"\x7fELF": "a program",
    b"\xde\x12\x04\x95": "a compiled gettext catalogue",
}
_DECLARATION = rb"""(?i)(?:<\?xml|<meta|"Content-Type:)[^>\n]{0,200}?(?:encoding|charset) ?= ?["']?([\w-]+)"""
# Western code pages are left out: they cannot hold Czech, so they are a template's default.
_DECLARABLE = {"cp1250", "iso8859-2", "cp852", "mac-latin2"}
_CONTROL = rb"[\x00-\x08\x0e-\x19\x1c-\x1f]"
# Control codes in ISO 8859-2; š, ž, ť and quotation marks in Windows-1250.
_ONLY_WINDOWS = rb"[\x80-\x9f]"
_DIFFERING = b"[%b]" % bytes(
    b for b in range(0xA0, 0x100) if bytes([b]).decode(WINDOWS) != bytes([b]).decode(ISO)
)
# Each pattern finds the bytes that make sense in its code page alone. ľ of Windows-1250 is ž of ISO 8859-2:
# ž is at home in a word with ě, ř or ů, and before e, i and í, where Slovak never writes ľ;
# ľ has a few frequent contexts of its own.
_SUITS = {
    ISO: (
        rb"[\xb9\xab\xa9\xae\xa5](?=[a-z\xe1-\xfd])(?<![\xa9\xae\xab]\w)|(?<=[a-z\xe1-\xfd])[\xb9\xb5]"
        rb"|(?<=[A-Z\xc1-\xdd])[\xa9\xae](?=[A-Z\xc1-\xdd])|\xbe[ei\xedd]|u\xbe(?![a-z\xe1-\xfd])|\xb5[a-z]{2}"
        rb"|\xbb(?<=[a-z\xe1-\xfd]\xbb)"
    ),
    WINDOWS: (
        rb"(?<![\w\xc0-\xff])(?:[\xa9\xae\xb1](?![A-Za-z\xc0-\xff])|\xbb(?=[A-Z\xc1-\xdd]))|\xbc|\xb7"
        rb"|te\xbe|[Vv]e\xbe[km]|od\xbea|kia\xbe|\xbeud"
    ),
}
_PLAUSIBLE = (
    r"[áäčďéěíĺľňóôŕřšťúůýžąćęłńśźżöü]|(?<![a-z])[ÁÄČĎÉĚÍĽŇÓÔŘŠŤÚŮÝŽŁŚŻ„‚»©§]|[“‘«…®°](?![a-z])|[–—€]"
    r"|(?:(?<=\b[aikosuvzAIKOSUVZ])|(?<![a-z]))\xa0|\xa0(?![a-z ])"
)
_ONLY_CZECH = "[ěřůĚŘŮ]".encode(ISO)
# Two capitals of a code page, such as ÍŽ, can be one character of UTF-8, though not a Latin one.
_ACCIDENTAL_UTF8 = "(?<=[A-Z])[\u0340-\u07ff]"


class Encoding(NamedTuple):
    codec: str
    mark: bytes = b""  # of byte order
    is_assumed: bool = False  # the content is ASCII


class _Text(NamedTuple):
    text: str
    codec: str | None  # None while all has been ASCII


def decode_stream(chunks: Iterable[bytes], name: str, encoding: str | None = None) -> Iterator[str]:
    """The text of the chunks, without a byte-order mark. `name` is for messages."""
    return (piece.text for piece in _decode(chunks, name, encoding))


def detect_encoding(chunks: Iterable[bytes], name: str, encoding: str | None = None) -> Encoding:
    """What `decode_stream` settles on. All is read, so damage shows before anything is written."""
    source = iter(chunks)
    head = next(source, b"")
    mark = next((mark for mark in _BYTE_ORDER_MARKS if head.startswith(mark)), b"")
    codec = None
    for piece in _decode(chain([head], source), name, encoding):
        codec = piece.codec
    if mark:
        return Encoding(_BYTE_ORDER_MARKS[mark], mark)
    codec = codec and codecs.lookup(codec).name.removesuffix("-sig")
    codec = f"{codec}-le" if codec in ("utf-16", "utf-32") else codec  # these would write a mark
    return Encoding(codec or "utf-8", is_assumed=not codec)


def glimpse(head: bytes) -> str:
    """The beginning of a file as text. It never fails, and letters with accents may be wrong."""
    marked = next((codec for mark, codec in _BYTE_ORDER_MARKS.items() if head.startswith(mark)), None)
    codec = marked or _unmarked_utf16(head) or ("utf-8" if _is_mostly_utf8(head) else WINDOWS)
    return head.decode(codec, "replace").lstrip("\ufeff")


def _decode(chunks: Iterable[bytes], name: str, encoding: str | None) -> Iterator[_Text]:
    source = iter(chunks)
    head = b""
    for chunk in source:
        head += chunk
        if len(head) >= 4:
            break
    marked = next((codec for mark, codec in _BYTE_ORDER_MARKS.items() if head.startswith(mark)), None)
    if not marked:
        _refuse_known_binary(head, name)
    encoding = encoding or marked or _unmarked_utf16(head)
    source = chain([head], source)
    if encoding is None:
        return _decode_unknown(source, name, _declared_code_page(head))
    return _decode_as(source, encoding, Place(name, 1))


def _refuse_known_binary(head: bytes, name: str) -> None:
    for signature, kind in _SIGNATURES.items():
        if head.startswith(signature):
            raise FileError(f"{name}: this is {kind}, not text")


def _unmarked_utf16(head: bytes) -> str | None:
    """Latin text in UTF-16 has a zero in most of its high bytes and in hardly any low one."""
    sample = head[:4096]
    even, odd, units = sample[::2].count(0), sample[1::2].count(0), len(sample) // 2
    if max(even, odd) > units / 2 and min(even, odd) <= units / 50:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _declared_code_page(head: bytes) -> str | None:
    """What XML, HTML or a catalogue says of itself. It is often stale, so valid UTF-8 outranks it."""
    if not (declaration := regex(_DECLARATION).search(head, 0, 1 << 14)):
        return None
    try:
        codec = codecs.lookup(declaration[1].decode()).name
    except LookupError:
        return None
    is_false = codec.startswith("iso8859") and regex(_ONLY_WINDOWS).search(head)
    return codec if codec in _DECLARABLE and not is_false else None


def _decode_unknown(source: Iterator[bytes], name: str, declared: str | None) -> Iterator[_Text]:
    """ASCII reads the same in every candidate, so the choice waits for the first other byte."""
    line = 1
    for chunk in source:
        if b"\0" in chunk or len(regex(_CONTROL).findall(chunk, 0, 1024)) > 32:
            raise FileError(f"{name}: this is a binary file, not text")
        if chunk.isascii():
            line += chunk.count(b"\n")
            yield _Text(chunk.decode("ascii"), None)
            continue
        place = Place(name, line)
        if not chunk[-1:].isascii():  # perhaps in the middle of a character
            chunk += next(source, b"")
        if _is_mostly_utf8(chunk):
            yield from _decode_as(chain([chunk], source), "utf-8", place)
        elif declared:
            yield from _decode_as(chain([chunk], source), declared, place)
        else:
            yield from _decode_code_page(chain([chunk], source), place)


def _is_mostly_utf8(sample: bytes) -> bool:
    """True also of damaged UTF-8, which must be reported and not read as a code page."""
    text = sample.decode("utf-8", "replace")
    broken = text.count("\ufffd") - sample.count("\ufffd".encode())
    if not broken:
        return text.isascii() or not regex(_ACCIDENTAL_UTF8).sub("", text).isascii()
    return len(re.findall("[\u00c0-\u017f\u2010-\u2026]", text)) >= min(broken, 3)


def _decode_code_page(source: Iterator[bytes], place: Place) -> Iterator[_Text]:
    for chunk in source:
        sample = chunk
        if regex(_ONLY_WINDOWS).search(sample) or regex(_DIFFERING).search(sample):
            while (
                len(sample) < LOOKAHEAD
                and not regex(_ONLY_WINDOWS).search(sample)
                and (more := next(source, b""))
            ):
                sample += more
            encoding = _choose_code_page(sample, place)
            yield from _decode_as(chain([sample], source), encoding, place)
        else:
            yield from _decode_as([sample], WINDOWS, place)
            place = Place(place.file, place.line + sample.count(b"\n"))


def _choose_code_page(sample: bytes, place: Place) -> str:
    _refuse_other_code_page(sample, place)
    if regex(_ONLY_WINDOWS).search(sample):
        return WINDOWS
    iso, windows = (len(regex(_SUITS[encoding]).findall(sample)) for encoding in (ISO, WINDOWS))
    if b"\xbe" in sample:
        iso += bool(regex(_ONLY_CZECH).search(sample))
    if iso > 2 * windows:
        return ISO
    if windows > 2 * iso:
        return WINDOWS
    doubt = regex(_DIFFERING).search(sample)
    assert doubt  # the caller has seen one
    before, after = sample[: doubt.start()], sample[doubt.start() :]
    word = re.split(rb"\s", before[-20:])[-1] + after[:20].split()[0]
    raise FileError(
        f"cannot tell the encoding: '{word.decode(WINDOWS)}' in {WINDOWS} is '{word.decode(ISO)}' in {ISO};"
        " name one with --encoding",
        Place(place.file, place.line + before.count(b"\n")),
    )


def _refuse_other_code_page(sample: bytes, place: Place) -> None:
    """Text from DOS or an old Mac, read as Windows-1250, has signs in the middle of its words."""
    text = sample[: 1 << 16].decode(WINDOWS, "replace")
    signs = len(re.findall(r"(?<=[a-z])[‚†‡‰˘ˇ§¬¨Řçź\ufffd]", text))
    if signs > len(re.findall("[áéíčř]", text)) or _fits(sample, DOS) > max(
        _fits(sample, e) for e in (WINDOWS, ISO)
    ):
        raise FileError(
            f"the encoding is not UTF-8, UTF-16, {WINDOWS} or {ISO}; name it with --encoding ({DOS}?)", place
        )


def _fits(sample: bytes, encoding: str) -> int:
    """How many bytes are accented letters, or signs in their usual places, in this encoding."""
    return len(regex(_PLAUSIBLE).findall(sample[: 1 << 16].decode(encoding, "replace")))


def _decode_as(chunks: Iterable[bytes], encoding: str, place: Place) -> Iterator[_Text]:
    decoder = _decoder(encoding)
    line, at_start = place.line, True
    for chunk in chain(filter(None, chunks), [b""]):
        try:
            text = decoder.decode(chunk, final=not chunk)
        except UnicodeDecodeError as error:
            line += (
                error.object[: error.start]
                .decode(error.encoding if "utf" in error.encoding else "latin-1", "replace")
                .count("\n")
            )
            raise FileError(
                f"byte 0x{error.object[error.start]:02X} is not valid {encoding}: the file is damaged,"
                " mixes encodings, or needs another --encoding",
                Place(place.file, line),
            ) from error
        except UnicodeError as error:
            raise FileError(f"{place.file}: not valid {encoding}: {error}") from error
        if "\0" in text:
            raise FileError(f"{place.file}: this is a binary file, not text in {encoding}")
        if at_start and text:
            text, at_start = text.lstrip("\ufeff"), False
        line += text.count("\n")
        if text:
            yield _Text(text, encoding)


def _decoder(encoding: str) -> codecs.IncrementalDecoder:
    try:
        "".encode(encoding)  # refuses the codecs that are not for text, such as base64
        return codecs.getincrementaldecoder(encoding)()
    except (LookupError, ValueError) as error:
        raise FileError(f"unknown encoding '{encoding}'; try utf-8, utf-16, {WINDOWS} or {ISO}") from error
