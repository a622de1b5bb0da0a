"""`morph valency`: frames of Czech verbs and of the adjectives derived from them."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import click

import morph.valency as api
from morph.cli.common import encoding_option
from morph.errors import FormatError
from morph.files import STANDARD_INPUT, atomic_write, display_name
from morph.valency.derivation import UNDERIVED, VERB
from morph.valency.formats import WRITERS, verbose_lines

ASPECTS = {"N": "imperfective", "D": "perfective", "O": "both aspects"}
REFLEXIVE_ONLY = "reflexive-only"

overrides_option = click.option(
    "--overrides", metavar="FILE", help="Lines of a verb and aspect=, pattern= or exception=."
)
verbs_option = click.option(
    "--verbs", metavar="FILE", help="A Brief file to use instead of the shipped verbs."
)
adjectives_option = click.option(
    "--adjectives", metavar="FILE", help="A Brief file to use instead of the shipped underived adjectives."
)
out_option = click.option("-o", "--out", metavar="FILE", help="Replace this file, once all has gone well.")
output_option = click.option(
    "--output", type=click.Choice(list(WRITERS)), default="brief", show_default=True, help="The format."
)


@click.group()
def valency() -> None:
    """Derive and look up Czech valency frames.

    \b
    Examples:
      morph valency derive verbs.brief -o adjectives.brief
      morph valency show dělajícího
      morph valency list must 3
    """


@valency.command()
@click.argument("verbs", required=False)
@out_option
@output_option
@overrides_option
@encoding_option
@click.option("-q", "--quiet", is_flag=True, help="Leave out the summary.")
def derive(
    verbs: str | None, out: str | None, output: str, overrides: str | None, encoding: str | None, quiet: bool
) -> None:
    """Derive adjectives and their frames from verbs.

    VERBS is a Brief file, or - for standard input. Without it, the shipped verbs are used.
    A summary goes to standard error.

    \b
    Examples:
      morph valency derive verbs.brief -o adjectives.brief
      echo 'dělat <v>hTc4-hTc7' | morph valency derive - --output verbose
    """
    _check_files(verbs, overrides, out=out)
    derivation = api.derive(verbs, overrides=overrides, encoding=encoding)
    if derivation.adjectives:
        _write(api.format_entries(derivation.adjectives, output), out)
    if not quiet and (derivation.verbs or derivation.skipped):
        click.echo("\n".join(_summary(derivation)), err=True)
    if not derivation.adjectives:
        cause = "no verb makes an adjective" if derivation.skipped else "the file has no entries"
        raise click.ClickException(f"{display_name(verbs or '')}: {cause}")


@valency.command()
@click.argument("file", default=STANDARD_INPUT)
@out_option
@output_option
@encoding_option
def convert(file: str, out: str | None, output: str, encoding: str | None) -> None:
    """Check a Brief file and write it in another format.

    \b
    Example:
      morph valency convert verbs.brief --output verbose
    """
    if output != "brief":
        _check_files(file, out=out)
    brief = api.read_brief(file, encoding)
    _write(str(brief) if output == "brief" else api.format_entries(brief, output), out)


@valency.command()
@click.argument("word", nargs=-1, required=True)
@click.option(
    "--output", type=click.Choice(["text", *WRITERS]), default="text", show_default=True, help="The format."
)
@verbs_option
@adjectives_option
@overrides_option
@encoding_option
def show(
    word: tuple[str, ...],
    output: str,
    verbs: str | None,
    adjectives: str | None,
    overrides: str | None,
    encoding: str | None,
) -> None:
    """Show a word's frames, origin and pattern.

    WORD is a verb or an adjective in any form, with se or si or without.

    \b
    Examples:
      morph valency show doplňovanému
      morph valency show bojí se --output json
    """
    _check_files(verbs, adjectives, overrides)
    phrase = " ".join(word)
    if sum(part.lower() not in ("se", "si") for part in phrase.split()) > 1:
        raise click.UsageError(f"give one word, perhaps with se or si, not {phrase!r}")
    lexicon = api.load(verbs, adjectives=adjectives, overrides=overrides, encoding=encoding)
    found = lexicon.show(phrase)
    if not found:
        raise click.ClickException(f"{phrase!r} is no verb or adjective of the valency lexicon")
    if output == "brief" and not any(entry.frames for entry in found):
        raise click.ClickException(f"no frames are recorded for {phrase!r}")
    if output == "text":
        _write("\n".join(_describe(entry, entry.lemma in lexicon.inferred) for entry in found))
    else:
        _write(api.format_entries(found, output))


@valency.command(name="list")
@click.argument("name", metavar="LIST", type=click.Choice(["can", "must", "cannot", REFLEXIVE_ONLY]))
@click.argument("complement", required=False)
@click.option("--only", type=click.Choice(["verbs", "adjectives"]), help="One part of speech.")
@click.option("--split-reflexives", is_flag=True, help="Judge a word's plain, se and si entries apart.")
@verbs_option
@adjectives_option
@overrides_option
@encoding_option
def list_words(
    name: str,
    complement: str | None,
    only: str | None,
    split_reflexives: bool,
    verbs: str | None,
    adjectives: str | None,
    overrides: str | None,
    encoding: str | None,
) -> None:
    """List the words that can, must or cannot take a complement.

    LIST is can, must, cannot or reflexive-only. COMPLEMENT is a case (4), a preposition with
    its case (do+2) or a Brief slot (hPc3, inf). After reflexive-only it is se, si or nothing.

    \b
    Examples:
      morph valency list can 2 --only adjectives
      morph valency list must na+6
      morph valency list reflexive-only se
    """
    _check_files(verbs, adjectives, overrides)
    if complement is None and name != REFLEXIVE_ONLY:
        raise click.UsageError(f"{name} needs a complement, such as 4 or do+2")
    lexicon = api.load(verbs, adjectives=adjectives, overrides=overrides, encoding=encoding)
    try:
        if name == REFLEXIVE_ONLY:
            words = lexicon.reflexive_only(complement)
        else:
            words = getattr(lexicon, name)(complement, split_reflexives=split_reflexives)
    except FormatError as error:
        raise click.UsageError(str(error)) from error
    wanted = {
        word.lemma for word in lexicon.words if only is None or (word.kind == VERB) == (only == "verbs")
    }
    _write("".join(f"{word}\n" for word in sorted(words) if word.split()[0] in wanted))


def _check_files(*inputs: str | None, out: str | None = None) -> None:
    if inputs.count(STANDARD_INPUT) > 1:
        raise click.UsageError("only one file can be standard input")
    if out and Path(out).exists():
        for path in inputs:
            if path and Path(path).exists() and Path(path).samefile(out):
                raise click.UsageError(f"-o would overwrite the input {path}")


def _write(text: str, out: str | None = None) -> None:
    if out is None or out == "-":
        click.echo(text, nl=False)
    else:
        with atomic_write(out) as stream:
            stream.write(text.encode())


def _summary(derivation: api.Derivation) -> Iterator[str]:
    kinds = ", ".join(f"{count} {kind}" for kind, count in derivation.count_kinds().items())
    yield f"adjectives: {len(derivation.adjectives)} ({kinds})"
    patterns = derivation.count_patterns().most_common()
    counts = ", ".join(f"{pattern or 'no pattern'} {count}" for pattern, count in patterns)
    yield f"verbs: {len({verb.lemma for verb in derivation.verbs})}" + (f" ({counts})" if counts else "")
    yield f"guessed: {len(derivation.guessed)}"
    yield from (f"  {lemma}: {_classification(verb)}" for lemma, verb in derivation.guessed.items())
    yield f"skipped: {len(derivation.skipped)}"
    yield from (f"  {headword}: {cause}" for headword, cause in derivation.skipped.items())
    if derivation.unused_overrides:
        yield f"overrides that match no verb: {', '.join(derivation.unused_overrides)}"


def _classification(verb: api.Verb) -> str:
    notes = [ASPECTS[verb.aspect], f"pattern {verb.pattern}" if verb.pattern else "no pattern"]
    if verb.exception:
        notes.append(f"exception {verb.exception}")
    if verb.guessed_from:
        notes.append(f"guessed from {verb.guessed_from}")
    return ", ".join(notes)


def _describe(word: api.Word, is_inferred: bool) -> str:
    if word.kind == VERB:
        origin = f"verb, {_classification(word.verbs[0])}"
    elif word.kind == UNDERIVED:
        origin = "adjective, from no verb"
    else:
        verbs = " and ".join(f"{verb.headword} ({_classification(verb)})" for verb in word.verbs)
        origin = f"{word.kind} adjective, from {verbs}"
    origin += "; the frames are inferred" * is_inferred
    lines = [f"{word.headword}: {origin}", *(verbose_lines(word) or ["no frames are recorded"])]
    return "\n  ".join(lines) + "\n"
