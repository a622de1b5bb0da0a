import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree
from translate.storage import pypo

from morph.errors import FormatError

HEADER = (
    'msgid ""\nmsgstr ""\n"Language: {}\\n"\n'
    '"Content-Type: text/plain; charset={}\\n"\n"Plural-Forms: {}\\n"\n\n'
)
FOUR_FORMS = "nplurals=4; plural=(n == 1) ? 0 : (n >= 2 && n <= 4) ? 1 : (n % 1 != 0) ? 2 : 3;"


def catalogue(body, language="cs", charset="UTF-8"):
    return (HEADER.format(language, charset, FOUR_FORMS) + body).encode(charset)


def entry(original, message, flags="c-format"):
    return f'#, {flags}\nmsgid "{original}"\nmsgstr "{pypo.escapeforpo(message)}"\n'


@pytest.mark.parametrize(
    ("original", "czech", "slovak"),
    [
        ("a", "%s: soubor %-5s %<PRIu64> {soubor} -s\n", "%s: súbor %-5s %<PRIu64> {soubor} -s\n"),
        ("_Open", "O_tevřít soubor", "O_tvoriť súbor"),
        ("~Open", "Otevřít sou~bor", "Otvoriť sú~bor"),
        ("sou_bor", "sou_bor", "sou_bor"),
        ("a", '<a href="soubor">soubor</a> <tt>soubor</tt>', '<a href="soubor">súbor</a> <tt>soubor</tt>'),
        ("a", "znaky", '<b>*a*&{\\x}"%%'),
    ],
)
def test_messages(translated, original, czech, slovak):
    unit = pypo.pofile(translated("po", catalogue(entry(original, czech)))).units[1]
    assert (unit.source, unit.target, unit.isfuzzy()) == (original, slovak, True)


def test_rare_escapes_survive(translated):
    result = translated("po", catalogue('msgid "a"\n' + r'msgstr "\asoubor\v\033 \\a"'))
    assert r'msgstr "\asúbor\v\033 \\a"' in result.decode()


def test_mixed_line_ends(translated):
    result = translated("po", catalogue('msgid "a"\r\nmsgstr ""\n"kůň "\r\n"peče"\n'))
    assert pypo.pofile(result).units[1].target == "kôň pečie"
    assert result.count(b"\n") == result.count(b"\r\n")


def test_header_and_plurals(translated):
    forms = "".join(
        f'msgstr[{i}] "%d {form}"\n' for i, form in enumerate(["soubor", "soubory", "x", "souborů"])
    )
    body = f'#. note\nmsgid "f"\nmsgid_plural "fs"\n{forms}\nmsgid "a"\nmsgstr ""\n\n'
    body += '#~ msgid "b"\n#~ msgstr "kůň"\n'
    result = pypo.pofile(translated("po", catalogue(body, "cs_CZ", "ISO-8859-2")))
    header, (_, plural, empty, obsolete) = result.parseheader(), result.units
    assert (header["Language"], header["Content-Type"]) == ("sk_SK", "text/plain; charset=UTF-8")
    assert header["Plural-Forms"] == "nplurals=3; plural=(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2;"
    assert (plural.target.strings, plural.getnotes()) == (["%d súbor", "%d súbory", "%d súborov"], "note")
    assert (empty.target, empty.isfuzzy(), obsolete.target) == ("", False, "kůň")


def test_a_slovak_catalogue_is_filled_in_from_czech_originals(translated):
    body = entry("kůň", "") + "\n" + entry("housky", "pečivo")
    units = pypo.pofile(translated("po", catalogue(body, "sk"))).units[1:]
    assert [(unit.target, unit.isfuzzy()) for unit in units] == [("kôň", True), ("pečivo", False)]


def xliff_1(units, languages='source-language="cs"'):
    return (
        '<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">'
        f"<file {languages}><body>{units}</body></file></xliff>"
    )


REVIEW = 'state="needs-review-translation" state-qualifier="mt-suggestion"'


def test_xliff_1_gets_targets(translated):
    inline = '<g id="1">{}</g> <ph id="2">kůň</ph> <mrk mtype="protected">kůň</mrk> {}'
    source = f"<source>{inline.format('kůň', 'housky')}</source>"
    others = (
        '<group translate="no"><trans-unit><source>kůň</source></trans-unit></group>'
        "<trans-unit><source>kůň</source><target>tátoš</target></trans-unit>"
    )
    target = f"<target {REVIEW}>{inline.format('kôň', 'žemle')}</target>"
    result = translated("xliff", xliff_1(f"<trans-unit>{source}<note>kůň</note></trans-unit>{others}"))
    assert result.splitlines()[1] == xliff_1(
        f"<trans-unit>{source}{target}<note>kůň</note></trans-unit>{others}",
        'source-language="cs" target-language="sk"',
    )


def test_czech_targets_are_translated(translated):
    unit = '<trans-unit approved="{}"><source>a</source><target{}>{}</target></trans-unit>'
    languages = 'source-language="en" target-language="{}"'
    result = translated("xliff", xliff_1(unit.format("yes", "", "kůň"), languages.format("cs-CZ")))
    assert result.splitlines()[1] == xliff_1(
        unit.format("no", f" {REVIEW}", "kôň"), languages.format("sk-SK")
    )


def test_a_catalogue_header_in_xliff_is_not_a_message(translated):
    unit = '<trans-unit restype="x-gettext-domain-header"><source/>'
    unit += "<target>kůň\nLanguage: {}</target></trans-unit>"
    document = xliff_1(unit.format("cs"), 'source-language="en" target-language="cs"')
    assert unit.format("sk") in translated("xliff", document)


def test_xliff_2(translated):
    result = translated(
        "xliff",
        '<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="cs">'
        "<file><unit><segment>"
        '<source>Pe<pc id="1">kař</pc></source></segment></unit></file></xliff>',
    )
    assert 'trgLang="sk"' in result
    assert '<segment state="translated" subState="czsk-morph:needs-review">' in result
    assert '<target>Pe<pc id="1">kár</pc></target>' in result


def test_an_entity_is_never_read(translated, tmp_path):
    (tmp_path / "part").write_text("<broken")
    doctype = f'<!DOCTYPE xliff [<!ENTITY e SYSTEM "{(tmp_path / "part").as_uri()}">]>'
    with pytest.raises(FormatError, match="the entity &e; is not expanded"):
        translated("xliff", doctype + xliff_1("<trans-unit><source>&e;</source></trans-unit>"))


@pytest.mark.parametrize(
    ("format", "content", "message"),
    [
        ("po", catalogue("", "de"), "language is 'de'"),
        ("po", 'msgid "a"\nmsgstr "b"\n\nwhat\n', "document:4: not valid"),
        ("xliff", xliff_1("", 'source-language="en"'), "neither language is Czech"),
        ("xliff", "<xliff>\n<file>", "document:2: not valid XML"),
        ("xliff", "<g>" * 300 + "</g>" * 300, "depth"),
    ],
)
def test_refusals(translated, format, content, message):
    with pytest.raises(FormatError, match=message):
        translated(format, content)


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.text('ač_&~<>/%s{}"\\ \n\t.', min_size=1).map("a{}".format))
def test_without_transfer_messages_come_back_unchanged(translated, message):
    assert pypo.pofile(translated("po", catalogue(entry("a", message)), words={})).units[1].target == message
    source = etree.Element("source")
    source.text = message
    document = xliff_1(f"<trans-unit>{etree.tostring(source).decode()}</trans-unit>")
    assert (
        etree.fromstring(translated("xliff", document.encode(), words={})).findtext(".//{*}target") == message
    )
