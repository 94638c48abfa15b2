"""Record the names in the built-in rule files as those of a release.

    python tools/record_release.py              # this checkout
    python tools/record_release.py CHECKOUT     # another checkout, such as that of the released commit

The record lets a user's rule file keep its own names when later releases add the same ones. It is named for
the version in that checkout. The tool adds one file, and never changes a record that exists.
"""

import json
import re
import sys
from pathlib import Path

from designcheck.language.composition import releases
from designcheck.language.composition.definitions import file_record
from designcheck.language.rule_file import parse_rule_file


def version_in(checkout: Path) -> str:
    text = (checkout / "engine/designcheck/_version.py").read_text(encoding="utf-8")
    return re.findall(r'__version__ = "(.+)"', text)[0]


def version_numbers(version: str) -> tuple[int, ...]:
    return tuple(map(int, version.split(".")))


def file_lines(rules: Path) -> list[str]:
    """Return a line of JSON for each rule file in the folder. Empty fields are left out."""
    lines = []
    for path in sorted(rules.rglob("*.yaml")):
        record = file_record(parse_rule_file(path.read_bytes(), str(path)))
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
    lines = [json.dumps({"version": version}), *file_lines(checkout / "rules")]
    with path.open("x", encoding="utf-8", newline="\n") as record:
        record.writelines(f"{line}\n" for line in lines)
    releases.past_releases.cache_clear()
    return path


if __name__ == "__main__":
    written = record_release(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parents[1])
    print(f"Wrote {written}. Raise the version before you change anything else.")
