"""A spaCy component that tags, lemmatizes and parses: `nlp.add_pipe("czsk_morph")`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from morph.errors import MorphError
from morph.model import load
from morph.parser.loading import gives_forest, shipped_path
from morph.resources import TAGGED_LANGUAGES
from morph.tags.positions import LENGTH
from morph.text import Tokenizer
from morph.trees import UNSPECIFIED, Edge
from morph.ud import convert

try:
    from spacy.language import Language
    from spacy.scorer import Scorer
    from spacy.tokens import Doc, Token
    from spacy.training import Example
except ImportError as error:
    raise ImportError("the spaCy component needs spaCy: pip install 'czsk-morph[spacy]'") from error

ROOT = "ROOT"  # as spaCy spells it
SCORES = ("tag_acc", "pos_acc", "morph_acc", "lemma_acc", "dep_uas", "dep_las")


class Morphology:
    def __init__(
        self,
        model: str,
        tagger: str | None,
        lexicon: list[str],
        parse: bool = True,
        parser: str | None = None,
    ) -> None:
        self._model = load(model, lexicon=lexicon)
        self._tagger = tagger
        self._parser = parser
        # A wrong name fails now, not on the first text.
        (probe,) = self._model.tag_words(["a"], tagger=tagger)
        fits_shipped = len(probe.tag) == LENGTH and shipped_path(self._model.language).is_file()
        self._parses = parse and (parser is not None or fits_shipped)
        if self._parses:
            self._model.attach([], parser=parser)
            if gives_forest(parser):
                raise MorphError(f"the parser {parser!r} gives a forest, and spaCy needs whole trees")

    def __call__(self, doc: Doc) -> Doc:
        parses = self._parses and not doc.has_annotation("DEP")
        edges: dict[int, Edge] = {}
        for sentence in self._sentences(doc):
            tokens = [token for token in sentence if not token.is_space]
            readings = self._model.tag_words([token.text for token in tokens], tagger=self._tagger)
            converted = convert(readings, self._model, whole=range(len(tokens)))
            for token, (word,) in zip(tokens, converted, strict=True):
                token.lemma_, token.tag_, token.pos_ = word.lemma, word.xpos, word.upos
                token.set_morph(word.feats)  # type: ignore[attr-defined]  # missing from the stubs
            if parses:
                edges |= _edges(sentence, tokens, self._model.attach(readings, parser=self._parser))
        for token in doc:
            if token.is_space:
                token.lemma_, token.tag_, token.pos_ = token.text, "_SP", "SPACE"  # as spaCy's own models do
        if edges:
            _set_trees(doc, edges)
        return doc

    def score(self, examples: Iterable[Example], **settings: Any) -> dict[str, Any]:
        """For `nlp.evaluate`, under the names that spaCy's own components use."""
        examples = list(examples)
        scores: dict[str, Any] = {}
        for name in ("tag", "pos", "lemma"):
            scores |= Scorer.score_token_attr(examples, name)
        scores |= Scorer.score_token_attr(examples, "morph", getter=_features)
        scores |= Scorer.score_token_attr_per_feat(examples, "morph", getter=_features)
        return scores | Scorer.score_deps(examples, "dep", getter=_relation, ignore_labels=["p", "punct"])

    def _sentences(self, doc: Doc) -> Iterator[list[Token]]:
        """The document's sentences if it has any, or else those that our tokenizer finds."""
        if doc.has_annotation("SENT_START"):
            yield from map(list, doc.sents)
            return
        found = Tokenizer.for_language(self._model.language).sentences(doc.text)
        starts = {spans[0][0] for spans in list(found)[1:]}
        sentence: list[Token] = []
        for token in doc:
            if token.idx in starts and sentence:
                yield sentence
                sentence = []
            sentence.append(token)
        if sentence:
            yield sentence


def _edges(sentence: list[Token], words: list[Token], tree: list[Edge]) -> dict[int, Edge]:
    """By the tokens' places in the document. A root is its own head; a space hangs on a neighbour."""
    edges = {
        word.i: (words[head - 1].i, relation) if head else (word.i, ROOT)
        for word, (head, relation) in zip(words, tree, strict=True)
    }
    last = (words or sentence)[0].i
    for token in sentence:
        if token.is_space:
            edges[token.i] = last, ROOT if last == token.i else UNSPECIFIED
        else:
            last = token.i
    return edges


def _set_trees(doc: Doc, edges: dict[int, Edge]) -> None:
    """All at once, since setting one token's head takes time in proportion to its sentence."""
    columns: list[int | str] = ["HEAD", "DEP"]
    table: Any = doc.to_array(columns)
    for at, (head, relation) in edges.items():
        table[at] = (head - at) % 2**64, doc.vocab.strings.add(relation)
    doc.from_array(columns, table)


def _features(token: Token, _name: str) -> Any:
    return token.morph.key  # type: ignore[attr-defined]  # missing from the stubs


def _relation(token: Token, _name: str) -> str:
    return token.dep_.lower().partition(":")[0]


@Language.factory(
    "czsk_morph",
    default_config={"model": None, "tagger": None, "lexicon": [], "parse": True, "parser": None},
    assigns=["token.lemma", "token.tag", "token.pos", "token.morph", "token.head", "token.dep", "doc.sents"],
    default_score_weights=dict.fromkeys(SCORES, 1 / len(SCORES)),
)
def make_morphology(
    nlp: Language,
    name: str,
    model: str | None,
    tagger: str | None,
    lexicon: list[str],
    parse: bool = True,
    parser: str | None = None,
) -> Morphology:
    """`model` is "cs", "sk" or a compiled model's path. By default it is the pipeline's language."""
    if model is None and nlp.lang not in TAGGED_LANGUAGES:
        raise MorphError(f"the pipeline's language is {nlp.lang!r}; set the component's model to cs or sk")
    return Morphology(model or str(nlp.lang), tagger, lexicon, parse, parser)
