"""Compares each kind of diagram, as pdflatex draws it in Beamer and TikZ, with the PDF of the same thing."""

import re
import shlex
from dataclasses import dataclass

from shapes import SLACK, differences, read_page, tree_differences
from support import CLI, EXAMPLES, ExportTest, compiled, pages_of, run

# PDF points in a figure's unit, which is 0.6 of TeX's.
UNIT = 0.6 * 72 / 72.27

DOCUMENTS = {
    "drawn": "start p\naccept r\np a q\nq b p\nq a r\nr b r\np b r\n%draw p at 0, 0\n%draw q at 160, -60\n"
             "%draw r at 260, 90\n%draw p -> r bend -40\n%draw r loop 0\n",
    "many-states": "%regex (a|b)*a" + "(a|b)" * 5 + "\n",
    # Names that TikZ would take for coordinates, or that differ only in what a node's name cannot hold.
    "names": 'start "a.b"\naccept "(1,2)"\n"a.b" "%" "a:b"\n"a:b" "{" "(1,2)"\n"(1,2)" "]" ab\nab ";" "λέξη"\n"λέξη" "#" "a.b"\n',
}


@dataclass
class Diagram:
    name: str
    command: str

    def export(self, folder, suffix, *flags):
        lesson, document, *options = shlex.split(self.command)
        source = EXAMPLES / f"{document}.derivo"
        if document in DOCUMENTS:
            source = folder / f"{self.name}.derivo"
            source.write_text(DOCUMENTS[document], encoding="utf-8")
        run(CLI, lesson, source, *options, *flags, "-o", folder / (self.name + suffix))
        return folder / (self.name + suffix)


PICTURES = [
    Diagram("families", "minimize minimise --chapter refine --pane dfa"),
    Diagram("thompson", "nfa thompson --pane automaton"),
    Diagram("drawn", "run drawn --input aab --pane automaton --step 1"),
    Diagram("names", "run names --pane automaton"),
    Diagram("pushdown", "pda palindromes --pane automaton"),
    Diagram("all-edges", "lr lalr-merge --method lr1 --chapter automaton --pane automaton --edges all"),
    Diagram("conflict", "lr dangling-else --method lalr --chapter table --pane automaton"),
    Diagram("bad-edges", "ll-automaton nested-k1 -k 1 --pane automaton"),
    Diagram("neighbourhood", "dfa many-states --pane automaton"),
]
TREES = [
    Diagram("top-down", "ll-table ll-expressions --input id+id*id --pane tree"),
    Diagram("bottom-up", "lr recovery --recover insert --input n+*n --pane tree"),
]
DECKS = [
    Diagram("deck-tree", "ll-table ll-expressions --input id+id*id --pane tree --steps 15-16"),
    Diagram("deck-folded", f"ll-table ll-expressions --input {'(id+id*id)*' * 6}id --pane input,stack,tree --steps 60-61"),
    Diagram("deck-error", "lr recovery --recover insert --input n+*n --pane input,stack,tree --steps 5-7"),
    Diagram("deck-dfa", "dfa subsets --pane nfa,automaton --steps 3-4"),
    Diagram("deck-tags", "lr lr-expressions --method slr --chapter automaton --pane automaton --steps 38-39"),
    Diagram("deck-merge", "lr lalr-merge --method lalr --construction merge --chapter merge --pane automaton --steps 1-2"),
    Diagram("deck-outline", "lr lr-expressions --method lr1 --chapter automaton --pane automaton --steps 20-21"),
    Diagram("deck-links", "ll-automaton bcaa -k 3 --input bcaa# --pane automaton,input,stack --steps 3-3"),
    Diagram("deck-classes", "classify dangling-else --pane classes --steps 7-8"),
]


def centred(drawing):
    return drawing.moved(1, -sum(drawing.bounds()) / 2)


def slide_differences(slide, frame):
    (wanted, width, scale), (got, beamer_width, _) = slide, frame
    wanted, got = wanted.moved(1 / scale), got.moved(width / beamer_width / scale)
    if abs(sum(wanted.bounds()) - sum(got.bounds())) / 2 > 5 * SLACK:
        return ["the diagram is elsewhere on the slide"]
    return differences(centred(wanted), centred(got))


class Shapes(ExportTest):
    def pair(self, diagram):
        tikz = diagram.export(self.folder, "-tikz.tex", "--format", "tikz")
        self.assertLessEqual(max(map(len, tikz.read_text(encoding="utf-8").splitlines())), 200)
        return read_page(diagram.export(self.folder, ".pdf"))[0], read_page(compiled(tikz))[0].moved(1 / UNIT)

    def test_tikz_has_the_shapes_of_the_pdf(self):
        self.each(lambda diagram: self.assertEqual(differences(*map(centred, self.pair(diagram))), []), PICTURES)

    def test_a_forest_has_the_nodes_and_branches_of_the_pdf(self):
        self.each(lambda diagram: self.assertEqual(tree_differences(*self.pair(diagram)), []), TREES)

    def test_beamer_has_the_shapes_of_the_pdf(self):
        def check(deck):
            pdf = deck.export(self.folder, ".pdf", "--no-captions")
            beamer = compiled(deck.export(self.folder, "-beamer.tex", "--no-captions"))
            self.assertEqual(len(pages_of(beamer)), len(pages_of(pdf)))
            for page in range(1, len(pages_of(pdf)) + 1):
                self.assertEqual(slide_differences(read_page(pdf, page), read_page(beamer, page)), [], f"on slide {page}")

        self.each(check, DECKS)

    def test_a_moved_state_takes_its_edges_and_labels_along(self):
        """If all states move alike, the picture stays the same only if nothing else has a place of its own."""
        def check(diagram):
            tex = diagram.export(self.folder, "-moved.tex", "--format", "tikz")
            before = read_page(compiled(tex))[0].moved(1 / UNIT)
            source, count = re.subn(r"(\\node\[(?:state|item set).*? at \()(\d+)", lambda at: f"{at[1]}{int(at[2]) + 90}",
                                    tex.read_text(encoding="utf-8"))
            self.assertGreater(count, 4)
            tex.write_text(source, encoding="utf-8")
            self.assertEqual(differences(centred(before), centred(read_page(compiled(tex))[0].moved(1 / UNIT))), [])

        self.each(check, [diagram for diagram in PICTURES if diagram.name in ("thompson", "conflict")])

    def test_the_comparison_sees_spoilt_shapes(self):
        """Each slide has one fault. Corners that are rounder than a node is high make a spiked diamond of it."""
        faults = ["inner/.append style={rectangle, rounded corners=9.6pt, wide/.style={}}",
                  "branch/.append style={shorten <=3pt}",
                  "leaf/.append style={draw=derivo line}"]
        deck = Diagram("spoilt", "ll-table ll-expressions --input id+id*id --pane tree --steps 16-16 --no-captions")
        tex = deck.export(self.folder, "-beamer.tex")
        preamble, frame = re.fullmatch(r"(.*\\begin\{document\})(.*)\\end\{document\}\s*", tex.read_text(encoding="utf-8"),
                                       re.DOTALL).groups()
        frames = "".join(f"{{\\tikzset{{{fault}}}{frame}}}" for fault in ["", *faults])
        tex.write_text(preamble + frames + "\\end{document}\n", encoding="utf-8")
        slide, beamer = read_page(deck.export(self.folder, ".pdf")), compiled(tex)
        for page, fault in enumerate(["", *faults], 1):
            found = slide_differences(slide, read_page(beamer, page))
            self.assertEqual(bool(found), bool(fault), f"{fault}: {found}")
