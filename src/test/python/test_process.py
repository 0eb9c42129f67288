"""Java's life in a Python process. It starts only once, so these tests start processes."""

import os
import shutil
import subprocess
import sys
import textwrap

import pytest

import hopesolver
from hopesolver import _runtime

PRELUDE = """
import hopesolver
GLASS = {"light": {"frequency": "3 THz"}, "layer": [{"index": 1}, {"index": 1.5}]}

def check(plan=None):
    # Fresnel's R = ((n - 1)/(n + 1))².
    result = (plan or hopesolver.Plan(GLASS)).solve()
    assert abs(result.R - 0.04) < 1e-15
    return result
"""


@pytest.fixture
def run(tmp_path):
    """Runs a script, which must end by itself, without a word on standard error."""

    def run(script, *arguments):
        file = tmp_path / "script.py"
        file.write_text(PRELUDE + textwrap.dedent(script), encoding="utf-8")
        command = [sys.executable, file, *arguments]
        ended = subprocess.run(command, capture_output=True, text=True, timeout=120)
        assert (ended.returncode, ended.stderr) == (0, "")
        return ended.stdout.split()

    return run


def test_ctrl_c_from_another_thread_stops_a_solve_and_none_holds_up_the_exit(run, ribbons):
    script = """
        import os, signal, sys, threading

        # Java starts on a thread that then ends.
        starter = threading.Thread(target=lambda: print(check().backend))
        starter.start()
        starter.join()

        # These points would take hours.
        slow = {"solver.method": "collocation", "light.frequency.points": 10**6}
        plan = hopesolver.Plan(sys.argv[1], slow)
        solving = threading.Event()

        def tell(done, total):
            if done:
                solving.set()

        def press():
            solving.wait()
            os.kill(os.getpid(), signal.SIGINT)

        threading.Thread(target=press).start()
        try:
            plan.solve(progress=tell)
        except KeyboardInterrupt:
            print("interrupted")

        solving.clear()
        threading.Thread(target=plan.solve, kwargs={"progress": tell}, daemon=True).start()
        solving.wait()
    """
    assert run(script, ribbons) == ["vector", "interrupted"]


def test_another_packages_java_is_used_as_it_is_and_a_fork_is_refused(run):
    script = """
        import gc, jpype, multiprocessing, os, pickle, signal, sys, warnings
        from hopesolver import _jvm

        _jvm._help_jpype_find_its_jar()
        jpype.startJVM("--enable-native-access=ALL-UNNAMED", convertStrings=True)
        with warnings.catch_warnings(record=True) as caught:
            # As multiprocessing sends a plan.
            plan = pickle.loads(pickle.dumps(hopesolver.Plan(GLASS)))
            backend = check(plan).backend
        print(backend, "jdk.incubator.vector" in str(caught[-1].message))

        warnings.simplefilter("ignore", DeprecationWarning)
        with multiprocessing.get_context("fork").Pool(1) as pool:
            try:
                pool.apply(check, [plan])
            except hopesolver.JavaError as refusal:
                print("spawn" in str(refusal), flush=True)
        if os.fork() == 0:
            plan.close()
            gc.collect()
            sys.exit(7)
        print(os.waitstatus_to_exitcode(os.wait()[1]), flush=True)
        # A pool ends its workers with this signal, and then waits for them.
        if os.fork() == 0:
            signal.raise_signal(signal.SIGTERM)
            os._exit(0)
        print(os.WIFSIGNALED(os.wait()[1]))
    """
    assert run(script) == ["scalar", "True", "True", "7", "True"]


def test_without_java_the_error_says_how_to_get_it(hope, tmp_path, monkeypatch):
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    ended = hope("--version")
    assert ended.returncode == 1
    assert f"JAVA_HOME is {tmp_path}, which has no bin/java; install Java 17" in ended.stderr

    monkeypatch.delenv("JAVA_HOME")
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(sys, "prefix", str(tmp_path))
    with pytest.raises(hopesolver.JavaError, match=r"no Java found; .*conda install .* openjdk"):
        _runtime.find_jvm_library()

    old = tmp_path / "java"
    old.write_text("#!/bin/sh\necho '    java.specification.version = 1.8' >&2\n")
    old.chmod(0o755)
    with pytest.raises(hopesolver.JavaError, match="is Java 8; install Java 17"):
        _runtime.find_jvm_library()


def test_options_that_would_end_the_process_are_refused(monkeypatch):
    monkeypatch.setenv("HOPE_JAVA_OPTS", "-Xmx1k")
    with pytest.raises(hopesolver.JavaError, match=r"check HOPE_JAVA_OPTS.*heap"):
        _runtime.find_jvm_library()


def test_the_command_runs_without_bash(hope, tmp_path):
    (tmp_path / "java").symlink_to(shutil.which("java"))
    ended = hope("--version", env=os.environ | {"PATH": str(tmp_path)})
    assert ended.stdout == f"hope {hopesolver.__version__}\n"
