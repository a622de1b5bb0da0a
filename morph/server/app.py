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

from morph.errors import MorphError
from morph.server import morphodita, page, udpipe
from morph.server.catalogue import Catalogue
from morph.server.endpoints import Endpoint, Limits, routes
from morph.server.origins import ANY
from morph.server.protocol import LenientProtocol

ROOM_FOR_HEADERS = 1 << 16
SECONDS_TO_FINISH = 5


def serve(
    catalogue: Catalogue,
    more_endpoints: Sequence[Endpoint] = (),
    *,
    host: str,
    port: int,
    limits: Limits,
    announce: Callable[[str], None],
) -> None:
    """Answer until interrupted. `announce` gets the address once it takes connections."""
    endpoints = [
        *morphodita.endpoints(catalogue),
        *udpipe.endpoints(catalogue),
        *page.endpoints(catalogue, translates=bool(more_endpoints)),
        *more_endpoints,
    ]
    sharing = Middleware(
        CORSMiddleware,
        allow_origins=limits.origins or [ANY],
        allow_methods=["GET", "POST"],
        allow_headers=["*"],
    )
    app = Starlette(routes=routes(endpoints, limits), middleware=[sharing])
    config = uvicorn.Config(
        app,
        http=LenientProtocol,
        h11_max_incomplete_event_size=limits.size + ROOM_FOR_HEADERS,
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
