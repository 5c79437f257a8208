"""Builds pfc_studio with the project's own CMake files, for pip.

PFC_BUILD_DIR names a build folder to use, and is build-python by default.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

TOP = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("PFC_BUILD_DIR", TOP / "build-python")).resolve()
PROJECT = (TOP / "CMakeLists.txt").read_text(encoding="utf-8")


def cmake(*arguments: object) -> None:
    subprocess.run(["cmake", *map(str, arguments)], check=True)


class BuildWithCMake(build_ext):
    def build_extension(self, ext: Extension) -> None:
        is_new = not (BUILD / "CMakeCache.txt").exists()
        options = ["-DPFC_PYTHON_MODULE=ON", f"-DPFC_PYTHON={sys.executable}"]
        cmake("-S", TOP, "-B", BUILD, *options, *["-DBUILD_TESTING=OFF"] * is_new)
        cmake("--build", BUILD, "--target", "pfc_python", "-j", os.cpu_count() or 1)
        prefix = Path(self.get_ext_fullpath(ext.name)).resolve().parents[1]
        cmake("--install", BUILD, "--component", "python", "--prefix", prefix)


setup(
    version=re.findall(r"pfc-studio VERSION (\S+)", PROJECT)[0],
    packages=[],
    ext_modules=[Extension("pfc_studio._core", [])],
    cmdclass={"build_ext": BuildWithCMake},
)
