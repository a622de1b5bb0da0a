"""HTTP as MorphoDiTa and APy take it."""

from __future__ import annotations

from urllib.parse import quote_from_bytes

import h11
from uvicorn.protocols.http.h11_impl import H11Protocol

ASCII = bytes(range(128))


class LenientProtocol(H11Protocol):
    """Takes unescaped letters in an address, as in `curl '.../tag?data=Děti'`, which h11 alone refuses.

    Of uvicorn's two parsers, h11 is the one that bounds the size of the request line and the headers.
    """

    def data_received(self, data: bytes) -> None:
        is_in_request_line = self.conn.their_state is h11.IDLE and b"\n" not in self.conn.trailing_data[0]
        if is_in_request_line:
            line, line_end, rest = data.partition(b"\n")
            data = quote_from_bytes(line, safe=ASCII).encode() + line_end + rest
        super().data_received(data)
