"""The web service behind `morph serve` (docs/server.md). Its routes are public; these names are not."""

from morph.errors import MorphError

try:
    from morph.server.app import serve
    from morph.server.catalogue import Catalogue
    from morph.server.endpoints import Limits
except ModuleNotFoundError as error:
    raise MorphError("the server needs an extra: pip install 'czsk-morph[server]'") from error

__all__ = ["Catalogue", "Limits", "serve"]
