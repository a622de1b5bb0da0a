"""The interpreter, on made-up tokens: `a=NNFS1,NNFP4` is the form a with two readings."""

import random
from concurrent.futures import ThreadPoolExecutor

import pytest

from morph.errors import TagError
from morph.reading import GUESS, Reading
from morph.tagger.rules import Removal, RuleSet, states
from morph.tagger.rules.program import REACH


def token(text):
    form, _, tags = text.partition("=")
    return [Reading(form, form.lower(), tag.ljust(15, "-")) for tag in tags.split(",")]


def lattice(text):
    return [token(word) for word in text.split()]


def shown(tokens):
    return " ".join(",".join(reading.tag.rstrip("-") for reading in readings) for readings in tokens)


@pytest.fixture
def rules(tmp_path):
    def read(*groups):
        paths = [tmp_path / f"{number}.rules" for number in range(len(groups))]
        for path, text in zip(paths, groups, strict=True):
            path.write_text(text.replace("; ", "\n"), encoding="utf-8")
        return RuleSet.read(paths)

    return read


@pytest.mark.parametrize(
    ("condition", "neighbour", "holds"),
    [
        ("all N", "a=NN,NN-S", True),
        ("all N", "a=NN,VB", False),
        ("N", "a=NN,VB", False),
        ("some N", "a=NN,VB", True),
        ("no N", "a=NN,VB", False),
        ("no N", "a=AA,VB", True),
        ("some N and some V", "a=NN,VB", True),
        ("some N & V", "a=NN,VB", False),
        ("all N | V", "a=NN,VB", True),
        ("all N or all V", "a=NN,VB", False),
        ("N | V & ...S", "a=NN-P", True),
        ("(N | V) & ...S", "a=NN-P", False),
        ("N | !N", "a=VB", True),
        ("N & !N", "a=NN", False),
        ("!!N", "a=NN", True),
        ('"b á"', "Á=NN", True),
        ("/á/", "Á=NN", False),
        ("/[0-9]+/", "12=C-", True),
        ("/[0-9]+/", "12a=C-", False),
        ("<stát>", "stát-1=NN", True),
        ("<stát-2>", "stát-1=NN", False),
        ("</st.t/>", "Stát-1=NN", True),
        ("</St.t/>", "Stát-1=NN", False),
        ("..M", "a=VpYS", True),
        ("..FP", "a=VpQW", False),
        ("..NP", "a=VpQW", True),
        ("guessed", "a=NN", False),
        ("any", "a=NN", True),
        ("edge", "a=NN", False),
        ("edge", "", True),
        ("any", "", False),
        ("no N", "", False),
        ("edge or N", "", True),
    ],
)
def test_conditions(rules, condition, neighbour, holds):
    ruleset = rules(f'rule r; _: {condition}; x: "x"; delete T from x')
    assert shown(ruleset.apply(lattice(f"{neighbour} x=TT,Db"))[-1:]) == ("Db" if holds else "TT,Db")


@pytest.mark.parametrize(
    ("rule", "before", "after"),
    [
        ("_: R; _*: A; x: any; _: edge; keep N in x", "p=RR x=NN,VB", "RR NN"),
        ("_: R; _*: A; x: any; _: edge; keep N in x", "p=RR a=AA a=AA x=NN,VB", "RR AA AA NN"),
        ("_: R; _+: A; x: any; _: edge; keep N in x", "p=RR x=NN,VB", "RR NN,VB"),
        ("_: R; _?: A; x: any; _: edge; keep N in x", "p=RR a=AA a=AA x=NN,VB", "RR AA AA NN,VB"),
        ("x: some N; _*: any; _: Z; keep N in x", "x=NN,VB a=AA z=Z: a=AA", "NN AA Z: AA"),
        ("_: R; a*: some A; keep A in a", "p=RR a=AA,NN a=AA,NN v=VB a=AA,NN", "RR AA AA VB AA,NN"),
        ("a*: some A; _: R; keep A in a", "a=AA,NN a=AA,NN p=RR a=AA,NN", "AA AA RR AA,NN"),
        ("a: A; n: N; unify a n in gender number", "a=AAFS,AANP n=NNFP,NNNP", "AANP NNNP"),
        ("a: V; n: N; unify a n in gender number", "a=VpQW n=NNFS,NNFP,NNNS,NNNP", "VpQW NNFS,NNNP"),
        ("a: A; n: N; unify a n in number case", "a=AAFP7,AAFS7 n=NNFD7", "AAFP7 NNFD7"),
        ("a: any; n: N; unify a n in case", "a=AAFS1,AAFS2,Db n=NNFS1", "AAFS1,Db NNFS1"),
        ("a: A; n: N; if a n agree in case; keep ..F in a", "a=AAFS1,AANS1 n=NNFS2", "AAFS1,AANS1 NNFS2"),
        ("a: A; n: N; unless a n agree in case; keep ..F in a", "a=AAFS1,AANS1 n=NNFS2", "AAFS1 NNFS2"),
        ("x: some V; _: N; delete V from x", "a=NN,VB b=NN,VB c=NN,VB d=NN", "NN NN NN NN"),
    ],
)
def test_sequences_and_actions(rules, rule, before, after):
    assert shown(rules(f"rule r; {rule}").apply(lattice(before))) == after


