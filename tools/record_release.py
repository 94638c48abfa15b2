"""Record the names in the built-in rule files as those of a release.

    python tools/record_release.py              # this checkout
    python tools/record_release.py CHECKOUT     # another checkout, such as that of the released commit

The record lets a user's rule file keep its own names when later releases add the same ones. It is named for
the version in that checkout. The tool adds one file, and never changes a record that exists. So run it only
after that version's last change. Until then, the engine takes the version's names from the rule files.
"""

import json
import re
import sys
from pathlib import Path

from designcheck import shipped
from designcheck.files.project import Project
from designcheck.language.composition import releases
from designcheck.language.composition.claims import Claims
from designcheck.language.composition.definitions import file_record
from designcheck.language.composition.includes import Loader
from designcheck.language.composition.library import Library


def version_in(checkout: Path) -> str:
    text = (checkout / "engine/designcheck/_version.py").read_text(encoding="utf-8")
    return re.findall(r'__version__ = "(.+)"', text)[0]


def version_numbers(version: str) -> tuple[int, ...]:
    return tuple(map(int, version.split(".")))


def file_lines() -> list[str]:
    """Return a line of JSON for each built-in rule file. Empty fields are left out."""
    loader = Loader(Library(Project(root=None)))
    claims, lines = Claims(loader), []
    for path in sorted(shipped.RULES.rglob("*.yaml")):
        inputs = sorted({claim.original[1] for claim in claims.inputs(path)})
        record = file_record(loader.loaded[path].file)._replace(inputs=inputs)
        tables = {name: table._asdict() for name, table in record.tables.items()}
        fields = {key: value for key, value in {**record._asdict(), "tables": tables}.items() if value}
        lines.append(json.dumps(fields, separators=(",", ":")))
    return lines


def record_release(checkout: Path) -> Path:
    """Write the record of the release in this checkout, and return its path."""
    version, past = version_in(checkout), releases.past_releases()
    if version_numbers(version) <= version_numbers(past[-1].version):
        raise SystemExit(
            f"Version {version} is not later than {past[-1].version}, which is already recorded."
        )
    path = releases.RECORDS / f"{len(past) + 1:03}-{version}.jsonl"
    shipped.RULES = (checkout / "rules").resolve()  # so that the checkout's files include each other
    lines = [json.dumps({"version": version}), *file_lines()]
    with path.open("x", encoding="utf-8", newline="\n") as record:
        record.writelines(f"{line}\n" for line in lines)
    releases.past_releases.cache_clear()
    return path


if __name__ == "__main__":
    written = record_release(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parents[1])
    print(f"Wrote {written}. Raise the version before you change anything else.")
