"""The models that a server offers, and the names that clients call them by."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

from morph.errors import MorphError
from morph.model import Model, load
from morph.resources import TAGGED_LANGUAGES
from morph.server.languages import LANGUAGES, short_code
from morph.server.parameters import RequestError

# Clients have the names of MorphoDiTa's and UDPipe's own models written into them, whole or shortened.
FOREIGN_NAME = re.compile(
    r"(czech|slovak)(?:-morfflex[\d.]*(?:-pdtc?[\d.]*)?)?(?:-\d{6})?(?:-morpho_only)?"
    r"|(czech|slovak)(?:-(?:pdtc?|cac|cltt|fictree|snk))?(?:-ud(?:-[\d.]+){0,2})?"
)


class Catalogue:
    """The first model is the default, and gets the words of `lexicons`."""

    def __init__(self, sources: Sequence[str], lexicons: Sequence[str], encoding: str | None) -> None:
        self.models: dict[str, Model] = {}
        for source in dict.fromkeys(sources):
            name = LANGUAGES[source].model_name if source in LANGUAGES else Path(source).stem
            if name in self.models:
                raise MorphError(f"{source}: another model is already named {name!r}")
            model = load(source, lexicon=() if self.models else lexicons, encoding=encoding)
            # Its parts open on first use, and a bad file should stop the start, not a request.
            model.entries(name)
            if can_tag(model):
                model.tag(name)
            self.models[name] = model
        self.default = next(iter(self.models))

    def find(self, asked: str | None) -> tuple[str, Model]:
        name = asked or self.default
        if name not in self.models:
            if foreign := FOREIGN_NAME.fullmatch(name):
                name = foreign[1] or foreign[2]
            elif language := LANGUAGES.get(short_code(name)):
                name = language.model_name
        if name not in self.models:
            raise RequestError(f"there is no model {asked!r:.80}; the models are {', '.join(self.models)}")
        return name, self.models[name]


def can_tag(model: Model) -> bool:
    return model.language in TAGGED_LANGUAGES
