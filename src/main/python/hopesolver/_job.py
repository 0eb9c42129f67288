"""Waiting for Java's work in a way that lets Ctrl-C in and shows its progress."""

import io
import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

import jpype
import numpy as np
from numpy.typing import NDArray

from ._jvm import java_class
from ._tables import Table, read_npy

#: True for a bar, or a function of the work done so far and all of it.
Progress = bool | Callable[[int, int], object]

#: Python sees a signal only between two calls of Java.
_WAIT_MILLISECONDS = 50

#: A Java buffer holds less than 2 GiB, so a large array is seen through several.
_WINDOW_BYTES = 1 << 30


def finish(job: Any, progress: Progress, steps: str) -> dict[str, Any]:
    """Returns a job's report. Other threads run meanwhile, and an exception here stops the job."""
    with stopped_by_errors(job):
        if callable(progress):
            _wait(job, progress)
        elif progress:
            _wait_with_bar(job, steps)
        else:
            _wait(job, None)
    report: dict[str, Any] = json.loads(str(job.report()))
    return report


@contextmanager
def stopped_by_errors(job: Any) -> Iterator[None]:
    """Ends a job before any exception leaves the block, Ctrl-C's included."""
    try:
        yield
    except BaseException:
        job.cancel()
        _wait(job, None)
        raise


def table_of(job: Any, name: str) -> Table:
    """Returns one of a finished job's tables, which it holds as a ``.npy`` file."""
    return read_npy(io.BytesIO(memoryview(job.table(name))))


@contextmanager
def lent(memory: NDArray[np.uint8]) -> Iterator[Any]:
    """Lets Java write into an array, through a Java array of buffers."""
    views = [
        memory[start : start + _WINDOW_BYTES].data for start in range(0, memory.size, _WINDOW_BYTES)
    ]
    buffers = _buffer_array()(len(views))
    for index, view in enumerate(views):
        buffers[index] = jpype.nio.convertToDirectBuffer(view)
    yield buffers
    # JPype keeps the views until Java collects the buffers, which may take for ever. After an
    # exception they are left to that, since Java may still be writing.
    for view in views:
        view.release()


@cache
def _buffer_array() -> Any:
    return jpype.JArray(java_class("java.nio.ByteBuffer"))


def _wait(job: Any, tell: Callable[[int, int], object] | None) -> None:
    ended = False
    while not ended:
        ended = job.endsWithin(_WAIT_MILLISECONDS)
        if tell is not None:
            tell(int(job.done()), int(job.total()))


def _wait_with_bar(job: Any, steps: str) -> None:
    from tqdm.auto import tqdm

    with tqdm(total=int(job.total()), unit=f" {steps}", unit_scale=job.total() > 9999) as bar:

        def tell(done: int, total: int) -> None:
            bar.set_postfix_str(str(job.stage()), refresh=False)
            bar.n = done
            bar.refresh()

        _wait(job, tell)
