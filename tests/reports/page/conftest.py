import shutil

import pytest

from dupex_spacy import mine, read, write
from dupex_spacy.findings.redline.redline import Redline
from tests.reports.page.pages import SAMPLE
from tests.reports.rendering import render_html


@pytest.fixture(scope="session")
def sample():
    return mine(read(SAMPLE))


# Not for the session: Playwright keeps an event loop running, which would upset other tests.
@pytest.fixture(scope="module")
def context():
    names = ("chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        pytest.skip("there is no Chromium on PATH")
    api = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
    api.expect.set_options(timeout=20_000)
    with api.sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path)
        yield browser.new_context(permissions=["clipboard-read", "clipboard-write"])
        browser.close()


@pytest.fixture(scope="module")
def tab(context):
    """One tab for all tests of a module, since a new one costs more than most tests."""
    return context.new_page()


@pytest.fixture
def expect(context):
    from playwright.sync_api import expect

    return expect


@pytest.fixture
def visit(tab, tmp_path):
    """Opens a report from disk. A console message, an exception or a request fails the test."""
    problems, files = [], []

    def note(event):
        problems.append(event)

    def check(request):
        if request.url.partition("#")[0] not in files:
            problems.append(request)

    def open_report(outcome, fragment="", **options):
        path = tmp_path / f"report-{len(files)}.html"
        if isinstance(outcome, Redline):
            write(outcome, path)
        else:
            path.write_text(render_html(outcome, **options), encoding="utf-8")
        files.append(path.as_uri())
        tab.goto(path.as_uri() + fragment)
        return tab

    listeners = [("console", note), ("pageerror", note), ("request", check)]
    for event, listener in listeners:
        tab.on(event, listener)
    yield open_report
    tab.set_viewport_size({"width": 1280, "height": 720})
    tab.emulate_media(media="screen", color_scheme="light")
    for event, listener in listeners:
        tab.remove_listener(event, listener)
    assert not problems
