"""The columns of the library's ``.npy`` and CSV tables."""

import sys
from collections.abc import Mapping
from pathlib import Path
from tokenize import TokenError
from typing import Any, BinaryIO

import numpy as np
import pandas as pd
from numpy.typing import NDArray

#: A table's columns, in order.
Table = Mapping[str, NDArray[Any]]
#: What the JSON file beside a table holds.
Record = Mapping[str, Any]


def read_npy(stream: BinaryIO) -> Table:
    """Reads a structured array, whose many columns may pass NumPy's usual limit on a header."""
    refusal = ValueError("it is no array with named columns")
    try:
        rows = np.lib.format.read_array(stream, max_header_size=sys.maxsize)
    except (SyntaxError, TokenError, TypeError):
        raise refusal from None
    if rows.dtype.names is None or rows.ndim != 1:
        raise refusal
    return {name: rows[name] for name in rows.dtype.names}


def read_csv(path: Path, record: Record) -> Table:
    """Reads a table to the last bit."""
    # Words may look like numbers, as in a list of permittivities. The record knows which they are.
    kinds = record.get("columns", {}).values()
    frame = pd.read_csv(
        path,
        dtype={index: str for index, kind in enumerate(kinds) if kind.startswith("<U")},
        float_precision="round_trip",
        keep_default_na=False,
        na_values=["", "NaN"],
        low_memory=False,
    )
    table = {}
    for heading, column in frame.items():
        name = _as_written(heading)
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
