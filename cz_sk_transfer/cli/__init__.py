"""The `translate` command."""

from __future__ import annotations

import click

from cz_sk_transfer.pair import pairs
from morph.cli.common import LazyGroup

COMMANDS = {
    "eval": "cz_sk_transfer.cli.evaluate:evaluate",
    "serve": "cz_sk_transfer.cli.serve:serve",
}


class _Commands(LazyGroup):
    """Also has a command for each language pair that there is data for."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return [*pairs(), *super().list_commands(ctx)]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in pairs():
            return super().get_command(ctx, cmd_name)
        from cz_sk_transfer.cli.pair import command_for

        return command_for(cmd_name)


@click.group(cls=_Commands, lazy_commands=COMMANDS)
@click.version_option(package_name="czsk-morph")
def main() -> None:
    """Translate between close languages.

    \b
    Examples:
      translate cs-sk input.txt
      translate cs-sk report.docx -o report.sk.docx
    """
