"""Has real programs read what derivo-cli exports, for one example of each lesson."""

import html
import os
import posixpath
import re
import subprocess
import zipfile
from xml.etree import ElementTree

from support import CLI, EXAMPLES, ExportTest, compiled, ink_of, make_cases, pages_of, run, squeezed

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


class Formats(ExportTest):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.cases = make_cases(cls.folder)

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

    def test_tikz_and_latex(self):
        def check(case):
            self.assertGreater(ink_of(compiled(case.export("-page.tex"))), 0.001)
            if subprocess.run([CLI, *case.arguments, "--format", "dot"], capture_output=True).returncode == 0:
                picture = case.export("-picture.tex", "--format", "tikz")
                self.assertRegex(picture.read_text(encoding="utf-8"), r"\\begin\{forest\}|\\node\[(state|item set|inner)")
                self.assertEqual(len(pages_of(compiled(picture))), 1)
                self.assertGreater(ink_of(picture.with_suffix(".pdf")), 0.005)

        self.each(check)

    def test_worksheets(self):
        def check(case):
            for flag in ["--worksheet", "--answers"]:
                for pdf in [case.export(f"{flag}.pdf", flag), compiled(case.export(f"{flag}-latex.tex", flag))]:
                    self.assertIn("Name:" if flag == "--worksheet" else ":answers", pages_of(pdf)[0])

        self.each(check, self.named("sets", "lr", "precedence", "cyk", "minimize", "hostile"))

    def test_a_blank_table_keeps_to_the_width_of_its_page(self):
        page = self.folder / "wide.html"
        run(CLI, "ll-table", EXAMPLES / "ll-expressions.derivo", "--worksheet", "-o", page)
        probe = "<script>document.title = 'excess ' + (document.body.scrollWidth - document.body.clientWidth)</script>"
        page.write_text(page.read_text(encoding="utf-8") + probe, encoding="utf-8")
        dump = run(*BROWSER, f"--user-data-dir={self.folder / 'wide-browser'}", "--dump-dom", page.as_uri())
        self.assertLessEqual(int(re.search(r"<title>excess (\d+)", dump)[1]), 1)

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
