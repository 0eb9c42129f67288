"""The wheel's build hook, which runs Maven and puts the program into the package."""

import shutil
import subprocess
import tarfile
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

#: What the launcher needs of the archive that ``mvn package`` makes.
PARTS = ("bin", "lib", "kernels")


class JarsHook(BuildHookInterface):  # type: ignore[type-arg]
    """Unpacks that archive as ``hopesolver/java``."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        """Builds apart from ``target``, whose classes may be stale or in use."""
        self.scratch = tempfile.TemporaryDirectory(prefix="hope-wheel-")
        scratch = Path(self.scratch.name)
        with tarfile.open(self.build_archive(scratch / "target")) as archive:
            archive.extraction_filter = getattr(tarfile, "data_filter", None)
            archive.extractall(scratch / "unpacked")
        (program,) = (scratch / "unpacked").iterdir()

        if version == "editable":
            beside_sources = Path(__file__).with_name("hopesolver") / "java"
            shutil.rmtree(beside_sources, ignore_errors=True)
            for part in PARTS:
                shutil.copytree(program / part, beside_sources / part)
        else:
            for part in PARTS:
                build_data["force_include"][str(program / part)] = f"hopesolver/java/{part}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        """Removes Maven's output."""
        self.scratch.cleanup()

    def build_archive(self, target: Path) -> Path:
        """Returns the archive, built without the checks and the tests."""
        maven = shutil.which("mvn")
        if maven is None:
            raise RuntimeError(
                "building hopesolver from its source needs Maven (mvn) and JDK 17 or newer, as from"
                " `apt install maven default-jdk-headless` or `conda install -c conda-forge maven`;"
                " a wheel that is already built needs neither"
            )
        options = ["-B", "-q", "-Dquick", "-Dmaven.test.skip", f"-Dhope.build.directory={target}"]
        subprocess.run([maven, *options, "package"], cwd=self.root, check=True)
        (archive,) = target.glob("hope-*-bin.tar.gz")
        return archive
