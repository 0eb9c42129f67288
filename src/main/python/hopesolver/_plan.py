"""Solving cases: once, or many times with a plan."""

import os
from collections.abc import Mapping, Sequence
from copy import deepcopy
from pathlib import Path
from typing import Any, Self

import numpy as np
import xarray as xr
from numpy.typing import NDArray

from . import _datasets, _jvm
from ._grid import Grid, Template
from ._job import Progress, finish, lent, stopped_by_errors, table_of
from ._jvm import java_class, translated_errors
from ._messages import Warner
from ._values import to_java

#: The path of a case file, or a case's keys.
Case = str | os.PathLike[str] | Mapping[str, Any]
#: New values by their keys, as ``--set`` takes them.
Changes = Mapping[str, Any] | None

#: The statuses, by the numbers that the library writes.
_STATUSES = ("ok", "unconverged", "fixed", "unphysical")

_SCALAR_ONLY = (
    "Java was started without --add-modules=jdk.incubator.vector, so solving is several times"
    ' slower; add that option, call hopesolver first, or pass backend="scalar"'
)


class Plan:
    """A case that is solved many times, with other values.

    It keeps the parsed case, its tables, the solver's own tables and any device. Changes hold for
    one call only. Each call checks the changed case, so the plan's own may lack keys that every
    call gives. A plan gives each warning once. Calls from several threads take turns.

    Args:
        case: The path of a case file, or a dict of a case's keys, whose files lie relative to the
            working directory.
        set: Changes that hold for every call, such as ``{"layer.fermi_level": "0.3 eV"}``. A value
            is text, a number, a list, an array, a dict, a pandas table in place of a file, or
            numbers with their unit, as in ``(values, "eV")``.
        with_: Words that add results, as ``hope run --with`` takes them.
        backend: ``auto``, ``vector``, ``scalar`` or ``opencl``.
        device: Indices from ``hope devices``, joined by commas, or part of a device's name.
        threads: The count of CPU threads; all cores by default.

    Raises:
        ValueError: For bad input, with the key and the mend. So does each method.
        JavaError: If Java cannot be started.
    """

    _java: Any = None
    _template: Template
    _arguments: tuple[Any, ...]

    def __init__(
        self,
        case: Case,
        set: Changes = None,
        *,
        with_: str | Sequence[str] | None = None,
        backend: str = "auto",
        device: str | int = "",
        threads: int | None = None,
    ) -> None:
        changes = {**(set or {}), **({} if with_ is None else {"output.with": with_})}
        self._open(case, changes, Path.cwd(), backend, str(device), int(threads or 0))

    def solve(
        self, set: Changes = None, *, orders: bool = False, progress: Progress = False
    ) -> xr.Dataset:
        """Returns R, T, A, their error and their status, with a dimension for each swept value.

        Args:
            set: Changes for this call.
            orders: Whether to add each propagating order's efficiency and amplitude, over the
                further dimensions ``side`` and ``order``, or ``order_x`` and ``order_y``.
            progress: True for a bar, or a function that is given the points done and their count.
        """
        with translated_errors():
            case = self._read(set)
            memory = _allocate(int(case.columnCount()), int(case.pointCount()))
            with lent(memory) as buffers:
                job = self._java.solve(case, buffers, bool(orders))
                # Laying the dataset out takes as long as a short solve, so the two run together.
                with stopped_by_errors(job):
                    grid = self._grid_of(case)
                    result = self._of_case(self._template.blank(grid), grid)
                report = finish(job, progress, "points")

        for column, values in _results_in(memory, grid, report["statuses"]).items():
            result.variables[column].data = values
        if orders:
            table = _datasets.of_orders(table_of(job, "orders"), grid.record)
            for name, variable in grid.align(table, with_frequency=True).variables.items():
                if name not in result.variables:
                    result[name] = variable
        return self._of_run(result, report)

    def peaks(
        self,
        set: Changes = None,
        *,
        quantity: str = "A",
        dips: bool = False,
        prominence: float = 1e-4,
        progress: Progress = False,
    ) -> xr.Dataset:
        """Returns each resonance's position, height, width and Q, as ``hope peaks`` finds them.

        The last dimension, ``peak``, counts a spectrum's peaks from 0. Where a spectrum has fewer
        than another, the rest are NaN, with an empty status. Positions and widths are in THz, and
        also in the unit of a case that gives wavelengths, wavenumbers or energies.

        Args:
            set: Changes for this call.
            quantity: ``A``, ``R``, ``T``, or any result that ``with_`` can add.
            dips: Whether to find minima instead.
            prominence: How far the curve must fall on both sides of a peak.
            progress: True for a bar, or a function that is given the spectra done and their count.
        """
        with translated_errors():
            case = self._read(set)
            grid = self._grid_of(case)
            job = self._java.peaks(case, quantity, bool(dips), float(prominence))
            report = finish(job, progress, "spectra")
        table = _datasets.of_peaks(table_of(job, "peaks"), grid.record | report)
        return self._of_run(self._of_case(grid.align(table, with_frequency=False), grid), report)

    def fields(
        self,
        set: Changes = None,
        *,
        frequency: object = None,
        x: object = None,
        y: object = None,
        z: object = None,
        sheet: int | str | None = None,
        current: bool = False,
        charge: bool = False,
        progress: Progress = False,
    ) -> xr.Dataset:
        """Returns E and H at one point of the case, as ``hope fields`` maps them.

        Args:
            set: Changes for this call, which must leave each swept key one value.
            frequency: In place of the case's: a frequency, wavelength, wavenumber or energy.
            x: One position, such as ``"50 nm"``, a range, such as ``"0um:8um:200"``, or any
                positions with their unit, as in ``(values, "um")``. By default, one period.
            y: Likewise. By default, one period, or 0 for ribbons.
            z: Likewise, from the sheet toward the light.
            sheet: Only this sheet's current and charge, by its layer's number or name. Without
                ``z``, the map lies on it.
            current: Whether to add the sheets' currents, as ``Jx_re`` to ``Jy_im``.
            charge: Whether to add their charges, as ``rho_re`` and ``rho_im``.
            progress: True for a bar, which shows the search for a pattern's modes.
        """
        asked = {"frequency": frequency, "x": x, "y": y, "z": z, "sheet": sheet}
        names = ["fields", *(["current"] if current else []), *(["charge"] if charge else [])]
        with translated_errors():
            case = self._read(set)
            grid = self._grid_of(case)
            job = self._java.fields(case, to_java(asked, ""), bool(current), bool(charge))
            report = finish(job, progress, "maps")
        maps = [_datasets.of_fields(table_of(job, name)) for name in names]
        result = xr.merge(maps, compat="override", join="exact", combine_attrs="override")
        return self._of_run(self._of_case(result, grid), report)

    def close(self) -> None:
        """Releases the plan's devices and tables at once, as leaving a ``with`` block does."""
        if self._java is not None and _jvm.is_alive():
            self._java.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __getstate__(self) -> tuple[Any, ...]:
        """Another process makes a plan of its own from the same arguments."""
        return self._arguments

    def __setstate__(self, arguments: tuple[Any, ...]) -> None:
        """It opens at its first call, since a pool waits for ever if unpickling raises."""
        self._arguments = arguments

    def _open(
        self, case: Case, changes: Changes, folder: Path, backend: str, device: str, threads: int
    ) -> None:
        self._warner = Warner()
        self._template = Template()
        with translated_errors():
            drafts = java_class("casefile.CaseDraft")
            path = java_class("java.nio.file.Paths").get
            if isinstance(case, Mapping):
                self._file = {}
                draft = drafts.ofKeys(to_java(case, ""), path(str(folder)))
            else:
                self._file = {"case_file": str(folder / case)}
                draft = drafts.ofFile(path(self._file["case_file"]), os.fspath(case))
            self._draft = _changed(draft, changes)
            self._java = java_class("bridge.PythonPlan")(backend, device, threads)
        self._arguments = (deepcopy(case), deepcopy(changes), folder, backend, device, threads)
        if backend == "auto" and not _jvm.has_vector_module():
            self._warner.warn([_SCALAR_ONLY])

    def _read(self, changes: Changes) -> Any:
        if self._java is None:
            self._open(*self._arguments)
        return java_class("bridge.PythonCase")(_changed(self._draft, changes))

    def _grid_of(self, case: Any) -> Grid:
        grid = Grid(case)
        self._warner.warn(grid.warnings)
        return grid

    def _of_case(self, result: xr.Dataset, grid: Grid) -> xr.Dataset:
        """Gives a result the attributes that say what was asked."""
        result.attrs = _datasets.attributes_of(self._file | grid.record)
        return result

    def _of_run(self, result: xr.Dataset, report: dict[str, Any]) -> xr.Dataset:
        """Adds those that say how it was solved, and gives the run's warnings."""
        self._warner.warn(report.pop("warnings"))
        self._warner.flag(report)
        result.attrs.update(_datasets.attributes_of(report))
        return result


