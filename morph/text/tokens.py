"""What a token looks like. Repeats that may fail are bounded, so matching is linear on any input."""

from __future__ import annotations

import unicodedata

from morph.regexes import regex

NUMBER_TAG = "C=-------------"
PUNCTUATION_TAG = "Z:-------------"
VERBATIM_TAG = "NNXXX-----A----"
ABBREVIATION_TAG = "NNXXX-----A---8"

# A longer token is data, such as base64, and is not analyzed.
MAX_WORD_LENGTH = 256
_LONGEST_UNIT = 4

_INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
_MARK = "\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\ufe00-\ufe0f"
_WORD = rf"[^\W_]++(?:[{_MARK}]++|[{_INVISIBLE}_]*+[^\W_]++)*+"
_NUMBER = r"\d++(?:[.,]\d++)*+"

_NAME = rf"[\w{_MARK}-]"
_NAME_END = rf"(?![\w{_MARK}])"
# `name.ending` is an address only with one of these endings; otherwise it is likelier a missing space.
_DOMAINS = "cz|sk|com|org|net|eu|edu|gov|info|io|de|uk|pl|at|hu|fr|ru|dev|app"
_EXTENSIONS = (
    "txt|md|rst|pdf|rtf|docx?|xlsx?|pptx?|od[tspgbf]|ot[tsp]|csv|tsv|x?html?|xml|json|ya?ml|toml|ini|cfg|conf"
    "|log|png|jpe?g|gif|svg|bmp|tiff?|webp|mp[34]|wav|avi|mkv|zip|tar|gz|xz|rar|exe|dll|bat|sh|py|js|css|php"
    "|java|jar|cpp|sql|db|dat|bak|tmp|iso|deb|rpm|srt|vtt|tmx|xlf|xliff|pot|ts|tsx|jsx|scss|apk|msi|dmg|epub|ics|vcf|mov"
    "|flac|ogg|psd|dwg|heic|7z|bz2|tgz|bin|img|lock|env|pem|crt|ipynb|tex|isdoc|zfo|gpx|ttf"
)
_PATH_STEP = rf"\.?{_NAME}++(?:\.{_NAME}++)*+"
_URL_TAIL = r"""(?:[.,;:!?'*]{0,8}+(?:[^\s<>"„“”‚‘’«»…()\[\]{}.,;:!?'*\ufffc]++|\([^\s()]{0,200}+\)))++"""
_ADDRESS = rf"""(?x)
    (?:[A-Za-z][A-Za-z0-9+]{{1,15}}+://|www\.|mailto:){_URL_TAIL}
  | [^\W_][\w.+{_MARK}-]{{0,63}}+@{_NAME}{{1,63}}+(?:\.{_NAME}{{1,63}}+)++
  | (?<![\w./-])[^\W_]{_NAME}{{0,99}}+(?:[./]{_NAME}{{1,99}}+){{0,12}}
    \.(?:{_DOMAINS}|{_EXTENSIONS}){_NAME_END}(?:/{_URL_TAIL})?
  | (?<![\w./-])\*?\.(?:{_EXTENSIONS}){_NAME_END}
  | (?<![\w./<])(?:~|\.\.?|/[A-Za-z.][\w.-]{{0,99}}+)(?:/{_PATH_STEP})++/?
  | (?:[A-Za-z]:|\\)(?:\\{_PATH_STEP})++\\?
  | (?<!\w)[\#@](?=[^\W\d_]){_WORD}
  | (?<![^\s(\[|„"'`])(?:
        --[a-z][A-Za-z0-9_-]*+(?:={_PATH_STEP})?  # options: --force, --color=auto, -v, -rf
      | -(?:[A-Za-z]|[b-df-hj-np-tv-xz]{{2,5}}+|l[a-z][hl]?(?<!li))
      | \.[a-z]{{3,}}+(?:[./][\w-]++)*+  # .gitignore, .config/app
      | /(?:etc|usr|var|tmp|home|opt|dev|bin|boot|mnt|proc|root)/?
      | (?:[a-z_][a-z0-9_.-]{{0,63}}+/){{1,12}}+(?=[\s,)]|\Z)(?<!\ba/)  # src/tests/
    ){_NAME_END}
"""
# Capitals and digits with hyphens between them: STUL-01, XR-500b. A name with a number has small letters.
_CODE_PART = r"[A-ZÁ-ÞČĎĚĽŇŘŠŤŮŽ0-9]{1,24}+(?:(?<=\d)[a-z]{1,2}+)?"
_CODE = rf"""(?x)
    (?<![\w-])(?=[\w-]{{0,48}}\d)(?=[\d-]{{0,48}}+[^\W\d_])
    {_CODE_PART}(?:-{_CODE_PART}){{1,8}}{_NAME_END}
"""
_MEASURE = (
    r"(?:[kMGTmµμnh]?(?:Wh|Ah|Hz|Pa|Nm|VA|bps|bit|mol|cal|[WVAJBΩ])|[kcdmµμn]?m[²³23]?|[kmµμ]?g|[hdcmµμ]?l"
    r"|[mµμn]?s|[kKMG]b|[KMGT]iB|dB|lm|lx|px|bar|rpm|fps|dpi|ppm|ha|min|hod|ks|ot|Kč|[ht])"
)
_UNIT = rf"(?:°[CF]|{_MEASURE}(?:/{_MEASURE}){{1,2}}){_NAME_END}"
_PLACEHOLDER = r"""(?x)
    %[A-Z][A-Z0-9_]++(?:%(?!\w))?
  | (?<!\d)%(?:\d{1,2}\$|\(\w{1,64}+\))?[-+\#0']{0,3}+(?:\d{1,3}+|\*)?(?:\.(?:\d{1,3}+|\*))?
    (?:hh|ll|[hlzjt])?[A-Za-z@](?![^\W\x00-\x7f]|[\u0300-\u036f])
  | (?<!\d)%\d{1,2}+(?![\d,.]\d)
  | \{\{[ ]?[\w.$|-]{1,64}+[ ]?\}\}
  | \{[ ][$-][\w-]{1,64}+[ ]\}
  | [$%]?\{[\w.$\[\]]{0,64}+(?:[!:][^\s{}]{1,32}+)?\}
  | \$\(\w{1,64}+\)
  | \$[A-Za-z_]\w*+\$?
  | &(?:[A-Za-z][\w.]{1,31}+|\#\w{1,8}+);
  | \x1b\[[\d;]{0,32}+[A-Za-z]  # a terminal's colour
  | \ufffc
"""
_PLACEHOLDER_STARTS = "%{$&\x1b\ufffc"

