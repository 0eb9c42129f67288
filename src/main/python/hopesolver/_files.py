"""Reading the tables that the ``hope`` command writes."""

import json
import os
from pathlib import Path

import pandas as pd
import xarray as xr

from . import _datasets
from ._jvm import java_class, translated_errors
from ._messages import Warner
from ._tables import Record, Table, read_csv, read_npy


def open(file: str | os.PathLike[str]) -> xr.Dataset:
    """Reads a table of results, orders, peaks or fields, of this version or an earlier one.

    The dataset is laid out as that of the function which solves for the same table. Its attributes
    are those of the JSON file beside the table, if there is one. The points that a shard lacks are
    NaN, with an empty status.

    Args:
        file: A ``.csv`` or ``.npy`` file, or the ``.json`` file beside one.

    Raises:
        ValueError: If it is missing, unfinished, changed, of a later format, or none of ours.
    """
    path = Path(file).absolute()
    if path.name.lower().endswith((".csv.json", ".npy.json")):
        path = path.with_suffix("")
    with translated_errors():
        faults = [str(fault) for fault in java_class("output.StoredTables").check(str(path))]
    description = path.with_name(f"{path.name}.json")
    record: Record = json.loads(description.read_bytes()) if description.exists() else {}
    try:
        table = _read(path, record)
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


def _read(path: Path, record: Record) -> Table:
    if path.suffix.lower() != ".npy":
        return read_csv(path, record)
    with path.open("rb") as stream:
        return read_npy(stream)
