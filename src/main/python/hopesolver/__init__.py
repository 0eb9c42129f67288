"""Light scattered by patterned graphene and other two-dimensional materials.

    result = hopesolver.solve("ribbons.toml", set={"layer.fermi_level": ["0.2 eV", "0.4 eV"]})
    result.A.sel(period_um=8).plot.line(x="frequency_THz")

The solver is a Java library, which starts inside this process on the first call.
"""

from importlib import import_module, metadata
from typing import TYPE_CHECKING

from ._messages import AccuracyWarning, HopeWarning, JavaError

__all__ = [
    "AccuracyWarning",
    "HopeWarning",
    "JavaError",
    "Plan",
    "fields",
    "open",
    "peaks",
    "solve",
]
__version__ = metadata.version(__name__)

if TYPE_CHECKING:
    from ._files import open
    from ._plan import Plan, fields, peaks, solve
else:
    # xarray takes most of a second to import, which the hope command should not wait for.
    def __getattr__(name):
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        module = import_module("._files" if name == "open" else "._plan", __name__)
        globals()[name] = getattr(module, name)
        return globals()[name]

    def __dir__():
        return sorted({*globals(), *__all__})
