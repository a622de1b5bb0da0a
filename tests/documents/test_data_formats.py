import io
import json

import openpyxl
import pytest
import yaml
from lxml import etree

from cz_sk_transfer.documents import Settings
from cz_sk_transfer.documents.data import csv, xml
from cz_sk_transfer.documents.source import Source
from morph.errors import FormatError

SIGNS = '<b>*a*&{\\x}"%'


@pytest.mark.parametrize(
    ("format", "marked"),
    [
        (
            "json",
            '{"housky" :["«housky»", 1.50, null], /* č housky */ "b": "a\\n«housky» \\/ \\ud83d\\ude00",}',
        ),
        ("json", '{"a": "<p class=\\"housky\\">«housky»</p>", "@a": {"b": "housky"}}\n{"b": "«housky»"}\n'),
        ("json", '[{"productId": "housky", "brand": "Dobré housky", "a": "housky-1", "b": "/housky"}]'),
        ("json", '{"sku": "A-1", "brand": "Dobré housky", "product_type": "«housky»"}'),
        ("json", '{"form": {"city": "Vaše «housky»", "code": "Kód pro «housky»"}}'),
        ("json", '{"a": "{\\"housky\\": 1}"}'),
        ("yaml", "housky: &a «housky» # housky\nb: *a\nc: ['«housky» a''b', \"\\t«housky»\", !x housky]\n"),
        (
            "yaml",
            "a: | # housky\r\n  «housky»\r\n\r\n    «housky»\r\nb: >-\r\n  «housky»\r\n"
            "---\r\n? [housky]\r\n: «housky»",
        ),
        (
            "properties",
            "# č housky\nhousky\\ housky = «housky» \\\n   «housky»\\n«housky»\r\nb:«housky»\nurl=housky",
        ),
        (
            "xml",
            "<?xml version='1.0'?>\n<a b='housky' title = '«housky»'><!-- housky --><c>«housky»</c ></a>\n",
        ),
        (
            "xml",
            "<a><ITEM_ID>housky</ITEM_ID><g:brand>housky</g:brand>"
            "<IMGURL>housky</IMGURL><ZBOZI>«housky»</ZBOZI></a>",
        ),
        (
            "xml",
            "<a><d><![CDATA[<p id='housky'>«housky»&nbsp;a</p>]]></d>"
            "<d>&lt;a id='housky'&gt;«housky»&lt;/a></d></a>",
        ),
        ("xml", "<r><a>«housky»</a><b>«housky»</b><p>«housky» <code>housky</code>&nbsp;«housky»</p></r>"),
        (
            "xml",
            "<r><t xml:lang='de'>housky</t><t translate='no'><u>housky</u></t><script>housky</script></r>",
        ),
        (
            "android",
            '<resources><string name="id">a\\n«housky» <xliff:g>housky</xliff:g> <b>«housky»</b></string>'
            '<string name="b" translatable="false">housky</string><string name="c">@string/housky</string>'
            '<plurals name="housky"><item quantity="one">%d «housky»</item></plurals>'
            "<id>housky</id></resources>",
        ),
        (
            "csv",
            "sep=;\nCeník: «housky»;;\n\nKód zboží;housky;c\r\n"
            'housky;"«housky»;\n""a""";=housky()\n;;\nb;«housky»',
        ),
        ("csv", "«housky»;leden;\nkód;housky;c\nhousky;«housky»;1"),
        ("csv", "name,note\n«housky», «housky» ,«housky»\n"),
        ("csv", "«housky»;12,50\n«housky»;3\n"),
        ("tsv", 'id\tname\nhousky\t"a" «housky», 5"\n'),
    ],
)
def test_only_text_changes(check, format, marked):
    check(format, marked)


@pytest.mark.parametrize(
    ("format", "marked", "settings"),
    [
        (
            "json",
            '[{"a": {"id": "«housky»", "b": "housky"}, "c": "housky"}]',
            {"only": ("A",), "skip": ("a.b",)},
        ),
        (
            "xml",
            "<r><g:a n='«housky»'>housky</g:a><b1>«housky»</b1><c>housky</c></r>",
            {"only": ("a/@n", "b*")},
        ),
        ("csv", "Název;Popis;x\nhousky;«housky»;housky", {"skip": ("název", "C")}),
        ("csv", "«housky»;a\n«housky»;b", {"header": 0}),
        ("android", '<resources><string name="a">housky</string></resources>', {"skip": ("a",)}),
    ],
)
def test_fields_are_chosen_by_name(check, format, marked, settings):
    check(format, marked, **settings)


def test_a_keyword_is_not_taken_for_a_word_without_accents(translated):
    assert (
        translated("json", '["zluty", "soubor"]', {"zluty": "žltý", "soubor": "súbor"})
        == '["zluty", "súbor"]'
    )


def test_a_misspelt_name_is_an_error(translated):
    with pytest.raises(FormatError, match="no column, key or element is named 'nazev'"):
        translated("csv", "název;cena\nkůň;1", skip=("nazev",))


def test_a_doubtful_header_is_noted(translated):
    notes = []
    assert translated("csv", "kůň;a\nkůň;b", note=notes.append) == "kůň;a\nkôň;b"
    assert "--header 0" in notes[0]


