"""The page in headless Chromium."""

import shutil
from contextlib import ExitStack

import pytest

CHROMIUM = shutil.which("chromium")
if not CHROMIUM:
    pytest.skip("chromium is not on PATH", allow_module_level=True)
playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect
expect.set_options(timeout=30_000)

FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
MARKUP = "<img/src=x/onerror=document.title=1>"


@pytest.fixture(scope="module")
def browser():
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM, args=FLAGS)


@pytest.fixture
def open_page(browser):
    """Any script error, breach of the content policy or request to another server fails the test."""
    faults = []
    with ExitStack() as contexts:

        def open_at(server, width=1200, locale="en-GB"):
            context = browser.new_context(locale=locale, permissions=["clipboard-read", "clipboard-write"])
            page = contexts.enter_context(context).new_page()
            page.set_viewport_size({"width": width, "height": 800})
            page.on("pageerror", faults.append)
            page.on("console", lambda message: "status of 4" in message.text or faults.append(message.text))
            page.on(
                "request", lambda request: request.url.startswith(server.url) or faults.append(request.url)
            )
            page.goto(server.url)
            expect(page.locator("#model option")).to_have_count(2)
            return page

        yield open_at
    assert faults == []


def look_up(page, word):
    page.get_by_label("Word, in any form").fill(word)
    page.keyboard.press("Enter")


def decline(page, phrase):
    page.fill("#phrase", phrase)
    page.keyboard.press("Enter")


def test_the_policy_allows_only_the_server_itself(server):
    policy = server.get("/").headers["Content-Security-Policy"].split("; ")
    assert "default-src 'none'" in policy
    assert {rule.split(" ", 1)[1] for rule in policy} == {"'none'", "'self'", "'script'"}


def test_a_word_has_readings_tables_and_valency(open_page, server):
    page = open_page(server)
    look_up(page, "housce")
    expect(page.locator("#readings")).to_contain_text("noun, feminine, singular, dative")
    expect(page.locator("#forms tr", has_text="genitive").locator("td")).to_have_text(["housky", "housek"])
    expect(page.locator("#valency")).to_have_count(0)
    look_up(page, "bojí se")
    expect(page.locator("#valency")).to_contain_text("bát se")
    expect(page.locator("#valency")).to_contain_text("koho|čeho")
    page.go_back()
    expect(page.locator("#word")).to_have_value("housce")
    expect(page.locator("#forms")).to_contain_text("housek")


def test_guesses_other_languages_and_refusals(open_page, server):
    page = open_page(server)
    look_up(page, "žemľou")
    expect(page.locator("#word-status")).to_contain_text("The lexicon lacks this word")
    page.locator("#model").select_option("slovak")
    expect(page.locator("#forms")).to_contain_text("žemliach")
    look_up(page, "dve slová")
    expect(page.locator("#word-status")).to_contain_text("Give one word")
    expect(page.locator("#word-result")).to_be_empty()


def test_translation_with_highlights_and_analysis_on_hover(open_page, server):
    page = open_page(server)
    page.fill("#text", "😀 pekař peče housky.\n\nDěti blorfovaly.")
    expect(page.locator("#result mark").last).to_have_text("blorfovali")
    assert page.text_content("#result") == "😀 pekár pečie žemle.\n\nDeti blorfovali."
    page.locator("#result").get_by_text("žemle").hover()
    for part in ("houska", "žemľa", "NNFP4", "accusative"):
        expect(page.get_by_role("tooltip")).to_contain_text(part)
    page.hover("h1")
    expect(page.locator("#analysis")).to_be_hidden()


def test_by_keyboard_alone(open_page, server):
    page = open_page(server)
    expect(page.get_by_label("Into")).to_be_visible()  # focus does not wait for that
    page.get_by_label("Into").focus()
    page.keyboard.press("Tab")
    page.keyboard.type("Pekař peče housky.")
    expect(page.locator("#result")).to_have_text("Pekár pečie žemle.")
    for key, lemma in [("Tab", "pekař"), ("End", "houska"), ("ArrowLeft", "piecť")]:
        page.keyboard.press(key)
        expect(page.get_by_role("tooltip")).to_contain_text(lemma)
    page.keyboard.press("Escape")
    expect(page.locator("#analysis")).to_be_hidden()
    page.keyboard.press("Tab")
    expect(page.locator("#copy")).to_be_focused()
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("Enter")
    expect(page.locator("#word")).to_have_value("peče")
    expect(page.locator("#forms")).to_contain_text("pečeme")


def test_choosing_and_swapping_the_pair(open_page, server):
    page = open_page(server)
    page.fill("#text", "Pes spí u řeky.")
    expect(page.locator("#result")).to_have_text("Pes spí pri rieke.")
    page.get_by_label("Swap the languages").click()
    expect(page.locator("#text")).to_have_value("Pes spí pri rieke.")
    expect(page.locator("#result")).to_contain_text(" ře")
    expect(page.locator("#result")).to_have_attribute("lang", "cs")
    page.get_by_label("From").select_option("cs")
    page.get_by_label("Into").select_option("pl")
    page.fill("#text", "Pes spí.")
    expect(page.locator("#result")).to_have_text("Pies śpi.")
    expect(page.locator("#swap")).to_be_disabled()


