"""Which web pages may call the server. CORS alone would only hide the answer from the others."""

from __future__ import annotations

from collections.abc import Collection
from http import HTTPStatus

from starlette.datastructures import Headers

from morph.server.parameters import Parameters, RequestError

ANY = "*"


def check_origin(headers: Headers, allowed: Collection[str]) -> None:
    """The server's own page may always call, and so may a program, which names no origin."""
    origin = headers.get("origin")
    if not allowed or origin is None or origin in allowed:
        return
    if headers.get("sec-fetch-site") != "same-origin" and origin.partition("://")[2] != headers.get("host"):
        raise RequestError(f"pages of {origin!r:.80} may not call; see --allow-origin", HTTPStatus.FORBIDDEN)


def check_callback(parameters: Parameters, allowed: Collection[str]) -> None:
    """Any page can read JSONP, as a script is fetched without an origin."""
    if allowed and parameters.get("callback"):
        raise RequestError("the parameter 'callback' is off under --allow-origin", HTTPStatus.FORBIDDEN)
