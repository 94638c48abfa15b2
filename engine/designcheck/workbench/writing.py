"""Writes new values as YAML or JSON text, in the style that people use in specs."""

import json
import re
from typing import NamedTuple

from designcheck.authoring.starter import flow_yaml
from designcheck.errors import InputError
from designcheck.files.yaml_document import parse_documents
from designcheck.workbench.spans import Data

_JSON_WORD = re.compile(r"true|false|-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?", re.ASCII)


class Writer(NamedTuple):
    is_json: bool

    def scalar(self, text: str | None, flow: bool, quote: str = "") -> str:
        """Write one value. `quote` is the quote mark of the value that it replaces, which is kept."""
        if text is None:
            return "null"
        if self.is_json and not quote and _JSON_WORD.fullmatch(text):
            return text
        if quote == "'" and text.isprintable():
            return "'{}'".format(text.replace("'", "''"))
        if self.is_json or quote == '"' or not _reads_as_typed(text, flow):
            return json.dumps(text, ensure_ascii=False)
        return text

    def key(self, name: str) -> str:
        return self.scalar(name, flow=True, quote='"' if self.is_json else "")

    def inline(self, value: Data, flow: bool = True) -> str:
        if isinstance(value, dict):
            return "{" + ", ".join(f"{self.key(key)}: {self.inline(one)}" for key, one in value.items()) + "}"
        if isinstance(value, list):
            return f"[{', '.join(map(self.inline, value))}]"
        return self.scalar(value, flow)

    def after_key(self, value: Data, indent: str, comment: str = "") -> str:
        """Write the colon and the value after a key. Rows and top-level sections get a line per entry."""
        inner = f"{indent}  "
        if value and isinstance(value, list) and isinstance(value[0], dict):
            return f":{comment}" + "".join(f"\n{inner}- {self.inline(row)}" for row in value)
        if value and isinstance(value, dict) and not indent:
            lines = (f"\n{inner}{self.key(key)}{self.after_key(one, inner)}" for key, one in value.items())
            return f":{comment}" + "".join(lines)
        return f": {self.inline(value, flow=False)}{comment}"


def _reads_as_typed(text: str, flow: bool) -> bool:
    if flow_yaml(text) == text.strip():
        return text == text.strip()
    try:
        return parse_documents(f"{{key: {text}}}" if flow else f"key: {text}", "") == [{"key": text}]
    except InputError:
        return False
