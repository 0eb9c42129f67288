"""Python's values as the Java reader of cases takes them. It alone says whether they are right."""

import os
from collections.abc import Mapping, Sequence
from decimal import Decimal
from numbers import Real
from typing import Any

import jpype
import numpy as np
import pandas as pd
import xarray as xr

from ._jvm import java_class


def to_java(value: object, key: str, unit: str = "") -> Any:
    """Returns text, a Java list or map of such values, an array of numbers, or a table.

    Args:
        value: What the user gave.
        key: Where they gave it, for a message.
        unit: The unit of a number, or of those in a list.
    """
    if unit and isinstance(value, str | os.PathLike | bool | np.bool_ | Mapping | pd.DataFrame):
        raise ValueError(
            f'{key}: the unit "{unit}" can follow only numbers, and not a {type(value).__name__};'
            ' give numbers, or each value its own unit, as in {"xx": (1.5, "mS")}, or name it in'
            " a table's heading"
        )
    if isinstance(value, str | os.PathLike):
        return str(os.fspath(value))
    if isinstance(value, bool | np.bool_):
        return "true" if value else "false"
    if isinstance(value, int | np.integer | Decimal):
        return f"{value} {unit}".strip()
    if isinstance(value, float | Real):
        return f"{float(value)!r} {unit}".strip()
    if isinstance(value, complex | np.complexfloating):
        return f"{float(value.real)!r}{float(value.imag):+}i {unit}".strip()
    if isinstance(value, tuple) and len(value) == 2 and _is_unit(value[1], of=value[0]):
        return to_java(value[0], key, _one_unit(key, value[1], unit))
    if isinstance(value, Mapping):
        return _map(value, key)
    if isinstance(value, pd.DataFrame):
        return _table(value)
    if isinstance(value, xr.DataArray):
        own = value.attrs.get("units", "1")
        return to_java(value.values, key, _one_unit(key, "" if own == "1" else own, unit))
    if isinstance(value, np.ndarray | pd.Series | pd.Index):
        return _array(value, key, unit)
    if isinstance(value, Sequence) and not isinstance(value, bytes):
        if value and all(isinstance(item, float) for item in value):
            return _array(value, key, unit)
        items = java_class("java.util.ArrayList")()
        for item in value:
            items.add(to_java(item, key, unit))
        return items
    raise ValueError(
        f"{key}: a {type(value).__name__} cannot stand in a case; give text, a number, a list,"
        ' an array, a dict, or numbers and their unit, as in (values, "eV")'
    )


def _is_unit(text: object, of: object) -> bool:
    """Tells ``(0.4, "eV")`` from two values in a tuple, such as ``(2, "2.1+0.05i")``."""
    return (
        isinstance(text, str)
        and not isinstance(of, str | os.PathLike)
        and (text.startswith("1/") or not text.startswith(tuple("0123456789+-.")))
    )


def _one_unit(key: str, own: str, given: str) -> str:
    """Taking either of two units could be wrong, since nothing here converts numbers."""
    if own and given and own != given:
        raise ValueError(
            f'{key}: these numbers have the unit "{own}" already, and would not be converted to'
            f' "{given}"; give them alone, or give plain numbers with their unit'
        )
    return own or given


def _map(value: Mapping[Any, object], key: str) -> Any:
    entries = java_class("java.util.LinkedHashMap")()
    for name, item in value.items():
        if item is not None:
            entries.put(str(name), to_java(item, f"{key}.{name}".lstrip(".")))
    return entries


def _array(value: Any, key: str, unit: str) -> Any:
    # Astropy and unyt keep a unit in a kind of array.
    if hasattr(value, "unit") or hasattr(value, "units") or np.ma.is_masked(value):
        raise ValueError(
            f"{key}: this array's own unit or mask would be lost; give a plain array, as in"
            ' (values, "eV")'
        )
    array = np.asarray(value)
    if array.ndim != 1 or array.size == 0 or array.dtype.kind not in "fiu":
        return to_java(array.tolist(), key, unit)
    numbers = jpype.JArray(jpype.JDouble)(np.ascontiguousarray(array, dtype=np.float64))
    return java_class("casefile.GivenNumbers")(numbers, unit)


def _table(frame: pd.DataFrame) -> Any:
    """A frame is read as the file that it would be saved to. A named index is a column too."""
    text = frame.to_csv(index=frame.index.name is not None, na_rep="NaN")
    reference = java_class("java.util.LinkedHashMap")()
    reference.put("file", java_class("casefile.TableText").ofText(text))
    return reference
