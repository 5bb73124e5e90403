"""What the tests of exports share: running programs, reading PDFs, and one example of each lesson."""

import os
import re
import shlex
import subprocess
import tempfile
import unicodedata
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

CLI = os.environ["DERIVO_CLI"]
EXAMPLES = Path(__file__).resolve().parents[2] / "resources" / "examples"
SLIDES = 3
HOSTILE = ["<b>", "&", "%", "_", "{", "\\input", "=1+1", "\"q'", "λεξη", "żółć"]


def run(*command, cwd=None):
    done = subprocess.run([str(word) for word in command], cwd=cwd, capture_output=True, timeout=600)
    output = done.stdout.decode(errors="replace")
    assert done.returncode == 0, f"{command}\n{output[-2000:]}\n{done.stderr.decode(errors='replace')[-2000:]}"
    return output


def pages_of(pdf):
    """The text of each page without its spaces, which depend on the reader."""
    return [squeezed(page) for page in run("pdftotext", "-raw", pdf, "-").split("\f")[:-1]]


def squeezed(text):
    return re.sub(r"\s", "", unicodedata.normalize("NFKC", text))


def ink_of(pdf):
    """The share of dark pixels on the last page, as pdftoppm renders it."""
    page = str(len(pages_of(pdf)))
    image = subprocess.run(["pdftoppm", "-gray", "-scale-to", "600", "-f", page, pdf], capture_output=True, check=True)
    return sum(pixel < 200 for pixel in image.stdout) / len(image.stdout)


class Case:
    """The last few steps of one run of a lesson."""

    def __init__(self, folder, name, arguments):
        self.folder, self.name, self.arguments = folder, name, arguments
        numbered = run(CLI, *arguments, "--steps", "all").splitlines()[-SLIDES:]
        self.steps = [line.split(". ", 1)[0] for line in numbered]
        self.captions = [line.split(". ", 1)[1] for line in numbered]

    def export(self, suffix, *flags):
        path = self.folder / (self.name + suffix)
        run(CLI, *self.arguments, *flags, "-o", path)
        return path

    def deck(self, suffix, *flags):
        return self.export(suffix, "--steps", f"{self.steps[0]}-{self.steps[-1]}", *flags)

    def check_pages(self, pdf):
        pages = pages_of(pdf)
        assert len(pages) == len(self.steps), f"{pdf} has {len(pages)} pages"
        for page, step, caption in zip(pages, self.steps, self.captions):
            for word in [f"step{step}", *re.findall(r"(?<!\S)[a-z]{4,}(?!\S)", caption)]:
                assert word in page, f"{pdf}: step {step} lacks {word!r}"
        assert ink_of(pdf) > 0.005, f"{pdf} is blank"

    def check_symbols(self, text):
        for symbol in HOSTILE if self.name == "hostile" else []:
            assert squeezed(symbol) in text, f"{symbol} is lost"


def make_cases(folder):
    cases = {}
    for example in sorted(EXAMPLES.glob("*.derivo")):
        settings = dict(re.findall(r"^%(lesson|input) (.*)$", example.read_text(encoding="utf-8"), re.MULTILINE))
        lesson, *options = shlex.split(settings.get("lesson", "task"))
        options += ["--input", settings["input"]] if "input" in settings else []
        cases.setdefault(lesson, [lesson, example, *options])
    cases.setdefault("classify", ["classify", EXAMPLES / "dangling-else.derivo"])
    hostile = folder / "hostile.derivo"
    symbols = " ".join('"' + re.sub(r'(["\\])', r"\\\1", symbol) + '"' for symbol in HOSTILE)
    hostile.write_text(f"S -> {symbols}\n%title <b> & \\input\n", encoding="utf-8")
    cases["hostile"] = ["lr", hostile, "--chapter", "automaton", "--pane", "items"]
    return [Case(folder, name, arguments) for name, arguments in cases.items()]


def compiled(tex):
    run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", tex.name, cwd=tex.parent)
    return tex.with_suffix(".pdf")


class ExportTest(unittest.TestCase):
    """Has a folder of its own, and checks cases side by side."""

    cases = []

    @classmethod
    def setUpClass(cls):
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))

    def each(self, check, cases=None):
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            for case, result in [(case, pool.submit(check, case)) for case in cases or self.cases]:
                with self.subTest(case.name):
                    result.result()

    def named(self, *names):
        return [case for case in self.cases if case.name in names]
