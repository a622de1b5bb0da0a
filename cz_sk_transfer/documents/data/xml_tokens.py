"""Cut a stream of XML into its tags and texts, as they are spelled. expat checks that it is well formed."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import chain
from xml.parsers import expat

from cz_sk_transfer.documents.source import Source

MAX_TOKEN_LENGTH = 16_000_000

_QUOTED = r"""(?:"[^"]*+"|'[^']*+')"""
_TOKEN = re.compile(
    rf"""(?P<text>[^<]++(?=<)) | (?P<end></[^>]*+>) | (?P<start><(?![!?])(?:[^>"']++|{_QUOTED})*+>)
      | (?P<cdata><!\[CDATA\[.*?\]\]>)
      | (?P<other><!--.*?--> | <\?.*?\?>
          | <!DOCTYPE(?:[^>"'\[]++|{_QUOTED}
              |\[(?:<!--.*?-->|<\?.*?\?>|(?!<!--|<\?)[^\]"']|{_QUOTED})*+\])*+>)""",
    re.VERBOSE | re.DOTALL,
)


def tokens(source: Source) -> Iterator[tuple[str, str]]:
    """The kind and the spelling of each token. The spellings add up to the document."""
    checker = _Checker(source)
    pending: list[str] = []
    size = unfinished = 0
    for chunk in chain(source.chunks(), [""]):
        pending.append(chunk)
        size += len(chunk)
        # A long token is tried again only once it has doubled, which keeps the time linear.
        if chunk and size < min(2 * unfinished, MAX_TOKEN_LENGTH):
            continue
        text, position = "".join(pending), 0
        checker.feed(text[unfinished:], is_last=not chunk)
        while token := _TOKEN.match(text, position):
            yield token.lastgroup or "", token[0]
            position = token.end()
        pending = [text[position:]]
        size = unfinished = len(pending[0])
        if size > MAX_TOKEN_LENGTH:
            raise source.error(f"a text or a tag is longer than {MAX_TOKEN_LENGTH:,} characters")
    yield "other", pending[0]


class _Checker:
    """Nothing is fetched. HTML's entities pass, as feeds use them; a file's own are refused."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._has_begun = False
        self._parser = expat.ParserCreate()
        self._parser.UseForeignDTD(True)
        self._parser.EntityDeclHandler = self._refuse_entity

    def feed(self, text: str, is_last: bool) -> None:
        text = text if self._has_begun else text.lstrip()
        self._has_begun = self._has_begun or bool(text)
        try:
            self._parser.Parse(text, is_last)
        except expat.ExpatError as error:
            raise self._source.error(
                f"not valid XML: {expat.ErrorString(error.code)}", error.lineno
            ) from error

    def _refuse_entity(self, name: str, *details: object) -> None:
        cause = f"the entity &{name}; is not expanded; write its text instead"
        raise self._source.error(cause, self._parser.CurrentLineNumber)
