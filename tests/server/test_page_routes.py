"""What the page relies on, without a browser."""

import io
import json
import re
from urllib.parse import urlencode
from urllib.request import urlopen

import docx
import pytest

from morph.server.page import STATIC


def upload(server, name, content, source="cs", target="sk"):
    return server.send(
        "POST", f"/page/document?{urlencode({'name': name, 'source': source, 'target': target})}", content
    )


def test_every_language_has_every_string():
    tables = [json.loads(path.read_bytes()) for path in (STATIC / "strings").iterdir()]
    fields = [{key: set(re.findall(r"\{\w+\}", text)) for key, text in table.items()} for table in tables]
    assert fields[1:] == [fields[0]] * 2
    code = "".join(path.read_text(encoding="utf-8") for path in STATIC.glob("*.*"))
    assert set(re.findall(r'(?:say\(|data-say=|data-label=)"([\w.]+)"', code)) <= fields[0].keys()


@pytest.mark.parametrize(
    ("source", "target", "text"),
    [
        ("cs", "sk", "Kdybych to věděl, zeptal bych se {name}.\n\nThis is the house that Jack built."),
        ("sk", "cs", "Nie som doma, lebo by som sa nudil."),
        ("cs", "pl", "Včera jsem se díval na finanční zprávu a nekoupil jsem knihu."),
    ],
)
def test_the_pieces_make_up_the_translation(server, source, target, text):
    asked = {"source": source, "target": target}
    pieces = server.post("/page/translation", text=text, **asked).json()
    shown = "".join(piece if isinstance(piece, str) else piece["form"] for piece in pieces)
    assert shown == server.post("/translate", q=text, **asked).json()["translatedText"]


def test_a_word_document(server):
    document, content = docx.Document(), io.BytesIO()
    document.add_paragraph("Pekař peče housky.")
    document.save(content)
    with urlopen(f"{server.url}page/document?name=a.docx&source=cs&target=sk", content.getvalue()) as reply:
        assert docx.Document(io.BytesIO(reply.read())).paragraphs[0].text == "Pekár pečie žemle."


def test_a_text_in_a_code_page_with_a_foreign_line(server):
    text = "Žluťoučký pekař peče housky.\r\n\r\nThis is the house that Jack built.\r\n"
    reply = upload(server, "../dopis.txt", text.encode("cp1250"))
    assert reply.text.endswith("pekár pečie žemle.\r\n\r\nThis is the house that Jack built.\r\n")
    assert json.loads(reply.headers["X-Report"])["foreign"] == 1


def test_a_document_gets_the_code_of_its_pair(server):
    reply = upload(server, "a.html", '<html lang="sk"><p>Pekár spí.</p></html>'.encode(), "sk", "cs")
    assert reply.text == '<html lang="cs"><p>Pekař spí.</p></html>'


@pytest.mark.parametrize(
    ("name", "content", "reason"),
    [("účet.pdf", b"%PDF-1.4", "účet.pdf: this is a PDF"), ("a.docx", b"PK\3\4 cut", "a.docx: a damaged")],
)
def test_a_refusal_names_the_users_file(server, name, content, reason):
    reply = upload(server, name, content)
    assert (reply.status, reply.text[: len(reason)]) == (400, reason)


def test_uploads_have_their_own_limit(server):
    reply = server.send("POST", "/page/document", headers={"Content-Length": "100001"})
    assert reply.status == 413
    assert "100000 bytes" in reply.text and "--max-upload" in reply.text
