"""Opens a notebook's page. Arguments: the page, and a folder for its screenshot."""
import sys
from pathlib import Path

from offline import offline_page

with offline_page() as page:
    page.goto(Path(sys.argv[1]).resolve().as_uri())
    page.wait_for_selector(".separatrix-plot[data-live]")
    page.wait_for_function("!document.querySelector('.separatrix-plot:not([data-live])')")
    formulas = page.locator(".separatrix-formula").count()
    assert formulas > 0 and page.locator(".separatrix-formula .katex-html").count() == formulas
    assert page.evaluate("[...document.fonts].some(f => f.status == 'loaded' && f.family.includes('KaTeX'))")
    page.screenshot(path=Path(sys.argv[2], "page.png"), full_page=True)
