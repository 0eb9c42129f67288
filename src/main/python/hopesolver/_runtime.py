"""Where Java and the program lie, and the options that Java gets."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from ._messages import JavaError

#: The unpacked archive, which the wheel holds.
PROGRAM = Path(__file__).parent / "java"

OLDEST_JAVA = 17
_HOW_TO_GET_JAVA = (
    f"install Java {OLDEST_JAVA} or newer, with `conda install -c conda-forge openjdk`,"
    " `apt install default-jre-headless` or `brew install openjdk`, or from adoptium.net,"
    " and set JAVA_HOME unless java is on the PATH"
)
_LIBRARIES = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")

_OPTIONS = (
    "--add-modules=jdk.incubator.vector",
    "--enable-native-access=ALL-UNNAMED",
    # A sweep makes little garbage, and its results lie in NumPy's memory.
    "-Xms64m",
    "-Xmn32m",
    # The vector kernels are faster on rows that start on a cache line.
    "-XX:ObjectAlignmentInBytes=64",
    # Leave Python its signals, its limits, its output and its temporary folder.
    "-Xrs",
    "-XX:+DisableAttachMechanism",
    "-XX:-MaxFDLimit",
    "-Xlog:disable",
    "-XX:-UsePerfData",
)


def jars() -> list[Path]:
    """Returns the library's jar and those of its dependencies."""
    found = sorted(PROGRAM.glob("lib/*.jar"))
    if not found:
        raise JavaError(f"{PROGRAM} holds no jars; install hopesolver with pip, which builds them")
    return found


def options() -> list[str]:
    """Returns the JVM's options. The user's come last, and so win."""
    variables = ("HOPE_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS")
    # The JVM refuses a second collector.
    chosen = any(re.search(r"-XX:\+Use\w+GC", os.environ.get(name, "")) for name in variables)
    collector = [] if chosen else ["-XX:+UseSerialGC"]
    return [*_OPTIONS, *collector, *os.environ.get("HOPE_JAVA_OPTS", "").split()]


def find_java() -> Path:
    """Returns the java of JAVA_HOME, or else that on the PATH or beside this Python."""
    if home := os.environ.get("JAVA_HOME"):
        found = shutil.which("java", path=Path(home, "bin"))
        problem = f"JAVA_HOME is {home}, which has no bin/java"
    else:
        # A notebook's kernel often runs in a conda environment that was never activated.
        found = shutil.which("java") or shutil.which("java", path=Path(sys.prefix, "bin"))
        problem = "no Java found"
    if found is None:
        raise JavaError(f"{problem}; {_HOW_TO_GET_JAVA}")
    return Path(found)


def find_jvm_library() -> Path:
    """Returns the shared library of a Java that is known to start with our options.

    A JVM that fails to start ends its process, so it is first tried in another one. That also
    finds its home where ``java`` is a wrapper script.
    """
    java = find_java()
    started, properties = _try(java, options())
    if not started:
        # The first line that is no notice says why.
        reasons = re.findall(r"^(?!WARNING|NOTE|Picked up).+", properties, re.MULTILINE)
        _require_recent(java, _try(java, [])[1])
        raise JavaError(
            f"{java} does not start; check HOPE_JAVA_OPTS and the limits on memory and threads: "
            + " ".join(reasons[:2])
        )
    _require_recent(java, properties)
    for home in re.findall(r"java\.home = (.*)", properties):
        for library in _LIBRARIES:
            if (path := Path(home.strip(), library)).exists():
                return path
    raise JavaError(f"{java} has no JVM library to load; {_HOW_TO_GET_JAVA}")


def _try(java: Path, java_options: list[str]) -> tuple[bool, str]:
    """Returns whether Java starts, and its properties or its complaint."""
    command = [str(java), *java_options, "-XshowSettings:properties", "-version"]
    try:
        ended = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, check=False)
    except OSError as failure:
        raise JavaError(f"{java} cannot be run ({failure}); {_HOW_TO_GET_JAVA}") from None
    return ended.returncode == 0, os.fsdecode(ended.stdout + ended.stderr)


def _require_recent(java: Path, properties: str) -> None:
    version = re.search(r"java\.specification\.version = (?:1\.)?(\d+)", properties)
    if version is None:
        raise JavaError(f"{java} is no working Java; {_HOW_TO_GET_JAVA}")
    if int(version[1]) < OLDEST_JAVA:
        raise JavaError(f"{java} is Java {version[1]}; {_HOW_TO_GET_JAVA}")
