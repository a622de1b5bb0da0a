import pickle
import re
from pathlib import Path

import pytest

from cz_sk_transfer import Translator, pairs
from cz_sk_transfer.results import Moved
from morph import FormatError, ModelError

MANUAL = Path(__file__).parents[2] / "docs/transfer-rules.md"


@pytest.fixture
def with_rules(write_file):
    return lambda text: Translator(rules=write_file("mine.rules", text.replace("; ", "\n")))


def test_the_manuals_example(with_rules, translator):
    text = re.search(r"```\n(rule .*?)```", MANUAL.read_text(encoding="utf-8"), re.DOTALL)[1]
    czech, slovak = re.search(r"example (.*) => (.*)", text).groups()
    assert with_rules(text).translate(czech) == slovak != translator.translate(czech)


@pytest.mark.parametrize(
    ("rule", "czech", "slovak"),
    [
        ("n: <houska>; replace n with rožok", "Mám malou housku.", "Mám malý rožok."),
        ('n: <houska>; replace n with "pečivo"', "Mám housku.", "Mám pečivo."),
        ("n: <houska>; set ...P in n", "Mám malou housku.", "Mám malé žemle."),
        ("n: <houska>; keep n", "Mám housku.", "Mám housku."),
        ('n: target(<žemľa>); respell /ľ/ as "l" in n', "Mám housku.", "Mám žemlu."),
        ("a: A; delete a", "Malý pes spí.", "Pes spí."),
        ("a: A; delete a", "Má malého psa.", "Má psa."),
        ('v: V; insert "či" before v', "Spí pes?", "Či spí pes?"),
        ('v: V; insert "," after v', "Pes spí a kočka ne.", "Pes spí, a mačka nie."),
        (
            "n: N; insert malý before n as a; copy gender number case from n to a",
            "Mám míč.",
            "Mám malú loptu.",
        ),
        ("a: A; n: N; move a after n", "Malý pes spí.", "Pes malý spí."),
        ("a: A; n: N; move a after n", "Řekl: „Malý pes spí.“", "Povedal: „Pes malý spí.“"),
        ("a: A; n: N; move n before a", "Znám starou Prahu.", "Poznám Prahu starú."),
        ("n: @obj; v head of n: V; move subtree of n before v", "Vidím malého psa.", "Malého psa vidím."),
        ("a: D; b: A; join a b", "Je velmi malý.", "Je veľmimalý."),
        ("a: A; n: N; unless a n agree in case; delete a", "Malý pes spí.", "Malý pes spí."),
        ("n: N; _ earlier n: <kočka>; keep n", "Mám kočku. Mám housku.", "Mám mačku. Mám housku."),
        ("n: N; _ earlier n: <kočka>; keep n", "Mám kočku.\nMám housku.", "Mám mačku.\nMám žemľu."),
    ],
)
def test_an_action(with_rules, rule, czech, slovak):
    assert with_rules(f"rule mine; {rule}").translate(czech) == slovak


def test_a_moved_word_says_where_it_came_from(with_rules):
    (sentence,) = with_rules("rule mine; a: A; n: N; move a after n").align("Má malého psa.")
    assert [each.source for each in sentence if isinstance(each, Moved)] == [(3, 9)]


def test_the_trace_has_the_tree_and_the_rules(with_rules):
    (steps,) = with_rules("rule mine; a: A; n: N; mark n as seen").trace("Má malého psa.")
    assert steps.fired[0] == ("mine", [2, 3])
    assert (steps[1].tokens[0].head, steps[1].tokens[0].relation) == (3, "amod")


def test_rules_that_feed_themselves_end(with_rules):
    rules = "; ".join(f'rule r{number}; w: any; insert "a" after w' for number in range(40))
    assert with_rules(rules).translate("pes").split() == ["pes", *"a" * 40]


def test_a_search_that_could_take_ages_gives_up(with_rules):
    items = "; ".join(f"x{number} around w: any" for number in range(20))
    rule = f"rule mine; w: any; {items}; _ next w: <pes>, <kočka>; delete w"
    assert with_rules(rule).translate("kočka " * 30) == "mačka " * 30


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("n beside w: N", "is no place"),
        ("n head of x: N", "no item 'x'"),
        ("n: @object", "no relation"),
        ("n: +chnaged", "nothing gives a word the mark"),
        ("n: nuon", "not defined"),
        ("n: N[", "bad pattern"),
        ("n* head of w: N", "only previous and next"),
        ("n head of w: no N", "must be _"),
        ("n head of w: N until V", "`until` goes once"),
        ("w: N", "names an item already"),
        ("copy colour from w to w", "no category"),
        ("move w", "expected: move"),
        ('respell /(/ as "" in w', "bad regular expression"),
        (r'respell /a/ as "\2" in w', "bad regular expression"),
        ("if w w agree in case", "needs two items"),
        ("example pes", "expected: example"),
        ("frobnicate w", "expected NAME: CONDITION"),
    ],
)
def test_a_malformed_rule_is_refused_with_its_line(with_rules, line, cause):
    with pytest.raises(FormatError, match=rf"mine\.rules:3: .*{re.escape(cause)}"):
        with_rules(f"rule mine; w: any; {line}; delete w")


def test_a_rule_needs_an_action(with_rules):
    with pytest.raises(FormatError, match=r"mine\.rules:1: .*no action"):
        with_rules("rule mine; w: any")


def test_own_rules_survive_pickling(with_rules):
    translator = pickle.loads(pickle.dumps(with_rules("rule mine; n: <houska>; keep n")))
    assert translator.translate("Mám housku.") == "Mám housku."


def test_pairs_are_found_in_the_data():
    assert "cs-sk" in pairs()
    with pytest.raises(ModelError, match=r"no language pair 'cs-xx': choose from .*cs-sk"):
        Translator(pair="cs-xx")


def test_a_set_that_doubles_with_each_name_is_refused(with_rules):
    names = [f"let s{n + 1} = (s{n} & /a/) | (s{n} & /b/)" for n in range(20)]
    with pytest.raises(FormatError, match=r"mine\.rules:23: the set is too large"):
        with_rules("; ".join(["let s0 = N", *names, "rule mine; w: s20; keep w"]))


def test_a_rule_sees_what_it_has_done_to_the_words_before(with_rules):
    spreading = "rule mine; w: N & !+seen; n: N; mark n as seen; replace w with pes"
    assert with_rules(spreading).translate("kočka kočka kočka") == "pes mačka mačka"
