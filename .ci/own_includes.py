#!/usr/bin/env python3
"""Fails if a file uses a name of the project's or of the standard library's, but reaches no header that declares it.

A unity build hides that, since a neighbour may have included the header. Compiling each file alone would take longer
than all the rest of the checks. Qt's headers are left to clang-tidy, which reads the sources in other groups than the
build does.
"""
import re
import sys
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
INCLUDE = re.compile(r'^#include (?:"|<(?=derivo/))(.+\.h)[">]', re.MULTILINE)
NO_CODE = re.compile(r'//[^\n]*|/\*.*?\*/|R"(\w*)\(.*?\)\1"|"(?:\\.|[^"\\\n])*"|(?<!\d)\'(?:\\.[^\']*|[^\'\\\n])\'|#include <.*?>', re.DOTALL)
# At namespace scope, which clang-format does not indent.
DECLARED = re.compile(r"^(?:(?:class|struct|enum class|using) (\w+) [{:=]|(?!namespace|using|class|struct)[\w\[][^(=\n]*[ *&](\w+)(?:\(| = ))", re.MULTILINE)
USED = re.compile(r"(?<![\w.])(?<!->)(?<!::)[A-Za-z]\w*")
# After a type, or alone in a list: a name of the file's own, or a member.
INTRODUCED = re.compile(r"(?:\b(?!return\b|const\b|throw\b|else\b|new\b)\w+|[\w>][*&]|\w>+|\]\]|\.\.\.) (?=([A-Za-z]\w*))|^ +(\w+),|[{\[,] ?(\w+)(?= ?[,\]}])|, (\w+);|\(\*(\w+)\)\(", re.MULTILINE)
LIBRARY_INCLUDE = re.compile(r"^#include <(.+)>", re.MULTILINE)
# What each header is needed for. Those that every other one brings along, such as <string>, are left out.
LIBRARY_NAMES = {header: re.compile(names) for header, names in {
    "algorithm": r"std::(ranges::(?!(subrange|range|size|begin|end|views|reverse_view|data|empty|distance|ssize|next|prev)\b)|(sort|clamp|copy|find|fill|lower_bound|upper_bound|reverse|all_of|any_of|unique|minmax)\b)",
    "cmath": r"std::(sqrt|ceil|floor|l?round|hypot|pow|sin|cos|atan2|log)\b",
    "functional": r"std::(function|invoke|c?ref|not_fn|identity)\b",
    "memory": r"std::(shared_ptr|unique_ptr|make_shared|make_unique)\b",
    "nlohmann/json.hpp": r"\bJson(::|\(|\{| \w+( =|;))|\bjson\[",
    "numeric": r"std::(accumulate|iota|partial_sum|reduce|transform_reduce)\b",
    "queue": r"std::(priority_)?queue\b",
    "ranges": r"std::views::",
    "stdexcept": r"std::(runtime_error|invalid_argument|logic_error|out_of_range)\b",
    "utility": r"std::(exchange|as_const|cmp_\w+)\b",
    **{name: rf"std::{name}\b" for name in "array atomic chrono deque list map optional set span tuple unordered_map unordered_set variant vector".split()},
}.items()}


@cache
def code_of(path: Path) -> str:
    return NO_CODE.sub("", path.read_text("utf-8"))


@cache
def reached_from(path: Path) -> frozenset[Path]:
    headers = (ROOT / ("core/include" if name.startswith("derivo/") else "") / name for name in INCLUDE.findall(path.read_text("utf-8")))
    return frozenset([path]).union(*map(reached_from, headers))


@cache
def names_in(path: Path, pattern: re.Pattern[str]) -> frozenset[str]:
    return frozenset(found[found.lastindex or 0] for found in pattern.finditer(code_of(path)))


@cache
def library_headers_of(path: Path) -> frozenset[str]:
    return frozenset(LIBRARY_INCLUDE.findall(path.read_text("utf-8")))


def main() -> int:
    files = sorted(path for top in ("app", "core", "widgets", "tests") for path in (ROOT / top).rglob("*") if path.suffix in (".h", ".cpp"))
    homes = {name: path for path in files if path.suffix == ".h" for name in names_in(path, DECLARED)}
    faults = 0
    for path in files:
        known = {name for each in reached_from(path) for pattern in (DECLARED, INTRODUCED) for name in names_in(each, pattern)}
        for name in sorted((names_in(path, USED) & homes.keys()) - known):
            print(f"{path.relative_to(ROOT)} uses {name}, but does not include {homes[name].relative_to(ROOT)}")
            faults += 1
        included = frozenset().union(*map(library_headers_of, reached_from(path)))
        for header, names in LIBRARY_NAMES.items():
            if header not in included and (found := names.search(code_of(path))):
                print(f"{path.relative_to(ROOT)} uses {found[0]}, but does not include <{header}>")
                faults += 1
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
