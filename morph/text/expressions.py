"""Regular expressions are compiled on first use, since a short run needs few and each takes milliseconds."""

from __future__ import annotations

import re
from functools import cache


@cache
def regex(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern)
