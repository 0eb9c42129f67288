"""The points of a case's sweep, as the coordinates of a dataset."""

import json
from typing import Any

import numpy as np
import xarray as xr
from numpy.typing import NDArray

from . import _datasets
from ._datasets import FREQUENCY


class Grid:
    """What the library says of a case that it has read.

    Attributes:
        record: What a result says of where it came from.
        warnings: What is allowed in the case, but probably not meant.
        columns: The names of the results, but for the status.
        sizes: The count of values of each dimension.
    """

    def __init__(self, case: Any) -> None:
        self._case = case
        layout = json.loads(str(case.layout()))
        self._axes: dict[str, int | list[str]] = layout["axes"]
        self.record: dict[str, Any] = layout["record"]
        self.warnings: list[str] = layout["warnings"]
        self.columns: list[str] = layout["columns"]
        self.sizes: dict[str, int] = {}
        for name, axis in self._axes.items():
            size = axis if isinstance(axis, int) else len(axis)
            if _datasets.is_swept(name, size, self.record):
                self.sizes[name] = size
            # Only the case's own spectral unit may follow, which lies along the frequency.
            if name == FREQUENCY:
                break

    def values(self, name: str) -> NDArray[Any]:
        """Returns the values of a swept column, or of one of the light's."""
        axis = self._axes[name]
        return np.array(memoryview(self._case.numbers(name)) if isinstance(axis, int) else axis)

    def coordinates(self, *, with_frequency: bool = True) -> dict[str, xr.Variable]:
        """Returns those values along their dimensions, or as scalars where they are not swept."""
        coordinates: dict[str, xr.Variable] = {}
        for name in self._axes:
            if name == FREQUENCY and not with_frequency:
                break
            along = FREQUENCY if FREQUENCY in coordinates else name
            array = self.values(name)
            labels = _datasets.labels_of(name, array, is_axis=True)
            # A plan's results share their coordinates.
            array.flags.writeable = False
            if along in self.sizes:
                coordinates[name] = xr.Variable([along], array, labels)
            else:
                coordinates[name] = xr.Variable([], array.reshape(()), labels)
        return coordinates

    def scalars_unlike(self, other: "Grid") -> list[str] | None:
        """Returns the scalars in which it differs from another grid, or None if more differs."""
        if (self.sizes, self.columns, [*self._axes]) != (
            other.sizes,
            other.columns,
            [*other._axes],
        ):
            return None
        unlike = str(self._case.axesUnlike(other._case)).splitlines()
        along = {*self.sizes, list(self._axes)[-1]} if FREQUENCY in self.sizes else set(self.sizes)
        return unlike if along.isdisjoint(unlike) else None

    def align(self, table: xr.Dataset, *, with_frequency: bool) -> xr.Dataset:
        """Returns a table's dataset on the whole grid, where it may have had no row at places."""
        coordinates = self.coordinates(with_frequency=with_frequency)
        words = {name: "" for name, column in table.items() if column.dtype.kind == "U"}
        indexers = {name: coordinates[name].values for name in self.sizes if name in coordinates}
        return table.reindex(indexers, fill_value=words).assign_coords(coordinates)


class Template:
    """Keeps a dataset without results, which is several times quicker to copy than to make."""

    def __init__(self) -> None:
        self._kept: tuple[Grid, xr.Dataset] | None = None

    def blank(self, grid: Grid) -> xr.Dataset:
        """Returns a new dataset on a grid, whose variables still need their data."""
        kept = self._kept
        scalars = None if kept is None else grid.scalars_unlike(kept[0])
        if kept is None or scalars is None:
            kept = self._kept = (grid, _blank_dataset(grid))
        dataset = kept[1].copy()
        for name in scalars or ():
            dataset.variables[name].data = grid.values(name).reshape(())
        return dataset


def _blank_dataset(grid: Grid) -> xr.Dataset:
    blank = np.broadcast_to(np.nan, list(grid.sizes.values()))
    variables = {}
    for name in grid.columns:
        variables[name] = xr.Variable(list(grid.sizes), blank, _datasets.labels_of(name, blank))
        if name == "error":
            variables["status"] = xr.Variable(list(grid.sizes), blank)
    return xr.Dataset(variables, grid.coordinates())
