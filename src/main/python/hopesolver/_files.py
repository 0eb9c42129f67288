"""Reading the tables that the ``hope`` command writes."""

import json
import os
from pathlib import Path

import numpy as np
import pandas as pd
import xarray as xr

from . import _datasets
from ._datasets import Record, Table
from ._jvm import java_class, translated_errors
from ._messages import Warner


def open(file: str | os.PathLike[str]) -> xr.Dataset:
    """Reads a table of results, orders, peaks or fields, of this version or an earlier one.

    The dataset is laid out as that of the function which solves for the same table. Its attributes
    are those of the JSON file beside the table, if there is one. The points that a shard lacks are
    NaN, with an empty status.

    Args:
        file: A ``.csv`` or ``.npy`` file.

    Raises:
        ValueError: If it is missing, unfinished, changed, of a later format, or none of ours.
    """
    path = Path(file).absolute()
    with translated_errors():
        faults = [str(fault) for fault in java_class("output.StoredTables").check(str(path))]
    description = path.with_name(f"{path.name}.json")
    record: Record = json.loads(description.read_bytes()) if description.exists() else {}
    try:
        table = _read_npy(path) if path.suffix.lower() == ".npy" else _read_csv(path, record)
        result = _dataset_of(table, record)
    except (ValueError, EOFError) as unreadable:
        raise ValueError(f"cannot read {file}: {unreadable}") from None
    result.attrs = _datasets.attributes_of({k: v for k, v in record.items() if k != "columns"})

    warner = Warner()
    warner.warn(faults)
    if "status" in table:
        warner.flag({"statuses": pd.Series(table["status"]).value_counts().to_dict()})
    else:
        warner.flag(record)
    return result


def _dataset_of(table: Table, record: Record) -> xr.Dataset:
    if table.keys() >= {"angle_deg", "baseline", "status"}:
        return _datasets.of_peaks(table, record)
    if table.keys() >= {_datasets.FREQUENCY, "side", "efficiency"}:
        return _datasets.of_orders(table, record)
    if table.keys() >= {_datasets.FREQUENCY, "R", "status"}:
        return _datasets.of_results(table, record)
    if table.keys() >= {"x_um", "z_um", "layer", "error"}:
        return _datasets.of_fields(table)
    if table.keys() >= {"method", "largest_error"}:
        return _datasets.of_comparison(table)
    raise ValueError("its columns are those of no table that hope writes")


def _read_npy(path: Path) -> Table:
    return _datasets.columns_of(np.load(path))


def _read_csv(path: Path, record: Record) -> Table:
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
        if column.dtype.kind in "fi":
            values = column.to_numpy(np.int32 if column.dtype.kind == "i" else np.float64)
        else:
            codes, words = pd.factorize(column.fillna(""))
            values = np.array([_as_written(word) for word in words], dtype=str)[codes]
        table[_as_written(heading)] = values
    return table


def _as_written(cell: object) -> str:
    """Undoes pandas' reading of true and false, and the apostrophe that keeps spreadsheets off."""
    if not isinstance(cell, str):
        return str(cell).lower()
    guarded = cell.startswith("'") and cell[1:].lstrip().startswith(("=", "+", "-", "@"))
    return cell[1:] if guarded else cell
