"""What every route does: read a request of limited size, answer it in a thread, or give a reason."""

from __future__ import annotations

from collections.abc import Callable
from http import HTTPStatus

from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import Route

from morph.errors import MorphError
from morph.server.parameters import Parameters, RequestError, parse_parameters


def plain_refusal(status: HTTPStatus, reason: str) -> Response:
    return PlainTextResponse(f"{reason}\n", status)


def route(
    path: str,
    answer: Callable[[Parameters], Response],
    refuse: Callable[[HTTPStatus, str], Response] = plain_refusal,
) -> Route:
    async def endpoint(request: Request) -> Response:
        try:
            query, body = await _read(request)
            content_type = request.headers.get("content-type", "")
            return await run_in_threadpool(lambda: answer(parse_parameters(query, body, content_type)))
        except MorphError as error:
            status = error.status if isinstance(error, RequestError) else HTTPStatus.BAD_REQUEST
            return refuse(status, str(error))

    return Route(path, endpoint, methods=["GET", "POST"])


async def _read(request: Request) -> tuple[bytes, bytes]:
    limit: int = request.app.state.max_size
    reason = f"the request is over the limit of {limit} bytes; send less, or raise the server's --max-size"
    query: bytes = request.scope["query_string"]
    if len(query) > limit:
        raise RequestError(reason, HTTPStatus.REQUEST_URI_TOO_LONG)
    too_large = RequestError(reason, HTTPStatus.REQUEST_ENTITY_TOO_LARGE)
    if int(request.headers.get("content-length", 0)) > limit:
        raise too_large
    body = bytearray()
    try:
        async for chunk in request.stream():
            body += chunk
            if len(body) > limit:
                raise too_large
    except ClientDisconnect as error:
        raise RequestError("the request broke off") from error
    return query, bytes(body)
