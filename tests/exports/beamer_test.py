"""Has pdflatex compile Beamer decks, and compares them with the PDF decks."""

import re
import subprocess

from support import CLI, EXAMPLES, ExportTest, compiled, make_cases, pages_of, run, squeezed

SLR = ["lr", EXAMPLES / "lr-expressions.derivo", "--method", "slr"]
SLR_PARSE = [*SLR, "--input", "id+id*id"]
CHANGED_LINE = (0xD4, 0x8A, 0x00)
TERMINAL = (0x08, 0x72, 0x45)
WORD = re.compile(r'<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>')


def words_of(pdf):
    """For each page its words, with their boxes on a slide that is 540 high and the slide's width."""
    pages = []
    for page in run("pdftotext", "-bbox", pdf, "-").split("<page ")[1:]:
        width, height = map(float, re.match(r'width="(.*?)" height="(.*?)"', page).groups())
        words = [(word[4], [float(edge) * 540 / height for edge in word[:4]]) for word in WORD.findall(page)]
        pages.append((words, width * 540 / height))
    return pages


def pixels_of(pdf, page):
    """1920 by 1080, in red, green and blue."""
    return subprocess.run(["pdftoppm", "-f", str(page), "-l", str(page), "-scale-to-x", "1920", "-scale-to-y", "1080", pdf],
                          capture_output=True, check=True).stdout[-1920 * 1080 * 3:]


def frame_lines_of(pdf, page):
    """The heights and the ends of the long level lines in the colour of a change, in half units."""
    image = pixels_of(pdf, page)
    lines = []
    for found in re.finditer(b"(?:" + re.escape(bytes(CHANGED_LINE)) + b"){100,}", image):
        y, left = divmod(found.start() // 3, 1920)
        if not any(y - other[0] < 4 and abs(left - other[1]) < 8 for other in lines):
            lines.append((y, left, left + len(found[0]) // 3))
    return lines


class Beamer(ExportTest):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.cases = make_cases(cls.folder)

    def export(self, name, *arguments):
        run(CLI, *arguments, "-o", self.folder / name)
        return self.folder / name

    def check_tidy(self, pdf):
        """Nothing sticks out of its box or of the page."""
        self.assertNotRegex(pdf.with_suffix(".log").read_text(encoding="latin-1"), "Overfull|Missing character")
        for words, width in words_of(pdf):
            for word, (left, top, right, bottom) in words:
                self.assertTrue(left > 8 and top > 0 and right < width - 8 and bottom < 540, f"{pdf}: {word}")

    def test_each_lesson(self):
        def check(case):
            pdf = compiled(case.deck("-beamer.tex"))
            case.check_pages(pdf)
            case.check_symbols(pages_of(pdf)[-1])
            self.check_tidy(pdf)

        self.each(check)

    def test_each_language_and_theme(self):
        for language, theme, word in [("el", "dark", "FIRST"), ("pl", "contrast", "krok"), ("ro", "mono", "pasul")]:
            deck = self.named("sets")[0].deck(f"-{language}.tex", "--language", language, "--theme", theme, "--aspect", "4:3")
            self.assertNotIn("U+", deck.read_text(encoding="utf-8"))
            self.assertIn(word, pages_of(compiled(deck))[-1])
            self.check_tidy(deck.with_suffix(".pdf"))

    def test_a_parse_looks_like_the_pdf_deck(self):
        beamer = compiled(self.export("slr.tex", *SLR_PARSE, "--steps", "all"))
        pdf = self.export("slr-deck.pdf", *SLR_PARSE, "--steps", "all")
        self.assertEqual(len(pages_of(beamer)), 14)

        def entries_of(words):
            """Those of the table and of the trace, by the middle of their left side."""
            return sorted((word, box[0], (box[1] + box[3]) / 2) for word, box in words
                          if re.fullmatch(r"s\d+|shift|reduce|Stack|Action", word) and box[3] < 485)

        for (ours, _), (theirs, _) in zip(words_of(beamer), words_of(pdf), strict=True):
            self.assertEqual(len(entries_of(ours)), len(entries_of(theirs)))
            for word, x, y in entries_of(theirs):
                self.assertTrue(any(word == own[0] and abs(x - own[1]) < 4 and abs(y - own[2]) < 4
                                    for own in entries_of(ours)), (word, x, y))
        for page in [9, 14]:
            ours, theirs = frame_lines_of(beamer, page), frame_lines_of(pdf, page)
            self.assertGreaterEqual(len(theirs), 4)
            for line in theirs:
                self.assertTrue(any(abs(line[0] - own[0]) <= 4 and own[1] <= line[1] + 6 and own[2] >= line[2] - 6
                                    for own in ours), f"page {page} lacks {line} of a lit row: {ours}")

    def test_a_note_in_the_corner_stays_on_the_page(self):
        self.check_tidy(compiled(self.export("key.tex", *SLR, "--chapter", "automaton", "--pane", "automaton", "--aspect", "4:3",
                                             "--steps", "13-13", "--no-captions")))

    def test_a_last_step_without_a_caption_has_its_page(self):
        deck = self.export("bare.tex", "sets", EXAMPLES / "sets.derivo", "--pane", "grammar", "--steps", "0-2", "--no-captions")
        self.assertEqual([re.search(r"step(\d+)of", page)[1] for page in pages_of(compiled(deck))], ["0", "1", "2"])

    def pasted(self, name, options, edit=lambda frame: frame):
        source = self.export(f"{name}-source.tex", *SLR_PARSE, "--steps", "11-13").read_text(encoding="utf-8")
        marked = source[source.index("%%% To paste"):source.index("%%% ... up to here")]
        frame = source[source.index("\\begin{frame}"):source.index("\\end{document}")]
        own = self.folder / f"{name}.tex"
        own.write_text("\n".join([
            f"\\documentclass[{options}]{{beamer}}\\usetheme{{Madrid}}",
            "\\usepackage{amsmath,booktabs,listings,tabularx}\\newcolumntype{L}{>{\\bfseries}l}\\newcommand{\\row}{own row}",
            "\\newcommand{\\nt}[1]{<#1>}", marked, marked, "\\begin{document}", edit(frame),
            "\\begin{frame}\\begin{tabular}{L|}\\row\\end{tabular}\\end{frame}", "\\end{document}"]), encoding="utf-8")
        self.assertNotIn("Overfull \\vbox", compiled(own).with_suffix(".log").read_text(encoding="latin-1"))
        return pages_of(own.with_suffix(".pdf"))

    def test_a_frame_can_be_pasted_and_edited(self):
        longer = "A caption of my own that goes on and on. " * 12
        pages = self.pasted("own", "aspectratio=169", lambda frame: frame.replace("\\slidecaption<2>{", "\\slidecaption<2>{" + longer))
        self.assertEqual([squeezed(longer) in page for page in pages], [False, True, False, False])
        self.assertIn("<E>", pages[0])
        self.assertIn("ownrow", pages[-1])
        green = pixels_of(self.folder / "own.pdf", 1).find(bytes(TERMINAL))
        self.assertGreater(green // (1920 * 3), 170, "terminals are green on the theme's blue bar, or nowhere")

    def test_a_handout_has_the_last_step(self):
        pages = self.pasted("handout", "handout")
        self.assertEqual(len(pages), 2)
        self.assertIn("step13of13", pages[0])
        self.assertEqual(pages[0].count("Reduceby"), 1)
