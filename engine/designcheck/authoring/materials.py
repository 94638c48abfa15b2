"""Collects and searches the materials in a rule set's tables, for `designcheck materials`."""

from contextlib import suppress
from typing import NamedTuple

from designcheck.compiler.plan import Plan
from designcheck.errors import InputError, input_error
from designcheck.language.lookup_tables import Cell
from designcheck.specs.inputs.values import parse_choice
from designcheck.units.numerals import folded


class Material(NamedTuple):
    """One material. `bands` has its properties for each range of sizes, or one row for all sizes."""

    name: str
    kind: str
    source: str
    bands: list[dict[str, Cell]]


def materials_of(plan: Plan) -> list[Material]:
    table, by_size = plan.tables.get("materials"), plan.tables.get("material_bands")
    if table is None or table.keys != ("name",) or "material" not in plan.steps:
        raise input_error(f"`{plan.id}` has no materials", "Name a rule set that includes `materials`.")
    materials = []
    for number, row in enumerate(table.rows):
        bands = [band for band in by_size.rows if band["name"] == row["name"]] if by_size else []
        kind = str(row.get("material_class") or "")
        materials.append(Material(str(row["name"]), kind, table.source_of(number), bands or [row]))
    return materials


def matching(plan: Plan, words: str) -> list[Material]:
    """Return the materials that match a search.

    A material matches if a spec could name it with exactly these words. It also matches if each word occurs
    in its name, its aliases, its class or its source.
    """
    materials, step = materials_of(plan), plan.steps["material"]
    named = ""
    with suppress(InputError):
        named = parse_choice(words, step)

    def matches(material: Material) -> bool:
        spellings = [alias for alias, choice in step.input.aliases if choice == material.name]
        kinds = [alias for alias, kind in plan.steps["material_class"].input.aliases if kind == material.kind]
        texts = [folded(text) for text in (material.name, material.kind, material.source, *spellings, *kinds)]
        return all(any(folded(word) in text for text in texts) for word in words.split())

    return [material for material in materials if material.name == named or matches(material)]
