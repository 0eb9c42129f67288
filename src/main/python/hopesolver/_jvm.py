"""The JVM in this process: its start, the library's classes, and their exceptions."""

import gc
import os
import signal
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

import jpype
import jpype.config

from . import _runtime
from ._messages import JavaError

#: The exception for each of the library's codes. The others are a RuntimeError.
_ERRORS = {2: ValueError, 4: ValueError, 5: ValueError, 7: MemoryError, 8: JavaError}

_starting = threading.Lock()
_forked = False


def java_class(name: str) -> Any:
    """Returns a class of Java's own, or one of ours by its name below ``internal``."""
    _require_alive()
    return _load(name)


@contextmanager
def translated_errors() -> Iterator[None]:
    """Raises what Java throws as a Python exception with the same message."""
    bridge = java_class("bridge.Bridge")
    try:
        yield
    except jpype.JException as thrown:
        error = _ERRORS.get(int(bridge.codeOf(thrown)), RuntimeError)
        raise error(bytes(bridge.messageOf(thrown)).decode()) from None
    except RuntimeError:
        # At exit, Java ends beneath any daemon thread that still waits for it.
        if not jpype.isJVMStarted() and not threading.main_thread().is_alive():
            raise SystemExit from None
        raise


def has_vector_module() -> bool:
    """Returns whether Java has the Vector API, which it may lack if another package started it."""
    modules = java_class("java.lang.ModuleLayer").boot()
    return bool(modules.findModule("jdk.incubator.vector").isPresent())


def is_alive() -> bool:
    """Returns whether Java can be called without starting it."""
    return not _forked and bool(jpype.isJVMStarted())


def _require_alive() -> None:
    if _forked:
        raise JavaError(
            "Java does not survive a fork, and this process was forked after it had started; use"
            ' multiprocessing.get_context("spawn"), or threads, which solve at the same time'
        )
    if not jpype.isJVMStarted():
        with _starting:
            if not jpype.isJVMStarted():
                _start()


@cache
def _load(name: str) -> Any:
    if name.startswith("java."):
        return jpype.JClass(name)
    with _starting:
        return jpype.JClass(f"org.hopesolver.internal.{name}", loader=_loader())


@cache
def _loader() -> Any:
    """Our jars keep apart from the class path, so it does not matter who started Java, or how."""
    version = int(str(_load("java.lang.System").getProperty("java.class.version")).split(".")[0])
    # Java n has classes of version n + 44.
    if version - 44 < _runtime.OLDEST_JAVA:
        raise JavaError(
            f"another package has started Java {version - 44} in this process; set JAVA_HOME to"
            f" Java {_runtime.OLDEST_JAVA} or newer"
        )
    url = _load("java.net.URL")
    urls = jpype.JArray(url)([url(jar.absolute().as_uri()) for jar in _runtime.jars()])
    platform = _load("java.lang.ClassLoader").getPlatformClassLoader()
    return _load("java.net.URLClassLoader")(urls, platform)


def _start() -> None:
    library = _runtime.find_jvm_library()
    _help_jpype_find_its_jar()
    try:
        with _without_incubator_warning():
            # With interrupt=True, JPype installs no handler, and -Xrs leaves Ctrl-C to Python.
            jpype.startJVM(str(library), *_runtime.options(), interrupt=True)
    except (OSError, RuntimeError, SystemError) as failure:
        raise JavaError(f"cannot start {library} in this process: {failure}") from failure
    if threading.current_thread() is not threading.main_thread():
        # At exit, Java would wait for ever for the thread that started it.
        thread = jpype.JClass("java.lang.Thread")
        thread.detach()
        thread.attachAsDaemon()


def _help_jpype_find_its_jar() -> None:
    """Debian moves that jar to where JPype does not look."""
    if not (Path(jpype.__file__).parents[1] / "org.jpype.jar").exists():
        jpype.addClassPath("/usr/share/java/org.jpype.jar")


@contextmanager
def _without_incubator_warning() -> Iterator[None]:
    """Java announces the Vector API on standard error at every start, and has no switch for it."""
    try:
        standard_error = os.dup(2)
    except OSError:
        yield
        return
    with tempfile.TemporaryFile() as held, os.fdopen(standard_error, "wb") as stream:
        os.dup2(held.fileno(), 2)
        try:
            yield
        finally:
            os.dup2(standard_error, 2)
            held.seek(0)
            stream.writelines(line for line in held if b"Using incubator modules" not in line)


def _after_fork() -> None:
    """A child has Java's memory but not its threads, so whatever waited for those would hang."""
    global _forked
    if jpype.isJVMStarted():
        _forked = True
        jpype.config.onexit = False
        # JPype asks Java to collect its garbage when Python does.
        gc.callbacks[:] = [call for call in gc.callbacks if call.__module__ != "_jpype"]
        # Another package's Java may hand these to one of its threads, so a pool could not end us.
        for number in signal.SIGHUP, signal.SIGINT, signal.SIGTERM:
            if (handler := signal.getsignal(number)) is not None:
                signal.signal(number, handler)


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
