"""`translate cs-sk`: where results go, and the translation memory."""

from pathlib import Path
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner

import cz_sk_transfer
from cz_sk_transfer.cli.pair import command_for
from morph.errors import MorphError


@pytest.fixture
def run(tmp_path, monkeypatch, word_list):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(cz_sk_transfer, "Translator", word_list, raising=False)
    return lambda arguments, text=None: CliRunner().invoke(
        command_for("cs-sk"), arguments.split(), input=text
    )


def write(files):
    for name, content in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(content, encoding="utf-8")


def read(folder):
    files = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_text(encoding="utf-8") for path in files}


def unit(czech, slovak, attributes=""):
    return (
        f'<tu {attributes}><tuv xml:lang="CS-CZ"><seg>{czech}</seg></tuv>'
        f'<tuv xml:lang="sk"><seg>{slovak}</seg></tuv></tu>'
    )


def remember(*units):
    write({"m.tmx": f'<!DOCTYPE tmx SYSTEM "tmx14.dtd"><tmx><body>{"".join(units)}</body></tmx>'})


def test_standard_streams(run):
    assert run("", "Pekař peče\r\nhousky.".encode("cp1250")).stdout_bytes == "Pekár pečie\r\nžemle.".encode()
    assert run("--format markdown", "`kůň` kůň").stdout == "`kůň` kôň"


def test_texts_follow_each_other(run):
    write({"a": "kůň", "b": "housky"})
    assert run("a b").stdout == "kôň\nžemle"


def test_a_folder_with_a_bad_file(run):
    write(
        {"in/a.docx": "x", "in/b/c.MD": "`kůň` kůň", "in/d.txt": "kůň", "in/e.png": "", "in/.git/f.txt": ""}
    )
    for _ in range(2):  # the second run must not take the first one's output for input
        result = run("in -o in/sk")
        assert read("in/sk") == {"b/c.MD": "`kůň` kôň", "d.txt": "kôň"}
    assert result.exit_code == 1
    assert "a.docx: not an office document" in result.stderr
    assert "Skipped 1" in result.stderr


@pytest.mark.parametrize(
    "arguments",
    ["a.txt -o a.txt", "a.txt -o .", ". -o .", "a.txt --export-tmx a.txt", "- --glossary a.txt -o ./a.txt"],
)
def test_an_input_is_never_replaced(run, arguments):
    write({"a.txt": "kůň"})
    result = run(arguments, "")
    assert (result.exit_code, read(".")) == (1, {"a.txt": "kůň"})
    assert "never replaced" in result.stderr + str(result.exception)


def test_two_files_of_one_name(run):
    write({"a/x.txt": "kůň", "b/x.txt": "housky"})
    assert "already the output for a/x.txt" in run("a/x.txt b/x.txt -o out").stderr
    assert read("out") == {"x.txt": "kôň"}


@pytest.mark.parametrize("arguments", [".", "a.md b.md", "- a.txt -o out"])
def test_wrong_calls(run, arguments):
    assert run(arguments).exit_code == 2


def test_a_human_translation_wins(run):
    remember(
        unit(
            "Pekař peče <bpt>&lt;b></bpt>housky.", "Pekár vypeká žemličky.", 'changedate="20240101T000000Z"'
        ),
        unit("Pekař peče housky.", "Staré.", 'changedate="20200101T000000Z"'),
        unit("Prší. Sněží.", "Prší a sneží."),
        unit("Je to kůň.", "Stroj.", 'creationid="MT!"'),
    )
    text = "Pekař peče\nhousky. Prší. Sněží. Je to kůň."
    assert run("--memory m.tmx", text).stdout == "Pekár vypeká\nžemličky. Prší a sneží. Je to kôň."
    page = run("--memory m.tmx --format html", "Pekař peče <b>housky</b>.")
    assert page.stdout == "Pekár vypeká <b>žemličky</b>."


def test_placeholders_in_the_memory(run):
    remember(unit("Spusťte <ph>x</ph> hned.", "Ihneď spustite <ph>x</ph>."))
    assert run("--memory m.tmx --format markdown", "Spusťte `ls` hned.").stdout == "Ihneď spustite `ls`."


def test_a_near_match_is_reported_and_not_used(run):
    remember(unit("Pekař peče dobré housky.", "Pekár pečie dobré žemle."))
    result = run("--memory m.tmx", "Pekař peče housky. Venku prší.")
    assert result.stdout == "Pekár pečie žemle. Venku prší."
    # 18 characters are shared: 2 * 18 / (18 + 24)
    assert result.stderr.splitlines()[::3] == ["Near match, 85 %: Pekař peče housky."]
    assert run("--memory m.tmx --min-match 90", "Pekař peče housky.").stderr == ""