def test_a_chosen_alternative_is_kept_and_copied(open_page, server):
    page = open_page(server)
    page.fill("#text", "Děti blorfovaly.")
    page.get_by_role("button", name="blorfovali").click()
    expect(page.get_by_role("menu")).to_contain_text("The dictionary lacks this word")
    page.get_by_role("menuitemradio", name="blorfovaly").click()
    expect(page.locator("#alternatives")).to_be_hidden()
    page.fill("#text", "Pekař spí. Děti blorfovaly.")
    expect(page.locator("#result")).to_have_text("Pekár spí. Deti blorfovaly.")
    page.get_by_role("button", name="blorfovaly").focus()
    for key in ("Space", "ArrowUp", "Enter"):
        page.keyboard.press(key)
    page.get_by_role("button", name="Copy").click()
    expect(page.locator("#translation-status")).to_have_text("Copied.")
    assert page.evaluate("() => navigator.clipboard.readText()") == "Pekár spí. Deti blorfovali."


def test_a_dropped_document_comes_back(open_page, server):
    page = open_page(server)
    expect(page.locator("#translation")).to_be_visible()
    files = page.evaluate_handle(
        "text => { const t = new DataTransfer(); t.items.add(new File([text], 'účet.json')); return t }",
        '{"nadpis": "Pekař peče housky."}',
    )
    with page.expect_download() as saved:
        page.dispatch_event("h1", "drop", {"dataTransfer": files})
    assert saved.value.path().read_text(encoding="utf-8") == '{"nadpis": "Pekár pečie žemle."}'
    expect(page.get_by_role("link", name="účet.sk.json")).to_be_visible()
    page.set_input_files("#file", {"name": "a.txt", "mimeType": "text/plain", "buffer": b"a" * 100_001})
    expect(page.locator("#documents .error")).to_contain_text("a.txt is over the limit of 100,000 B")


def test_a_sentence_has_tags_and_a_tree(open_page, server):
    page = open_page(server)
    page.fill("#sentence", "Starý pekař peče chléb.")
    expect(page.locator("#trees text")).to_have_text(["amod", "nsubj", "root", "obj", "punct"])
    expect(page.locator("#trees title").first).to_have_text("pekař → Starý")
    expect(page.locator("#trees tr", has_text="chléb")).to_contain_text("accusative")


def test_declension(open_page, server):
    page = open_page(server)
    decline(page, "Jana Nováková")
    expect(page.locator("#cases tr", has_text="vocative").locator("td")).to_have_text(["Jano Nováková"])
    decline(page, "nová zpráva")
    expect(page.locator("#cases tr", has_text="genitive").locator("td")).to_have_text(
        ["nové zprávy", "nových zpráv"]
    )
    decline(page, "a proto")
    expect(page.locator("#phrase-status")).to_contain_text("nothing to decline")


@pytest.mark.parametrize(
    ("locale", "title", "case"),
    [("cs-CZ", "Překlad", "dativ"), ("sk", "Preklad", "datív"), ("de", "Translate", "dative")],
)
def test_it_speaks_the_browsers_language(open_page, server, locale, title, case):
    page = open_page(server, locale=locale)
    expect(page.locator("#translation-title")).to_have_text(title)
    page.fill("#word", "housce")
    page.keyboard.press("Enter")
    expect(page.locator("#readings").get_by_text(case, exact=True)).to_be_visible()


def test_markup_stays_text(open_page, server):
    page = open_page(server)
    page.fill("#text", MARKUP)
    expect(page.locator("#result")).to_contain_text("<img/")
    look_up(page, MARKUP)
    expect(page.locator("#readings")).to_contain_text("<img/")
    page.fill("#sentence", MARKUP)
    expect(page.locator("#trees")).to_contain_text("onerror")
    decline(page, f"pes {MARKUP}")
    expect(page.locator("#cases")).to_contain_text("<img/")
    page.set_input_files("#file", {"name": f"{MARKUP}.pdf", "mimeType": "text/plain", "buffer": b"%PDF-1.4"})
    expect(page.locator("#documents .error")).to_contain_text("onerror")
    expect(page.locator("img")).to_have_count(0)


@pytest.mark.parametrize("word", ["dělajícího", "ne" * 45 + "ový"])
def test_a_narrow_screen_does_not_scroll_sideways(open_page, server, word):
    page = open_page(server, width=320)
    look_up(page, word)
    expect(page.locator("#readings")).to_be_visible()
    page.fill("#text", f"Pekař dnes peče {word}")
    page.fill("#sentence", f"Pekař dnes peče {word}")
    decline(page, f"bezpečnostní opatření pro {word}")
    expect(page.locator("#trees svg")).to_be_visible()
    expect(page.locator("#cases table")).to_be_visible()
    page.locator("#result .word").last.hover()
    expect(page.get_by_role("tooltip")).to_be_visible()
    assert page.evaluate("() => document.documentElement.scrollWidth") == 320


def test_without_a_translator_there_is_no_translation_half(open_page, small_server):
    page = open_page(small_server)
    expect(page.locator("#translation")).to_be_hidden()
    page.locator("#model").select_option("pl")
    look_up(page, "noga")
    expect(page.locator("#forms")).to_contain_text("nóg")
