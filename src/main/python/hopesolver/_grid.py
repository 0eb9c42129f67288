"""The points of a case's sweep, as the coordinates of a dataset."""

import json
from collections.abc import Mapping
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
        self._own_spectral: str = layout["spectral"]
        self.record: dict[str, Any] = layout["record"]
        self.warnings: list[str] = layout["warnings"]
        self.columns: list[str] = layout["columns"]
        self.sizes: dict[str, int] = {}
        for name, axis in self._axes.items():
            size = axis if isinstance(axis, int) else len(axis)
            if _datasets.is_swept(name, size, self.record):
                self.sizes[name] = size

    def values(self) -> dict[str, NDArray[Any]]:
        """Returns the values of each swept column, of the light's, and of the case's own unit."""
        axes = self._axes | {self._own_spectral: self._axes[FREQUENCY]}
        return {
            name: np.array(self._case.numbers(name) if isinstance(axis, int) else axis)
            for name, axis in axes.items()
        }

    def coordinates(self, values: Mapping[str, NDArray[Any]]) -> dict[str, xr.Variable]:
        """Returns those values as dimensions, or as scalars where they are not swept."""
        coordinates = {}
        for name, array in values.items():
            along = name if name in self._axes else FREQUENCY
            labels = _datasets.labels_of(name, array)
            if along in self.sizes:
                # Results share their coordinates.
                array.flags.writeable = False
                coordinates[name] = xr.Variable([along], array, labels)
            else:
                coordinates[name] = xr.Variable([], array[0], labels)
        return coordinates

    def align(self, table: xr.Dataset, *, with_frequency: bool) -> xr.Dataset:
        """Returns a table's dataset on the whole grid, where it may have had no row at places."""
        coordinates = self.coordinates(self.values())
        if not with_frequency:
            coordinates = {k: v for k, v in coordinates.items() if k in list(self._axes)[:-1]}
        words = {name: "" for name, column in table.items() if column.dtype.kind == "U"}
        indexers = {name: coordinates[name].values for name in self.sizes if name in coordinates}
        return table.reindex(indexers, fill_value=words).assign_coords(coordinates)


class Template:
    """A dataset without results, which takes a tenth of the time to copy that it does to make."""

    def __init__(self, grid: Grid, values: Mapping[str, NDArray[Any]]) -> None:
        self._layout = (list(values), grid.sizes, grid.columns)
        self._values = values
        blank = np.broadcast_to(np.nan, list(grid.sizes.values()))
        variables = {
            name: xr.Variable(list(grid.sizes), blank, _datasets.labels_of(name, blank))
            for name in grid.columns
        }
        names = list(variables)
        names.insert(names.index("error") + 1, "status")
        variables["status"] = xr.Variable(list(grid.sizes), blank)
        self._dataset = xr.Dataset({n: variables[n] for n in names}, grid.coordinates(values))
        self._scalars = [name for name in values if self._dataset.variables[name].ndim == 0]

    def fits(self, grid: Grid, values: Mapping[str, NDArray[Any]]) -> bool:
        """Returns whether a grid differs from this one in its scalars at most."""
        return self._layout == (list(values), grid.sizes, grid.columns) and all(
            name in self._scalars or np.array_equal(array, self._values[name])
            for name, array in values.items()
        )

    def filled(
        self, results: Mapping[str, NDArray[Any]], values: Mapping[str, NDArray[Any]]
    ) -> xr.Dataset:
        """Returns a dataset of these results, on a grid that fits."""
        dataset = self._dataset.copy(data=results)
        for name in self._scalars:
            dataset.variables[name].data = values[name].reshape(())
        return dataset
