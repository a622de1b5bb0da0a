import html

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from morph.errors import FormatError

SIGNS = '<b>*a*&{\\x}"%'
CUE = "1\n00:00:01,000 --> 00:00:02,000\n"


@pytest.mark.parametrize(
    "marked",
    [
        "<!DOCTYPE html><title>«housky»</title><P CLASS=housky>«housky»<!-- housky --><br>«housky»",
        "<p>«housky» <code>housky</code> <pre><b>housky</b></pre><script>a<b; housky</script>«housky»",
        '<a href="housky" title=\'«housky»\'>«housky»</a><img alt="«housky»" src=housky>',
        '<div translate="no" title="housky"><div>a</div>housky<i translate="yes">«housky»</i></div>«housky»',
        '<p translate=no>housky<p>«housky» <span class="a notranslate">housky</span> <q lang=en>housky</q>',
        '<meta name="description" content="«housky»"><meta name="author" content="housky">',
        "<input type=submit value=«housky»><input type=submit name=a value=housky>",
        "«housky» https://example.cz/housky {housky} &amp; a < b &nbsp;«housky» &",
        "<p>«housky»<sup>1</sup> <b>«housky»</b><span>čerstvé</span> <img>«housky»",
        '<a href="<?= f("housky") ?>" title="«housky» {{ housky }}">«housky» <?php if ($a->housky) { ?>',
        '<html lang="{{ a }}">{% if a <b and housky %}«housky»{% endif %} {if $housky>1}[a b="housky"]',
        "<p {if $a}hidden{/if}>{n, plural, one {<b>#</b> «housky»} housky {«housky»}} {include housky}",
        "<td>«housky»<td>«housky» <a href='housky",
    ],
)
def test_html_text_is_translated_and_nothing_else(check, marked):
    check("html", f"<!--č-->{marked}")


@pytest.mark.parametrize(
    ("czech", "slovak"),
    [
        ("<b>Pe</b>kař <i>peče</i>", "<b>Pe</b>kár <i>pečie</i>"),
        ("tlustý\n\n <b>střevo</b>", "hrubé\n\n <b>črevo</b>"),
        ("Peka&#345; pe&ccaron;e", "Pek&#225;r pe&ccaron;ie"),
        ("<a>kůň</a><a>Pekař</a>", "<a>kôň</a><a>Pekár</a>"),
        ('<html lang="cs-CZ"><p xml:lang=cs>', '<html lang="sk-SK"><p xml:lang=sk>'),
        ('<html lang="en">kůň', '<html lang="sk">kôň'),
        ("<img alt=zda>č", "<img alt=či&#32;už>č"),
        ('<p title="znaky">znaky č', f'<p title="{html.escape(SIGNS)}">{html.escape(SIGNS, False)} č'),
    ],
)
def test_html(translated, czech, slovak):
    assert translated("html", czech) == slovak


def test_a_page_says_that_it_is_now_utf8(translated):
    page = '<meta charset="windows-1250">kůň'
    assert translated("html", page.encode("cp1250")) == '<meta charset="utf-8">kôň'.encode()
    assert translated("html", "<p>kůň".encode("cp1250")) == "<p>kôň".encode("utf-8-sig")


@pytest.mark.parametrize(
    "marked",
    [
        "---\ntitle: housky\n---\n# «housky» {#housky}\n\n«housky»\n===\n",
        "> - **«housky»** a _«housky»_\r\n>   ~~«housky»~~ `housky` ``a ` housky``\r\n",
        "```housky\nhousky\n```\n\n    housky\n\n1. «housky»\n\n       housky\n",
        '[«housky»](housky "«housky»") ![«housky»](<a housky>) <https://example.cz/housky> $housky$',
        "[«housky»][housky] a[^housky]\n\n[housky]: housky\n\n[^housky]: «housky» a b",
        "| «housky» | a |\n|---|---|\n| `housky` | «housky» |\n",
        '<div translate="no">\n\nhousky\n\n</div>\n\n«housky» <kbd>housky</kbd> <!-- housky -->',
        '[«housky»](a(b(housky))/housky) ![«housky»](a) [gallery type="housky"] {% if housky %}',
        "<p>«housky»</p>\n\n\\*«housky»\\* housky_a",
    ],
)
def test_markdown_text_is_translated_and_nothing_else(check, marked):
    check("markdown", marked)


@pytest.mark.parametrize(
    ("czech", "slovak"),
    [
        ("> *tlustý*\n> střevo", "> *hrubé*\n> črevo"),
        ("[kůň] [kůň][] [a]\n\n[kůň]: x\n[a]: y", "[kôň][kůň] [kôň][kůň] [a]\n\n[kůň]: x\n[a]: y"),
        ("a **pryč** b", "a  b"),
    ],
)
def test_markdown(translated, czech, slovak):
    assert translated("markdown", czech) == slovak


@pytest.mark.parametrize("text", [SIGNS, "# a", "- a", "1. a", "[a](b)", "`a`", "&amp;"])
def test_new_text_is_no_markdown(translated, text):
    result = translated("markdown", "x", {"x": text})
    assert html.unescape(MarkdownIt().render(result)) == f"<p>{text}</p>\n"


