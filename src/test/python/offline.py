"""The system's Chromium, cut off from all but this machine."""
import contextlib
import shutil
from urllib.parse import urlparse

from playwright.sync_api import sync_playwright

FLAGS = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic",
         "--disable-background-networking", "--disable-component-update", "--disable-sync"]


@contextlib.contextmanager
def offline_page():
    """Yields a page, and fails afterwards if it asked for anything from outside."""
    outside = []

    def refuse(route):
        outside.append(route.request.url)
        route.abort()

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=FLAGS)
        page = browser.new_page(viewport={"width": 1280, "height": 1100})
        page.set_default_timeout(120_000)
        page.route(lambda url: urlparse(url).hostname not in (None, "127.0.0.1"), refuse)
        yield page
        browser.close()
    assert not outside, outside
