"""What each stage made of a sentence: its words, its tree, and the rules that fired."""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Iterator

from cz_sk_transfer.locales import LOCALES
from cz_sk_transfer.results import Moved, Step, Steps
from cz_sk_transfer.translator import Translator
from morph import Model, Token, load
from morph.corpus.csts import element, token_element


def traced(translator: Translator, layout: str, format: str, text: str) -> str:
    model = load(translator.source_language)
    return "".join(TRACES[format](sentence, model) for sentence in translator.trace(text, layout))


def as_json(sentence: Steps, model: Model) -> str:
    """One line for a sentence."""
    numbers = _numbers(sentence)
    steps = [
        {
            LOCALES[model.language].name.lower(): [
                {
                    "form": token.form,
                    "readings": [{"lemma": r.lemma, "tag": r.tag} for r in model.analyze(token.form)],
                    "lemma": token.lemma,
                    "tag": token.tag,
                    "id": numbers[token.start],
                    "head": token.head,
                    "relation": token.relation,
                }
                for token in step.tokens
            ],
            "lemma": step.lemma,
            "patterns": step.patterns,
            "tag": step.tag,
            "text": step.replacement.text,
            "origin": step.replacement.origin,
            "rules": [
                firing.rule
                for firing in sentence.fired
                if any(numbers[token.start] in firing.words for token in step.tokens)
            ],
        }
        for step in sentence
    ]
    return json.dumps(steps, ensure_ascii=False) + "\n"


def as_csts(sentence: Steps, model: Model) -> str:
    """A term's translation stands on its last word. The rules follow the sentence, as comments."""
    lines, numbers = ["<s>"], _numbers(sentence)
    end = None
    for step in sentence:
        for token in step.tokens:
            lines += ["<D>"] * (token.start == end) + ["".join(_elements(token, numbers[token.start], model))]
            end = token.end
        text = " ".join(step.replacement.text.split())
        if step.tokens:
            patterns = "".join(element("Git", pattern) for pattern in step.patterns)
            lines[-1] += element("Gil", step.lemma) + patterns + element("Gef", text)
        else:
            lines.append(f"<!-- moved here: {text} -->")
    return "\n".join([*lines, *(f"<!-- {line} -->" for line in _firings(sentence)), ""])


def as_tree(sentence: Steps, model: Model) -> str:
    """For people: each word under its head, with what it became."""
    numbers = _numbers(sentence)
    children: dict[int, list[tuple[Token, Step]]] = defaultdict(list)
    for step in sentence:
        for token in step.tokens:
            children[token.head].append((token, step))
    changes = (step.replacement for step in sentence)
    moved = {change.source[1]: change.text.strip() for change in changes if isinstance(change, Moved)}
    rows = []
    pending = [(token, step, "", "") for token, step in reversed(children[0])]
    while pending:
        token, step, branch, indent = pending.pop()
        text, note = (
            (moved[token.end], ", moved") if token.end in moved else (step.replacement.text.strip(), "")
        )
        became = f"{text or '∅'}  ({step.replacement.origin}{note})"
        rows.append(
            (f"{branch}{token.form}", token.relation, token.tag, became if token is step.tokens[-1] else "…")
        )
        for place, child in enumerate(reversed(children[numbers[token.start]])):
            pending.append(
                (*child, indent + ("├─ " if place else "└─ "), indent + ("│  " if place else "   "))
            )
    width = max((len(row[0]) for row in rows), default=0)
    lines = [f"{word:{width}}  {relation:10} {tag}  → {became}" for word, relation, tag, became in rows]
    return "\n".join([*lines, *_firings(sentence), "", ""])


def _tokens(sentence: Steps) -> list[Token]:
    return sorted((token for step in sentence for token in step.tokens), key=lambda token: token.start)


def _numbers(sentence: Steps) -> dict[int, int]:
    """The number of each token, by its offset."""
    return {token.start: number for number, token in enumerate(_tokens(sentence), 1)}


def _firings(sentence: Steps) -> Iterator[str]:
    forms = dict(enumerate((token.form for token in _tokens(sentence)), 1))
    for rule, words in sentence.fired:
        yield f"rule {rule}: {' '.join(forms.get(number, '') for number in dict.fromkeys(words))}"


def _elements(token: Token, number: int, model: Model) -> Iterator[str]:
    yield token_element(token.form)
    readings = model.analyze(token.form)
    for lemma in dict.fromkeys(reading.lemma for reading in readings):
        yield element("MMl", lemma)
        yield from (element("MMt", reading.tag) for reading in readings if reading.lemma == lemma)
    yield element("MDl", token.lemma) + element("MDt", token.tag)
    yield element("A", token.relation) + element("r", str(number)) + element("g", str(token.head))


TRACES = {"csts": as_csts, "json": as_json, "tree": as_tree}
