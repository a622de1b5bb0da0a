"""What all commands share: options, and how an error ends a run."""

from __future__ import annotations

import atexit
import gc
import importlib
import io
import sys
from typing import Any

import click

from morph.errors import MorphError

encoding_option = click.option(
    "--encoding", metavar="NAME", help="The input's encoding.  [default: detected]"
)

language_option = click.option(
    "-l",
    "--language",
    default="cs",
    show_default=True,
    metavar="cs|sk|pl|MODEL",
    help="A language or a compiled model.",
)
lexicon_option = click.option(
    "--lexicon", "lexicons", multiple=True, metavar="FILE", help="More words, added without a rebuild."
)


class LazyGroup(click.Group):
    """Imports a subcommand when it is needed, and turns the toolkit's errors into one line."""

    def __init__(self, *args: Any, lazy_commands: dict[str, str], **kwargs: Any) -> None:
        super().__init__(*args, context_settings={"help_option_names": ["-h", "--help"]}, **kwargs)
        self._lazy_commands = lazy_commands

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self._lazy_commands)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self._lazy_commands:
            return None
        module, name = self._lazy_commands[cmd_name].split(":")
        command: click.Command = getattr(importlib.import_module(module), name)
        return command

    def main(self, *args: Any, **kwargs: Any) -> Any:
        # The caches hold many small objects and no cycles; scanning them as they grow costs a fifth of a run.
        gc.set_threshold(100_000)
        atexit.register(gc.freeze)  # nor is a last scan of any use
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
        return super().main(*args, **kwargs)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            result = super().invoke(ctx)
            sys.stdout.flush()
            return result
        except MorphError as error:
            raise click.ClickException(str(error)) from error
        except BrokenPipeError:
            raise  # click ends quietly
        except OSError as error:
            raise click.ClickException(f"{error.filename or 'standard output'}: {error.strerror}") from error
