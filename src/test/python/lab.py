"""Drives JupyterLab as `separatrix lab` opens it. Arguments: the launcher, and a folder for screenshots."""
import json
import os
import secrets
import subprocess
import sys
import time
from pathlib import Path

import nbformat
from nbformat.v4 import new_code_cell, new_notebook

from offline import offline_page

TITLE = "</script> \"a\" 'b' \\n"
CELLS = ["lorenz()",
         f"""var w = manifold().of(equilibrium(lorenz()).near(0, 0, 0).find()).stable()
    .left(ellipse(1.875, 0.219)).right(arclength(200)).gap(0.02).continueFor(Duration.ofMinutes(2));
System.out.println(w.stopReason());
w.plot("x", "y", "z").title({json.dumps(TITLE)})"""]
SURFACE = "() => document.querySelector('[data-live] .js-plotly-plot')?.data.some(t => t.type == 'mesh3d' && t.i.length > 10)"


def start(launcher, token):
    environment = dict(os.environ, PATH=str(Path(sys.executable).parent) + os.pathsep + os.environ["PATH"])
    return subprocess.Popen(
        [launcher, "lab", "--no-browser", "--allow-root", "--ip=127.0.0.1", "--port=0",
         f"--IdentityProvider.token={token}", "--LabApp.news_url=", "--LabApp.extension_manager=readonly",
         "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"], env=environment)


def address(lab):
    while lab.poll() is None:
        for file in Path(os.environ["JUPYTER_DATA_DIR"], "runtime").glob("jpserver-*.json"):
            if text := file.read_text():
                return json.loads(text)["url"]
        time.sleep(0.2)
    raise AssertionError("JupyterLab did not start")


def find_surface(page, screenshot):
    page.wait_for_function(SURFACE)
    page.locator("[data-live] canvas").first.wait_for()
    assert page.locator("[data-live] .gtitle").text_content() == TITLE
    page.locator("[data-live]").scroll_into_view_if_needed()
    page.screenshot(path=screenshot)


def drive(page, url, screenshots):
    page.goto(url)
    page.get_by_text("Separatrix | Idle").wait_for()
    page.locator(".jp-CodeCell .cm-content").first.click()
    page.keyboard.press("Shift+Enter")
    page.locator(".separatrix-formula mjx-container").first.wait_for()
    page.keyboard.press("Shift+Enter")

    bar = page.locator(".separatrix-progress")
    first = bar.locator("progress[value]").get_attribute("value")
    page.wait_for_function(f"document.querySelector('.separatrix-progress progress')?.value > {first}")
    assert bar.count() == 1 and "steps" in bar.text_content()
    page.screenshot(path=screenshots / "lab-progress.png")

    bar.filter(has_text=" left").wait_for()
    page.locator("[data-command='notebook:interrupt-kernel']").click()
    page.locator(".jp-OutputArea-output", has_text="interrupted").wait_for()
    assert page.locator("[data-mime-type='application/vnd.jupyter.stderr']").count() == 0
    find_surface(page, screenshots / "lab-surface.png")
    assert bar.count() == 0

    with page.expect_response(lambda r: r.request.method == "PUT" and "/contents/" in r.url):
        page.keyboard.press("Control+s")
    page.reload()
    find_surface(page, screenshots / "lab-reloaded.png")


def main(launcher, screenshots):
    spec = {"name": "separatrix", "display_name": "Separatrix", "language": "java"}
    nbformat.write(new_notebook(cells=[new_code_cell(c) for c in CELLS], metadata={"kernelspec": spec}), "live.ipynb")
    token = secrets.token_hex()
    lab = start(launcher, token)
    try:
        with offline_page() as page:
            drive(page, f"{address(lab)}lab/tree/live.ipynb?token={token}", Path(screenshots))
    finally:
        lab.terminate()
        lab.wait()


main(*sys.argv[1:])
