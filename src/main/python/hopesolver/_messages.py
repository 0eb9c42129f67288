"""The package's own errors and warnings."""

import re
import sys
import warnings
from collections.abc import Iterable, Mapping
from types import FrameType
from typing import Any

#: The statuses that flag a point, and what they mean.
_FLAGS = {"unconverged": "missed the tolerance", "unphysical": "had R, T or A outside [0, 1]"}
_NUMBER = re.compile(r"(?<![\w.])-?\d+(\.\d+)?([eE][-+]?\d+)?")


class JavaError(RuntimeError):
    """Java is missing, is too old, or cannot run in this process."""


class HopeWarning(UserWarning):
    """Something about a case or its solve is allowed, but probably not meant."""


class AccuracyWarning(HopeWarning):
    """Some points are unconverged or unphysical."""


class Warner:
    """Gives each warning once, even if a loop changes the numbers in it."""

    def __init__(self) -> None:
        self._given: set[str] = set()

    def warn(self, messages: Iterable[str], category: type[HopeWarning] = HopeWarning) -> None:
        """Warns in the name of the code that called the package."""
        for message in messages:
            kind = _NUMBER.sub("", message)
            if kind not in self._given:
                warnings.warn(message, category, stacklevel=_depth_in_package())
                # Only now, so that a warning which is turned into an error is raised each time.
                self._given.add(kind)

    def flag(self, record: Mapping[str, Any]) -> None:
        """Warns of the points that cannot be trusted, from a record's counts or its one status."""
        counts = record.get("statuses") or {record.get("status"): 1}
        total = sum(counts.values())
        messages = [
            f"{status}: {counts[status]} of {total} points {meaning}; see status and error"
            for status, meaning in _FLAGS.items()
            if counts.get(status)
        ]
        self.warn(messages, AccuracyWarning)


def _depth_in_package() -> int:
    depth = 0
    frame: FrameType | None = sys._getframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        depth += 1
        frame = frame.f_back
    return depth
