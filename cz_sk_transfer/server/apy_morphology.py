"""APy's /analyze and /generate, in Apertium's stream format, with a positional tag as the only symbol."""

from __future__ import annotations

import re
from functools import partial
from itertools import chain, pairwise

from starlette.responses import Response

from cz_sk_transfer.server.apy import refusal, reply
from morph.model import Model
from morph.reading import UNKNOWN
from morph.server import Catalogue
from morph.server.endpoints import Endpoint
from morph.server.parameters import Parameters
from morph.text import Tokenizer

RESERVED = re.compile(r"[][\\^$/<>@*{}]")
UNIT = re.compile(r"\^((?:\\.|[^\\^$])*+)\$")
LEMMA_AND_PATTERN = re.compile(r"((?:\\.|[^\\<])+)<([^<>]+)>")


def endpoints(catalogue: Catalogue) -> list[Endpoint]:
    return [
        Endpoint("/analyze", partial(_analyze, catalogue), refusal, _claims),
        Endpoint("/generate", partial(_generate, catalogue), refusal, _claims),
    ]


def _claims(parameters: Parameters) -> bool:
    """MorphoDiTa has the same paths."""
    return "q" in parameters and "data" not in parameters


def _analyze(catalogue: Catalogue, parameters: Parameters) -> Response:
    """Each token's analyses, beside the token with the space that follows it."""
    (_, model), text = catalogue.find(parameters.required("lang")), parameters.composed("q")
    spans = chain(*Tokenizer.for_language(model.language).sentences(text), [(len(text), len(text))])
    units = [
        (_analyses(model, text[start:end]), text[start:stop]) for (start, end), (stop, _) in pairwise(spans)
    ]
    return reply(parameters, units)


def _analyses(model: Model, form: str) -> str:
    readings = [reading for reading in model.analyze(form, guess=False) if reading.source != UNKNOWN]
    analyses = [f"{_escaped(reading.lemma)}<{reading.tag}>" for reading in readings]
    return "/".join([_escaped(form), *(analyses or [f"*{_escaped(form)}"])])


def _generate(catalogue: Catalogue, parameters: Parameters) -> Response:
    """Each unit's forms, beside the unit. A single one needs no ^ and $ around it."""
    (_, model), text = catalogue.find(parameters.required("lang")), parameters.composed("q").strip()
    return reply(parameters, [(_forms(model, unit), f"^{unit}$") for unit in UNIT.findall(text) or [text]])


def _forms(model: Model, unit: str) -> str:
    parts = LEMMA_AND_PATTERN.fullmatch(unit)
    found = model.generate(re.sub(r"\\(.)", r"\1", parts[1]), parts[2]) if parts else []
    return "/".join(dict.fromkeys(_escaped(r.form) for r in found)) or "#" + unit.partition("<")[0]


def _escaped(text: str) -> str:
    return RESERVED.sub(r"\\\g<0>", text)
