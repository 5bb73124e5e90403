"""Moodle XML: it could be imported, the algorithms' answers earn full marks, and the gaps give nothing away."""

import json
import random
import re
import shlex
import subprocess
from dataclasses import dataclass

from moodle_reader import Gap, read_quiz
from support import CLI, EXAMPLES, ExportTest, run

HOSTILE = ["#", "*", "~", "}", "{", "\\", "<b>", "&", "=", "%50%", "]]>", "{1:MC:=a~b}", "{#1}", "$$", "\\(", "&lt;"]
HOSTILE += ["\\#", "(n)", "@@", "0", "λ1"]
END = "⊣"
NOTHING_TO_MARK = "Moodle can mark nothing"


@dataclass
class Sheet:
    name: str
    arguments: list

    def json(self, *command):
        return json.loads(run(CLI, *(command or self.arguments), "--format", "json"))

    def export(self, *flags):
        command = [CLI, *map(str, self.arguments), "--worksheet", "--format", "moodle", "--end-marker", END, *flags]
        return subprocess.run(command, capture_output=True, timeout=600)

    def quiz(self, *flags):
        done = self.export(*flags)
        assert done.returncode == 0, done.stderr.decode()
        return read_quiz(done.stdout)


def example(name, *options):
    path = EXAMPLES / f"{name}.derivo"
    settings = dict(re.findall(r"^%(lesson|input) (.*)$", path.read_text(encoding="utf-8"), re.MULTILINE))
    lesson, *own = options or shlex.split(settings.get("lesson", "task"))
    return Sheet(name, [lesson, path, *own, *(["--input", settings["input"]] if "input" in settings else [])])


def bare(text):
    return re.sub(r"\s", "", text)


def name_of(symbols):
    return "".join(END if symbol == "$end" else symbol for symbol in symbols) or "ε"


def choose(gap, entries):
    """The labels that a student who knows these entries would choose."""
    wanted = {bare(entry) for entry in entries} or {"(none)" if gap.is_ticked else "–"}
    chosen = [label for label in gap.labels if bare(label) in wanted]
    assert len(chosen) == len(wanted), f"{wanted} is not offered once among {gap.labels}"
    return chosen


def cells_of(question):
    """Each gap, with the titles of its row and column."""
    table = question.tables[-1]
    header = [row for row in table if all(isinstance(cell, str) for cell in row)]
    columns = max(header, key=len)
    return [(row, bare(columns[i]), cell) for row in table for i, cell in enumerate(row) if isinstance(cell, Gap)]


def check_marking(question, answers):
    """`answers` has the right labels for each gap. Any one slip costs marks."""
    assert question.mark(answers.get) == 1, question.name
    for gap in question.gaps:
        right = answers[gap]
        for label in gap.labels:
            slip = list({label} ^ set(right)) if gap.is_ticked else [label]
            assert slip == right or gap.mark(slip) < 1, f"{question.name}: {slip} passes for {right}"


def check_table(question, entries_at):
    check_marking(question, {gap: choose(gap, entries_at(row, column)) for row, column, gap in cells_of(question)})


def check_moves(question, moves):
    """The rows that are not in `moves` must be right by shifting or popping."""
    moves, answers = list(moves), {}
    for gap in question.gaps:
        reading = [label for label in gap.labels if label in ("shift", "pop") and gap.mark([label]) == 1]
        answers[gap] = reading or choose(gap, [moves.pop(0)])
    assert not moves, moves
    check_marking(question, answers)


