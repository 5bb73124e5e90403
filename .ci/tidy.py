#!/usr/bin/env python3
"""Runs clang-tidy on every source of a finished build, and skips those that passed before and have not changed.

Nearly all of clang-tidy's time goes into reading the standard library's and Qt's headers, so sources with the same flags
are checked together in one translation unit. Versions before 22 also run every check on those headers, which takes
several times as long.
"""
import hashlib
import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TIDY = "clang-tidy-22"
LARGEST_BATCH = 50
# Clang cannot read GCC's precompiled headers, and warnings are the compiler's job.
UNWANTED_FLAGS = re.compile(r" -W\S+| --param\S+| -include \S*cmake_pch\S*| -o \S+| -c \S+")
INCLUDE = re.compile(r'^#include (?:"|<(?=derivo/))(.+)[">]', re.MULTILINE)
PRIVATE_PART = re.compile(r"^namespace \{$(.*?)^\} // namespace$", re.MULTILINE | re.DOTALL)
DECLARED_NAME = re.compile(r"^(?=\w).*?(\w+)(?: =|\(| ?\{| : )", re.MULTILINE)
TYPE_NAME = re.compile(r"^(?:class|struct|enum class|using) (\w+)", re.MULTILINE)
FINDING = re.compile(r"^(/\S+):\d+:\d+: (?:error|note): ", re.MULTILINE)


@dataclass
class Source:
    path: Path
    flags: str
    # The source and the project's headers that it includes.
    files: list[Path]
    # What its anonymous namespaces declare.
    names: set[str]
    # What its headers declare.
    types: set[str]
    stamp: Path

    def can_stand_beside(self, other: "Source") -> bool:
        return self.flags == other.flags and not self.names & (other.names | other.types) and not other.names & self.types


def with_headers(source: Path) -> list[Path]:
    found = [source]
    for path in found:
        for name in INCLUDE.findall(path.read_text("utf-8")):
            header = next((each.resolve() for each in (ROOT / name, ROOT / "core/include" / name) if each.exists()), None)
            if header is not None and header not in found:
                found.append(header)
    return found


def own_sources(build: Path) -> list[tuple[Path, str]]:
    """Each with its command. A unit of the unity build stands for the sources that it includes."""
    found = []
    for entry in json.loads((build / "compile_commands.json").read_text("utf-8")):
        file = Path(entry["file"])
        paths = map(Path, INCLUDE.findall(file.read_text("utf-8"))) if file.parent.name == "Unity" else [file]
        found += [(path, entry["command"]) for path in paths if build not in path.parents]
    return found


def describe(path: Path, command: str, folder: Path, salt: bytes) -> Source:
    flags = UNWANTED_FLAGS.sub("", command)
    files = with_headers(path)
    digest = hashlib.sha256(b"".join([salt, flags.encode(), *(each.read_bytes() for each in files)]))
    names = {name for part in PRIVATE_PART.findall(path.read_text("utf-8")) for name in DECLARED_NAME.findall(part)}
    if "\nint main(" in path.read_text("utf-8"):
        names.add("main")
    types = {name for header in files[1:] for name in TYPE_NAME.findall(header.read_text("utf-8"))}
    return Source(path, flags, files, names, types, folder / digest.hexdigest())


def into_batches(sources: list[Source]) -> list[list[Source]]:
    batches: list[list[Source]] = []
    for source in sources:
        fitting = (batch for batch in batches if len(batch) < LARGEST_BATCH and all(map(source.can_stand_beside, batch)))
        if batch := next(fitting, None):
            batch.append(source)
        else:
            batches.append([source])
    return sorted(batches, key=len, reverse=True)


def check(batch: list[Source], unit: Path) -> None:
    """Stamps the sources in which, and in whose headers, nothing was found."""
    run = subprocess.run([TIDY, "--quiet", f"--config-file={ROOT / '.clang-tidy'}", "-p", str(unit.parent), str(unit)],
                         capture_output=True, text=True, check=False)
    blamed = {Path(name).resolve() for name in FINDING.findall(run.stdout)}
    is_explained = "clang-diagnostic-error" not in run.stdout and any(blamed & set(each.files) for each in batch)
    for source in batch:
        if run.returncode == 0 or (is_explained and not blamed & set(source.files)):
            source.stamp.touch()
    if run.returncode != 0:
        print(run.stdout or run.stderr, end="", flush=True)


def main(build: Path) -> int:
    folder = build / "tidy"
    folder.mkdir(exist_ok=True)
    salt = subprocess.run([TIDY, "--version"], capture_output=True, check=True).stdout + (ROOT / ".clang-tidy").read_bytes()
    sources = [describe(path, command, folder, salt) for path, command in own_sources(build)]
    batches = into_batches([source for source in sources if not source.stamp.exists()])
    units = [folder / f"batch{number}.cpp" for number in range(len(batches))]
    for batch, unit in zip(batches, units):
        unit.write_text("".join(f'#include "{each.path}"\n' for each in batch), "utf-8")
    # What moc writes is not ours to check, so empty files stand in for it.
    for name in {name for source in sources for name in INCLUDE.findall(source.path.read_text("utf-8")) if name.startswith("moc_")}:
        (folder / name).touch()
    commands = [{"directory": str(build), "file": str(unit), "command": f'{batch[0].flags} -iquote "{folder}" -w -c "{unit}"'}
                for batch, unit in zip(batches, units)]
    (folder / "compile_commands.json").write_text(json.dumps(commands), "utf-8")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(check, batches, units))
    clean = sum(source.stamp.exists() for source in sources)
    print(f"clang-tidy: {clean} of {len(sources)} files are clean")
    return 0 if sources and clean == len(sources) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve()))
