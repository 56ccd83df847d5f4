"""Opens the pages that FiguresTest wrote into the current folder."""

import math
import shutil
from pathlib import Path

from playwright.sync_api import sync_playwright

TEXT = Path("text.txt").read_text(encoding="utf-8")
STILLS = "[...document.querySelectorAll('.separatrix-plot img')].filter(i => i.offsetWidth).length"

with sync_playwright() as playwright:
    browser = playwright.chromium.launch(
        executable_path=shutil.which("chromium"),
        args=["--use-angle=swiftshader", "--enable-unsafe-swiftshader"],
    )
    page = browser.new_context(offline=True).new_page()
    page.set_default_timeout(120_000)
    problems = []
    page.on("pageerror", problems.append)
    page.on("request", lambda r: r.url.startswith("http") and problems.append(r.url))

    def draw(name, count):
        page.goto(Path(name).resolve().as_uri())
        page.wait_for_function(f"document.querySelectorAll('[data-live]').length == {count}")
        assert page.evaluate(STILLS) == 0

    def texts(selector):
        return page.locator(selector).all_text_contents()

    draw("page.html", 2)
    assert page.title() == TEXT
    assert texts(".gtitle") == [TEXT, TEXT], texts(".gtitle")
    assert texts(".xtitle")[0] == texts(".legendtext")[0] == TEXT

    draw("surface.html", 1)
    assert texts(".gtitle") == texts(".cbtitle text") == [TEXT]
    assert page.locator(".gl-container canvas").count() == 1
    mesh = page.evaluate("document.querySelector('.js-plotly-plot').data[0]")
    assert mesh["k"] == list(range(2, 400))
    assert mesh["z"][7] is None
    assert all(abs(z - math.sin(i / 100)) < 2e-5 for i, z in enumerate(mesh["z"]) if i != 7)

    # An export shows its stills, until the library lies beside it.
    with page.expect_console_message(lambda message: "still image" in message.text):
        page.goto(Path("export.html").resolve().as_uri())
    assert page.evaluate(STILLS) == 2
    Path("library.js").rename("plotly.min.js")
    draw("export.html", 2)

    assert not problems, problems
