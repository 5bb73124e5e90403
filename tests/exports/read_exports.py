"""Has real programs read what derivo-cli exports, for one example of each lesson. Run by ./dev test-exports."""

import html
import os
import posixpath
import re
import shlex
import subprocess
import tempfile
import unicodedata
import unittest
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from xml.etree import ElementTree

CLI = os.environ["DERIVO_CLI"]
EXAMPLES = Path(__file__).resolve().parents[2] / "resources" / "examples"
SLIDES = 3
HOSTILE = ["<b>", "&", "%", "_", "{", "\\input", "=1+1", "\"q'", "λεξη", "żółć"]
A = "{http://schemas.openxmlformats.org/drawingml/2006/main}"
P = "{http://schemas.openxmlformats.org/presentationml/2006/main}"

# Chromium refuses to start as root with its sandbox on. The other flags keep it from calling home.
BROWSER = ["chromium", "--headless", "--disable-gpu", "--disable-background-networking", "--disable-quic", "--no-first-run",
           "--disable-component-update", "--disable-sync", *(["--no-sandbox"] if os.geteuid() == 0 else [])]

# Appended to the player, to press its keys and write down what it shows.
KEY_PRESSES = """<script>
const seen = [];
for (const key of ["Home", "ArrowRight", "PageDown", "ArrowRight", "ArrowLeft", "Home", "End"]) {
  document.dispatchEvent(new KeyboardEvent("keydown", { key }));
  const shown = [...document.querySelectorAll("section")].filter((slide) => slide.offsetHeight > 100);
  seen.push(shown.map((slide) => slide.getAttribute("aria-label")).join(" AND "));
}
document.body.innerHTML = "<pre></pre>";
document.querySelector("pre").textContent = seen.join("\\n");
</script>"""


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


def check_package(path):
    """What PowerPoint insists on, and LibreOffice forgives."""
    with zipfile.ZipFile(path) as package:
        names = package.namelist()
        parts = {name: ElementTree.fromstring(package.read(name)) for name in names if not name.endswith(".png")}
    types = parts["[Content_Types].xml"]
    overridden = {entry.get("PartName")[1:] for entry in types if entry.get("PartName")}
    assert overridden == {name for name in names if name.startswith("ppt/") and name.endswith(".xml")}
    for name, part in parts.items():
        if name.endswith(".rels"):
            for target in (relationship.get("Target") for relationship in part):
                assert posixpath.normpath(posixpath.join(name, "../..", target)) in names, f"{name}: {target}"
        ids = [shape.get("id") for shape in part.iter(P + "cNvPr")]
        assert len(ids) == len(set(ids)), f"{name} repeats a shape id"
        assert all(cell.find(f"{A}txBody/{A}p") is not None for cell in part.iter(A + "tc"))
        for table in part.iter(A + "tbl"):
            assert {len(row.findall(A + "tc")) for row in table.iter(A + "tr")} == {len(table.find(A + "tblGrid"))}
        assert all(int(text.get("sz")) >= 1400 for text in part.iter(A + "rPr")), f"{name} has small text"
    slide_ids = [int(slide.get("id")) for slide in parts["ppt/presentation.xml"].iter(P + "sldId")]
    assert slide_ids == list(range(256, 256 + len(slide_ids)))
    assert [len(styles) for styles in parts["ppt/theme/theme1.xml"].find(f".//{A}fmtScheme")] == [3, 3, 3, 3]
    notes = [parts[f"ppt/notesSlides/notesSlide{number + 1}.xml"] for number in range(len(slide_ids))]
    return ["".join(text.text or "" for text in note.iter(A + "t")) for note in notes]


def compiled(tex):
    run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", tex.name, cwd=tex.parent)
    return tex.with_suffix(".pdf")


