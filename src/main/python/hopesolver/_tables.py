"""The columns of the library's ``.npy`` and CSV tables."""

import ast
from collections.abc import Mapping
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
import pandas as pd
from numpy.typing import NDArray

#: A table's columns, in order.
Table = Mapping[str, NDArray[Any]]
#: What the JSON file beside a table holds.
Record = Mapping[str, Any]


def read_npy(stream: BinaryIO) -> Table:
    """Reads a structured array. ``numpy.load`` refuses a long header."""
    major, _ = np.lib.format.read_magic(stream)
    length = int.from_bytes(stream.read(2 if major == 1 else 4), "little")
    try:
        header = ast.literal_eval(stream.read(length).decode("latin-1" if major < 3 else "utf-8"))
        names, kinds = zip(*header["descr"], strict=True)
        (count,) = header["shape"]
    except (SyntaxError, LookupError, TypeError, ValueError):
        raise ValueError("it is no array with named columns") from None
    rows = np.frombuffer(stream.read(), np.dtype(list(zip(names, kinds, strict=True))), count)
    return {name: rows[name] for name in names}


def read_csv(path: Path, record: Record) -> Table:
    """Reads a table to the last bit."""
    # Words may look like numbers, as in a list of permittivities. The record knows which they are.
    kinds = record.get("columns", {}).values()
    headings = pd.read_csv(path, header=None, nrows=1, dtype=str, na_filter=False).iloc[0]
    frame = pd.read_csv(
        path,
        dtype={index: str for index, kind in enumerate(kinds) if kind.startswith("<U")},
        float_precision="round_trip",
        keep_default_na=False,
        na_values=["", "NaN"],
        low_memory=False,
    )
    table = {}
    for name, (_, column) in zip(map(_as_written, headings), frame.items(), strict=True):
        if column.dtype.kind in "fi":
            table[name] = column.to_numpy(np.int32 if column.dtype.kind == "i" else np.float64)
        else:
            codes, words = pd.factorize(column.fillna(""))
            table[name] = np.array([_as_written(word) for word in words], dtype=str)[codes]
    return table


def _as_written(cell: object) -> str:
    """Undoes pandas' reading of true and false, and the apostrophe that keeps spreadsheets off."""
    if not isinstance(cell, str):
        return str(cell).lower()
    guarded = cell.startswith("'") and cell[1:].lstrip().startswith(("=", "+", "-", "@"))
    return cell[1:] if guarded else cell
