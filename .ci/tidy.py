#!/usr/bin/env python3
"""Runs clang-tidy on every source of a finished build, and skips those that passed before and have not changed.

A file counts as changed when it, a project header that it includes, its flags or the configuration differ.
"""
import hashlib
import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TIDY = "clang-tidy-19"
PRECOMPILED_HEADER = re.compile(r" -Winvalid-pch| -include \S*cmake_pch\S*")
INCLUDE = re.compile(r'^#include "(.+)"', re.MULTILINE)


def own_commands(build: Path) -> list[dict[str, str]]:
    """Without generated files, and without GCC's precompiled headers, which Clang cannot read."""
    commands = json.loads((build / "compile_commands.json").read_text("utf-8"))
    return [{**entry, "command": PRECOMPILED_HEADER.sub("", entry["command"])}
            for entry in commands if build not in Path(entry["file"]).parents]


def with_headers(source: Path) -> list[Path]:
    found = [source]
    for path in found:
        for name in INCLUDE.findall(path.read_text("utf-8")):
            header = next((each.resolve() for each in (path.parent / name, ROOT / name) if each.exists()), None)
            if header is not None and header not in found:
                found.append(header)
    return found


def fingerprint(entry: dict[str, str], version: bytes) -> str:
    digest = hashlib.sha256(version + entry["command"].encode())
    for path in [ROOT / ".clang-tidy", *with_headers(Path(entry["file"]))]:
        digest.update(path.read_bytes())
    return digest.hexdigest()


def passes(entry: dict[str, str], folder: Path, version: bytes) -> bool:
    stamp = folder / fingerprint(entry, version)
    if stamp.exists():
        return True
    run = subprocess.run([TIDY, "--quiet", "-p", str(folder), entry["file"]], capture_output=True, text=True, check=False)
    if run.returncode == 0:
        stamp.touch()
    else:
        print(run.stdout or run.stderr, end="", flush=True)
    return run.returncode == 0


def main(build: Path) -> int:
    folder = build / "tidy"
    folder.mkdir(exist_ok=True)
    commands = own_commands(build)
    (folder / "compile_commands.json").write_text(json.dumps(commands), "utf-8")
    version = subprocess.run([TIDY, "--version"], capture_output=True, check=True).stdout
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda entry: passes(entry, folder, version), commands))
    print(f"clang-tidy: {results.count(True)} of {len(results)} files are clean")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve()))
