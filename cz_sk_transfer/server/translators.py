"""The pairs that a server offers. Each is loaded when it is first asked for."""

from __future__ import annotations

from collections.abc import Iterable
from threading import Lock

from cz_sk_transfer.documents.pages import html
from cz_sk_transfer.documents.source import Settings, Source
from cz_sk_transfer.locales import Direction
from cz_sk_transfer.results import Replacement, marked
from cz_sk_transfer.translator import Translator
from morph.server.languages import short_code
from morph.server.parameters import RequestError


class Translators:
    """The first pair gets the glossary, and then loads at once: a bad file should stop the start."""

    def __init__(self, pairs: Iterable[str], glossary: str | None, encoding: str | None) -> None:
        names = list(dict.fromkeys(pairs))
        self.directions = [(source, target) for source, target in (name.split("-") for name in names)]
        self.languages = list(dict.fromkeys(code for direction in self.directions for code in direction))
        self._loaded = {names[0]: Translator(glossary, encoding, names[0])} if glossary else {}
        self._loading = Lock()

    def find(self, source: str, target: str) -> Translator:
        direction = short_code(source), short_code(target)
        name = "-".join(direction)
        if direction not in self.directions:
            offered = ", ".join(map("-".join, self.directions))
            raise RequestError(f"the pair {name!r:.80} is not installed; the pairs are {offered}")
        if name not in self._loaded:
            with self._loading:
                self._loaded[name] = self._loaded.get(name) or Translator(pair=name)
        return self._loaded[name]


def translated(translator: Translator, text: str, is_html: bool, mark: bool = False) -> str:
    # Most of what clients call HTML is plain text, whose line ends may end a sentence.
    if not is_html or not ("<" in text or "&" in text):
        return translator.translate(text, mark=mark)

    def align(paragraph: str) -> list[list[Replacement]]:
        return [list(map(marked, changes)) if mark else changes for changes in translator.align(paragraph)]

    # The byte-order mark keeps the letters of an ASCII text's translation from becoming entities.
    source = Source("q", text.encode("utf-8-sig"), Settings(Direction.of(translator.pair)))
    return html.translate(source, align).decode("utf-8-sig")
