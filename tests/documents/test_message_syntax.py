import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cz_sk_transfer.documents.edits import Edit
from cz_sk_transfer.message_syntax import ASIDE, OBJECT, Message


@pytest.mark.parametrize(
    "marked",
    [
        "{soubor, plural, offset:1 =0 {«soubor»} one {# «soubor»} other {{soubor} «soubor»}}",
        "{role, select, soubor {«soubor» {n, plural, one {# «soubor»} other {}}} other {«soubor»}} «soubor»",
        "{0,choice,0#«soubor»|1#«soubor» {1}|1<{0,number,integer} «soubor»}",
        "«soubor»: {soubor, date, long} {soubor} {0:soubor} ${soubor + 1} %{soubor}",
        "{% if soubor %}«soubor»{% else %}«soubor» {{ soubor | default('soubor') }}{% endif %}{# soubor #}",
        "{% comment %} soubor {% endcomment %}«soubor» {{#if soubor}}«soubor»{{/if}} {{{ soubor }}}",
        "{if $soubor > 1}«soubor» {$a|soubor:'}'}{else}«soubor»{/if} {include soubor} {* soubor *}",
        "«soubor» {html_image file=soubor} {link Soubor:soubor} {!! $soubor !!}",
        "<?php if ($a->soubor): ?>«soubor» <?= $a->soubor ?><?php soubor();",
        '[gallery type="soubor"] [box soubor]«soubor»[/box] [my_list soubor] [«soubor»] [url=soubor]',
        "«soubor» %soubor% a :soubor, *|soubor|* $t(soubor) <%= soubor %>",
        "{«soubor» a «soubor»} 5 % «soubor» 6 %",
    ],
)
def test_syntax_stays_and_the_text_in_it_is_translated(translator, marked):
    assert translator.translate(marked.replace("«soubor»", "soubor")) == marked.replace("«soubor»", "súbor")


def test_a_branch_is_read_with_a_number_of_its_kind(translator):
    message = "{{n, plural, one {{# {}}} few {{# {}}} other {{# {}}}}}"
    assert translator.translate(message.format("den", "dny", "dní")) == message.format("deň", "dni", "dní")


def test_a_sentence_goes_on_over_a_statement(translator):
    assert translator.translate("{% if a %}Nová{% endif %} brambora") == "{% if a %}Nový{% endif %} zemiak"


@pytest.mark.parametrize("before", [OBJECT, ASIDE, f"Ahoj. {OBJECT}{OBJECT}", "{{ icon }}"])
def test_a_word_after_an_object_may_start_its_sentence(translator, before):
    assert translator.translate(f"{before} Pekař peče housky.") == f"{before} Pekár pečie žemle."


def test_a_trace_has_offsets_in_the_source(translator):
    text = "Otevřete {{ name }} hned."
    tokens = [token for step in translator.trace(text)[0] for token in step.tokens]
    assert [text[token.start : token.end] for token in tokens] == ["Otevřete", "{{ name }}", "hned", "."]


@pytest.mark.parametrize(
    ("new", "expected"), [("c d", "c [b]d"), ("c", "c [b]"), ("c d e", "c [b]d e"), ("", " [b]")]
)
def test_syntax_within_a_term_is_written_again(new, expected):
    message = Message("a [b]b")
    assert message.restore(Edit(0, len(message.text), new)) == Edit(0, 6, expected)


PIECES = [
    "{",
    "}",
    "{{",
    "}}",
    "{%",
    "%}",
    "#",
    "|",
    "1#",
    "[",
    "]",
    "[/a]",
    "[a]",
    "<?",
    "?>",
    "'",
    "%",
    "$",
    "a",
    "Kůň",
    ".",
    "{n,plural,one{",
    "other{",
    "{0,choice,0#",
]


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(st.sampled_from([*PIECES, " ", "\n", OBJECT, ASIDE]), max_size=25).map("".join))
def test_any_syntax_comes_back_whole(translator, text):
    assert translator.translate(text).replace("Kôň", "Kůň") == text
