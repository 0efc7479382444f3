"""Compiles the Cython modules. All metadata is in setup.cfg."""

import sys

from Cython.Build import cythonize
from setuptools import Extension, setup

# Fused multiply-add would round scores differently from one processor to the next.
FLAGS = ["/O2"] if sys.platform == "win32" else ["-O2", "-g0", "-std=c++17", "-ffp-contract=off"]

setup(
    ext_modules=cythonize(
        Extension("*", ["dupex_spacy/**/*.pyx"], language="c++", extra_compile_args=FLAGS),
        compiler_directives={
            "language_level": 3,
            "boundscheck": False,
            "wraparound": False,
            "initializedcheck": False,
            "cdivision": True,
        },
    ),
    options={"build_ext": {"parallel": 2}},
)
