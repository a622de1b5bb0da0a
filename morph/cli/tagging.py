"""morph tag."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING

import click

from morph.cli.common import encoding_option, language_option, lexicon_option
from morph.cli.tagger_options import describe_removal, load_rules, rules_option, tagger_option
from morph.corpus import READERS, WRITERS, Sentence, Word, format_of
from morph.corpus.formats import parse_corpus, writer
from morph.files import STANDARD_INPUT, Progress, display_name, read_chunks, read_lines
from morph.model import Model, load
from morph.parallel import ordered_map
from morph.tagger import Tagger, load_tagger
from morph.tagger.base import Lattice
from morph.tagger.combinations import Narrowing
from morph.text import LAYOUTS, Tokenizer, blocks

if TYPE_CHECKING:
    from morph.tagger.rules import Removal, RuleSet

BATCH_WORDS = 5000

# A block of text with its layout, or sentences of a corpus.
Batch = tuple[str, str] | list[Sentence]


@dataclass
class Job:
    """Tags a batch and writes it out as text. Each process opens the tagger and the rules for itself."""

    model: Model
    tagger_name: str | None
    rule_names: tuple[str, ...] | None
    keep_ambiguity: bool
    trace: bool
    output: str
    encoding: str | None
    confidence: bool = False
    restore_diacritics: bool = False

    @cached_property
    def rules(self) -> RuleSet:
        from morph.tagger.rules import RuleSet

        if self.rule_names is None:
            return RuleSet.for_language(self.model.language)
        return load_rules(self.model.language, self.rule_names, self.encoding)

    @cached_property
    def tagger(self) -> Tagger:
        return load_tagger(self.model, self.tagger_name, rules=self.rules if self.rule_names else None)

    def __call__(self, batch: Batch) -> tuple[str, str]:
        """The output, and the trace."""
        write, written, notes = writer(self.output, self.model), [], []
        for sentence in batch if isinstance(batch, list) else self._sentences(*batch):
            trace: list[Removal] = []
            forms = self._restored(sentence.forms) if self.restore_diacritics else sentence.forms
            if self.confidence:
                for word, verdict in zip(sentence.words, self.tagger.weigh(forms), strict=True):
                    word.readings, word.confidence, word.second = [verdict.reading], *verdict[1:]
            else:
                for word, readings in zip(sentence.words, self._readings(forms, trace), strict=True):
                    word.readings = readings
            written.append(write(sentence))
            for removal in trace if self.trace else ():
                notes.append(describe_removal(removal, sentence) + "\tflagged" * removal.flagged + "\n")
        return "".join(written), "".join(notes)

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


@click.command()
@click.argument("files", nargs=-1)
@language_option
@lexicon_option
@tagger_option
@click.option(
    "--input",
    "input_format",
    type=click.Choice([*LAYOUTS, *READERS]),
    help="Running text, a sentence on each line, the same with spaces between tokens, or a corpus."
    "  [default: text, or by the extension .vert, .vrt, .conllu, .csts]",
)
@click.option("--output", type=click.Choice(list(WRITERS)), default="text", show_default=True)
@click.option("--confidence", is_flag=True, help="Add how sure the tagger is, and its second choice.")
@click.option("--restore-diacritics", is_flag=True, help="Read text typed without diacritics.")
@click.option("--keep-ambiguity", is_flag=True, help="Stop after the rules, and print all readings left.")
@rules_option("all three groups")
@click.option("--trace", is_flag=True, help="Tell on standard error which rule removed what.")
@click.option("-j", "--jobs", type=click.IntRange(1, 256), default=1, metavar="N", help="Use N processes.")
@encoding_option
def tag(
    files: tuple[str, ...],
    language: str,
    lexicons: tuple[str, ...],
    tagger: str | None,
    input_format: str | None,
    output: str,
    confidence: bool,
    restore_diacritics: bool,
    keep_ambiguity: bool,
    rule_names: tuple[str, ...] | None,
    trace: bool,
    jobs: int,
    encoding: str | None,
) -> None:
    """Print each token with the lemma and tag that fit its context. A blank line ends a sentence.

    With no file, or -, standard input is read.

    \b
    Examples:
      echo "Pekař peče housky." | morph tag
      morph tag --output conllu --jobs 4 novel.txt
      morph tag --keep-ambiguity --rules safe --trace note.txt
    """
    if keep_ambiguity and (tagger or output == "conllu"):
        other = "--tagger" if tagger else "--output conllu, which holds one reading"
        raise click.UsageError(f"--keep-ambiguity does not go with {other}")
    if confidence and (keep_ambiguity or trace or output in ("conllu", "csts")):
        other = "--keep-ambiguity" if keep_ambiguity else "--trace" if trace else f"--output {output}"
        raise click.UsageError(f"--confidence does not go with {other}")
    model = load(language, lexicon=lexicons, encoding=encoding)
    settings = (
        model,
        tagger,
        rule_names,
        keep_ambiguity,
        trace,
        output,
        encoding,
        confidence,
        restore_diacritics,
    )
    job = Job(*settings)
    _check_rules_apply(job)
    batches = (
        batch for path in files or [STANDARD_INPUT] for batch in _batches(path, input_format, encoding)
    )
    for text, notes in ordered_map(job if jobs == 1 else Job(*settings), batches, jobs):
        sys.stderr.write(notes)
        sys.stdout.write(text)


def _check_rules_apply(job: Job) -> None:
    """This also opens what the job needs, so that a bad name or file is reported before any work."""
    uses_rules = job.keep_ambiguity or isinstance(job.tagger, Narrowing)
    if not uses_rules and (job.trace or job.rule_names):
        option = "--trace" if job.trace else "--rules"
        raise click.UsageError(f"{option} needs --keep-ambiguity, or --tagger serial, subpos or union")
    if uses_rules and not job.rules and job.rule_names is None:
        click.echo(f"No rules are shipped for {job.model.language!r}, so none are applied.", err=True)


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
