"""The web page: its files, and the routes under /page/ that only it calls."""

from __future__ import annotations

from functools import partial
from importlib.resources import files

from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from morph.server.catalogue import Catalogue
from morph.server.endpoints import route
from morph.server.page.words import describe_word
from morph.server.parameters import Parameters

FILES = {
    "/": ("index.html", "text/html"),
    "/page/style.css": ("style.css", "text/css"),
    **{
        f"/page/{name}.js": (f"{name}.js", "text/javascript")
        for name in ("main", "common", "word", "translation")
    },
}
POLICY = (
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",  # the browser then refuses to turn a string into markup
)
HEADERS = {"Content-Security-Policy": "; ".join(POLICY), "Cache-Control": "no-cache"}


def routes(catalogue: Catalogue, translates: bool) -> list[Route]:
    setup = {"models": list(catalogue.models), "translates": translates}
    return [
        *(route(path, partial(_file, *file)) for path, file in FILES.items()),
        route("/favicon.ico", lambda _: Response(status_code=204)),
        route("/page/setup", lambda _: JSONResponse(setup)),
        route("/page/word", partial(_word, catalogue)),
    ]


def _file(name: str, media_type: str, _parameters: Parameters) -> Response:
    return Response(files(__name__).joinpath(name).read_bytes(), headers=HEADERS, media_type=media_type)


def _word(catalogue: Catalogue, parameters: Parameters) -> Response:
    _, model = catalogue.find(parameters.get("model"))
    return JSONResponse(describe_word(model, parameters.required("word")))
