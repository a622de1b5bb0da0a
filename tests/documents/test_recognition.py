import io
import zipfile

import pytest

from morph.errors import FormatError


def packed(name, content=""):
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr(name, content)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("name", "content", "format"),
    [
        ("a.doc", r"{\rtf1 a}", "rtf"),
        ("a.doc", packed("word/document.xml"), "docx"),
        ("a", packed("xl/workbook.xml"), "xlsx"),
        ("a.xml", '<?xml version="1.0"?><!-- a --><xliff version="1.2"/>', "xliff"),
        ("a.xml", "<resources></resources>", "android"),
        ("a.txt", "<SHOP><A>b</A></SHOP>", "xml"),
        ("a", "<html><p>a", "html"),
        ("a", "Dobrý <b>den</b>", "html"),
        ("a.php", "<?php $a = 1; ?><p>Ahoj</p>", "html"),
        ("a", '[{"a": 1}]'.encode("utf-16"), "json"),
        ("a", "cs:\n  barva: Barva\n", "yaml"),
        ("a", "# b\na.b=Ano\n", "properties"),
        ("a.txt", "Ceník\nkód\tnázev\nA-1\tStůl\n".encode("cp1250"), "tsv"),
        ("a", "code;name\nA-1;Stůl, velký\n", "csv"),
        ("a", "code,name\nA-1,Stůl\n", "csv"),
        ("a", "1\n00:00:01,000 --> 00:00:02,000\na", "srt"),
        ("a", '# a\nmsgid ""\nmsgstr ""', "po"),
        ("a", "Viz [návod](a.md).", "markdown"),
        ("a.md", "<div>a</div>", "markdown"),
    ],
)
def test_content_names_the_format(recognised, name, content, format):
    assert recognised(name, content) == format


@pytest.mark.parametrize(
    "text",
    [
        "",
        "Barva: černá\nVelikost: malá\n",
        "barva: černá\nvelikost: malá\n",
        "Dobrý den, pane Nováku\nDěkuji, mám se dobře\n",
        "Ano, přijdu.\nNe, nepřijdu.\n",
        "[1] Novák, J.: Kniha.",
        "{n, plural, one {# den} other {# dní}}",
        "<jméno> přišel domů.",
        "Od: Jana\nPředmět: Oběd\n\nAhoj.",
        "a) zboží dodá včas;\nb) cenu zaplatí;\n",
    ],
)
def test_text_is_text(recognised, text):
    assert recognised("news.cs", text) == "text"


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.txt", b"%PDF-1.7", "a PDF document.*pdftotext"),
        ("a.xls", b"\xd0\xcf\x11\xe0", "old Microsoft Office.*--convert-to"),
        ("a.ods", packed("mimetype", "application/vnd.oasis.opendocument.spreadsheet"), "save it as XLSX"),
        ("a", packed("b"), "a ZIP archive"),
        ("a", "From: a@b.cz\nMIME-Version: 1.0\n\nAhoj", "e-mail.*--format text"),
        ("a.py", "x = 1", "source code"),
        ("a", "import os\n\ndef barva():\n    return 'hnědá'\n", "source code"),
        ("a", "const a = 1;\nif (a) {\n  alert('den');\n}\n", "source code"),
        ("a.php", "<?php return ['a' => '<b>Ano</b>'];", "PHP source code"),
        ("a", "[menu]\nopen=Otevřít\n", "INI"),
        ("a.xml", "<tmx/>", "--memory"),
    ],
)
def test_what_would_be_damaged_is_refused(recognised, name, content, message):
    with pytest.raises(FormatError, match=f"{name}: this is .*{message}"):
        recognised(name, content)
