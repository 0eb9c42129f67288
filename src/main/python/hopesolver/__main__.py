"""The ``hope`` command, which is also ``python -m hopesolver``."""

import os
import shutil
import subprocess
import sys

from . import _runtime
from ._messages import JavaError


def main() -> None:
    """Hands this process over to the program's own launcher, so that signals reach Java."""
    try:
        java = _runtime.find_java()
    except JavaError as missing:
        sys.exit(f"hope: {missing}")

    bash = shutil.which("bash") if os.name == "posix" else None
    if bash is None:
        class_path = os.pathsep.join(map(str, _runtime.jars()))
        program = ["-cp", class_path, "org.hopesolver.internal.cli.Main"]
        sys.exit(subprocess.call([java, *_runtime.options(), *program, *sys.argv[1:]]))
    if shutil.which("java") is None:
        os.environ["PATH"] = os.pathsep.join([str(java.parent), *os.get_exec_path()])
    os.execv(bash, [bash, str(_runtime.PROGRAM / "bin" / "hope"), *sys.argv[1:]])


if __name__ == "__main__":
    main()
