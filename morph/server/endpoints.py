"""What every route does: read a request of limited size, answer it in a thread, or give a reason."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import partial
from http import HTTPStatus
from typing import NamedTuple

from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import Route

from morph.errors import MorphError
from morph.server.origins import check_callback, check_origin
from morph.server.parameters import (
    JSON,
    Parameters,
    RequestError,
    media_type,
    parse_json_parameters,
    parse_parameters,
)


class Limits(NamedTuple):
    size: int  # of a body or a query string, in bytes
    origins: tuple[str, ...] = ()  # with none, any page may call
    file_size: int = 0


def plain_refusal(status: HTTPStatus, reason: str) -> Response:
    return PlainTextResponse(f"{reason}\n", status)


class Endpoint(NamedTuple):
    """Two services may share a path. The first then answers, unless the other `claims` the request."""

    path: str
    answer: Callable[[Parameters], Response]
    refuse: Callable[[HTTPStatus, str], Response] = plain_refusal
    claims: Callable[[Parameters], bool] = lambda _: False
    takes_json: bool = False
    takes_file: bool = False


def routes(endpoints: Iterable[Endpoint], limits: Limits) -> list[Route]:
    by_path = defaultdict(list)
    for endpoint in endpoints:
        by_path[endpoint.path].append(endpoint)
    return [
        Route(path, partial(_respond, sharing, limits), methods=["GET", "POST"], name=path)
        for path, sharing in by_path.items()
    ]


async def _respond(endpoints: list[Endpoint], limits: Limits, request: Request) -> Response:
    content_type = request.headers.get("content-type", "")
    if media_type(content_type) == JSON and request.method == "POST":
        endpoints = [each for each in endpoints if each.takes_json] or endpoints
    endpoint = endpoints[0]
    try:
        check_origin(request.headers, limits.origins)
        query, body = await _read(request, endpoint, limits)
        parameters = await run_in_threadpool(_parse, endpoint, query, body, content_type)
        endpoint = next((each for each in endpoints if each.claims(parameters)), endpoint)
        check_callback(parameters, limits.origins)
        return await run_in_threadpool(endpoint.answer, parameters)
    except MorphError as error:
        status = error.status if isinstance(error, RequestError) else HTTPStatus.BAD_REQUEST
        return endpoint.refuse(status, str(error))


def _parse(endpoint: Endpoint, query: bytes, body: bytes, content_type: str) -> Parameters:
    if endpoint.takes_file:
        parameters = parse_parameters(query, b"", "")
        parameters.file = body
        return parameters
    if endpoint.takes_json and body and media_type(content_type) == JSON:
        return parse_json_parameters(query, body)
    return parse_parameters(query, body, content_type)


async def _read(request: Request, endpoint: Endpoint, limits: Limits) -> tuple[bytes, bytes]:
    query: bytes = request.scope["query_string"]
    if len(query) > limits.size:
        raise RequestError(_over(limits.size, "--max-size"), HTTPStatus.REQUEST_URI_TOO_LONG)
    limit, option = (limits.file_size, "--max-upload") if endpoint.takes_file else (limits.size, "--max-size")
    too_large = RequestError(_over(limit, option), HTTPStatus.REQUEST_ENTITY_TOO_LARGE)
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


def _over(limit: int, option: str) -> str:
    return f"the request is over the limit of {limit} bytes; send less, or raise the server's {option}"
