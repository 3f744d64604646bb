"""Compiles each source file and header by itself. Prints those that fail.

The build joins sources into units, where one may lean on another's includes. To save time, a file
starts from a precompiled header, but only from one that it includes anyway.

Usage: alone.py ROOT BUILD [FILE...]
"""

import functools
import os
import re
import subprocess
import sys
import sysconfig
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

FOLDERS = ["kernels", "algorithms", "generators", "experiments", "tests"]
# The build compiles these one by one.
BUILT_ALONE = r"experiments/(peers/|benchmarks/cgal_|python/native)|tests/(released|harness)/"
# The costliest first.
PRECOMPILED = ["tests/support/property.hpp", "experiments/trials/contestant.hpp",
               "experiments/problem.hpp", "experiments/measure/size.hpp",
               "generators/detail/schema.hpp", "kernels/detail/stages.hpp", "kernels/kernel.hpp",
               "kernels/point.hpp"]


@functools.cache
def included_by(root: Path, file: str) -> frozenset[str]:
    """The project's headers that it includes, directly or not."""
    found: set[str] = set()
    for own, support in re.findall(r'^#include (?:<cocirc/(.+)>|["<](support/.+)[">])',
                                   (root / file).read_text(), re.MULTILINE):
        header = own or "tests/" + support
        if (root / header).exists():
            found |= {header} | included_by(root, header)
    return frozenset(found)


def compile_with(root: Path, build: Path, *arguments: str) -> str:
    """The compiler's complaints; empty if it succeeds."""
    folders = [build / "include", build / "experiments/generated", root / "tests",
               Path(sysconfig.get_path("include"))]
    result = subprocess.run(
        [os.environ.get("CXX", "g++"), "-std=c++20", "-w", "-fmax-errors=4",
         '-DCOCIRC_PROGRAM=""', '-DCOCIRC_SOURCE=""', *(f"-I{folder}" for folder in folders),
         *arguments], cwd=root, capture_output=True, text=True, check=False)
    return (result.stderr or "the compiler failed") if result.returncode != 0 else ""


def main(root: Path, build: Path, asked: list[str]) -> int:
    files = asked or [path.relative_to(root).as_posix() for folder in FOLDERS
                      for path in sorted((root / folder).rglob("*.[ch]pp"))]
    starts = {file: next((header for header in PRECOMPILED if header in included_by(root, file)),
                         None) for file in files if not re.match(BUILT_ALONE, file)}
    with tempfile.TemporaryDirectory() as work, ThreadPoolExecutor(os.cpu_count()) as pool:
        def wrapper(file: str) -> Path:
            return Path(work) / file.replace("/", "-")

        def wrapped(file: str) -> str:
            wrapper(file).write_text(f'#include "{root / file}"\n')
            return str(wrapper(file))

        def precompile(header: str) -> bool:
            return not compile_with(root, build, "-xc++-header", wrapped(header))

        def check(file: str) -> str:
            start = ["-include", str(wrapper(ready[file]))] if file in ready else []
            source = wrapper(file + ".cpp")
            source.write_text(f'#include "{root / file}"\n')
            return compile_with(root, build, *start, "-fsyntax-only", str(source))

        wanted = [header for header in PRECOMPILED if list(starts.values()).count(header) > 2]
        made = [header for header, ok in zip(wanted, pool.map(precompile, wanted)) if ok]
        ready = {file: header for file, header in starts.items() if header and header in made}
        failed = 0
        for file, complaints in zip(starts, pool.map(check, starts)):
            if complaints:
                print(f"{file} does not compile by itself:\n{complaints}", flush=True)
                failed += 1
    print(f"{len(starts) - failed} of {len(starts)} files compile by themselves")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve(), sys.argv[3:]))
