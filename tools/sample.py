"""Write the sample report to docs/assets/, with the README's pictures of that report and of its shaft."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import typst
from PIL import Image, ImageOps

import designcheck
from designcheck.reports.diagrams.figures import figures_of

ROOT = Path(__file__).resolve().parents[1]
ASSETS = ROOT / "docs" / "assets"
REPORT, PICTURE = ASSETS / "sample-report.pdf", ASSETS / "report.png"
# The pages of the report that the picture shows side by side.
PAGES = (1, 5, 8)


def draw_shaft() -> None:
    """Save the example shaft's largest diagram as a PNG file."""
    (result,) = designcheck.check(ROOT / "specs" / "reducer-shaft.yaml").results
    figure = max(figures_of(result), key=lambda figure: len(figure.svg))
    page = b'#set page(width: auto, height: auto, margin: 6pt)\n#image(bytes(sys.inputs.svg), format: "svg")'
    typst.compile(page, ASSETS / "shaft.png", sys_inputs={"svg": figure.svg}, ppi=130)


if __name__ == "__main__":
    draw_shaft()
    # The report is written outside the repository, so that it names no commit.
    with tempfile.TemporaryDirectory() as scratch:
        shutil.copytree(ROOT / "specs", Path(scratch, "specs"))
        command = [
            sys.executable,
            "-m",
            "designcheck",
            "report",
            "specs/reducer-shaft.yaml",
            "--output",
            REPORT,
        ]
        subprocess.run(command, cwd=scratch, env=os.environ | {"SOURCE_DATE_EPOCH": "1797552000"}, check=True)
        subprocess.run(["pdftoppm", "-r", "80", "-png", REPORT, "page"], cwd=scratch, check=True)
        files = sorted(Path(scratch).glob("page-*.png"))
        pages = [ImageOps.expand(Image.open(files[number - 1]), 1, "#c8ced4") for number in PAGES]
    width, height = pages[0].size
    picture = Image.new("RGB", (len(pages) * (width + 12) - 12, height), "white")
    for position, page in enumerate(pages):
        picture.paste(page, (position * (width + 12), 0))
    picture.quantize(method=Image.Quantize.FASTOCTREE).save(PICTURE, optimize=True)
