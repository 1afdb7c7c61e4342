"""Puts the shared library into the wheel. Cargo builds it, unless GAMETHEORY_WHEEL_LIBRARY names one."""

from __future__ import annotations

import json
import os
import re
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

FILE_NAME = {"win32": "gametheory.dll", "darwin": "libgametheory.dylib"}.get(sys.platform, "libgametheory.so")


def built_library(source: Path) -> Path:
    if not (source / "Cargo.toml").is_file():
        raise RuntimeError("the package builds only inside the source of gametheory; install a wheel, or from its git URL")
    if not shutil.which("cargo"):
        raise RuntimeError("building the package needs Rust's cargo; install Rust, or a wheel")
    command = ["cargo", "build", "--release", "--locked", "--package", "gametheory", "--message-format=json-render-diagnostics"]
    messages = subprocess.run(command, cwd=source, check=True, stdout=subprocess.PIPE).stdout.splitlines()
    files = (Path(name) for line in messages for name in json.loads(line).get("filenames", []))
    return next(path for path in files if path.name == FILE_NAME)


def platform_tag(library: Path) -> str:
    """On Linux it names the oldest glibc that has all the symbols which the library asks for."""
    platform = re.sub(r"[-.]", "_", sysconfig.get_platform())
    if sys.platform == "darwin":
        return f"macosx_11_0_{os.uname().machine}"
    minors = [int(minor) for minor in re.findall(rb"\0GLIBC_2\.(\d+)", library.read_bytes())]
    return platform.replace("linux", f"manylinux_2_{max(*minors, 17)}") if minors else platform


class LibraryHook(BuildHookInterface):  # type: ignore[misc]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        named = os.environ.get("GAMETHEORY_WHEEL_LIBRARY")
        library = Path(named).resolve() if named else built_library(Path(self.root).resolve().parent.parent)
        build_data["force_include"][str(library)] = f"algebraic_games/{FILE_NAME}"
        build_data.update(pure_python=False, tag=f"py3-none-{platform_tag(library)}")
