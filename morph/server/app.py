"""Put the routes together, and listen."""

from __future__ import annotations

import os
import socket
from collections.abc import Callable, Sequence
from contextlib import suppress

import uvicorn
from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.middleware.cors import CORSMiddleware
from starlette.routing import Route

from morph.errors import MorphError
from morph.server import morphodita, page
from morph.server.catalogue import Catalogue
from morph.server.protocol import LenientProtocol

ROOM_FOR_HEADERS = 1 << 16
SECONDS_TO_FINISH = 5


def serve(
    catalogue: Catalogue,
    more_routes: Sequence[Route] = (),
    *,
    host: str,
    port: int,
    max_size: int,
    announce: Callable[[str], None],
) -> None:
    """Answer until interrupted. `announce` gets the address once it takes connections."""
    translates = any(route.path == "/translate" for route in more_routes)
    app = Starlette(
        routes=[*morphodita.routes(catalogue), *page.routes(catalogue, translates), *more_routes],
        # Clients that run in a browser expect to call from any origin.
        middleware=[
            Middleware(
                CORSMiddleware, allow_origins=["*"], allow_methods=["GET", "POST"], allow_headers=["*"]
            )
        ],
    )
    app.state.max_size = max_size
    config = uvicorn.Config(
        app,
        http=LenientProtocol,
        h11_max_incomplete_event_size=max_size + ROOM_FOR_HEADERS,
        ws="none",
        log_level="warning",  # an access log would hold users' texts
        headers=[("X-Content-Type-Options", "nosniff")],
        timeout_graceful_shutdown=SECONDS_TO_FINISH,
    )
    with _listen(host, port) as listener, suppress(KeyboardInterrupt):
        address, port = listener.getsockname()[:2]
        announce(f"http://[{address}]:{port}/" if ":" in address else f"http://{address}:{port}/")
        uvicorn.Server(config).run([listener])


def _listen(host: str, port: int) -> socket.socket:
    if not host:  # as from an unset variable; to a socket it means every interface
        raise MorphError("the host is empty; 0.0.0.0 means every interface")
    try:
        family, *_, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        listener = socket.create_server(address, family=family)
    except (socket.gaierror, UnicodeError) as error:
        raise MorphError(f"cannot listen on {host}: no such host") from error
    except OSError as error:
        raise MorphError(f"cannot listen on {host}, port {port}: {os.strerror(error.errno or 0)}") from error
    # Connections inherit this. Without it, each reply waits for its headers to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
