"""The one release of Pyodide that the site runs on, and the files of it that are needed."""

import hashlib
import json
import shutil
import zipfile
from pathlib import Path

from boltcalc.core.errors import InputError, quoted
from boltcalc.core.files import read_at_most

VERSION, PYTHON = "0.27.7", (3, 12)
OFFICIAL_ADDRESS = f"https://cdn.jsdelivr.net/pyodide/v{VERSION}/full/"
LOCK, LIBRARY = "pyodide-lock.json", "python_stdlib.zip"
NUMPY = "numpy-2.0.2-cp312-cp312-pyodide_2024_0_wasm32.whl"
NUMPY_SHA256 = "ebb61241d962b98b21597d7ce43b67668a6d5bab3acec4fbe958657320d7cd08"
# In bytes, for the progress bar.
FILES = {
    "pyodide.js": 14_913,
    "pyodide.asm.js": 1_255_688,
    "pyodide.asm.wasm": 10_105_545,
    LIBRARY: 2_360_737,
    LOCK: 112_205,
    NUMPY: 3_061_133,
}
_WANTED = f"--runtime needs the folder that pyodide-{VERSION}.tar.bz2 from Pyodide's releases unpacks to"


def copy(release: Path, folder: Path) -> None:
    for name in FILES:
        shutil.copyfile(release / name, folder / name)


def check(release: Path) -> None:
    """The lock file has the release's version and its packages' checksums, but none for the core."""
    if not (release / LOCK).is_file():
        raise InputError(f"{release} has no {LOCK}: {_WANTED}.")
    try:
        lock = json.loads(read_at_most(release / LOCK, 10))
        version, checksum = lock["info"]["version"], lock["packages"]["numpy"]["sha256"]
    except (OSError, ValueError, LookupError, TypeError, RecursionError) as error:
        raise InputError(f"{release / LOCK} is not Pyodide's lock file: {_WANTED}.") from error
    if version != VERSION:
        raise InputError(f"{release} holds Pyodide {quoted(version)}, but {_WANTED}.")
    if missing := [name for name in FILES if not (release / name).is_file()]:
        raise InputError(f"{release} lacks {', '.join(missing)}: {_WANTED}.")
    if hashlib.sha256((release / NUMPY).read_bytes()).hexdigest() != checksum:
        raise InputError(
            f"{release / NUMPY} does not match its checksum in {LOCK}: unpack the release again."
        )
    for name, size in FILES.items():
        path = release / name
        if path.stat().st_size < 0.95 * size or (path.suffix == ".zip" and not zipfile.is_zipfile(path)):
            raise InputError(f"{path} is incomplete: unpack the release again.")