def test_a_guess_can_be_told_from_a_known_word(rules):
    ruleset = rules("rule r; x: any; delete guessed from x")
    known, guessed = Reading("x", "x", "Db".ljust(15, "-")), Reading("x", "x", "TT".ljust(15, "-"), 0, GUESS)
    assert ruleset.apply([[guessed, known]]) == [[known]]


def test_a_later_group_waits_and_then_feeds_an_earlier_one(rules):
    ruleset = rules("rule a; x: some V; _: N; keep V in x", "rule b; x: some N; keep N in x")
    assert shown(ruleset.apply(lattice("a=NN,VB b=NN"))) == "VB NN"
    ruleset = rules("rule a; x: some V; _: N; keep V in x", "rule b; x: some N; _: edge; keep N in x")
    assert shown(ruleset.apply(lattice("a=NN,VB b=NN,AA"))) == "VB NN"


def test_the_trace_names_rule_token_and_readings_and_the_input_is_untouched(rules):
    tokens, trace = lattice("p=RR x=NN,VB"), []
    rules("rule no-verb; _: R; x: any; delete V from x").apply(tokens, trace)
    assert trace == [Removal("no-verb", 1, (tokens[1][1],), flagged=False)]
    assert shown(tokens) == "RR NN,VB"


def test_a_token_that_would_lose_everything_is_flagged_once_and_keeps_its_readings(rules):
    ruleset = rules("rule r; _: R; x: any; delete V from x", "rule s; x: some Vi; delete Vi from x")
    tokens, trace = lattice("p=RR x=VB,Vi"), []
    assert shown(ruleset.apply(tokens, trace)) == "RR VB"
    assert [(step.rule, step.flagged) for step in trace] == [("r", True), ("s", False)]


def test_check_reports_a_failed_unification_unless_it_is_optional(rules):
    tagged = [readings[0] for readings in lattice("p=RR--2 n=NNFS4")]
    strict = rules("rule r; p: R; n: N; unify p n in case")
    assert [(step.token, step.flagged) for step in strict.check(tagged)] == [(0, True), (1, True)]
    assert rules("rule r; p: R; n: N; unify p n in case if possible").check(tagged) == []


def test_one_form_with_other_readings_is_not_confused(rules):
    ruleset = rules("rule r; x: any; delete V from x")
    assert shown(ruleset.apply(lattice("x=NN,VB x=VB,AA x=NN,VB"))) == "NN AA NN"


@pytest.mark.parametrize(("gap", "expected"), [(REACH - 1, "NN"), (REACH, "NN,VB")])
def test_a_rule_sees_only_so_far(rules, gap, expected):
    ruleset = rules("rule r; _: R; _*: A; x: some N; keep N in x")
    assert shown(ruleset.apply(lattice("p=RR " + "a=AA " * gap + "x=NN,VB"))[-1:]) == expected


def test_a_change_travels_back_through_a_very_long_sentence(rules):
    ruleset = rules("rule r; x: some V; _: N; delete V from x")
    assert shown(ruleset.apply(lattice("x=NN,VB " * 10_000 + "n=NN"))) == " ".join(["NN"] * 10_001)


def test_many_repeated_items_that_fail_do_not_multiply(rules):
    ruleset = rules("rule r; x: some V; " + "_*: any; " * 14 + "_: Z; delete V from x")
    tokens = lattice("x=NN,VB " * 60)
    assert ruleset.apply(tokens) == tokens


def test_small_caches_and_threads_change_nothing(rules, monkeypatch):
    text = "rule r; a: some A; n: some N; unify a n in case if possible; "
    text += "rule s; _: ....1; x: any; delete V from x"
    choose = random.Random(1)
    tags = ["AAFS1", "AAFS2", "NNFS1", "NNFS2", "NNFS4", "VB"]
    sentences = [
        [token(f"{choose.choice('abc')}={','.join(choose.sample(tags, 3))}") for _ in range(12)]
        for _ in range(200)
    ]
    expected = [rules(text).apply(sentence) for sentence in sentences]
    assert expected != sentences
    monkeypatch.setattr(states, "MAX_WORDS", 1)
    monkeypatch.setattr(states, "MAX_STATES", 5)
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(rules(text).apply, sentences)) == expected


def test_empty_sentences_and_tokens_pass(rules):
    ruleset = rules("rule r; x: any; delete V from x")
    assert ruleset.apply([]) == []
    assert shown(ruleset.apply([[], token("x=NN,VB")])) == " NN"


def test_tags_of_another_tagset_are_refused(rules):
    with pytest.raises(TagError, match="Prague"):
        rules("rule r; x: any; delete V from x").check([Reading("pes", "pes", "NOUN")])
