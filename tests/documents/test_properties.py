"""Each format is read back by a parser that its translation does not use, apart from Markdown and PO."""

import csv
import html
import io
import json
import re
import zipfile
from xml.etree import ElementTree

import docx
import javaproperties
import openpyxl
import pptx
import pysubs2
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from markdown_it import MarkdownIt
from striprtf.striprtf import rtf_to_text
from translate.storage import pypo

# Each would be changed if it were taken for text.
KEYS = ("barva", "sklenice", "brambora", "housky")
CODE = "STUL-01"
SIGNS = st.sampled_from([*"\"',;:#=&<>-*|[]!?%", "5", "€", "a\u00a0b", "x y"])
SIGN_ROWS = st.lists(st.lists(SIGNS, max_size=6).map(" ".join), min_size=1, max_size=len(KEYS))


def saved(document):
    document.save(stream := io.BytesIO())
    return stream.getvalue()


def records(rows):
    return [{"id": key, "sku": CODE, key: text} for key, text in rows]


def from_records(found):
    assert all(list(record)[:2] == ["id", "sku"] and record["sku"] == CODE for record in found)
    return [(record["id"], record[record["id"]]) for record in found]


def write_xml(rows):
    items = (f"<{key} id='{key}'><CODE>{CODE}</CODE><T>{html.escape(text)}</T></{key}>" for key, text in rows)
    return f"<SHOP>{''.join(items)}</SHOP>".encode()


def read_xml(content):
    root = ElementTree.fromstring(content)
    return from_records(
        [{"id": i.get("id"), "sku": i.findtext("CODE"), i.tag: i.findtext("T")} for i in root]
    )


def write_android(rows):
    strings = (f'<string name="{key}">{html.escape(text)}</string>' for key, text in rows)
    return f"<resources>{''.join(strings)}</resources>".encode()


def table(rows):
    return [("id", "sku", "popis zboží"), *((key, CODE, text) for key, text in rows)]


def from_table(found):
    header, *rows = map(tuple, found)
    assert (header, {row[1] for row in rows}) == (table([])[0], {CODE})
    return [(key, text) for key, _, text in rows]


def delimited(delimiter):
    def write(rows):
        csv.writer(stream := io.StringIO(), delimiter=delimiter).writerows(table(rows))
        return stream.getvalue().encode()

    return write, lambda content: from_table(csv.reader(io.StringIO(content.decode()), delimiter=delimiter))


def write_xlsx(rows):
    book = openpyxl.Workbook()
    for row in table(rows):
        book.active.append(row)
    return saved(book)


def write_pptx(rows):
    show = pptx.Presentation()
    shapes = show.slides.add_slide(show.slide_layouts[6]).shapes
    for key, text in rows:
        box = shapes.add_textbox(0, 0, 9, 9)
        box.name, box.text = key, text
    return saved(show)


def write_docx(rows):
    document = docx.Document()
    for key, text in rows:
        document.add_paragraph(text, document.styles.add_style(key, 1))
    return saved(document)


