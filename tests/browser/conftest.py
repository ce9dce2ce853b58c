import shutil
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright


@pytest.fixture(scope="module")
def browser(request):
    with sync_playwright() as playwright:
        candidates = (
            *map(shutil.which, ("chromium", "chromium-browser", "google-chrome")),
            playwright.chromium.executable_path,
        )
        if not (path := next((each for each in candidates if each and Path(each).exists()), None)):
            stop = pytest.fail if request.config.getoption("--need-browser") else pytest.skip
            stop("Chromium is not installed, so the browser tests did not run")
        browser = playwright.chromium.launch(executable_path=path)
        yield browser
        browser.close()


@pytest.fixture
def open_page(browser, service):
    """A phone without JavaScript, unless told otherwise. A breach of the content-security policy fails the test."""
    contexts, complaints = [], []

    def page(address, **options):
        options = {"viewport": {"width": 360, "height": 740}, "java_script_enabled": False, "locale": "en"} | options
        contexts.append(browser.new_context(base_url=service.url, **options))
        page = contexts[-1].new_page()
        page.on("console", lambda message: complaints.append(message.text))
        page.goto(address)
        return page

    yield page
    for context in contexts:
        context.close()
    assert [each for each in complaints if "Content Security Policy" in each] == []
