"""The routes that `translate serve` adds to those of `morph serve` (docs/server.md)."""

from __future__ import annotations

from starlette.routing import Route

from cz_sk_transfer.server import apy, page
from cz_sk_transfer.translator import Translator


def routes(translator: Translator) -> list[Route]:
    return [*apy.routes(translator), *page.routes(translator)]
