"""Sections of numbered records, each of which is read only when it is asked for."""

from __future__ import annotations

import json
import struct
from collections.abc import Mapping, Sequence
from itertools import accumulate
from typing import Any

from morph.image.container import Container

_decode = json.JSONDecoder().raw_decode


class Records:
    """The section NAME holds values as JSON, and NAME-ends the offsets of their ends, after a zero."""

    def __init__(self, container: Container, name: str) -> None:
        self._values = container.section(name)
        self._ends = container.words(f"{name}-ends")

    @staticmethod
    def pack(name: str, values: Sequence[object]) -> dict[str, bytes]:
        texts = [json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode() for value in values]
        ends = struct.pack(f"<{len(texts) + 1}I", *accumulate(map(len, texts), initial=0))
        return {name: b"".join(texts), f"{name}-ends": ends}

    def at(self, number: int) -> Any:
        return _decode(str(self._values[self._ends[number] : self._ends[number + 1]], "utf-8"))[0]


class KeyedRecords(Records):
    """The section NAME-keys is a trie, which numbers the keys."""

    def __init__(self, container: Container, name: str) -> None:
        super().__init__(container, name)
        self._number_of = container.trie(f"{name}-keys").get  # the values keep its memory mapped

    @staticmethod
    def pack_keyed(name: str, values: Mapping[str, object]) -> dict[str, bytes]:
        import marisa_trie

        trie = marisa_trie.Trie(values)
        in_order = [values[key] for key in sorted(values, key=trie.key_id)]
        return {**Records.pack(name, in_order), f"{name}-keys": trie.tobytes()}

    def get(self, key: str) -> Any:
        try:
            number = self._number_of(key)
        except UnicodeEncodeError:  # a lone surrogate is in no key
            return None
        return None if number is None else self.at(number)
