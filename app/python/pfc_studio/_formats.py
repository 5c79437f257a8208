"""The program's own text formats, to and from Python's types."""

import csv
import json
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Table = dict[str, NDArray[Any]]

_FIGURE_KEYS = """columns letters width height millimetres type_size colour_bar
    scale_bar time dark caption""".split()


def _plain(value: object) -> object:
    if isinstance(value, (np.ndarray, np.generic)):
        return value.tolist()
    if isinstance(value, Mapping):
        return dict(value)
    raise ValueError(f"a scene cannot hold a {type(value).__name__}")


def to_json(value: object) -> str:
    """Takes NumPy's numbers and arrays too."""
    return json.dumps(value, default=_plain, allow_nan=False)


def to_settings(values: Mapping[str, object], prefix: str = "") -> list[str]:
    """As `--set` takes them."""
    return [f"{prefix}{key}={to_json(value)}" for key, value in values.items()]


def view_keys(options: Mapping[str, Any]) -> dict[str, Any]:
    """The keys of a scene's view that the options of render() stand for."""
    # As with --view, a view that is asked for stands alone unless a second is too.
    keys: dict[str, Any] = {"second": None} if "view" in options else {}
    for name, value in options.items():
        if name in ("views", "plots"):
            names = [value] if isinstance(value, str) else value
            panels = keys.setdefault("figure.panels", [])
            panels += [{name[:-1]: each} for each in names]
        else:
            keys[f"figure.{name}" if name in _FIGURE_KEYS else name] = value
    return keys


def to_path(path: "str | os.PathLike[str]") -> str:
    return os.path.expanduser(os.fspath(path))


def _column(name: str, cells: Sequence[str]) -> NDArray[Any]:
    if name == "neighbours":
        lists = np.empty(len(cells), object)
        for row, cell in enumerate(cells):
            lists[row] = [int(word) for word in cell.split()]
        return lists
    counts = r"(grain_)?id|grain(_[12ab])?|coordination|sides|bcc"
    return np.array(cells, float).astype(int if re.fullmatch(counts, name) else float)


def _table(names: Sequence[str], rows: Iterable[Sequence[str]]) -> Table:
    columns = list(zip(*rows)) or [()] * len(names)
    return {name: _column(name, cells) for name, cells in zip(names, columns)}


def table_of_csv(text: str) -> Table:
    names, *rows = filter(None, csv.reader(text.splitlines()))
    return _table(names, rows)


def table_of_xyz(text: str) -> Table:
    _, comment, *lines = text.splitlines()
    further = re.findall(r"(\w+):[IR]:1", comment)
    return _table(["x", "y", "z", *further], (line.split()[1:] for line in lines))
