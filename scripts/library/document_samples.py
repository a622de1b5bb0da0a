"""A sample of each kind of document that we parse ourselves, and what must hold for its mutations."""

from __future__ import annotations

import re
from pathlib import Path

from cz_sk_transfer.documents import FORMATS, Settings, recognise, translate_document
from cz_sk_transfer.documents.edits import Align, Edit
from cz_sk_transfer.locales import Direction
from cz_sk_transfer.message_syntax import Message
from cz_sk_transfer.results import apply
from morph import MorphError
from morph.files import Input

MESSAGE = (
    "{n, plural, one {# kůň} other {{a} kůň}} {0,choice,0#kůň|1<kůň} {% if a %}kůň{% else %} {{ b|c('}') }}"
    ' {if $a}kůň{/if} <?= $a ?> [a b="c"]kůň[/a] %a%'
)
TEXTS = {
    "json": r'{"a": ["kůň \"a\"\n\u0159", 1.5, null], /* b */ "id": {"c": "<p>kůň&nbsp;kůň</p>"}}',
    "yaml": "a: &x kůň\n  kůň # b\n"
    "c: [*x, 'kůň''', \"kůň\\t\\u0159\"]\nd: |\n  kůň\n  kůň\ne:\n- >-\n  kůň\n",
    "properties": "# a\nb\\ c = kůň \\\n  kůň\\u0159\\n\nd:kůň\n",
    "xml": '<?xml version="1.0"?><!DOCTYPE r [<!-- a -->]><r title="kůň">'
    "<ID>1</ID><p>kůň <b>kůň</b>&#345;</p>"
    "<d><![CDATA[<p>kůň</p>]]> kůň</d><e>&lt;i&gt;kůň&lt;/i&gt;</e></r>",
    "android": '<resources><string name="a">kůň\\n\\\' <b>kůň</b></string>'
    "<plurals><item>%d kůň</item></plurals>"
    "</resources>",
    "csv": 'sep=;\nkůň\nid;name;c\n1;"kůň ""a""\nkůň";kůň\r\n;;\n2; kůň ;=A1\n',
    "ass": "[Events]\nFormat: Layer, Text\nDialogue: 0,{\\i1}kůň,\\Nkůň{\\p1}m 0{\\p0}\n",
    "html": f'<p title="kůň {{{{ a }}}}">{MESSAGE}<sup>1</sup><code>a</code><img alt=kůň></p>',
    "xliff": '<xliff><file><trans-unit><source/><seg-source><mrk mtype="seg" mid="1">kůň '
    '<x id="1"/><bpt><sub>kůň'
    '</sub></bpt></mrk></seg-source><target><mrk mtype="seg" mid="1"/></target></trans-unit></file></xliff>',
}
WORKBOOK = {
    "xl/workbook.xml": '<workbook xmlns:r="r"><sheets><sheet name="a" r:id="1"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels": '<r><r Id="1" Target="worksheets/1.xml"/></r>',
    "xl/sharedStrings.xml": "<sst><si><t>kůň</t></si><si><r><t>ků</t></r><r><t>ň</t></r></si></sst>",
    "xl/worksheets/1.xml": '<s><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c></row>'
    '<row><c t="s"><v>0</v></c>'
    '<c t="s"><v>1</v></c><c><is><t>kůň</t></is></c><c><f>"a"</f></c></row></sheetData></s>',
}
_SETTINGS = Settings(Direction.of("cs-cs"))


def _hostile(text: str) -> list[list[Edit]]:
    return [[Edit(*word.span(), "ô'\" <&]]>: #,;\\x") for word in re.finditer("kůň", text)]]


def _translated(path: Path, format: str, align: Align) -> bytes:
    with Input(path) as file:
        return b"".join(translate_document(file, format, align, _SETTINGS))


def use_document(format: str, path: Path) -> None:
    """Data comes back unchanged if no word changes, and can be read again whatever the words become."""
    if FORMATS[format].has_fields:
        assert _translated(path, format, lambda text: []) == path.read_bytes()
    path.write_bytes(_translated(path, format, _hostile))
    try:
        _translated(path, format, lambda text: [])
    except MorphError as error:
        assert "encoding" in error.cause, f"the result is damaged: {error}"


def use_recognition(path: Path) -> str:
    with Input(path) as file:
        return recognise(file)


def use_message(path: Path) -> None:
    message = Message(path.read_text(encoding="utf-8", errors="replace"))
    words = [Edit(*word.span(), word[0]) for word in re.finditer(r"\S+(?: \S+)?", message.text)]
    assert apply(message.source, map(message.restore, words)) == message.source