def test_an_export_is_machine_made_until_it_is_corrected(run):
    run("--export-tmx m.tmx", "Je to\nkůň. Jsou znaky. Je to kůň.")
    root = ElementTree.parse("m.tmx").getroot()
    assert (root.get("version"), {tu.get("creationid") for tu in root.iter("tu")}) == ("1.4", {"MT!"})
    segments = ["Je to kůň.", "Je to kôň.", "Jsou znaky.", 'Jsou <b>*a*&{\\x}"%.']
    assert [segment.text for segment in root.iter("seg")] == segments
    assert run("--memory m.tmx", "Je to kůň!").stderr == ""
    write({"m.tmx": read(".")["m.tmx"].replace("kôň", "tátoš")})
    assert run("--memory m.tmx", "Je to kůň.").stdout == "Je to tátoš."


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("<tmx>\n<tu>", "m.tmx:2: not valid TMX"),
        ("<html/>", "not TMX"),
        ("<tmx/>", "no unit has both"),
        ('<!DOCTYPE tmx [<!ENTITY e "a">]><tmx/>', "entity &e;"),
    ],
)
def test_bad_memories(run, content, message):
    write({"m.tmx": content})
    error = run("--memory m.tmx", "a").exception
    assert isinstance(error, MorphError)
    assert message in str(error)


@pytest.mark.parametrize(("content", "passed"), [("kůň,kôň".encode(), None), (b"kolej,ko\xbeaj", "cp1250")])
def test_the_encoding_of_the_text_is_not_forced_on_the_glossary(run, monkeypatch, word_list, content, passed):
    encodings = []
    monkeypatch.setattr(
        word_list, "__init__", lambda self, glossary, encoding, *_: encodings.append(encoding)
    )
    Path("g.csv").write_bytes(content)
    run("--glossary g.csv --encoding cp1250", "")
    assert encodings == [passed]


def test_standard_input_is_recognised_by_its_content(run):
    assert run("", '{"kůň": "kůň"}').stdout == '{"kůň": "kôň"}'
    assert run("", "<kůň>kůň</kůň>".encode("cp1250")).stdout_bytes == "<kůň>kôň</kůň>".encode("cp1250")
    mail = "MIME-Version: 1.0\n\nkůň"
    assert (run("", mail).exit_code, run("--format text", mail).stdout) == (1, mail.replace("kůň", "kôň"))


def test_a_site_comes_out_whole(run):
    others = {".htaccess": "kůň", "js/a.js": "kůň", "lib.php": "<?php echo 'kůň';"}
    write({f"in/{name}": text for name, text in others.items()})
    write({"in/a.php": "<p>kůň", "in/b/c.json": '["kůň"]', "in/.git/HEAD": ""})
    assert run("in -o out --copy-other --jobs 2").exit_code == 0
    assert read("out") == others | {"a.php": "<p>kôň", "b/c.json": '["kôň"]'}


def test_a_failure_late_in_a_feed_leaves_no_file(run):
    write({"a.xml": "<r>" + "<t>1</t>" * 20_000})
    assert (run("a.xml -o b.xml").exit_code, list(read("."))) == (1, ["a.xml"])


def test_formats_are_not_converted(run):
    write({"a.md": "kůň"})
    assert "formats are not converted" in run("a.md -o b.pdf").stderr
    assert run("a.md -o b.markdown").stderr == ""


def test_names_are_for_formats_with_fields(run):
    assert "text has none" in run("--only a", "kůň").stderr


def test_fields_that_stay_by_their_names_are_noted(run):
    assert "left alone: brand;" in run("", '[{"brand": "Bílý kůň", "sku": "A-1"}]').stderr


def test_a_memory_may_reorder_placeholders(run):
    remember(unit('Je <ph x="1"/> v <ph x="2"/>.', 'V <ph x="2"/> je <ph x="1"/>.'))
    page = run("--memory m.tmx --format html", "Je <code>a</code> v {{ b }}.")
    assert page.stdout == "V {{ b }} je <code>a</code>."
    source = (
        '<xliff><file><trans-unit><source>Je <x id="a"/> v <x id="b"/>.</source></trans-unit></file></xliff>'
    )
    assert '>V <x id="b"/> je <x id="a"/>.</target>' in run("--memory m.tmx", source).stdout
    # RTF cannot move an object, and the unit's words around the unmoved ones would say something else.
    assert run("--memory m.tmx", r"{\rtf1 Je \chpgn  v \chpgn .}").stdout == r"{\rtf1 Je \chpgn  v \chpgn .}"


def test_approved_spaces_stay(run):
    remember(unit("Stojí 10 Kč v Praze.", "Cena je 4&#160;€ v&#160;Prahe."))
    result = run("--memory m.tmx --format html", "Stojí <b>10 Kč</b> v Praze.")
    assert result.stdout == "Cena je <b>4\u00a0€</b> v\u00a0Prahe."
