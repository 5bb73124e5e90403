"""Exams as PDF and as LaTeX: every row is there once, and nothing covers it."""

import html
import json
import re
import subprocess
from dataclasses import dataclass
from itertools import combinations

from support import CLI, ExportTest, compiled, run

DPI = 100
NAMES = ["Row" + first + second for first in "abcdegh" for second in "abcdehikln"]
EXAM = ["generate", "--class", "slr", "--seed", "1", "--variants", "4"]


@dataclass
class Word:
    text: str
    left: float
    top: float
    right: float
    bottom: float

    def lies_on(self, other):
        across = min(self.right, other.right) - max(self.left, other.left)
        down = min(self.bottom, other.bottom) - max(self.top, other.top)
        return across > 2 and down > 0.5 * (self.bottom - self.top)


class Page:
    def __init__(self, pdf, number, markup):
        self.pdf, self.number = pdf, number
        boxes = re.findall(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>', markup)
        self.words = [Word(html.unescape(text), *map(float, box)) for *box, text in boxes]

    def keep_tables(self, starts, ends):
        """Drops the words that are not between one of the first words and one of the second."""
        kept, is_within = [], False
        for word in sorted(self.words, key=lambda word: word.top):
            is_within = word.text in starts or (is_within and word.text not in ends)
            kept += [word] if is_within else []
        self.words = kept

    def line_of(self, word):
        middle = (word.top + word.bottom) / 2
        return sorted((other for other in self.words if other.top < middle < other.bottom), key=lambda each: each.left)

    def lone_words(self, pattern):
        """From the top. A row of a blank table has only its title, after a clue such as goto(0, S) if it has one."""
        found = []
        for word in self.words:
            if re.fullmatch(pattern, word.text):
                line = "".join(other.text for other in self.line_of(word))
                found += [word] if re.fullmatch(r"(goto\(.*\))?" + re.escape(word.text), line) else []
        return sorted(found, key=lambda word: word.top)

    def ink_heights(self, words):
        """How many lines of pixels within each word have ink. One that is covered or cut has too few."""
        command = ["pdftoppm", "-gray", "-r", str(DPI), "-f", str(self.number), "-l", str(self.number), self.pdf]
        _, size, _, pixels = subprocess.run(command, capture_output=True, check=True).stdout.split(b"\n", 3)
        width = int(size.split()[0])
        heights = []
        for word in words:
            left, top, right, bottom = (round(at * DPI / 72) for at in (word.left, word.top, word.right, word.bottom))
            heights.append(sum(min(pixels[y * width + left : y * width + right]) < 190 for y in range(top, bottom)))
        return heights


def read_pages(pdf):
    markups = run("pdftotext", "-bbox", pdf, "-").split("<page ")[1:]
    return [Page(pdf, number, markup) for number, markup in enumerate(markups, 1)]


class Exams(ExportTest):
    def both_forms(self, name, *arguments):
        for suffix in [".pdf", "-latex.tex"]:
            path = self.folder / (name + suffix)
            run(CLI, *arguments, "-o", path)
            yield read_pages(path if suffix == ".pdf" else compiled(path))

    def row_titles(self, pages, pattern):
        """Each is checked to be as high as a digit, and within the margins."""
        titles = []
        for page in pages:
            words = page.lone_words(pattern)
            for word, height in zip(words, page.ink_heights(words)):
                self.assertGreaterEqual(height, 8, f"{page.pdf}: {word.text} on page {page.number} is cut")
                self.assertTrue(40 < word.top and word.bottom < 790, f"{page.pdf}: {word} is in the margin")
            titles += [word.text for word in words]
        return titles

    def test_every_state_of_every_variant_has_one_row(self):
        variants = json.loads(run(CLI, *EXAM, "--format", "json"))["variants"]
        expected = []
        for number, variant in enumerate(variants):
            grammar = self.folder / f"variant-{number}.derivo"
            grammar.write_text(variant["text"], encoding="utf-8")
            states = json.loads(run(CLI, "lr", grammar, "--method", "slr", "--format", "json"))["state_count"]
            expected += [str(state) for state in range(1, states)] + [str(state) for state in range(states)]
        # The item sets take more than a page. The row of state 0 has its kernel, so its number is not alone.
        for pages in self.both_forms("states", *EXAM, "--worksheet", "--ask", "items,table", "--give", "automaton"):
            self.assertGreater(len(pages), 2 * len(variants))
            for page in pages:
                page.keep_tables(starts=["Kernel", "action"], ends=["Item"])
            self.assertEqual(self.row_titles(pages, r"\d+"), expected)

    def test_long_tables_break_between_rows(self):
        grammar = self.folder / "long.derivo"
        rules = [f"{name} -> a {then} | b\n" for name, then in zip(NAMES, NAMES[1:] + NAMES[:1])]
        grammar.write_text("".join(rules), encoding="utf-8")
        for pages in self.both_forms("long", "ll-table", grammar, "--worksheet"):
            self.assertEqual(self.row_titles(pages, r"Row\w+"), 2 * NAMES)
            for page in pages:
                texts = [word.text for word in page.words]
                self.assertEqual(texts[texts.index("Page") + 1], str(page.number))
                self.assertTrue(not page.lone_words(r"Row\w+") or "FIRST" in texts or "#" in texts, "a header is missing")
                for one, other in combinations(page.words, 2):
                    self.assertFalse(one.lies_on(other), f"{page.pdf}: {one} lies on {other}")

    def test_each_variant_starts_a_full_page(self):
        for pages in self.both_forms("exam", *EXAM, "--worksheet"):
            self.assertEqual(len(pages), 12)
            for page in pages[::3]:
                text = " ".join(word.text for word in page.words)
                self.assertRegex(text, r"Name:.*Grammar.*Draw the LR\(0\) automaton.*Page 1\b")
            for page in pages[1::3]:
                state, goto = (next(word for word in page.words if word.text == text) for text in ["State", "goto"])
                self.assertGreater(goto.left - state.left, 250, "the table is too narrow to write in")