def test_a_sentence_goes_on_over_inline_elements(translated):
    assert translated("xml", "<p><b>tlustý</b> střevo</p>") == "<p><b>hrubé</b> črevo</p>"


def test_escapes_are_read_and_written(translated):
    assert translated("json", r'["k\u016f\u0148"]') == r'["k\u00f4\u0148"]'
    assert translated("properties", r"a=k\u016f\u0148 soubor") == r"a=k\u00f4\u0148 s\u00fabor"
    strings = '<resources><string name="a">{}</string></resources>'
    assert translated("android", strings.format("x"), {"x": "d'a"}) == strings.format(r"d\'a")


@pytest.mark.parametrize("new", [SIGNS, "a: b #c", "no", "'", "]]>", "a, b"])
def test_new_text_stays_text(translated, new):
    words = {"x": new}
    assert json.loads(translated("json", '["x"]', words)) == [new]
    assert yaml.safe_load(translated("yaml", "- [x]\n- 'x'\n- \"x\"\n- |-\n  x", words)) == [
        [new],
        new,
        new,
        new,
    ]
    root = etree.fromstring(translated("xml", "<r title='x'><t>x</t><t><![CDATA[x]]></t></r>", words))
    assert [root.get("title"), *(child.text for child in root)] == [new] * 3


@pytest.mark.parametrize(("new", "cell"), [("=A1", "'=A1"), ("@a", "'@a"), ('a;"b', '"a;""b"')])
def test_a_cell_stays_one_cell_of_text(translated, new, cell):
    assert translated("csv", "id;name\n1;x", {"x": new}) == f"id;name\n1;{cell}"


@pytest.mark.parametrize("encoding", ["cp1250", "iso-8859-2", "utf-8-sig", "utf-16", "utf-16-be"])
@pytest.mark.parametrize(
    ("format", "frame"), [("csv", "id;name\r\n1;{}\r\n"), ("xml", "<a>{}</a>"), ("json", '["{}"]')]
)
def test_data_keeps_its_encoding(translated, encoding, format, frame):
    czech, slovak = (frame.format(text).encode(encoding) for text in ("naše housky", "naše žemle"))
    assert translated(format, czech) == slovak


def test_ascii_xml_keeps_its_declared_encoding(translated):
    result = translated("xml", b'<?xml version="1.0" encoding="windows-1250"?><a>housky</a>')
    assert etree.fromstring(result).text == "žemle"


@pytest.mark.parametrize(
    ("module", "start", "row", "end"),
    [(csv, b"id;name\n", b"1;a b\n", b""), (xml, b"<r>", b"<i><t>a b</t></i>\n", b"</r>")],
)
def test_a_feed_is_written_while_it_is_read(module, start, row, end):
    read = []

    def chunks():
        read.clear()
        for chunk in (start, *[row * 100] * 100, end):
            read.append(chunk)
            yield chunk

    pieces = module.translate(Source("feed", start, Settings(), chunks), lambda text: [])
    next(piece for piece in pieces if row.strip() in piece)
    assert len(read) < 10


ALIASES = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 10}]\n" for n in range(9))


@pytest.mark.parametrize(
    ("format", "content", "message"),
    [
        ("json", '{\n"a" 1}', "document:2: not valid JSON: expected a colon"),
        ("json", '["a"', "not valid JSON"),
        ("json", "[" * 201, "nested more than 200"),
        ("yaml", "a: [\n", "not valid YAML"),
        ("yaml", "[" * 101 + "]" * 101, "nested more than 100"),
        ("yaml", ALIASES, "aliases expand"),
        ("xml", "<a>\n<b></a>", "document:2: not valid XML"),
        ("xml", "<a><b/>", "not valid XML"),
        ("xml", "<t>" * 257, "nested more than 256"),
        ("xml", '<!DOCTYPE a [<!ENTITY e "a">]><a/>', "entity &e;"),
        ("csv", 'a;b\n1;"c\n', "document:2: a quotation mark is never closed"),
    ],
    ids=range(11),
)
def test_refusals(translated, format, content, message):
    with pytest.raises(FormatError, match=message):
        translated(format, content)


def test_a_workbook(translated):
    book = openpyxl.Workbook()
    rows = [
        ["kůň"],
        [],
        ["kód", "housky", "cena"],
        ["housky", "housky", 1.5],
        ["A", "soubor", '=IF(B5="soubor",1,2)'],
    ]
    for row in rows:
        book.active.append(row)
    book.active["B4"].font = openpyxl.styles.Font(bold=True)
    book.save(stream := io.BytesIO())
    notes = []
    result = translated(
        "xlsx", stream.getvalue(), {"kůň": "=kôň", "housky": "žemle", "soubor": "súbor"}, note=notes.append
    )
    sheet = openpyxl.load_workbook(io.BytesIO(result)).active
    assert [[cell for cell in row if cell] for row in sheet.values] == [
        ["=kôň"],
        [],
        rows[2],
        ["housky", "žemle", 1.5],
        rows[4],
    ]
    assert (sheet["A1"].data_type, sheet["B4"].font.bold) == ("s", True)
    assert "such as 'soubor'" in notes[0]
