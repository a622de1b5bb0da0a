"""What `morph tag` and `morph parse` share: their options, and the work on a stream of sentences."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, wraps
from itertools import count, islice
from typing import TYPE_CHECKING, Any

import click

from morph.cli.common import encoding_option, language_option, lexicon_option
from morph.cli.tagger_options import describe_removal, load_rules, tagger_option
from morph.corpus import READERS, Sentence, Word, format_of
from morph.corpus.conllu import with_id
from morph.corpus.formats import parse_corpus, writer
from morph.files import STANDARD_INPUT, Progress, display_name, read_chunks, read_lines
from morph.model import Model, load
from morph.parallel import ordered_map
from morph.tagger import Tagger, load_tagger
from morph.tagger.base import Lattice
from morph.tagger.combinations import Narrowing
from morph.text import LAYOUTS, Tokenizer, blocks

if TYPE_CHECKING:
    from morph.parser import Parser
    from morph.tagger.rules import Removal, RuleSet

BATCH_WORDS = 5000

# A block of text with its layout, or sentences of a corpus.
Batch = tuple[str, str] | list[Sentence]

_OPTIONS = (
    click.argument("files", nargs=-1),
    language_option,
    lexicon_option,
    tagger_option,
    click.option(
        "--input",
        "input_format",
        type=click.Choice([*LAYOUTS, *READERS]),
        help="Running text, a sentence on each line, the same with spaces between tokens, or a corpus."
        "  [default: text, or by the extension .vert, .vrt, .conllu, .csts]",
    ),
    click.option("--confidence", is_flag=True, help="Add how sure the tagger is, and its second choice."),
    click.option("--restore-diacritics", is_flag=True, help="Read text typed without diacritics."),
    click.option(
        "-j", "--jobs", type=click.IntRange(1, 256), default=1, metavar="N", help="Use N processes."
    ),
    encoding_option,
)


@dataclass
class Job:
    """Tags a batch, may parse it, and writes it out. Each process opens what it needs for itself."""

    model: Model
    tagger_name: str | None
    output: str
    encoding: str | None
    confidence: bool
    restore_diacritics: bool
    rule_names: tuple[str, ...] | None = None
    keep_ambiguity: bool = False
    trace: bool = False
    parser_name: str | None = None  # without one, nothing is parsed

    @cached_property
    def rules(self) -> RuleSet:
        from morph.tagger.rules import RuleSet

        if self.rule_names is None:
            return RuleSet.for_language(self.model.language)
        return load_rules(self.model.language, self.rule_names, self.encoding)

    @cached_property
    def tagger(self) -> Tagger:
        return load_tagger(self.model, self.tagger_name, rules=self.rules if self.rule_names else None)

    @cached_property
    def parser(self) -> Parser:
        from morph.parser import load_parser

        return load_parser(self.model.language, self.parser_name, self.encoding)

    def __call__(self, batch: Batch) -> tuple[list[str], str]:
        """The output for each sentence, and the trace."""
        write, written, notes = writer(self.output, self.model), [], []
        for sentence in batch if isinstance(batch, list) else self._sentences(*batch):
            trace: list[Removal] = []
            forms = self._restored(sentence.forms) if self.restore_diacritics else sentence.forms
            if self.confidence:
                for word, verdict in zip(sentence.words, self.tagger.weigh(forms), strict=True):
                    reading, word.confidence, word.second = verdict
                    word.readings = [reading]
            else:
                for word, readings in zip(sentence.words, self._readings(forms, trace), strict=True):
                    word.readings = readings
            if self.parser_name:
                self._attach(sentence.words)
            written.append(write(sentence))
            for removal in trace if self.trace else ():
                notes.append(describe_removal(removal, sentence) + "\tflagged" * removal.flagged + "\n")
        return written, "".join(notes)

    def _attach(self, words: list[Word]) -> None:
        readings = [word.readings[0] for word in words]
        for word, edge in zip(words, self.parser.attach(readings), strict=True):
            word.head, word.relation = edge
        if priorities := getattr(self.parser, "priorities", None):  # only rules have them
            for word, priority in zip(words, priorities(readings), strict=True):
                word.priority = priority

    def _restored(self, forms: list[str]) -> list[str]:
        letters = iter(self.model.restore_diacritics(" ".join(forms), layout="tokens"))
        return ["".join(islice(letters, len(form) + 1))[: len(form)] for form in forms]

    def _readings(self, forms: list[str], trace: list[Removal]) -> Lattice:
        if self.keep_ambiguity:
            return self.rules.apply(
                [self.model.analyze(form) for form in forms], trace if self.trace else None
            )
        if self.trace and isinstance(self.tagger, Narrowing):
            self.tagger.stages([self.tagger.analyze(form) for form in forms], trace)
        return [[reading] for reading in self.tagger.choose(forms)]

    def _sentences(self, text: str, layout: str) -> Iterator[Sentence]:
        for spans in Tokenizer.for_language(self.model.language).sentences(text, layout):
            yield Sentence(
                [Word(text[start:end], [], not text[end : end + 1].strip()) for start, end in spans]
            )


def annotating_command(prepare: Callable[..., None]) -> click.Command:
    """A command with the shared options. `prepare` gets the job, and its own options other than --output.

    It completes the job and opens what that needs, so that a bad name or file is reported before any work.
    """

    @wraps(prepare)
    def run(
        files: tuple[str, ...],
        language: str,
        lexicons: tuple[str, ...],
        tagger: str | None,
        input_format: str | None,
        output: str,
        confidence: bool,
        restore_diacritics: bool,
        jobs: int,
        encoding: str | None,
        **own: Any,
    ) -> None:
        model = load(language, lexicon=lexicons, encoding=encoding)
        job = Job(model, tagger, output, encoding, confidence, restore_diacritics)
        prepare(job, **own)
        _annotate(job, files, input_format, jobs)

    command: Callable[..., None] = run
    for option in reversed(_OPTIONS):
        command = option(command)
    return click.command()(command)


def _annotate(job: Job, files: Sequence[str], input_format: str | None, jobs: int) -> None:
    """Print the files, or standard input, as the job annotates them."""
    batches = (
        batch for path in files or [STANDARD_INPUT] for batch in _batches(path, input_format, job.encoding)
    )
    numbers = count(1)
    # A copy has opened nothing, so it can go to other processes.
    for written, notes in ordered_map(job if jobs == 1 else replace(job), batches, jobs):
        if job.output == "conllu":
            written = [with_id(text, next(numbers)) for text in written if text]
        sys.stderr.write(notes)
        sys.stdout.write("".join(written))


def _batches(path: str, input_format: str | None, encoding: str | None) -> Iterator[Batch]:
    input_format = input_format or format_of(path) or "text"
    with Progress.of_file(path) as progress:
        if input_format in LAYOUTS:
            for block in progress.track(blocks(read_chunks(path, encoding), input_format)):
                yield block, input_format
        else:
            lines = progress.track(read_lines(path, encoding))
            yield from _grouped(parse_corpus(lines, display_name(path), input_format))


def _grouped(sentences: Iterable[Sentence]) -> Iterator[list[Sentence]]:
    batch, size = [], 0
    for sentence in sentences:
        batch.append(sentence)
        size += len(sentence.words) + len(sentence.after)
        if size >= BATCH_WORDS:
            yield batch
            batch, size = [], 0
    yield batch
