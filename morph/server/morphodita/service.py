"""Each route checks its whole request first, then streams a result that may be far larger than it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

from starlette.responses import JSONResponse, Response

from morph.model import Model
from morph.reading import GUESS, Reading
from morph.server.catalogue import Catalogue, can_tag
from morph.server.endpoints import Endpoint
from morph.server.morphodita import inputs, outputs
from morph.server.morphodita.generation import forms_of, parse_requests
from morph.server.morphodita.tagsets import CONVERTERS, UNCHANGED, convert
from morph.server.parameters import Parameters, RequestError
from morph.server.streaming import streamed

# From a request to its result, as pieces of JSON.
Method = Callable[[Model, Parameters], Iterator[str]]


def endpoints(catalogue: Catalogue) -> list[Endpoint]:
    return [
        Endpoint("/models", partial(_models, catalogue)),
        *(Endpoint(f"/{name}", partial(_reply, catalogue, method)) for name, method in METHODS.items()),
    ]


def _models(catalogue: Catalogue, _parameters: Parameters) -> Response:
    models = {
        name: [method for method in METHODS if method != "tag" or can_tag(model)]
        for name, model in catalogue.models.items()
    }
    return JSONResponse({"models": models, "default_model": catalogue.default})


def _reply(catalogue: Catalogue, method: Method, parameters: Parameters) -> Response:
    name, model = catalogue.find(parameters.get("model"))
    return streamed(name, method(model, parameters))


def _tag(model: Model, parameters: Parameters) -> Iterator[str]:
    if not can_tag(model):
        raise RequestError("this model has no tagger")
    guess, converter = _guesser(parameters), _converter(parameters)

    def shown(token: Reading) -> Reading:
        return token if guess or token.source != GUESS else model.analyze(token.form, guess=False)[0]

    def annotate(forms: list[str]) -> list[list[Reading]]:
        return [convert([shown(token)], converter) for token in model.tag_words(forms)]

    return _annotated(model, parameters, annotate, outputs.TAGGED)


def _analyze(model: Model, parameters: Parameters) -> Iterator[str]:
    guess, converter = _guesser(parameters), _converter(parameters)

    def annotate(forms: list[str]) -> list[list[Reading]]:
        return [convert(model.analyze(form, guess=guess), converter) for form in forms]

    return _annotated(model, parameters, annotate, outputs.ANALYZED)


def _tokenize(model: Model, parameters: Parameters) -> Iterator[str]:
    return _annotated(model, parameters, lambda forms: [[] for _ in forms], outputs.BARE)


def _generate(model: Model, parameters: Parameters) -> Iterator[str]:
    guess, converter = _guesser(parameters), _converter(parameters)
    write = outputs.FORM_WRITERS[parameters.choice("output", outputs.FORM_WRITERS, "vertical")]
    requests = parse_requests(parameters.composed("data"))
    return write(convert(forms_of(model, request, guess), converter) for request in requests)


def _annotated(
    model: Model, parameters: Parameters, annotate: inputs.Annotate, style: outputs.Style
) -> Iterator[str]:
    text = parameters.composed("data")
    if parameters.get("derivation", "none") != "none":
        raise RequestError(
            "the parameter 'derivation' takes only none: the models have no derivation network"
        )
    split = inputs.SPLITTERS[parameters.choice("input", inputs.SPLITTERS, "untokenized")]
    write = outputs.TEXT_WRITERS[parameters.choice("output", outputs.TEXT_WRITERS, "xml")]
    return write(text, inputs.words(text, split(model, text), annotate), style)


def _guesser(parameters: Parameters) -> bool:
    return parameters.choice("guesser", ("yes", "no"), "yes") == "yes"


def _converter(parameters: Parameters) -> str:
    return parameters.choice("convert_tagset", CONVERTERS, UNCHANGED)


METHODS: dict[str, Method] = {"tag": _tag, "analyze": _analyze, "generate": _generate, "tokenize": _tokenize}
