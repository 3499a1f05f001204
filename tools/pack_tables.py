"""Joins the files of a pack into what src/catalogue/packed_tables.hpp describes.

Usage: pack_tables.py FOLDER OUTPUT
"""

import json
import re
import sys
from pathlib import Path
from typing import Any


def without_duplicates(members: list[tuple[str, Any]]) -> dict[str, Any]:
    """An object, unless it gives a key twice."""
    if len(dict(members)) != len(members):
        raise ValueError(f"a key is given twice among {[key for key, _ in members]}")
    return dict(members)


def as_json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, allow_nan=False, separators=(",", ":"))


def cell(value: Any) -> str:
    text = as_json(value)
    if value is None:
        return "~"
    if isinstance(value, str) and "\\" not in text:
        return text[:-1]
    return text if re.fullmatch(r"-?[0-9.]{1,15}", text) else f"={text}"


def take_rows(table: dict[str, Any], columns: dict[str, list[str]]) -> None:
    """Moves the table's cells to the ends of the columns of the same names."""
    if not {"id", "columns", "rows"} <= table.keys():
        raise ValueError(f"a table needs id, columns and rows, and has {list(table)}")
    rows = table["rows"]
    for row in rows:
        if len(row) != len(table["columns"]):
            raise ValueError(f"{table['id']}: a row does not fit the columns: {as_json(row)}")
    for index, name in enumerate(table["columns"]):
        cells = [cell(row[index]) for row in rows]
        columns.setdefault(name, []).extend(
            "" if this == above else this for this, above in zip(cells, ["", *cells])
        )
    table["rows"] = len(rows)


def merge(pack: dict[str, Any], more: dict[str, Any]) -> None:
    """Lists are joined and objects merged. No fact, and no other value, is given in two files."""
    for key, value in more.items():
        if key not in pack:
            pack[key] = value
        elif key == "facts" and pack[key].keys().isdisjoint(value):
            pack[key].update(value)
        elif key != "facts" and isinstance(value, dict):
            merge(pack[key], value)
        elif isinstance(value, list):
            pack[key] += value
        else:
            raise ValueError(f"another file gives {key} too")


def pack_tables(files: list[Path], tables_only: bool = False) -> bytes:
    pack: dict[str, Any] = {}
    columns: dict[str, list[str]] = {}
    for file in sorted(files, key=Path.as_posix):
        try:
            content = json.loads(file.read_bytes(), object_pairs_hook=without_duplicates)
            for table in content.get("tables", []):
                take_rows(table, columns)
            merge(pack, {"tables": content.get("tables", [])} if tables_only else content)
        except ValueError as error:
            raise SystemExit(f"{file}: {error}") from error
    lines = ["".join(f"{cell}\t" for cell in cells) for cells in columns.values()]
    return "".join(f"{line}\n" for line in ["raceway-pack 1", as_json(pack), *lines]).encode()


if __name__ == "__main__":
    Path(sys.argv[2]).write_bytes(pack_tables(list(Path(sys.argv[1]).glob("*.json"))))
