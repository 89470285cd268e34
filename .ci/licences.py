"""Check the licences in the given wheels and sdists, or else in what is installed of symcore."""

import sys
import tarfile
import zipfile
from importlib.metadata import distributions
from pathlib import Path, PurePosixPath

ROOT = Path(__file__).parent.parent


def check(distribution: str, found: dict[str, bytes]) -> None:
    """Compare a distribution's licence files with those of the checkout."""
    expected = [ROOT / "LICENSE"]
    if distribution.startswith("symcore_native"):
        expected += [ROOT / f"plugins/native/LICENSE-{name}" for name in ("nanobind", "robin-map")]
    if missing := [path.name for path in expected if found.get(path.name) != path.read_bytes()]:
        sys.exit(f"{distribution} lacks {', '.join(missing)}")


def in_archive(path: Path) -> dict[str, bytes]:
    """Return the licence files of a wheel or an sdist."""
    if path.suffix == ".whl":
        with zipfile.ZipFile(path) as wheel:
            names = [name for name in wheel.namelist() if ".dist-info/licenses/" in name]
            return {PurePosixPath(name).name: wheel.read(name) for name in names}
    with tarfile.open(path) as sdist:
        names = [name for name in sdist.getnames() if name.partition("/")[2].startswith("LICENSE")]
        return {PurePosixPath(name).name: sdist.extractfile(name).read() for name in names}


def installed() -> dict[str, dict[str, bytes]]:
    """Return the licence files of each installed distribution of ours."""
    return {
        each.name.replace("-", "_"): {
            file.name: file.read_binary() for file in each.files if "licenses" in file.parts
        }
        for each in distributions()
        if each.name.startswith("symcore")
    }


licences = {path.name: in_archive(path) for path in map(Path, sys.argv[1:])} or installed()
if not licences:
    sys.exit("symcore is not installed")
for name, files in licences.items():
    check(name, files)
