"""Write the picture of the workbench to docs/assets/. It needs Chromium on the PATH."""

import contextlib
import shutil
import tempfile
import threading
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

from designcheck.workbench.project import OpenProject
from designcheck.workbench.server import Server

ROOT = Path(__file__).resolve().parents[1]
PICTURE = ROOT / "docs" / "assets" / "workbench.png"


def photograph(address: str) -> None:
    """Open the example shaft, make one of its diameters too small, and save a screenshot."""
    expect.set_options(timeout=120_000)
    quiet = ["--disable-background-networking", "--disable-component-update"]
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(executable_path=shutil.which("chromium"), args=quiet) as browser,
    ):
        page = browser.new_page(viewport={"width": 1366, "height": 768}, device_scale_factor=1.5)
        page.goto(f"{address}#file=specs/reducer-shaft.yaml")
        expect(page.locator(".verdict")).to_contain_text("Passes")
        page.get_by_label("steps, row 1, diameter").fill("31 mm")
        expect(page.locator(".verdict")).to_contain_text("Fails")
        expect(page.locator(".figures:not(.outdated)")).to_contain_text("Ø31")
        page.screenshot(path=PICTURE, animations="disabled")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch):
        shutil.copytree(ROOT / "specs", "specs")
        server = Server(OpenProject(), 0)
        thread = threading.Thread(target=server.run)
        thread.start()
        try:
            photograph(server.address)
        finally:
            server.stop()
            thread.join()
