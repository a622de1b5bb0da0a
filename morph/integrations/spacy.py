"""A spaCy component that sets lemma, tag, part of speech and morphology: `nlp.add_pipe("czsk_morph")`."""

from __future__ import annotations

from collections.abc import Iterator

from morph.errors import MorphError
from morph.model import load
from morph.resources import TAGGED_LANGUAGES
from morph.text import Tokenizer
from morph.ud import convert

try:
    from spacy.language import Language
    from spacy.tokens import Doc, Token
except ImportError as error:
    raise ImportError("the spaCy component needs spaCy: pip install 'czsk-morph[spacy]'") from error


class Morphology:
    def __init__(self, model: str, tagger: str | None, lexicon: list[str]) -> None:
        self._model = load(model, lexicon=lexicon)
        self._tagger = tagger
        self._model.tag_words([], tagger=tagger)  # a wrong name fails now, not on the first text

    def __call__(self, doc: Doc) -> Doc:
        for tokens in self._sentences(doc):
            readings = self._model.tag_words([token.text for token in tokens], tagger=self._tagger)
            converted = convert(readings, self._model, whole=range(len(tokens)))
            for token, (word,) in zip(tokens, converted, strict=True):
                token.lemma_, token.tag_, token.pos_ = word.lemma, word.xpos, word.upos
                token.set_morph(word.feats)  # type: ignore[attr-defined]  # missing from the stubs
        for token in doc:
            if token.is_space:
                token.lemma_, token.tag_, token.pos_ = token.text, "_SP", "SPACE"  # as spaCy's own models do
        return doc

    def _sentences(self, doc: Doc) -> Iterator[list[Token]]:
        """The document's sentences if it has any, or else those that our tokenizer finds."""
        if doc.has_annotation("SENT_START"):
            starts = {sentence.start_char for sentence in doc.sents}
        else:
            starts = {
                spans[0][0] for spans in Tokenizer.for_language(self._model.language).sentences(doc.text)
            }
        sentence: list[Token] = []
        for token in doc:
            if token.idx in starts and sentence:
                yield sentence
                sentence = []
            if not token.is_space:
                sentence.append(token)
        if sentence:
            yield sentence


@Language.factory(
    "czsk_morph",
    default_config={"model": None, "tagger": None, "lexicon": []},
    assigns=["token.lemma", "token.tag", "token.pos", "token.morph"],
)
def make_morphology(
    nlp: Language, name: str, model: str | None, tagger: str | None, lexicon: list[str]
) -> Morphology:
    """`model` is "cs", "sk" or a compiled model's path. By default it is the pipeline's language."""
    if model is None and nlp.lang not in TAGGED_LANGUAGES:
        raise MorphError(f"the pipeline's language is {nlp.lang!r}; set the component's model to cs or sk")
    return Morphology(model or str(nlp.lang), tagger, lexicon)
