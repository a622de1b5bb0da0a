"""UDPipe 1, trained on the same treebanks as our parsers."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from ufal import udpipe

from morph.corpus import Sentence
from morph.corpus.formats import parse_corpus

TOKENIZER, TAGGER, PARSER = "none", "iterations=5", "iterations=5;transition_system=link2"


def train(treebanks: Iterable[Path], path: Path) -> None:
    sentences, error = udpipe.Sentences(), udpipe.ProcessingError()
    for treebank in treebanks:
        for sentence in _read(treebank):
            sentences.append(sentence)
    held_out = udpipe.Sentences()
    model = udpipe.Trainer.train("morphodita_parsito", sentences, held_out, TOKENIZER, TAGGER, PARSER, error)
    if error.occurred():
        raise RuntimeError(error.message)
    path.write_bytes(model if isinstance(model, bytes) else model.encode("utf-8", "surrogateescape"))


def parsed(path: Path, treebank: Path) -> Iterator[Sentence]:
    """The treebank's words with UDPipe's own tags and trees."""
    model, writer = udpipe.Model.load(str(path)), udpipe.OutputFormat.newConlluOutputFormat()
    for sentence in _read(treebank):
        model.tag(sentence, model.DEFAULT)
        model.parse(sentence, model.DEFAULT)
        yield from parse_corpus(writer.writeSentence(sentence).split("\n"), str(path), "conllu")


def _read(treebank: Path) -> Iterator[Any]:
    reader = udpipe.InputFormat.newConlluInputFormat()
    reader.setText(treebank.read_text(encoding="utf-8"))
    while reader.nextSentence(sentence := udpipe.Sentence()):
        yield sentence
