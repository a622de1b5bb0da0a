"""The `morph` command. Each subcommand is imported when it is called, to keep start-up short."""

from __future__ import annotations

import click

import morph.clashes  # noqa: F401 - checks that `morph` is ours
from morph.cli.common import LazyGroup

COMMANDS = {
    "analyze": "morph.cli.words:analyze",
    "generate": "morph.cli.words:generate",
    "inflect": "morph.cli.phrases:inflect",
    "spell": "morph.cli.phrases:spell",
    "restore": "morph.cli.phrases:restore",
    "tag": "morph.cli.tagging:tag",
    "parse": "morph.cli.parsing:parse",
    "train": "morph.cli.training:train",
    "eval": "morph.cli.measuring:evaluate",
    "check": "morph.cli.measuring:check",
    "paradigm": "morph.cli.reference:paradigm",
    "explain": "morph.cli.reference:explain",
    "suggest": "morph.cli.lexicon:suggest",
    "learn": "morph.cli.lexicon:learn",
    "lint": "morph.cli.lexicon:lint",
    "compile": "morph.cli.models:compile_command",
    "export": "morph.cli.models:export",
    "valency": "morph.cli.valency:valency",
    "serve": "morph.cli.serve:serve",
}


@click.group(cls=LazyGroup, lazy_commands=COMMANDS)
@click.version_option(package_name="czsk-morph")
def main() -> None:
    """Analyze, inflect and tag Czech and Slovak.

    \b
    Examples:
      morph analyze housky
      morph generate houska NNFP4
    """
