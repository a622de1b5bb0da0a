import pytest

import morph
from morph.errors import FormatError
from morph.parser import load_parser
from morph.parser.forest import build_forest
from morph.resources import data_path
from morph.tagger.rules import Link, RuleSet
from morph.tagger.rules.examples import failures


def forest(length, *links):
    return [edge and edge[1:4] for edge in build_forest([Link(*link, "r") for link in links], length)]


def own_rules(tmp_path, text):
    (tmp_path / "own.rules").write_text(text, encoding="utf-8")
    return tmp_path / "own.rules"


def test_the_safest_edge_wins_and_a_cycle_is_refused():
    links = (1, 3, "obl", 2), (1, 2, "amod", 0), (2, 3, "obj", 1), (3, 1, "acl", 2)
    assert forest(3, *links) == [(2, "amod", 0), (3, "obj", 1), None]


def test_only_one_word_is_the_root():
    assert forest(2, (1, 0, "root", 1), (2, 0, "root", 0)) == [None, (0, "root", 0)]


def test_a_copula_hands_its_edges_to_the_predicate():
    links = (1, 2, "nsubj", 0), (2, 0, "root", 0), (2, 3, "cop", 1)
    assert forest(3, *links) == [(3, "nsubj", 1), (3, "cop", 1), (0, "root", 1)]


def test_a_relative_clause_hangs_on_the_antecedent():
    assert forest(3, (2, 1, "ref", 1), (2, 3, "nsubj", 0)) == [None, (3, "nsubj", 0), (1, "acl:relcl", 1)]


def test_conjuncts_hang_on_the_first():
    links = [(number, number - 1, "conj", 1) for number in (2, 3, 4)]
    assert forest(4, *links) == [None, *[(1, "conj", 1)] * 3]


def test_every_rule_of_syntax_shows_what_it_connects():
    rules = RuleSet.read([data_path("paradigms/cs/rules/syntax.rules")])
    assert list(failures(rules, morph.load("cs").analyze)) == []


def test_a_rule_connects_chosen_words_and_only_where_they_agree(cs, tmp_path):
    text = "rule r\na+: A | P\nn: N\nunify a n in gender\nconnect A in a to n as amod safe\n"
    parser = load_parser("cs", own_rules(tmp_path, text))
    first = [cs.analyze(form)[0] for form in ("tato", "nová", "kniha", "novému", "knihu")]
    assert parser.attach(first) == [(-1, ""), (3, "amod"), (-1, ""), (-1, ""), (-1, "")]


@pytest.mark.parametrize(
    ("example", "problem"), [("nový dům", "no example shows"), ("nový>stůl dům stůl", "does not connect")]
)
def test_a_wrong_example_fails(cs, tmp_path, example, problem):
    path = own_rules(tmp_path, f"rule r\na: A\nn: N\nconnect a to n as amod safe\nexample {example}")
    assert any(problem in line for line in failures(RuleSet.read([path]), cs.analyze))


@pytest.mark.parametrize(
    ("action", "message"),
    [
        ("connect a to n as amod sure", "no priority"),
        ("connect n to a as amod safe", "a head is one token"),
        ("connect n to n as amod safe", "cannot depend on itself"),
        ("connect a to x as amod safe", "no item 'x'"),
        ("connect a to n", "expected: connect"),
        ("keep A in a", "no rule has a connect"),
    ],
)
def test_a_wrong_connect_is_refused(tmp_path, action, message):
    with pytest.raises(FormatError, match=message):
        load_parser("cs", own_rules(tmp_path, f"rule r\na+: A\nn: N\n{action}"))
