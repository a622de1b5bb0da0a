"""Open a tagger. One file holds the trained parts that its method needs; a shipped one holds all."""

from __future__ import annotations

import os
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from morph.errors import ModelError
from morph.image.container import Container
from morph.resources import TAGGED_LANGUAGES, data_path
from morph.tagger.base import Analyze, Morphology, Tagger

if TYPE_CHECKING:
    from morph.tagger.counts import Counts
    from morph.tagger.rules import RuleSet

KIND, VERSION = "tagger", 1
COUNTS, MAXENT, PERCEPTRON = "counts", "maxent", "perceptron"
# Each method, with the trained parts that it needs.
METHODS = {
    "unigram": (COUNTS,),
    "hmm": (COUNTS,),
    "hmm-reverse": (COUNTS,),
    "hmm-bigram": (COUNTS,),
    "hmm-bigram-reverse": (COUNTS,),
    "maxent": (MAXENT,),
    "perceptron": (PERCEPTRON,),
    "serial": (PERCEPTRON,),
    "subpos": (PERCEPTRON,),
    "union": (COUNTS, MAXENT, PERCEPTRON),
    "vote": (COUNTS, MAXENT, PERCEPTRON),
}


def load_tagger(
    model: Morphology, name_or_path: str | os.PathLike[str] | None = None, *, rules: RuleSet | None = None
) -> Tagger:
    """The default tagger of the model's language, another shipped one by name, or a trained file.

    The combinations use `rules`, or else all the language's shipped rules.
    """
    if name_or_path is not None and name_or_path not in METHODS:
        if not Path(name_or_path).exists():
            raise ModelError(f"{name_or_path}: neither a tagger ({', '.join(METHODS)}) nor a file")
        return TaggerFile(Path(name_or_path), model, rules).tagger()
    if model.language not in TAGGED_LANGUAGES:
        raise ModelError(f"no tagger is shipped for {model.language!r}: train one, and name its file")
    shipped = TaggerFile(data_path(f"weights/{model.language}.tagger"), model, rules)
    return shipped.tagger(None if name_or_path is None else str(name_or_path))


class TaggerFile:
    """Only the parts in use are imported and read, which keeps the default's start short."""

    def __init__(self, path: Path, model: Morphology, rules: RuleSet | None = None) -> None:
        self._container = Container(path, KIND, VERSION)
        self._language = self._container.text("language")
        self._rules = rules
        self._analyze: Analyze = model.analyze
        if "vocabulary" in self._container:
            from morph.tagger.vocabulary import Vocabulary

            self._analyze = Vocabulary(self._container.table("vocabulary").get).analyze
        elif self._language != model.language:
            raise ModelError(f"{path}: a tagger for {self._language!r}, used with {model.language!r}")

    def tagger(self, method: str | None = None) -> Tagger:
        method = method or self._container.text("method")
        if method not in METHODS:
            raise self._container.damaged(f"it names the unknown method {method!r}")
        if method == PERCEPTRON:
            from morph.tagger.perceptron import Perceptron

            return Perceptron(self._analyze, self._container)
        if method == MAXENT:
            from morph.tagger.maxent import Maxent

            return Maxent(self._analyze, self._container)
        if method == "unigram":
            from morph.tagger.counts import Unigram

            return Unigram(self._analyze, self._counts)
        if method.startswith("hmm"):
            from morph.tagger.hmm import Hmm

            order = 2 if "bigram" in method else 3
            return Hmm(self._analyze, self._counts, order, reverse=method.endswith("reverse"))
        return self._combination(method)

    def _combination(self, method: str) -> Tagger:
        from morph.tagger.combinations import Serial, Subpos, Union, Vote
        from morph.tagger.rules import RuleSet

        judge = self.tagger(PERCEPTRON)
        if method == "vote":
            return Vote([judge, self.tagger(MAXENT), self.tagger("hmm-reverse")])
        rules = RuleSet.for_language(self._language) if self._rules is None else self._rules
        if method == "union":
            return Union([self.tagger(name) for name in (MAXENT, "hmm", "hmm-reverse")], rules, judge)
        return Serial(rules, judge) if method == "serial" else Subpos(rules, judge)

    @cached_property
    def _counts(self) -> Counts:
        from morph.tagger.counts import Counts

        return Counts(self._container)
