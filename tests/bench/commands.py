#!/usr/bin/env python3
"""commands.py BIN [GRAMMAR[:lr1]…]: times whole processes with hyperfine, Derivo's beside Bison's. It needs a display."""
import json
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

PATIENCE_IN_SECONDS = 60
TIMED_OUT = 124


def measure(command: list[str]) -> str:
    """The first run gives the peak memory, and tells how many more are worth waiting for."""
    first = subprocess.run(["/usr/bin/time", "-f", "%e %M", "timeout", str(PATIENCE_IN_SECONDS), *command],
                           capture_output=True, text=True, check=False)
    if first.returncode == TIMED_OUT:
        return f"not done in {PATIENCE_IN_SECONDS} s"
    if first.returncode != 0:
        return f"failed: {first.stderr.splitlines()[0]}"
    seconds, kilobytes = map(float, first.stderr.split()[-2:])
    with tempfile.NamedTemporaryFile() as report:
        subprocess.run(["hyperfine", "-N", "--runs", "20" if seconds < 1 else "3", "--export-json", report.name, shlex.join(command)],
                       capture_output=True, check=True)
        return f"{json.load(report)['results'][0]['median']:.3f} s, {kilobytes / 1000:.0f} MB"


def compare(cli: str, argument: str) -> None:
    path, method = (argument.removesuffix(":lr1"), "lr1") if argument.endswith(":lr1") else (argument, "lalr")
    ours = measure([cli, "lr", path, "--method", method, "--summary"])
    theirs = measure(["bison", "-Wnone", "-fsyntax-only", *(["-Dlr.type=canonical-lr"] if method == "lr1" else []), path])
    print(f"{method} of {Path(path).name}: Derivo {ours}; Bison {theirs}", flush=True)


def main(folder: Path, grammars: list[str]) -> None:
    cli = str(folder / "derivo-cli")
    with tempfile.TemporaryDirectory() as scratch:
        ladder, word = Path(scratch) / "300-levels.y", Path(scratch) / "word"
        ladder.write_text("%token ID " + " ".join(f"OP{n}" for n in range(300)) + "\n%%\n"
                          + "".join(f"e{n}: e{n} OP{n} e{n + 1} | e{n + 1};\n" for n in range(300)) + "e300: '(' e0 ')' | ID;\n")
        for grammar in [*grammars, str(ladder)]:
            compare(cli, grammar)
        sums = str(Path(__file__).resolve().parents[2] / "resources/examples/ll-expressions.derivo")
        for name, terms, options in [("LL(1) parse of a million tokens", 125_000, ["ll-table", "--summary"]),
                                     ("LALR(1) parse of a million tokens", 125_000, ["lr", "--summary"]),
                                     ("LL(1) parse of ten million", 1_250_000, ["ll-table", "--summary"]),
                                     ("LALR(1) parse of ten million", 1_250_000, ["lr", "--summary"]),
                                     ("A lesson of 100,000 steps, and its last stack", 4340, ["ll-table", "--pane", "stack"])]:
            word.write_text("id" + "+id*(id+id)" * terms)
            print(f"{name}: {measure([cli, *options, sums, '--input-file', str(word)])}", flush=True)
        lists = Path(scratch) / "lists"
        lists.write_text("P -> D ; s\nD -> var L\nL -> id | L ; id\n")
        for limit in (100_000, 1_000_000):
            command = [cli, "lr", str(lists), "--examples", "--format", "json", "--limit", f"search={limit}"]
            print(f"A search of {limit} for two trees that finds none: {measure(command)}", flush=True)
    print(f"Start, first painted lesson and exit: {measure([str(folder / 'derivo-bench'), 'start'])}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2:])