def subtitles(format):
    """A cue's start stands for its key."""

    def write(rows):
        file = pysubs2.SSAFile()
        file.events = [pysubs2.SSAEvent(1000 * KEYS.index(key), 9000, text) for key, text in rows]
        return file.to_string(format).encode()

    return write, lambda content: [
        (KEYS[e.start // 1000], e.text) for e in pysubs2.SSAFile.from_string(content.decode())
    ]


def write_odt(rows):
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as document:
        document.writestr("content.xml", write_page(rows))
    return stream.getvalue()


def write_markdown(rows):
    return "".join(
        f"[{re.sub(r'[!-/:-@[-`]', lambda s: chr(92) + s[0], text)}]({key})\n\n" for key, text in rows
    ).encode()


def read_markdown(content):
    page = ElementTree.fromstring(f"<body>{MarkdownIt().render(content.decode())}</body>")
    return [(link.get("href"), link.text) for link in page.iter("a")]


def write_rtf(rows):
    text = "".join(f"{text}\\par " for _, text in rows)
    return ("{\\rtf1\\ansi " + "".join(c if c.isascii() else f"\\u{ord(c)}?" for c in text) + "}").encode()


def write_po(rows):
    entries = (f'msgctxt "{key}"\nmsgid "-"\nmsgstr "{pypo.escapeforpo(text)}"\n\n' for key, text in rows)
    return "".join(entries).encode()


def write_xliff(rows):
    units = (
        f'<trans-unit id="{key}"><source>{html.escape(text)}</source></trans-unit>' for key, text in rows
    )
    return f"<xliff><file>{''.join(units)}</file></xliff>".encode()


def write_epub(rows):
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as book:
        book.writestr("a.opf", "<package/>")
        book.writestr("a.xhtml", write_page(rows))
    return stream.getvalue()


def write_page(rows):
    return f"<body>{''.join(f'<p id={key!r}>{html.escape(text)}</p>' for key, text in rows)}</body>".encode()


def read_page(content):
    return [(paragraph.get("id"), paragraph.text) for paragraph in ElementTree.fromstring(content)]


FORMATS = {
    "json": (
        lambda rows: json.dumps(records(rows)).encode(),
        lambda content: from_records(json.loads(content)),
    ),
    "yaml": (
        lambda rows: yaml.safe_dump(records(rows), allow_unicode=True, sort_keys=False, width=20).encode(),
        lambda content: from_records(yaml.load(content, getattr(yaml, "CSafeLoader", yaml.SafeLoader))),
    ),
    "properties": (
        lambda rows: javaproperties.dumps(rows, timestamp=False).encode(),
        lambda content: javaproperties.loads(content, object_pairs_hook=list),
    ),
    "xml": (write_xml, read_xml),
    "android": (
        write_android,
        lambda content: [(s.get("name"), s.text) for s in ElementTree.fromstring(content)],
    ),
    "csv": delimited(";"),
    "tsv": delimited("\t"),
    "xlsx": (
        write_xlsx,
        lambda content: from_table(openpyxl.load_workbook(io.BytesIO(content)).active.values),
    ),
    "pptx": (
        write_pptx,
        lambda content: [(s.name, s.text) for s in pptx.Presentation(io.BytesIO(content)).slides[0].shapes],
    ),
    "docx": (
        write_docx,
        lambda content: [(p.style.name, p.text) for p in docx.Document(io.BytesIO(content)).paragraphs],
    ),
    **{format: subtitles(format) for format in ("ass", "srt", "vtt")},
    "odt": (write_odt, lambda content: read_page(zipfile.ZipFile(io.BytesIO(content)).read("content.xml"))),
    "markdown": (write_markdown, read_markdown),
    "rtf": (
        write_rtf,
        lambda content: list(zip(KEYS, rtf_to_text(content.decode()).splitlines(), strict=False)),
    ),
    "po": (
        write_po,
        lambda content: [(unit.getcontext(), unit.target) for unit in pypo.pofile(content).units[1:]],
    ),
    "xliff": (
        write_xliff,
        lambda content: [(u.get("id"), u.findtext("target")) for u in ElementTree.fromstring(content)[0]],
    ),
    "html": (write_page, read_page),
    "epub": (write_epub, lambda content: read_page(zipfile.ZipFile(io.BytesIO(content)).read("a.xhtml"))),
}


@pytest.mark.parametrize("format", FORMATS)
@settings(max_examples=10)
@given(SIGN_ROWS)
def test_only_the_words_change(translated, translator, format, signs):
    def rows(sentence):
        return [(key, f"{sentence} {text} {sentence}") for key, text in zip(KEYS, signs, strict=False)]

    write, read = FORMATS[format]
    content = write(rows("Děkujeme."))
    unchanged = translated(format, content, words={}, pair="cs-cs")
    # A catalogue is marked for review even so.
    assert read(unchanged) == rows("Děkujeme.") if format in ("po", "xliff") else unchanged == content
    assert read(translated(format, content, align=translator.align)) == rows("Ďakujeme.")
