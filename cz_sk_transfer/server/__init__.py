"""The routes that `translate serve` adds to those of `morph serve` (docs/server.md)."""

from __future__ import annotations

from cz_sk_transfer.server import apy, apy_morphology, libretranslate, page, uploads
from cz_sk_transfer.server.translators import Translators
from morph.server import Catalogue, Limits
from morph.server.endpoints import Endpoint

__all__ = ["Translators", "endpoints"]


def endpoints(translators: Translators, catalogue: Catalogue, limits: Limits) -> list[Endpoint]:
    return [
        *apy.endpoints(translators, catalogue),
        *apy_morphology.endpoints(catalogue),
        *libretranslate.endpoints(translators),
        *page.endpoints(translators, limits),
        *uploads.endpoints(translators),
    ]
