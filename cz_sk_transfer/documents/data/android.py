"""Android's strings.xml: strings, plurals and arrays, with backslash escapes within the XML."""

from __future__ import annotations

import re
from collections.abc import Iterator

from cz_sk_transfer.documents.common.spelling import unbackslash
from cz_sk_transfer.documents.data.xml import Element, Reader
from cz_sk_transfer.documents.edits import Align, Edit
from cz_sk_transfer.documents.source import Source

_HOLDERS = ("string", "plurals", "string-array")
_CHARACTER = re.compile(r"\\u[0-9a-fA-F]{4}|\\.|.", re.DOTALL)
_SIGN = re.compile(r"""[\\'"@?]""")


def translate(source: Source, align: Align) -> Iterator[bytes]:
    return source.encode_alike(_Resources(source, align).translated())


class _Resources(Reader):
    def element(self, name: str, attributes: dict[str, str], parent: Element) -> Element:
        """A resource goes by its `name`. What it holds, apart from items, is markup."""
        if not parent.path:
            return Element((name,), is_wanted=True)
        if len(parent.path) == 1:
            path = (*parent.path, name, attributes.get("name", ""))
            return Element(path, self.fields.chosen(path) is not False, is_refused=name not in _HOLDERS)
        return parent._replace(is_inline=name != "item", is_refused=parent.is_refused or name == "xliff:g")

    def edits(self, text: str) -> list[Edit]:
        if text.lstrip().startswith(("@", "?")):  # a reference to another resource
            return []
        characters = list(_CHARACTER.finditer(text))
        starts = [*(found.start() for found in characters), len(text)]
        plain = "".join(
            found[0].replace("\n", " ") if len(found[0]) == 1 else unbackslash(found[0])
            for found in characters
        )
        return [
            Edit(starts[start], starts[end], _SIGN.sub(r"\\\g<0>", new))
            for start, end, new in self.fields.edits(plain)
        ]
