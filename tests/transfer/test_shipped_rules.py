"""Every rule of every pair has examples, which hold and which it takes part in."""

import re
from functools import cache

import pytest

from cz_sk_transfer import Translator, pairs
from cz_sk_transfer.pair import load_pair
from cz_sk_transfer.rules.reading import shared_names
from cz_sk_transfer.rules.syntax import Reader
from morph import Token
from morph.tags import Pattern

GIVEN_TAG = re.compile(r"(\w+)/([A-Z][\w.-]*\w)")


@cache
def translator_for(pair):
    return Translator(pair=pair)


def shipped_rules():
    for name in pairs():
        pair = load_pair(name)
        reader = Reader(shared_names(pair), pair.source)
        for path in sorted(pair.paradigms.glob("rules/*.rules")):
            reader.read(path)
        yield from (pytest.param(name, rule, id=f"{name}-{rule.name}") for rule in reader.rules.values())


def run(pair, example, has_tree):
    """The translation of an example, whose words may have given tags, and the rules that fired."""
    model, given = load_pair(pair).source, dict(GIVEN_TAG.findall(example))

    def parse(text, layout):
        sentences = [[retagged(token) for token in tokens] for tokens in model.tag(text, layout=layout)]
        for tokens in sentences:
            tree = model.attach(tokens) if has_tree else [(0, "dep")] * len(tokens)
            for token, edge in zip(tokens, tree, strict=True):
                token.head, token.relation = edge
        return sentences

    def retagged(token):
        if token.form not in given:
            return token
        reading = next(r for r in model.analyze(token.form) if Pattern(given[token.form]).matches(r.tag))
        return Token(reading, token.start, token.end)

    translator, text = translator_for(pair), GIVEN_TAG.sub(r"\1", example)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(model, "parse", parse)
        fired = {firing.rule for steps in translator.trace(text) for firing in steps.fired}
        return translator.translate(text), fired


@pytest.mark.parametrize(("pair", "rule"), list(shipped_rules()))
def test_a_rule_by_its_examples(pair, rule):
    for _, source, answers in rule.examples:
        assert run(pair, source, True)[0] in answers
    # A rule that stands in for the parser shows itself only where there is no tree.
    runs = (run(pair, source, has_tree) for has_tree in (True, False) for _, source, _ in rule.examples)
    assert any(rule.name in fired for _, fired in runs)
