import gettext
import re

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
        ("Run 'soubor'", "„soubor“ a soubory", "„soubor“ a súbory"),
        ("get-soubor", "get-soubor a soubory", "get-soubor a súbory"),
        ("The <code> element", "<code> a soubor", "<code> a súbor"),
        ("a", "{0,choice,0#soubor|1#soubory}", "{0,choice,0#súbor|1#súbory}"),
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


def segments(*texts):
    return "".join(f'<mrk mtype="seg" mid="{number}">{text}</mrk>' for number, text in enumerate(texts))


def test_each_segment_is_filled_on_its_own_unless_it_is_locked(translated):
    about = '<seg-defs><seg id="0"/><seg id="3" locked="true"/><seg id="4" conf="Translated"/></seg-defs>'
    source = f"<source/><seg-source>{segments(*['kůň'] * 5)}</seg-source>"
    unit = (
        f"<trans-unit>{source}<target>{segments('', 'tátoš', 'kůň', '', 'kůň')}</target>{about}</trans-unit>"
    )
    root = etree.fromstring(translated("xliff", xliff_1(f"{unit}<trans-unit>{source}</trans-unit>").encode()))
    assert [[mark.text for mark in target] for target in root.iter("{*}target")] == [
        ["kôň", "tátoš", "kôň", None, "kůň"],
        ["kôň"] * 5,
    ]
    assert [about.get("conf") for about in root.iter("{*}seg")] == ["Draft", None, "Translated"]


def test_a_target_of_codes_alone_is_empty_and_a_subflow_is_text(translated):
    inline = '<bpt id="1">kůň<sub>{0}</sub></bpt>{0}'
    codes = '<target><bpt id="1">b</bpt></target>'
    unit = f"<trans-unit><source>{inline.format('kůň')}</source>{codes}</trans-unit>"
    assert f"{inline.format('kôň')}</target>" in translated("xliff", xliff_1(unit))


def xliff_2(units, languages='srcLang="cs"'):
    return f'<xliff version="2.0" {languages}><file>{units}</file></xliff>'


def test_marks_of_xliff_2_say_what_to_translate(translated):
    texts = [
        '{} <sm id="m" translate="no"/>kůň',
        'kůň<em startRef="m"/> {}',
        'kůň <mrk translate="yes">{}</mrk>',
    ]
    first, second, third = (f"<segment><source>{text.format('kůň')}</source></segment>" for text in texts)
    result = translated("xliff", xliff_2(f'<unit>{first}{second}</unit><unit translate="no">{third}</unit>'))
    assert re.findall("<target>(.*?)</target>", result) == [text.format("kôň") for text in texts]


def test_every_target_is_in_the_new_language(translated):
    unit = '<unit translate="no"><segment><source>a</source><target xml:lang="{}"/></segment></unit>'
    result = translated("xliff", xliff_2(unit.format("cs"), 'srcLang="en" trgLang="cs"'))
    assert result.splitlines()[1] == xliff_2(unit.format("sk"), 'srcLang="en" trgLang="sk"')


def test_doubts_become_notes(translated):
    doubts = {"take_doubts": lambda: ["Check <a>"]}
    unit = pypo.pofile(translated("po", catalogue(entry("a", "kůň")), **doubts)).units[1]
    assert unit.getnotes("translator") == "Check <a>"
    first = translated("xliff", xliff_1("<trans-unit><source>kůň</source></trans-unit>"), **doubts)
    assert '</target><note from="czsk-morph">Check &lt;a&gt;</note>' in first
    second = translated("xliff", xliff_2("<unit><segment><source>kůň</source></segment></unit>"), **doubts)
    assert '<unit><notes><note category="czsk-morph">Check &lt;a&gt;</note></notes><segment' in second


def test_a_catalogue_gets_the_plural_rule_of_its_pair(translated):
    header = pypo.pofile(translated("po", catalogue("", "cs_CZ"), pair="cs-pl")).parseheader()
    rule = gettext.c2py(header["Plural-Forms"].partition("plural=")[2].rstrip(";"))
    assert (header["Language"], [rule(count) for count in (1, 2, 5, 12, 22)]) == ("pl_PL", [0, 1, 2, 2, 1])


def test_credits_are_names(translated):
    assert 'msgstr "Pekař"' in translated("po", catalogue(entry("translator-credits", "Pekař"))).decode()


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