def solve(
    case: Case,
    set: Changes = None,
    *,
    with_: str | Sequence[str] | None = None,
    orders: bool = False,
    progress: Progress = False,
    backend: str = "auto",
    device: str | int = "",
    threads: int | None = None,
) -> xr.Dataset:
    """Returns a case's R, T, A, their error and status, with a dimension for each swept value.

    ``case`` is the path of a case file or a dict of its keys, and ``set`` changes any of them.
    ``Plan`` and ``Plan.solve`` describe all the arguments. In a loop, use a plan.
    """
    with Plan(case, set, with_=with_, backend=backend, device=device, threads=threads) as plan:
        return plan.solve(orders=orders, progress=progress)


def peaks(
    case: Case,
    set: Changes = None,
    *,
    quantity: str = "A",
    dips: bool = False,
    prominence: float = 1e-4,
    progress: Progress = False,
    backend: str = "auto",
    device: str | int = "",
    threads: int | None = None,
) -> xr.Dataset:
    """Returns the position, height, width and Q of each resonance in a case's spectra.

    ``Plan`` and ``Plan.peaks`` describe the arguments.
    """
    with Plan(case, set, backend=backend, device=device, threads=threads) as plan:
        return plan.peaks(quantity=quantity, dips=dips, prominence=prominence, progress=progress)