class Answers:
    """What the JSON of a lesson on a grammar says each question's answers are."""

    def __init__(self, sheet):
        self.sheet, self.lesson, self.report = sheet, sheet.arguments[0], sheet.json()
        self.grammar = sheet.json("grammar", sheet.arguments[1])
        start = self.grammar["start"]
        self.rules = [(start + "'", [start])] + [(rule["lhs"][0], rule["rhs"]) for rule in self.grammar["productions"]]

    def rule(self, number):
        return f"{self.rules[number][0]}→{name_of(self.rules[number][1])}"

    def sets(self, question):
        sets = self.report if self.lesson == "sets" else self.sheet.json("sets", self.sheet.arguments[1])
        kind = lambda column: re.match("[A-Z]+", column)[0].lower()
        check_table(question, lambda row, column: map(name_of, sets[kind(column)].get(row[0], [])))

    def ll_table(self, question):
        table = self.report["table"]
        cells = {(cell["nonterminal"], name_of(cell["lookahead"])): cell["productions"] for cell in table}

        def entries_at(row, column):
            if row[0] == column:
                return ["accept" if column == END else "pop"]
            return map(self.rule, cells.get((row[0], column), []))

        check_table(question, entries_at)

    def lr_table(self, question):
        def entries_at(row, column):
            state = self.report["states"][row[0].replace("&", "-")]
            cells = {name_of([on]): actions for on, actions in state["actions"].items()}
            cells |= {on: [target] for on, target in state["goto"].items()}
            return [entry.replace("-", "&") for entry in cells.get(column, [])]

        check_table(question, entries_at)

    def items(self, question):
        def entries_at(row, column):
            for item in self.report["states"][row[1]]["items"]:
                (head, symbols), dot = self.rules[item["production"]], item["dot"]
                if (dot > 0 or item["production"] == 0) == (column == "Kernel"):
                    yield f"{head}→{''.join(symbols[:dot])}•{''.join(symbols[dot:])}"

        check_table(question, entries_at)

    def matrix(self, question):
        signs, relations = {"<": "⋖", "=": "≐", ">": "⋗"}, self.report["relations"]
        at = lambda row, column: [signs[r] for a, r, b in relations if (name_of([a]), name_of([b])) == (row[0], column)]
        check_table(question, at)

    def trace(self, question):
        parse, prefix = self.report["parse"], "" if self.lesson == "ll-table" else "reduce"
        moves = [prefix + self.rule(number) for number in parse["productions"]]
        check_moves(question, [*moves, "accept" if parse["accepted"] else "reject"])

    def check(self, item):
        (question,) = self.sheet.quiz("--ask", item)
        table = self.ll_table if self.lesson == "ll-table" else self.lr_table
        check = table if item == "table" else getattr(self, item)
        check(question)
        check_alike(question)
        return question


def check_alike(question):
    """Within a column, and within a run, one gap looks like the next."""
    assert {gap.weight for gap in question.gaps} == {1}
    table = question.tables[-1]
    for column in range(max(map(len, table))):
        # A row that is a question of its own has options of its own.
        rows = [row for row in table if column < len(row) and not str(row[0]).endswith("?")]
        gaps = [row[column] for row in rows if isinstance(row[column], Gap)]
        # An LL table may end with the rows of terminals.
        looks = {gap.look for gap in gaps if gap.labels != ["–", "pop", "accept"]}
        assert len(looks) <= 1, f"{question.name}: {looks}"
    for gap in question.gaps:
        assert len(set(gap.labels)) == len(gap.labels), gap.labels
        assert not gap.is_ticked or gap.mark(gap.labels) == 0, "ticking everything pays"


def quoted(symbol):
    return '"' + re.sub(r'(["\\])', r"\\\1", symbol) + '"'


def hostile_grammar(seed):
    """Every hostile symbol is used within seven seeds. Each nonterminal is useful."""
    dice = random.Random(seed)
    a, b, c = terminals = [quoted(HOSTILE[(3 * seed + i) % len(HOSTILE)]) for i in range(3)]
    side = lambda: " ".join(dice.choice([*terminals, "S", "A"]) for _ in range(dice.randrange(4))) or "ε"
    return f"S -> {a} A {b} | {side()}\nA -> {c} | {side()}\n%title {'/'.join(HOSTILE[seed::3])}\n"


