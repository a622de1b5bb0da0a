"""`morph serve`, and what `translate serve` shares with it."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any, TypeVar

import click

from morph.cli.common import encoding_option, lexicon_option
from morph.resources import TAGGED_LANGUAGES

Command = TypeVar("Command", bound=Callable[..., Any])

ORIGIN = re.compile(r"none|[a-z][a-z\d+.-]*://[a-z\d.:\[\]_-]+")
DEFAULT_PORT = re.compile(r"^(http://.*):80$|^(https://.*):443$")


def listening_options(port: int) -> Callable[[Command], Command]:
    host_option = click.option(
        "--host",
        default="127.0.0.1",
        show_default=True,
        metavar="ADDRESS",
        help="Where to listen. With 0.0.0.0, anyone on the network can call.",
    )
    port_option = click.option(
        "--port",
        type=click.IntRange(0, 65535),
        default=port,
        show_default=True,
        metavar="N",
        help="0 picks a free one.",
    )
    size_option = click.option(
        "--max-size",
        type=click.IntRange(1),
        default=1 << 20,
        show_default=True,
        metavar="BYTES",
        help="The largest request.",
    )
    origin_option = click.option(
        "--allow-origin",
        "origins",
        multiple=True,
        callback=_origins,
        metavar="URL|none",
        help="Let only this site's pages call, beside the server's own; repeatable.  [default: any]",
    )
    return lambda command: host_option(port_option(size_option(origin_option(command))))


def _origins(context: click.Context, option: click.Parameter, values: tuple[str, ...]) -> tuple[str, ...]:
    """As browsers write them: in lower case, with no last slash and no default port."""
    origins = tuple(DEFAULT_PORT.sub(r"\1\2", value.lower().removesuffix("/")) for value in values)
    for origin in origins:
        if not ORIGIN.fullmatch(origin):
            raise click.BadParameter(f"{origin!r} is neither none nor a site, such as https://example.org")
    return origins


def announce(address: str) -> None:
    click.echo(f"Serving on {address} (Ctrl+C stops it)", err=True)


@click.command()
@listening_options(port=8000)
@click.option(
    "-l",
    "--language",
    "languages",
    multiple=True,
    default=TAGGED_LANGUAGES,
    show_default=True,
    metavar="cs|sk|pl|MODEL",
    help="A model to offer; repeat it for more. The first is the default, and gets --lexicon.",
)
@lexicon_option
@encoding_option
def serve(
    host: str,
    port: int,
    max_size: int,
    origins: tuple[str, ...],
    languages: tuple[str, ...],
    lexicons: tuple[str, ...],
    encoding: str | None,
) -> None:
    """Serve a web page, and the REST routes of MorphoDiTa and UDPipe.

    The routes are /models, /tokenize, /analyze, /tag, /generate and /process.

    \b
    Examples:
      morph serve
      curl -d 'data=Pekař peče housky.' -d output=json http://127.0.0.1:8000/tag
    """
    from morph import server

    catalogue = server.Catalogue(languages, lexicons, encoding)
    server.serve(catalogue, host=host, port=port, limits=server.Limits(max_size, origins), announce=announce)
