import io
import zipfile

import pytest

from cz_sk_transfer.documents.common import archive
from morph.errors import FormatError

WORD = '<w:{0} xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">{1}</w:{0}>'
OPEN = (
    '<content xmlns:t="urn:oasis:names:tc:opendocument:xmlns:text:1.0"'
    ' xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0">{}</content>'
)
STYLES = WORD.format("styles", '<w:style w:styleId="Kd"><w:name w:val="HTML Code"/></w:style>')


def pack(parts):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as result:
        for name, content in parts.items():
            result.writestr(name, content, zipfile.ZIP_STORED if name == "mimetype" else None)
    return packed.getvalue()


def unpack(content):
    with zipfile.ZipFile(io.BytesIO(content)) as packed:
        return {name: packed.read(name).decode().split("?>\n")[-1] for name in packed.namelist()}


def run(text, properties=""):
    return f"<w:r>{properties and f'<w:rPr>{properties}</w:rPr>'}<w:t>{text}</w:t></w:r>"


@pytest.mark.parametrize(
    ("czech", "slovak"),
    [
        (
            run("Pe", "<w:b/>") + "<w:proofErr/>" + run("kař"),
            run("Pe", "<w:b/>") + "<w:proofErr/>" + run("kár"),
        ),
        (run("kůň", '<w:lang w:val="cs-CZ"/>'), run("kôň", '<w:lang w:val="sk-SK"/>')),
        (run("kůň", '<w:rStyle w:val="Kd"/>'), None),
        (
            "<w:r><w:instrText>kůň</w:instrText></w:r><w:del><w:r><w:delText>kůň</w:delText></w:r></w:del>",
            None,
        ),
        (
            "<w:r><w:t>kůň</w:t><w:tab/><w:t>kůň</w:t></w:r>",
            "<w:r><w:t>kôň</w:t><w:tab/><w:t>kôň</w:t></w:r>",
        ),
        (
            run("kůň") + run("3", '<w:vertAlign w:val="superscript"/>'),
            run("kôň") + run("3", '<w:vertAlign w:val="superscript"/>'),
        ),
        (
            f"<w:moveFrom>{run('kůň')}</w:moveFrom>{run('peče')}",
            f"<w:moveFrom>{run('kůň')}</w:moveFrom>{run('pečie')}",
        ),
        (run("They call it soubor here.", '<w:lang w:val="en-US"/>'), None),
        (run("Môj kôň peče.", '<w:lang w:val="sk-SK"/>'), None),
        (run("Starý kůň", '<w:lang w:val="en-US"/>'), run("Starý kôň", '<w:lang w:val="en-US"/>')),
        (
            '<w:hyperlink w:anchor="kůň" w:tooltip="kůň"/><w:lvlText w:val="kůň %1."/><w:lvlText w:val="s"/>',
            '<w:hyperlink w:anchor="kůň" w:tooltip="kôň"/><w:lvlText w:val="kôň %1."/><w:lvlText w:val="s"/>',
        ),
        (
            '<w:listItem w:displayText="kůň" w:value="kůň"/>',
            '<w:listItem w:displayText="kôň" w:value="kůň"/>',
        ),
        (run("a pryč"), '<w:r><w:t xml:space="preserve">a </w:t></w:r>'),
        (run("znaky"), run('&lt;b&gt;*a*&amp;{\\x}"%')),
        (
            f"{run('ků')}<w:txbxContent><w:p>{run('peče')}</w:p></w:txbxContent>{run('ň')}",
            f"{run('kô')}<w:txbxContent><w:p>{run('pečie')}</w:p></w:txbxContent>{run('ň')}",
        ),
    ],
)
def test_docx(translated, czech, slovak):
    def parts(paragraph):
        return {
            "word/document.xml": WORD.format("document", f"<w:p>{paragraph}</w:p>"),
            "word/header1.xml": WORD.format("hdr", f"<w:p>{paragraph}</w:p>"),
            "word/styles.xml": STYLES,
            "word/media/a.png": "kůň",
        }

    assert unpack(translated("docx", pack(parts(czech)))) == parts(slovak or czech)


def test_odt(translated):
    body = (
        '<text-properties fo:language="{}" fo:country="{}"/><t:h>Pe<t:span>{}</t:span><t:s/>{}'
        '<t:note><t:p>{}</t:p></t:note></t:h><t:p><t:span t:style-name="Source_20_Text">kůň</t:span></t:p>'
        "<t:deletion><t:p>kůň</t:p></t:deletion>"
    )
    czech = {"mimetype": "a", "content.xml": OPEN.format(body.format("cs", "CZ", "kař", "peče", "kůň"))}
    result = translated("odt", pack(czech))
    assert unpack(result)["content.xml"] == OPEN.format(body.format("sk", "SK", "kár", "pečie", "kôň"))
    assert result[30:39] == b"mimetypea"


def test_odt_labels_controls_and_languages(translated):
    body = (
        '<automatic-styles><style name="E"><text-properties fo:language="en"/></style>'
        '<style name="S"><text-properties text-position="super 58%"/></style>'
        '<t:list-level-style-number num-prefix="{0} "/></automatic-styles>'
        '<t:p><content-control>{0}<t:span t:style-name="S">1</t:span></content-control> '
        '<t:span t:style-name="E">the word soubor</t:span></t:p>'
    )
    result = translated("odt", pack({"content.xml": OPEN.format(body.format("kůň"))}))
    assert unpack(result)["content.xml"] == OPEN.format(body.format("kôň"))


def test_epub(translated):
    def book(word, language):
        return {
            "mimetype": "application/epub+zip",
            "a/book.opf": f'<package xmlns:dc="dc"><dc:title>{word}</dc:title><dc:creator>kůň</dc:creator>'
            f'<dc:language>{language}</dc:language><item href="kůň.xhtml"/></package>',
            "a/toc.ncx": f'<ncx><navPoint id="kůň"><navLabel><text>{word}</text></navLabel></navPoint></ncx>',
            "a/kůň.xhtml": f'<html xml:lang="{language}"><p>{word}<br/></p></html>',
            "a/style.css": "kůň",
        }

    czech = pack(book("kůň", "cs"))
    result = translated("epub", czech)
    assert (unpack(result), result[30:49]) == (book("kôň", "sk"), b"mimetypeapplication")
    assert translated("epub", czech, words={}, pair="cs-cs") == czech


@pytest.mark.parametrize(
    ("format", "content", "message"),
    [
        ("docx", b"text", "not an office document"),
        ("docx", b"\xd0\xcf\x11\xe0", "password"),
        ("docx", pack({"a": "b"}), "no word/document.xml"),
        ("odt", pack({"content.xml": "<a>"}), "document/content.xml:1: not valid XML"),
        ("odt", pack({"content.xml": "x", "META-INF/manifest.xml": "<m:encryption-data/>"}), "password"),
        ("pptx", pack({"a": "b"}), "no ppt/presentation.xml"),
        ("xlsx", pack({"a": "b"}), "no xl/workbook.xml"),
        ("epub", pack({"META-INF/encryption.xml": '<a URI="1.xhtml"/>'}), "DRM"),
        ("epub", pack({"1.xhtml": bytes(2 << 20)}), "unpacks to more than 1 MB"),
        ("odt", pack({"picture": bytes(2 << 20)}), "unpacks to more than 1 MB"),
    ],
    ids=range(10),
)
def test_refusals(translated, monkeypatch, format, content, message):
    monkeypatch.setattr(archive, "MAX_UNPACKED_SIZE", 1 << 20)
    with pytest.raises(FormatError, match=message):
        translated(format, content)
