"""The page in headless Chromium."""

import shutil

import pytest

CHROMIUM = shutil.which("chromium")
if not CHROMIUM:
    pytest.skip("chromium is not on PATH", allow_module_level=True)
playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect
expect.set_options(timeout=30_000)

MARKUP = "<img/src=x/onerror=document.title=1>"


@pytest.fixture(scope="module")
def browser():
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM, args=["--disable-gpu", "--disable-quic"])


@pytest.fixture
def open_page(browser):
    """Any script error, breach of the content policy or request to another server fails the test."""
    faults = []
    with browser.new_context() as context:

        def open_at(server, width=1200):
            page = context.new_page()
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
    page.get_by_label("Language").select_option("slovak")
    expect(page.locator("#forms")).to_contain_text("žemliach")
    look_up(page, "dve slová")
    expect(page.locator("#word-status")).to_contain_text("Give one word")
    expect(page.locator("#word-result")).to_be_empty()


def test_translation_with_highlights_and_analysis_on_hover(open_page, server):
    page = open_page(server)
    page.fill("#czech", "😀 Pekař peče housky.\n\nDěti blorfovaly.")
    expect(page.locator("#slovak mark")).to_have_text(["blorfovali"])
    assert page.text_content("#slovak") == "😀 Pekár pečie žemle.\n\nDeti blorfovali."
    page.locator("#slovak").get_by_text("žemle").hover()
    for part in ("houska", "žemľa", "NNFP4", "accusative"):
        expect(page.get_by_role("tooltip")).to_contain_text(part)
    page.hover("h1")
    expect(page.locator("#analysis")).to_be_hidden()


def test_by_keyboard_alone(open_page, server):
    page = open_page(server)
    page.keyboard.press("Tab")
    page.keyboard.type("Pekař peče housky.")
    expect(page.locator("#slovak")).to_have_text("Pekár pečie žemle.")
    for key, lemma in [("Tab", "pekař"), ("End", "houska"), ("ArrowLeft", "piecť")]:
        page.keyboard.press(key)
        expect(page.get_by_role("tooltip")).to_contain_text(lemma)
    page.keyboard.press("Escape")
    expect(page.locator("#analysis")).to_be_hidden()
    page.keyboard.press("Tab")
    expect(page.locator("#word")).to_be_focused()
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("Enter")
    expect(page.locator("#word")).to_have_value("peče")
    expect(page.locator("#forms")).to_contain_text("pečeme")


def test_markup_stays_text(open_page, server):
    page = open_page(server)
    page.fill("#czech", MARKUP)
    expect(page.locator("#slovak")).to_contain_text("<img/")
    look_up(page, MARKUP)
    expect(page.locator("#readings")).to_contain_text("<img/")
    expect(page.locator("img")).to_have_count(0)


@pytest.mark.parametrize("word", ["dělajícího", "ne" * 45 + "ový"])
def test_a_narrow_screen_does_not_scroll_sideways(open_page, server, word):
    page = open_page(server, width=320)
    look_up(page, word)
    expect(page.locator("#readings")).to_be_visible()
    page.fill("#czech", f"Pekař dnes peče {word}")
    page.locator("#slovak .word").last.hover()
    expect(page.get_by_role("tooltip")).to_be_visible()
    assert page.evaluate("() => document.documentElement.scrollWidth") == 320


def test_without_a_translator_there_is_no_translation_half(open_page, small_server):
    page = open_page(small_server)
    expect(page.locator("#translation")).to_be_hidden()
    page.get_by_label("Language").select_option("pl")
    look_up(page, "noga")
    expect(page.locator("#forms")).to_contain_text("nóg")
