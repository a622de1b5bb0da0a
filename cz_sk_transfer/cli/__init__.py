"""The `translate` command."""

from __future__ import annotations

import click

from morph.cli.common import LazyGroup

COMMANDS = {
    "cs-sk": "cz_sk_transfer.cli.cs_sk:cs_sk",
    "eval": "cz_sk_transfer.cli.evaluate:evaluate",
    "serve": "cz_sk_transfer.cli.serve:serve",
}


@click.group(cls=LazyGroup, lazy_commands=COMMANDS)
@click.version_option(package_name="czsk-morph")
def main() -> None:
    """Translate Czech into Slovak.

    \b
    Examples:
      translate cs-sk input.txt
      translate cs-sk report.docx -o report.sk.docx
    """
