"""What is timed. Each function loads its system and returns the work, which reads every result.

The work returns how many items it did.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import majka
from ufal import morphodita, udpipe

import cz_sk_transfer
import morph
from morph.image.morphology import without_diacritics

Work = Callable[[], int]
Request = tuple[str, str]  # a lemma and a pattern
# Opens the parts that load on first use. None of these words is in the timed text.
OPENER = "Žluťoučký kůň úpěl ďábelské blorbičky."


@dataclass(frozen=True)
class Peers:
    majka: Path
    morphodita: Path
    udpipe: Path
    release: Path | None  # a built checkout of an earlier release


def our_analysis(words: list[str], guess: bool) -> Work:
    analyze = morph.load("cs").analyze
    for word in OPENER.split():
        analyze(word, guess=guess)

    def work() -> int:
        for word in words:
            for reading in analyze(word, guess=guess):
                _ = reading.lemma, reading.tag
        return len(words)

    return work


def majka_analysis(words: list[str], peers: Peers) -> Work:
    analyzer = majka.Majka(str(peers.majka))
    analyzer.tags, analyzer.compact_tag = False, True  # its fastest way to give tags
    find = analyzer.find

    def work() -> int:
        for word in words:
            for reading in find(word):
                _ = reading["lemma"], reading["compact_tag"]
        return len(words)

    return work


def our_lemmas(words: list[str], guess: bool) -> Work:
    lemmatize = morph.load("cs").lemmatize
    lemmatize(OPENER.split(), guess=guess)
    return lambda: len(lemmatize(words, guess=guess))


def majka_lemmas(words: list[str], peers: Peers) -> Work:
    analyzer = majka.Majka(str(peers.majka))
    analyzer.tags, analyzer.first_only = False, True
    find = analyzer.find
    return lambda: len([found[0]["lemma"] if (found := find(word)) else word for word in words])


def morphodita_analysis(words: list[str], peers: Peers) -> Work:
    model, readings = morphodita.Morpho.load(str(peers.morphodita)), morphodita.TaggedLemmas()
    plain = list(map(without_diacritics, words))  # as its dictionary has forms; its lemmas keep theirs

    def work() -> int:
        for word in plain:
            model.analyze(word, model.NO_GUESSER, readings)
            for index in range(len(readings)):
                reading = readings[index]
                _ = reading.lemma, reading.tag
        return len(plain)

    return work


def our_generation(requests: list[Request]) -> Work:
    generate = morph.load("cs").generate
    generate("kůň")

    def work() -> int:
        for lemma, pattern in requests:
            for reading in generate(lemma, pattern):
                _ = reading.form, reading.tag
        return len(requests)

    return work


def known_to_morphodita(requests: list[Request], peers: Peers) -> list[Request]:
    """A request that finds nothing is quick, so only those that both systems can answer are timed."""
    model, found = morphodita.Morpho.load(str(peers.morphodita)), morphodita.TaggedLemmasForms()
    return [
        request
        for request in requests
        if model.generate(*request, model.NO_GUESSER, found) >= 0 and len(found)
    ]


def morphodita_generation(requests: list[Request], peers: Peers) -> Work:
    model, found = morphodita.Morpho.load(str(peers.morphodita)), morphodita.TaggedLemmasForms()

    def work() -> int:
        for lemma, pattern in requests:
            model.generate(lemma, pattern, model.NO_GUESSER, found)
            for forms in (found[index].forms for index in range(len(found))):
                for index in range(len(forms)):
                    form = forms[index]
                    _ = form.form, form.tag
        return len(requests)

    return work


def our_tagging(text: str, tokens: int) -> Work:
    model = morph.load("cs")
    model.tag(OPENER)

    def work() -> int:
        for line in text.splitlines():
            for sentence in model.tag(line):
                for token in sentence:
                    _ = token.lemma, token.tag
        return tokens

    return work


def udpipe_tagging(text: str, tokens: int, peers: Peers) -> Work:
    model = udpipe.Model.load(str(peers.udpipe))

    def work() -> int:
        pipeline = udpipe.Pipeline(model, "tokenize", udpipe.Pipeline.DEFAULT, udpipe.Pipeline.NONE, "conllu")
        for line in text.splitlines():
            pipeline.process(line)
        return tokens

    return work


def our_parsing(sentences: list[list[str]], language: str, parse: bool) -> Work:
    model = morph.load(language)
    read = model.parse_words if parse else model.tag_words
    read(OPENER.split())

    def work() -> int:
        for words in sentences:
            for token in read(words):
                _ = token.lemma, token.tag, token.head, token.relation
        return sum(map(len, sentences))

    return work


def udpipe_parsing(sentences: list[list[str]], path: Path) -> Work:
    model, default = udpipe.Model.load(str(path)), udpipe.Pipeline.DEFAULT

    def work() -> int:
        pipeline, error = (
            udpipe.Pipeline(model, "vertical", default, default, "conllu"),
            udpipe.ProcessingError(),
        )
        for words in sentences:
            pipeline.process("\n".join(words), error)
            if error.occurred():
                raise RuntimeError(error.message)
        return sum(map(len, sentences))

    return work


def our_translation(text: str, tokens: int) -> Work:
    translate = cz_sk_transfer.Translator().translate
    translate(OPENER)

    def work() -> int:
        for line in text.splitlines():
            translate(line)
        return tokens

    return work


def train_udpipe(corpora: list[Path], target: Path) -> None:
    """With its default tagger. Its tokenizer is trained briefly, which does not change its speed."""
    sentences: Any = udpipe.Sentences()
    reader = udpipe.InputFormat.newConlluInputFormat()
    for corpus in corpora:
        reader.setText(corpus.read_text(encoding="utf-8"))
        while reader.nextSentence(sentence := udpipe.Sentence()):
            sentences.append(sentence)
    model = udpipe.Trainer.train("morphodita_parsito", sentences, udpipe.Sentences(), "epochs=3", "", "none")
    target.write_bytes(model if isinstance(model, bytes) else model.encode("utf-8", "surrogateescape"))