_OTHER = rf"(?:\d++[.,](?=\d))*+{_WORD}|\.{{3,}}+|[^\s\x00-\x1f\x7f{_INVISIBLE}][{_MARK}]*+"

_SIGNED_NUMBER = rf"[-+−]?{_NUMBER}(?:\s\d{{3}})*+(?:,\d++)?"
_AMOUNT = (
    rf"(?:{_NUMBER})?(?:°[CF]|{_MEASURE}(?:/{_MEASURE}){{0,2}})|(?:[^\W\d_]{{1,2}}\.){{2,5}}"  # or s.r.o.
)
# max_size, CO2, 30x40, 4K
_LABEL = rf"[^\W_]++(?:_++[^\W_]++)++|\d*+[^\W\d_]++\d[^\W_]*+|{_NUMBER}[A-Zx]{{1,3}}"
_INVISIBLE_CHARACTER = f"[{_INVISIBLE}]"


def token_end(text: str, start: int, end: int) -> int:
    """Where the token at `start` ends; 0 at a character that belongs to none."""
    kinds = (_PLACEHOLDER, _OTHER) if text[start] in _PLACEHOLDER_STARTS else (_ADDRESS, _CODE, _UNIT, _OTHER)
    for kind in kinds:
        if found := regex(kind).match(text, start, end):
            return found.end()
    return 0


def shape_tag(form: str) -> str | None:
    """The tag of a number, a symbol, a unit, a code, an address or a placeholder; None for a word."""
    if len(form) > MAX_WORD_LENGTH:
        return VERBATIM_TAG
    if form.isalpha():
        return ABBREVIATION_TAG if len(form) <= _LONGEST_UNIT and regex(_MEASURE).fullmatch(form) else None
    if len(form) <= 1:
        return _symbol_tag(form)
    if form.isdecimal() or regex(_SIGNED_NUMBER).fullmatch(form):
        return NUMBER_TAG
    if regex(_AMOUNT).fullmatch(form):
        return ABBREVIATION_TAG
    for kind in (_PLACEHOLDER,) if form[0] in _PLACEHOLDER_STARTS else (_LABEL, _ADDRESS, _CODE):
        if regex(kind).fullmatch(form):
            return VERBATIM_TAG
    return None if any(map(str.isalpha, form)) else _symbol_tag(form)


def _symbol_tag(form: str) -> str | None:
    if form == "\ufffc":
        return VERBATIM_TAG
    return NUMBER_TAG if any(map(str.isnumeric, form)) else PUNCTUATION_TAG if form else None


def clean_form(form: str) -> str:
    """The form as the lexicon spells it: composed, without soft hyphens and zero-width characters."""
    if not form.isprintable():  # which no invisible character is
        form = regex(_INVISIBLE_CHARACTER).sub("", form)
    return unicodedata.normalize("NFC", form)