def fields(
    case: Case,
    set: Changes = None,
    *,
    frequency: object = None,
    x: object = None,
    y: object = None,
    z: object = None,
    sheet: int | str | None = None,
    current: bool = False,
    charge: bool = False,
    progress: Progress = False,
) -> xr.Dataset:
    """Returns E and H, and on request the sheets' currents and charges, at one point of a case.

    ``Plan`` and ``Plan.fields`` describe the arguments.
    """
    with Plan(case, set) as plan:
        return plan.fields(
            frequency=frequency,
            x=x,
            y=y,
            z=z,
            sheet=sheet,
            current=current,
            charge=charge,
            progress=progress,
        )


def _changed(draft: Any, changes: Changes) -> Any:
    for key, value in (changes or {}).items():
        draft = draft.changed(str(key), to_java(value, key))
    return draft


def _allocate(columns: int, points: int) -> NDArray[np.uint8]:
    """Returns room for each column's doubles, and then for each point's status as an int32."""
    try:
        return np.empty((8 * columns + 4) * points, np.uint8)
    except MemoryError:
        raise MemoryError(
            f"the results of {points} points do not fit in memory; sweep fewer values, or write"
            " them to a file with hope run"
        ) from None


def _results_in(
    memory: NDArray[np.uint8], grid: Grid, counts: Mapping[str, int]
) -> dict[str, NDArray[Any]]:
    columns, shape = grid.columns, tuple(grid.sizes.values())
    numbers: NDArray[Any] = np.ndarray((len(columns), *shape), np.float64, memory.data)
    codes: NDArray[Any] = np.ndarray(shape, np.int32, memory.data, numbers.nbytes)
    results = {name: numbers[index, ...] for index, name in enumerate(columns)}
    # The words are no wider than needed, since "unconverged" takes 44 bytes for each point.
    words = np.array([word if counts[word] else "" for word in _STATUSES])
    results["status"] = np.asarray(words.take(codes))
    return results
