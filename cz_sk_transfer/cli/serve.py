"""`translate serve`."""

from __future__ import annotations

import click

from cz_sk_transfer.translator import Translator
from morph.cli.common import encoding_option
from morph.cli.serve import announce, listening_options
from morph.resources import TAGGED_LANGUAGES


@click.command()
@listening_options(port=2737)  # APy's
@click.option("--glossary", metavar="FILE", help="Your own terms, which win over the dictionary.")
@encoding_option
def serve(host: str, port: int, max_size: int, glossary: str | None, encoding: str | None) -> None:
    """Serve a web page and Apertium APy's routes.

    The routes are /translate and /listPairs, and all those of `morph serve`.

    \b
    Examples:
      translate serve
      curl -d 'langpair=ces|slk' -d 'q=Pekař peče housky.' http://127.0.0.1:2737/translate
    """
    from morph import server  # first, as it says which extra is missing

    # isort: split
    from cz_sk_transfer.server import routes

    server.serve(
        server.Catalogue(TAGGED_LANGUAGES, (), None),
        routes(Translator(glossary, encoding)),
        host=host,
        port=port,
        max_size=max_size,
        announce=announce,
    )