class Exports(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.cases = make_cases(cls.folder)

    def each(self, check, cases=None):
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            for case, result in [(case, pool.submit(check, case)) for case in cases or self.cases]:
                with self.subTest(case.name):
                    result.result()

    def named(self, *names):
        return [case for case in self.cases if case.name in names]

    def test_every_lesson_has_a_case(self):
        lessons = re.findall(r"^  ([a-z-]+) ", run(CLI, "--help").split("Lessons:")[1].split("\n\n")[0], re.MULTILINE)
        self.assertEqual({*lessons, "hostile"}, {case.name for case in self.cases})

    def test_pdf(self):
        def check(case):
            pdf = case.deck(".pdf")
            case.check_pages(pdf)
            case.check_symbols(pages_of(pdf)[-1])
            self.assertIn("960 x 540", run("pdfinfo", pdf))
            self.assertEqual(len(run("pdfimages", "-list", pdf).splitlines()), 2, "it is not all vector")
            handout = case.export("-handout.pdf", "--handout")
            self.assertIn("A4", run("pdfinfo", handout))
            self.assertIn(squeezed(case.captions[-1])[-8:], "".join(pages_of(handout)))

        self.each(check)

    def test_pptx(self):
        decks = {case.name: case.deck(".pptx") for case in self.cases}
        converted = self.folder / "converted"
        profile = (self.folder / "office").as_uri()
        run("soffice", f"-env:UserInstallation={profile}", "--headless", "--convert-to", "pdf", "--outdir", converted,
            *decks.values())

        def check(case):
            self.assertEqual([squeezed(note) for note in check_package(decks[case.name])],
                             [squeezed(caption) for caption in case.captions])
            case.check_pages(converted / f"{case.name}.pdf")
            case.check_symbols(pages_of(converted / f"{case.name}.pdf")[-1])

        self.each(check)

    def test_beamer(self):
        def check(case):
            pdf = compiled(case.deck("-beamer.tex"))
            case.check_pages(pdf)
            case.check_symbols(pages_of(pdf)[-1])

        self.each(check)

    def test_beamer_in_each_language(self):
        for language, word in [("el", "FIRST"), ("pl", "krok"), ("ro", "pasul")]:
            deck = self.named("sets")[0].deck(f"-{language}.tex", "--language", language)
            self.assertNotIn("U+", deck.read_text(encoding="utf-8"))
            self.assertIn(word, pages_of(compiled(deck))[-1])

    def test_a_frame_can_be_pasted(self):
        lines = self.named("ll-automaton")[0].deck("-source.tex").read_text(encoding="utf-8").splitlines()
        frame = lines[lines.index("\\begin{document}") + 1:lines.index("\\end{frame}") + 1]
        own = self.folder / "own.tex"
        own.write_text("\n".join(["\\documentclass[aspectratio=169]{beamer}\\usetheme{Madrid}", *lines[2:6],
                                  "\\begin{document}", *frame, "\\end{document}"]), encoding="utf-8")
        self.assertEqual(len(pages_of(compiled(own))), 1)

    def test_tikz_and_latex(self):
        def check(case):
            self.assertGreater(ink_of(compiled(case.export("-page.tex"))), 0.001)
            if subprocess.run([CLI, *case.arguments, "--format", "dot"], capture_output=True).returncode == 0:
                picture = case.export("-picture.tex", "--format", "tikz")
                self.assertRegex(picture.read_text(encoding="utf-8"), r"\\begin\{forest\}|\\node\[state")
                self.assertEqual(len(pages_of(compiled(picture))), 1)
                self.assertGreater(ink_of(picture.with_suffix(".pdf")), 0.005)

        self.each(check)

    def test_worksheets(self):
        def check(case):
            for flag in ["--worksheet", "--answers"]:
                for pdf in [case.export(f"{flag}.pdf", flag), compiled(case.export(f"{flag}-latex.tex", flag))]:
                    self.assertIn("Name:" if flag == "--worksheet" else ":answers", pages_of(pdf)[0])

        self.each(check, self.named("sets", "lr", "precedence", "cyk", "minimize", "hostile"))

    def test_pictures(self):
        def check(case):
            for kind in ["svg", "png"]:
                files = sorted(case.deck(f"-{kind}", "--format", kind).iterdir())
                self.assertEqual([file.name for file in files], [f"slide-{n + 1:04}.{kind}" for n in range(len(case.steps))])
            self.assertEqual(files[0].read_bytes()[16:24], (1920).to_bytes(4, "big") + (1080).to_bytes(4, "big"))
            rendered = self.folder / f"{case.name}-svg.pdf"
            run("rsvg-convert", "-f", "pdf", "-o", rendered, *sorted((self.folder / f"{case.name}-svg").iterdir()))
            self.assertEqual(len(pages_of(rendered)), len(case.steps))
            self.assertAlmostEqual(ink_of(rendered) / ink_of(case.deck("-same.pdf")), 1, delta=0.35)

        self.each(check)

    def test_html(self):
        def check(case):
            page = case.deck(".html")
            source = page.read_text(encoding="utf-8")
            self.assertNotRegex(source, r"\b(src|href)=|url\((?!#)|<b>")
            page.write_text(source + KEY_PRESSES, encoding="utf-8")
            dump = run(*BROWSER, f"--user-data-dir={self.folder / case.name}-browser", "--dump-dom", page.as_uri())
            seen = html.unescape(re.search(r"<pre>(.*)</pre>", dump, re.DOTALL)[1]).split("\n")
            last = len(case.captions) - 1
            wanted = [0, min(1, last), min(2, last), last, max(last - 1, 0), 0, last]
            self.assertEqual(seen, [case.captions[index] for index in wanted])

        self.each(check)


if __name__ == "__main__":
    unittest.main()