@pytest.mark.parametrize(
    ("czech", "slovak"),
    [
        (r"\lang1029 Peka\'f8 {\b pe}\'e8e", r"\lang1051 Pek\u225\'3fr {\b pe}\'e8ie"),
        (r"\uc0 k\u367 \u328 ", r"\uc0 k\u244 \u328 "),
        (r"Peka\b\u345?", r"Pek\u225\'3f\b r"),
        (r"{\fonttbl{\f1\fcharset238 soubor;}}\ansicpg1252\f1 pe\'e8e", None),
        (r"{\*\x soubor}{\field{\*\fldinst soubor}{\fldrslt pe\'e8e}}{\pict\bin2 }{}", None),
        (r"pe{\deleted x}\'e8e{\*\footnote pe\'e8e}\par pe" + "\r\n" + r"\'e8e", None),
        (
            r"{\stylesheet{\s1 Source Code;}{\*\cs2 HTML Code;}}\s1 soubor\par\pard{\cs2 soubor} pe\'e8e",
            None,
        ),
        ("znaky", r'<b>*a*&\{\\x\}"%'),
    ],
)
def test_rtf(translated, czech, slovak):
    slovak = slovak or czech.replace("e8e", "e8ie")
    assert translated("rtf", rf"{{\rtf1 {czech}}}") == rf"{{\rtf1 {slovak}}}"


def test_srt_sentences_go_on_in_the_next_cue(translated):
    layout = CUE + "{{\\an8}}<i>{}</i> {}\n\n2\n00:00:03,000 --> 00:00:04,000\n{}.\n"
    assert translated("srt", layout.format("kůň", "tlustý", "střevo")) == layout.format(
        "kôň", "hrubé", "črevo"
    )
    assert translated("srt", CUE + "znaky\npryč\na") == CUE + '‹b›*a*&(\\x)"%\n\u00a0\na'


def test_vtt(translated, check):
    check(
        "vtt",
        "WEBVTT housky\n\nNOTE housky\n\nhousky\n00:01.000 --> 00:02.000 align:start\n"
        "<v housky>«housky» &amp; <c.housky>«housky»</c>\n\nhousky\n00:03.000 --> 00:04.000\n«housky»",
    )
    assert translated("vtt", "WEBVTT\nLanguage: cs\n") == "WEBVTT\nLanguage: sk\n"


def test_a_span_in_another_language_stays_unless_its_label_is_wrong(check):
    check(
        "vtt", f"WEBVTT\n\n{CUE}<lang en>we call them\n<i>housky</i></lang>, <lang en>čerstvé «housky»</lang>"
    )


def test_ass(check, translated):
    check(
        "ass",
        "[Script Info]\r\nTitle: housky\r\n[Events]\r\nFormat: Layer, Style, Text\r\n"
        "Dialogue: 0,housky,{\\fnhousky}«housky»,\\N«housky»{\\p1}housky{\\p0} «housky»\r\n"
        "Comment: 0,a,housky",
    )
    events = "[Events]\nFormat: Text\nDialogue:"
    assert translated("ass", f"{events}znaky") == events + '<b>*a*&(∖x)"%'


@pytest.mark.parametrize(
    ("format", "content", "message"),
    [
        ("html", "<b>" * 1001, "document:1: elements are nested"),
        ("markdown", ">" * 200 + " a", "document:1: blocks are nested"),
        ("rtf", r"{\rtf1" + "{" * 1001, "groups are nested"),
        ("rtf", r"{\rtf1 a", "cut short"),
        ("rtf", "a", "not an RTF document"),
        ("srt", "a", "no subtitle found"),
    ],
)
def test_refusals(translated, format, content, message):
    with pytest.raises(FormatError, match=message):
        translated(format, content)


FRAGMENTS = st.sampled_from(
    [
        *(
            "kůň",
            "Pes",
            " ",
            ". ",
            "\n",
            "\r\n",
            "\n\n",
            "\t",
            "\u00a0",
            "c\u030c",
            "<b>",
            "</b>",
            "<p>",
            "<",
            "&",
        ),
        *(
            "&amp;",
            "&#345;",
            "<a title='kůň'>",
            "<code>",
            "<!--",
            "-->",
            "*",
            "_",
            "`",
            "[",
            "](a)",
            "]",
            "> ",
        ),
        *("# ", "|", "{\\b a}", "\\'e8", "\\u345?", "\\par ", CUE),
    ]
)
FRAMES = {
    "html": "%s",
    "markdown": "%s",
    "rtf": "{\\rtf1 %s}",
    "srt": CUE + "%s",
    "vtt": "WEBVTT\n\n%s",
    "ass": "[Events]\nFormat: Text\nDialogue: %s",
}


@pytest.mark.parametrize("format", FRAMES)
@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.lists(FRAGMENTS, max_size=30))
def test_without_transfer_a_document_comes_back_unchanged(translated, format, fragments):
    document = FRAMES[format] % "".join(fragments)
    assert translated(format, document, words={}) == document
