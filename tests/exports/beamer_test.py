"""Has pdflatex compile a Beamer deck of each lesson."""

from support import ExportTest, compiled, make_cases, pages_of


class Beamer(ExportTest):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.cases = make_cases(cls.folder)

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
