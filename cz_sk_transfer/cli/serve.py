"""`translate serve`."""

from __future__ import annotations

import click

from cz_sk_transfer.pair import DEFAULT_PAIR, pairs
from morph.cli.common import encoding_option
from morph.cli.serve import announce, listening_options
from morph.resources import TAGGED_LANGUAGES


@click.command()
@listening_options(port=2737)  # APy's
@click.option(
    "--max-upload",
    type=click.IntRange(1),
    default=20 << 20,
    show_default=True,
    metavar="BYTES",
    help="The largest document that the page takes.",
)
@click.option(
    "--pair",
    "offered",
    type=click.Choice(pairs()),
    multiple=True,
    help=f"A pair to offer, repeatable. The first gets --glossary.  [default: all, {DEFAULT_PAIR} first]",
)
@click.option("--glossary", metavar="FILE", help="Your own terms, which win over the dictionary.")
@encoding_option
def serve(
    host: str,
    port: int,
    max_size: int,
    origins: tuple[str, ...],
    max_upload: int,
    offered: tuple[str, ...],
    glossary: str | None,
    encoding: str | None,
) -> None:
    """Serve a web page, and the routes of LibreTranslate and Apertium's APy.

    The routes are /translate, /languages, /detect and /listPairs, and all those of `morph serve`.

    \b
    Examples:
      translate serve
      curl -d source=cs -d target=sk -d 'q=Pekař peče housky.' http://127.0.0.1:2737/translate
    """
    from morph import server  # first, as it says which extra is missing

    # isort: split
    from cz_sk_transfer.server import Translators, endpoints

    catalogue = server.Catalogue(TAGGED_LANGUAGES, (), None)
    translators = Translators(offered or (DEFAULT_PAIR, *pairs()), glossary, encoding)
    limits = server.Limits(max_size, origins, max_upload)
    more = endpoints(translators, catalogue, limits)
    server.serve(catalogue, more, host=host, port=port, limits=limits, announce=announce)