class MoodleTest(ExportTest):
    def written(self, name, text):
        path = self.folder / f"{name}.derivo"
        path.write_text(text, encoding="utf-8")
        return path

    def test_every_example_is_a_quiz_or_says_why_not(self):
        def check(sheet):
            done = sheet.export()
            if done.returncode != 0:
                assert NOTHING_TO_MARK in done.stderr.decode(), done.stderr.decode()
                return
            exported.add(sheet.arguments[0])
            for question in read_quiz(done.stdout):
                check_alike(question)
                assert question.feedback.text.strip()

        exported = set()
        sheets = [example(path.stem) for path in sorted(EXAMPLES.glob("*.derivo"))]
        # A task's answer is a document, which Moodle cannot mark. One task shows that.
        self.each(check, [sheet for sheet in sheets if sheet.arguments[0] != "task" or sheet.name == "task-anbn"])
        self.assertLessEqual({"sets", "ll-table", "lr", "precedence", "cyk", "earley", "dfa", "minimize"}, exported)

    def test_the_examples_answers_earn_full_marks(self):
        def check(sheet):
            answers = Answers(sheet)
            for item in items[sheet.name]:
                answers.check(item)

        items = {
            "sets": ["sets"],
            "ll-expressions": ["sets", "table", "trace"],
            "ll-lists": ["table", "trace"],
            "lr-expressions": ["sets", "items", "table", "trace"],
            "dangling-else": ["table"],
            "lalr-merge": ["table", "trace"],
            "lr1-not-lalr": ["table"],
            "aiiib": ["matrix", "trace"],
        }
        self.each(check, [example(name) for name in items])

    def test_hostile_symbols_in_random_grammars(self):
        def check(sheet):
            answers = Answers(sheet)
            for item in ["sets", "table"] if answers.lesson == "ll-table" else ["items", "table"]:
                answers.check(item)

        paths = [self.written(f"random{seed}", hostile_grammar(seed)) for seed in range(7)]
        lessons = [["ll-table"], ["lr", "--method", "slr"]]
        sheets = [Sheet(f"{path.stem} {how[0]}", [how[0], path, *how[1:]]) for path in paths for how in lessons]
        self.each(check, sheets)

    def test_a_parse_shows_only_its_start(self):
        path = self.written("moves", 'S -> "#" S "}" | "~"\n')
        for word, ending in [('"#" "~" "}"', ["S→#S}", "pop", "S→~", "pop", "pop", "accept"]), ('"}"', ["reject"])]:
            (question,) = Sheet("moves", ["ll-table", path, "--input", word]).quiz("--ask", "trace")
            check_marking(question, {gap: choose(gap, [move]) for gap, move in zip(question.gaps, ending, strict=True)})
            self.assertEqual([row[0] for row in question.tables[-1][1:]], [str(n + 1) for n in range(len(ending))])
            self.assertEqual({len(row) for row in question.tables[-1]}, {2})
            self.assertFalse(question.images)

    def test_subsets_and_the_triangle(self):
        sheet = example("subsets")
        report, (question,) = sheet.json(), sheet.quiz("--ask", "table")
        moves = {(source, on): [target] for source, on, target in report["automaton"]["transitions"]}
        check_table(question, lambda row, column: moves.get((row[0], column)) or report["subsets"][row[0]])
        self.assertEqual(len(question.images), 1)
        self.assertEqual(question.gaps[-1].labels, report["automaton"]["states"])

        sheet = example("cyk")
        triangle, (question,) = sheet.json()["triangle"], sheet.quiz("--ask", "triangle")
        check_table(question, lambda row, column: triangle[int(row[0]) - 1][int(column.split(":")[0]) - 1])
        self.assertEqual(len(question.gaps), sum(map(len, triangle)))
        self.assertEqual(len(question.tables), 2, "the grammar is shown once")

    def test_equivalent_pairs(self):
        sheet = example("minimise")
        blocks, (question,) = sheet.json()["blocks"].values(), sheet.quiz()
        for row, column, gap in cells_of(question):
            self.assertEqual(gap.mark(["≡"]), any({row[0], column} <= set(block) for block in blocks))
            self.assertNotIn("–", gap.labels)

    def test_an_lr_table_has_a_gap_and_a_reason_for_each_cell(self):
        (question,) = example("lr-expressions").quiz("--ask", "table")
        self.assertEqual(len(question.gaps), 12 * 9)
        self.assertLessEqual(question.mark(lambda gap: ["–"]), 0.25)
        self.assertEqual(question.mark(lambda gap: []), 0)
        gap = next(gap for row, column, gap in cells_of(question) if (row[0], column) == ("1", END))
        feedback = {option.label: option.feedback for option in gap.options}
        self.assertIn("a whole sentence has been seen", feedback["acc"])
        self.assertIn("State 1 has no item of the rule", feedback["r6"])

    def test_no_question_shows_the_answer_to_another(self):
        sheet = example("lr-expressions")
        sets, table, trace = sheet.quiz()
        self.assertEqual([len(question.images) for question in (sets, table, trace)], [0, 1, 0])
        self.assertNotIn("FOLLOW", [cell for each in table.tables for cell in each[0]])
        self.assertEqual(len(trace.feedback.images), 1)

        _, table = sheet.quiz("--ask", "items,table")
        self.assertFalse(table.images)
        self.assertIn("1 = goto(0, E)", table.text)

        (trace,) = sheet.quiz("--ask", "trace", "--give", "table")
        self.assertIn("acc", [cell for each in trace.tables for row in each for cell in row])

    def test_variants_are_filed_by_task(self):
        path = self.folder / "bank.xml"
        run(CLI, "generate", "--class", "ll1", "--seed", "1", "--variants", "3", "--worksheet", "-o", path)
        categories = {}
        for question in read_quiz(path.read_bytes()):
            categories.setdefault(tuple(question.category), []).append(question)
        self.assertEqual(len(categories), 3)
        self.assertEqual(len({category[:-1] for category in categories}), 1)
        for category, questions in categories.items():
            self.assertRegex(category[-1], r"\(\d+ marks?\)$")
            self.assertEqual(len({question.name for question in questions}), 3)
            self.assertEqual(len({question.text for question in questions}), 3)

    def test_a_drawing_alone_is_refused_with_what_could_be_asked(self):
        done = example("lr-expressions").export("--ask", "automaton")
        self.assertNotEqual(done.returncode, 0)
        self.assertRegex(done.stderr.decode(), NOTHING_TO_MARK + r".*\(items\).*\(table\)")
