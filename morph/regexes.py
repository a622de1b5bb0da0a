"""Regular expressions are compiled on first use, since a short run needs few and each takes milliseconds."""

from __future__ import annotations

import re
from functools import cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    regex = re.compile
else:
    regex = cache(re.compile)
