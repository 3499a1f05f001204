"""Runs clang-tidy on every C++ source, quickly.

clang-tidy spends nearly all its time in library headers, so files that compile alike are checked
together, reading those headers once. Files that do not compile beside the others, as when two give
a local function the same name, form a batch of their own. A file that was clean is not checked
again until it, a header it includes, its flags or the configuration changes.
"""

import argparse
import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CONFIG = ROOT / ".clang-tidy"
CODE_FOLDERS = [ROOT / "src", ROOT / "tests"]
DESKTOP_OPTIONS = ROOT / "src/platform/desktop/options.cpp"

DEFINITION = re.compile(
    r"^(?:(?:struct|class|enum class) (\w+)|(?!namespace|using)[\w\[][^(={\n]*?[ *&](\w+)(?:\(|\{| =))",
    re.MULTILINE,
)

# Every analysis has these, each for its own types.
OVERLOADED = {"compute", "present"}

# clang-tidy insists on one check, and this one has next to nothing to do.
COMPILE_ONLY = "--checks=-*,modernize-use-override"

# Only em++ builds the browser's sources, but they are plain C++ and take the shell's flags.
FALLBACK_SOURCE = ROOT / "src/platform/common/shell.cpp"

Flags = tuple[str, ...]


def read_flags(build: Path) -> dict[Path, Flags]:
    """The compiler flags of each source, without the compiler, the input and the output."""
    flags = {}
    for entry in json.loads((build / "compile_commands.json").read_bytes()):
        words = shlex.split(entry["command"])
        own = " ".join(map(shlex.quote, words[1 : words.index("-o")]))
        # GCC's precompiled header means nothing to clang, nor optimising to a linter.
        own = re.sub(r" -O\d|-fpch-preprocess|-Winvalid-pch|-include \S+cmake_pch\S+", "", own)
        compiled = Path(entry["file"]).resolve()
        # A folder that is compiled as one has a generated file, which includes its sources.
        for source in direct_includes(compiled) if compiled.parent.name == "Unity" else [compiled]:
            flags[source] = tuple(shlex.split(own))
    return flags


@functools.cache
def direct_includes(file: Path) -> list[Path]:
    names = re.findall(r'^#include "(.+)"', file.read_text(encoding="utf-8"), re.MULTILINE)
    candidates = (folder / name for name in names for folder in [file.parent, *CODE_FOLDERS])
    return [path.resolve() for path in candidates if path.is_file()]


def files_read_by(source: Path) -> set[Path]:
    """The source, and every header of the project that it includes."""
    found, waiting = set(), [source]
    while waiting:
        file = waiting.pop()
        if file not in found:
            found.add(file)
            waiting += direct_includes(file)
    return found


def fingerprint(source: Path, settings: str) -> str:
    digest = hashlib.sha256(settings.encode())
    for file in sorted(files_read_by(source)):
        digest.update(bytes(file) + b"\0" + file.read_bytes())
    return digest.hexdigest()


def run_tidy(sources: list[Path], flags: Flags, *options: str) -> str:
    """What clang-tidy objects to in the sources, read as one file; empty if nothing."""
    with tempfile.NamedTemporaryFile("w", suffix=".cpp", encoding="utf-8") as batch:
        batch.writelines(f'#include "{source}"  // NOLINT\n' for source in sources)
        batch.flush()
        target = batch.name if len(sources) > 1 else str(sources[0])
        command = ["clang-tidy", "--quiet", f"--config-file={CONFIG}", *options, target]
        command += ["--", *flags, "-ferror-limit=0"]
        result = subprocess.run(command, capture_output=True, text=True, check=False)
    return (result.stdout or result.stderr or "clang-tidy crashed") if result.returncode else ""


def blamed_in(report: str, sources: list[Path]) -> list[Path]:
    """The sources that the report names, or else those that include a header that it names."""
    named = {Path(name) for name in re.findall(r"^(/.+?):\d+:\d+: error", report, re.MULTILINE)}
    direct = [source for source in sources if source in named]
    return direct or [source for source in sources if files_read_by(source) & named] or sources


def compiling_together(sources: list[Path], flags: Flags) -> list[Path]:
    """Some of the sources that compile as one file, or else the first alone."""
    while len(sources) > 1 and (report := run_tidy(sources, flags, COMPILE_ONLY)):
        blamed = blamed_in(report, sources)
        sources = [source for source in sources if source not in blamed] or sources[:1]
    return sources


def find_faults(sources: list[Path], flags: Flags) -> dict[Path, str]:
    """The findings that keep each source from being clean."""
    faults: dict[Path, str] = {}
    while sources:
        batch = compiling_together(sources, flags)
        if report := run_tidy(batch, flags):
            faults |= dict.fromkeys(batch, report)
        sources = [source for source in sources if source not in batch]
    return faults


@functools.cache
def names_in(source: Path) -> set[str]:
    """Roughly, the types, functions and constants that a source defines."""
    found = DEFINITION.findall(source.read_text(encoding="utf-8"))
    return {type_name or other for type_name, other in found} - OVERLOADED


def clash(one: Path, other: Path) -> bool:
    """Whether they share a name, or X11's macros in the one would break CLI11 in the other."""
    apart = (one == DESKTOP_OPTIONS) != (other == DESKTOP_OPTIONS)
    return apart or bool(names_in(one) & names_in(other))


def make_batches(flags_of: dict[Path, Flags]) -> list[tuple[list[Path], Flags]]:
    """Groups the sources that compile alike and share no name, the largest groups first."""
    batches: list[tuple[list[Path], Flags]] = []
    for source, flags in flags_of.items():
        for others, theirs in batches:
            if theirs == flags and not any(clash(source, other) for other in others):
                others.append(source)
                break
        else:
            batches.append(([source], flags))
    return sorted(batches, key=lambda batch: -len(batch[0]))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="a native build tree")
    build = parser.parse_args().build

    known = read_flags(build)
    sources = sorted(source for folder in CODE_FOLDERS for source in folder.rglob("*.cpp"))
    flags_of = {source: known.get(source, known[FALLBACK_SOURCE]) for source in sources}

    cache = build / "tidy-clean"
    cache.mkdir(exist_ok=True)
    setup = subprocess.check_output(["clang-tidy", "--version"], text=True) + CONFIG.read_text()
    stamps = {s: cache / fingerprint(s, f"{setup}{flags}") for s, flags in flags_of.items()}
    stale = {source: flags for source, flags in flags_of.items() if not stamps[source].exists()}

    faults: dict[Path, str] = {}
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        for found in pool.map(lambda batch: find_faults(*batch), make_batches(stale)):
            faults |= found
    for source in stale.keys() - faults.keys():
        stamps[source].touch()

    print(*dict.fromkeys(faults.values()), sep="", end="")
    print(
        f"{len(sources)} sources, {len(stale)} checked anew, {len(faults)} in batches with findings"
    )
    return 1 if faults else 0


if __name__ == "__main__":
    raise SystemExit(main())
