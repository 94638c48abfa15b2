"""Write the generated files: the schemas, the rule sets' pages, the validation page and the unit table."""

from pathlib import Path

from designcheck.authoring.coverage import try_rule_sets
from designcheck.authoring.reference import markdown_page
from designcheck.authoring.schemas import general_schemas, schema_text, spec_schema
from designcheck.authoring.validation_page import validation_page
from designcheck.gate.workspace import Workspace
from designcheck.units import registry

ROOT = Path(__file__).resolve().parents[1]
RULE_SET_PAGES = "docs/reference/rule-sets"
# These folders hold only generated files. Any other file in them is deleted.
FOLDERS = ("schemas", RULE_SET_PAGES)


def generated() -> dict[Path, str]:
    """Return the text that each generated file should have, by its path."""
    workspace = Workspace()
    plans = [workspace.program(name, ROOT).plan for name in workspace.library(ROOT).rule_sets()]
    index = [f"| [`{plan.id}`]({plan.id}.md) | {plan.title} | {', '.join(plan.checks)} |\n" for plan in plans]
    head = "<!-- Generated from the rule files. Do not edit. -->\n\n# Rule sets\n\n"
    head += "| Rule set | For | Checks |\n|---|---|---|\n"
    files = {
        **{f"schemas/{name}.json": schema_text(schema) for name, schema in general_schemas().items()},
        **{f"schemas/specs/{plan.id}.json": schema_text(spec_schema(plan)) for plan in plans},
        **{f"{RULE_SET_PAGES}/{plan.id}.md": markdown_page(plan) for plan in plans},
        f"{RULE_SET_PAGES}/README.md": head + "".join(index),
        "docs/validation.md": validation_page(try_rule_sets([plan.id for plan in plans], workspace).outcomes),
        "engine/designcheck/units/table.json": registry.table_text(),
    }
    return {ROOT / name: text for name, text in files.items()}


def on_disk() -> set[Path]:
    """Return the files that are in the generated folders now."""
    return {path for folder in FOLDERS for path in (ROOT / folder).rglob("*") if path.is_file()}


if __name__ == "__main__":
    files = generated()
    for path in on_disk() - files.keys():
        path.unlink()
    for path, text in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8", newline="\n")
