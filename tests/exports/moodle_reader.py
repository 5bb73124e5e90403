"""Reads and marks cloze questions as Moodle's documentation describes them. It shares nothing with the writer."""

import base64
import html
import re
import xml.etree.ElementTree as ElementTree
from dataclasses import dataclass
from fractions import Fraction
from html.parser import HTMLParser

JOINER = "\u2060"
LISTS = {"MULTICHOICE", "MC"}
TICKS = {"MULTIRESPONSE", "MR", "MULTIRESPONSE_H", "MRH"}
GAP_START = re.compile(r"\{(\d*):([A-Z_]+):")
# What the filters for formulas, languages and smileys look for, and the placeholder of a gap.
FILTERED = re.compile(r"\$\$|\\[(\[]|\[\[|\[tex\]|\{mlang|\{#|\([hny]\)|[:;]-?[()]|@@(?!PLUGINFILE@@/diagram|/diagram)")


def seen(source):
    """What a browser shows of some HTML."""
    return html.unescape(re.sub(r"<[^>]*>", "", source)).replace(JOINER, "")


def unfiltered(source):
    for piece in re.split(r"<[^>]*>", source):
        # An entity's semicolon starts no smiley.
        found = FILTERED.search(re.sub(r"&#?\w+;", "_", piece))
        assert not found, f"a filter would change {found[0]} in {piece}"
    return source


def split_unescaped(text, sign, most=0):
    return re.split(r"(?<!\\)" + re.escape(sign), text, maxsplit=most)


def decoded(text):
    return unfiltered(html.unescape(text).replace("\\}", "}").replace("\\#", "#"))


@dataclass
class Option:
    label: str
    share: Fraction
    feedback: str


class Gap:
    def __init__(self, weight, kind, body):
        assert kind in LISTS | TICKS, kind
        self.weight, self.kind, self.options = int(weight or 1), kind, []
        has_percentages = False
        for alternative in split_unescaped(body, "~"):
            prefix, percentage, rest = re.fullmatch(r"(=|%(-?\d+)%)?(.+)", alternative, re.DOTALL).groups()
            label, feedback = [*split_unescaped(rest, "#", 1), ""][:2]
            assert not label.endswith(("&", "&amp;")), "newer versions would read on"
            assert "<" not in decoded(label) + decoded(feedback), "a list shows no markup"
            share = Fraction(1) if prefix == "=" else Fraction(int(percentage or 0), 100)
            has_percentages = has_percentages or (prefix != "=" and share != 0)
            self.options.append(Option(seen(decoded(label)), share, seen(decoded(feedback))))
        assert len(self.options) >= 2 and all(label.strip() for label in self.labels), body
        total = sum(option.share for option in self.options if option.share > 0)
        assert total > 0 if self.is_ticked else any(option.share == 1 for option in self.options), body
        for option in self.options if self.is_ticked else []:
            if option.share > 0:
                option.share /= total
            elif not has_percentages:
                option.share = -1 / total

    @property
    def is_ticked(self):
        return self.kind in TICKS

    @property
    def labels(self):
        return [option.label for option in self.options]

    @property
    def look(self):
        """All that a student can see of it."""
        return self.weight, self.kind, tuple(self.labels)

    def mark(self, chosen):
        assert set(chosen) <= set(self.labels), f"{chosen} cannot be chosen among {self.labels}"
        assert self.is_ticked or len(chosen) <= 1, f"{chosen} cannot be chosen in a list"
        share = sum(option.share for option in self.options if option.label in chosen)
        return min(max(share, 0), 1) if self.is_ticked else share


class Tables(HTMLParser):
    """Each table as rows of texts and gaps. It insists that tags are closed in order."""

    def __init__(self, source, gaps):
        super().__init__()
        self.gaps, self.tables, self.images, self.open, self.cell = gaps, [], [], [], ""
        self.feed(source)
        assert not self.open, self.open

    def handle_starttag(self, tag, attrs):
        if tag == "img":
            self.images.append(dict(attrs))
        elif tag == "br":
            self.cell += "\n"
        else:
            self.open.append(tag)
        if tag == "table":
            self.tables.append([])
        elif tag == "tr":
            self.tables[-1].append([])
        elif tag in ("td", "th"):
            self.cell = ""

    def handle_data(self, data):
        self.cell += data

    def handle_endtag(self, tag):
        assert self.open.pop() == tag
        if tag in ("td", "th"):
            place = re.fullmatch(r"\{#(\d+)\}", self.cell)
            self.tables[-1][-1].append(self.gaps[int(place[1])] if place else self.cell.replace(JOINER, ""))


class Page:
    """A question's text or its feedback, with {#n} in the place of each gap."""

    def __init__(self, element):
        assert element.get("format") == "html"
        self.gaps, self.source, rest = [], "", element.findtext("text")
        while start := GAP_START.search(rest):
            body, after = split_unescaped(rest[start.end() :], "}", 1)
            self.source += unfiltered(rest[: start.start()]) + f"{{#{len(self.gaps)}}}"
            self.gaps.append(Gap(start[1], start[2], body))
            rest = after
        self.source += unfiltered(rest)
        self.text = seen(self.source)
        parsed = Tables(self.source, self.gaps)
        self.tables, self.images = parsed.tables, parsed.images
        self.files = {file.get("name"): base64.b64decode(file.text, validate=True) for file in element.findall("file")}
        assert sorted(image["src"] for image in self.images) == sorted("@@PLUGINFILE@@/" + name for name in self.files)
        assert all(png.startswith(b"\x89PNG") for png in self.files.values())
        assert all(image["alt"] for image in self.images)


class Question(Page):
    def __init__(self, element, category):
        super().__init__(element.find("questiontext"))
        self.name, self.category = element.findtext("name/text"), category
        self.feedback = Page(element.find("generalfeedback"))
        assert self.gaps and not self.feedback.gaps and 0 < len(self.name) <= 255 and "<" not in self.name

    def mark(self, answer):
        """The share of the marks, where `answer` gives the labels chosen in a gap."""
        return sum(gap.weight * gap.mark(answer(gap)) for gap in self.gaps) / sum(gap.weight for gap in self.gaps)


def read_quiz(xml):
    root, questions, category = ElementTree.fromstring(xml), [], None
    assert root.tag == "quiz"
    for element in root:
        assert element.tag == "question" and element.get("type") in ("category", "cloze")
        if element.get("type") == "category":
            category = element.findtext("category/text").split("/")
        else:
            questions.append(Question(element, category))
    return questions
