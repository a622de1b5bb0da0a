"""Words that the feature corpus labels in an older way than the treebanks, and the teacher after it."""

from __future__ import annotations

import morph
from morph.corpus import Sentence
from morph.tagger.gold import closest
from scripts.library.tagging.labelled import Label

# Each by its form or lemma, with the label that the treebanks give it.
CURRENT = {"cs": {x.form: x for x in map(Label.parse, ("druhý/Cr", "včetně/RR", "dokud/J,", "dále/Db"))}}


def updated(sentence: Sentence, language: str) -> Sentence:
    """Before a mark the label stays, since a word can be another there: do pátku včetně."""
    current = CURRENT.get(language, {})
    for word, following in zip(sentence.words, sentence.forms[1:], strict=False):
        if word.readings and following.isalnum():
            label = current.get(word.form.lower()) or current.get(word.readings[0].lemma)
            if label and (allowed := label.select(morph.load(language).analyze(word.form))):
                word.readings = [allowed[closest(allowed, word.readings[0]).index(1)]]
    return sentence
