import gzip
import io
import sys

import pytest

from morph.errors import FileError, FormatError
from morph.files import Input, read_lines, read_records, read_table, read_text, reading

TEXTS = [
    "Příliš žluťoučký kůň úpěl ďábelské ódy.\n",
    "Ľudia v ľahkej košeli môžu ísť.\n",
    "Pekař peče housky.",
    "Řekl, že přijde.",
    "Muž běží.",
    "Šel domů.",
    "MŮŽEŠ PŘIJÍT",
    "Veľký stôl.",
    "Mŕtvy muž.",
    "BLÍŽENCI",
]


@pytest.fixture
def saved(tmp_path):
    def save(content):
        path = tmp_path / "a.txt"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return save


@pytest.mark.parametrize("text", TEXTS)
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1250", "iso8859-2"]
)
def test_encodings_are_recognised(saved, text, encoding):
    assert read_text(saved(text.encode(encoding))) == text


@pytest.mark.parametrize("encoding", ["utf-8", "cp1250", "iso8859-2"])
@pytest.mark.parametrize("padding", [reading.CHUNK_SIZE - 1, 3 * reading.CHUNK_SIZE])
def test_the_telling_letter_may_come_late(saved, encoding, padding):
    text = "a" * padding + "č " + "b" * 2 * reading.CHUNK_SIZE + " šest"
    assert read_text(saved(text.encode(encoding))) == text


def test_a_doubt_names_the_word_and_the_option(saved):
    path = saved("prvý\nkoľaj".encode("cp1250"))
    with pytest.raises(FileError, match=r"a\.txt:2: .*'koľaj'.*'kožaj'.*--encoding"):
        read_text(path)
    assert read_text(path, "cp1250") == "prvý\nkoľaj"


def test_a_declaration_settles_a_doubt(saved):
    text = '<?xml version="1.0" encoding="windows-1250"?><a>koľaj</a>'
    assert read_text(saved(text.encode("cp1250"))) == text


@pytest.mark.parametrize(
    ("content", "encoding", "message"),
    [
        (gzip.compress(b"a"), None, "a.txt: this is a gzip archive"),
        (b"%PDF-1.7", "utf-8", "a PDF document"),
        (bytes(range(256)), None, "a.txt: this is a binary file"),
        ("žluťoučký\nkůň ".encode() + b"\xe8a", None, "a.txt:2: byte 0xE8 is not valid utf-8"),
        ("kůň".encode("utf-16")[:-1], None, "not valid utf-16"),
        (TEXTS[0].encode("cp852"), None, "--encoding"),
        (b"a", "base64", "unknown encoding"),
    ],
)
def test_refusals(saved, content, encoding, message):
    with pytest.raises(FileError, match=message):
        read_text(saved(content), encoding)


def test_missing_file(tmp_path):
    with pytest.raises(FileError, match="none: No such file"):
        read_text(tmp_path / "none")


def test_lines_keep_their_ends_across_chunks(saved):
    lines = ["a" * (reading.CHUNK_SIZE - 1) + "\r\n", "b\r", "c\x0c\u2028\n", "d"]
    assert list(read_lines(saved("".join(lines)))) == lines


def test_limits(saved, monkeypatch):
    monkeypatch.setattr(reading, "MAX_LINE_LENGTH", 10)
    with pytest.raises(FileError, match=r"a\.txt:2: the line is longer"):
        list(read_lines(saved("a\n" + "b" * 11)))
    with pytest.raises(FileError, match="larger than 1 MB"):
        Input(saved(bytes(2 << 20))).whole(1 << 20)


def test_records_from_standard_input(monkeypatch):
    monkeypatch.setattr(
        sys, "stdin", io.TextIOWrapper(io.BytesIO("# a\n\nc\u030caj\u00a0x # b\r\n".encode()))
    )
    assert [(str(place), record) for place, record in read_records("-")] == [("<stdin>:3", "čaj x")]


@pytest.mark.parametrize(
    "content",
    [
        'a,b\n\n"c, d",e\n',
        "a;b;;\r\n;;;\r\nc, d; e",
        "a\tb\n# note; more\nc, d\te\n",
        '\ufeff"a";"b"\n\n"c, d" ;"e"\n',
        "sep=|\na|b\nc, d|e\n",
    ],
)
def test_tables(saved, content):
    rows = list(read_table(saved(content)))
    assert [cells for _, cells in rows] == [["a", "b"], ["c, d", "e"]]
    assert rows[1][0].line == 3


def test_an_open_quotation_mark_does_not_swallow_rows(saved):
    with pytest.raises(FormatError, match=r"a\.txt:2: a quotation mark"):
        list(read_table(saved('a,b\n"c,d\ne,f\n')))
