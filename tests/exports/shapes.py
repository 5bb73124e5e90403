"""The lines, fills and letters on a page of a PDF, as Poppler draws them, and how two such drawings differ.

Fonts differ between Qt and TeX, so pixels cannot be compared. Lengths are in the units of a figure, whose text is 17 high.
"""

import math
import re
import statistics
from collections import defaultdict
from dataclasses import dataclass, replace
from functools import cached_property
from xml.etree import ElementTree

from support import run

SVG = "{http://www.w3.org/2000/svg}"
WHITE = (1.0, 1.0, 1.0)
# How far a line may lie from its counterpart. An edge is 1.4 wide, and the smallest node 25.
SLACK = 3
# A letter may be further off, since TeX's are narrower.
TEXT_SLACK = 14


@dataclass(frozen=True)
class Shape:
    """One subpath, with its points as complex numbers. A colour is None if it is not stroked, or not filled."""

    points: list
    stroke: tuple
    fill: tuple
    width: float
    is_dashed: bool
    is_opaque: bool

    def moved(self, scale, offset):
        return replace(self, points=[point * scale + offset for point in self.points], width=self.width * scale)

    def has_pen_of(self, other):
        """A width of 0 is unknown."""
        return 0 in (self.width, other.width) or (self.is_dashed == other.is_dashed and abs(self.width - other.width) < 0.35)

    def is_underline(self):
        """It is as long as its text, and so need not have a counterpart."""
        low, high = bounds(self.points)
        return len(self.points) == 5 and (high - low).imag < 2.5 and (not self.stroke or self.width == 0)

    def samples(self):
        for start, end in zip(self.points, self.points[1:]):
            count = math.ceil(abs(end - start) / 1.5)
            yield from (start + (end - start) * i / count for i in range(count))
        yield self.points[-1]

    def sides(self):
        return zip(self.points, self.points[1:] + self.points[:1])

    def contains(self, point):
        crossings = sum(a.real + (point.imag - a.imag) * (b.real - a.real) / (b.imag - a.imag) > point.real
                        for a, b in self.sides() if (a.imag > point.imag) != (b.imag > point.imag))
        return crossings % 2 == 1


def bounds(points):
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))


def is_within(point, box, margin=0):
    low, high = box
    return low.real - margin <= point.real <= high.real + margin and low.imag - margin <= point.imag <= high.imag + margin


def numbers_in(text):
    return [float(number) for number in re.findall(r"-?[\d.]+(?:e-?\d+)?", text)]


def subpaths_of(data):
    paths = []
    for command, arguments in re.findall(r"([MLCZ])([^MLCZ]*)", data):
        numbers = numbers_in(arguments)
        points = [complex(x, y) for x, y in zip(numbers[::2], numbers[1::2])]
        if command == "M":
            paths.append(points)
        elif command == "C":
            a, (b, c, d) = paths[-1][-1], points
            paths[-1] += [a * (1 - t) ** 3 + 3 * b * t * (1 - t) ** 2 + 3 * c * t * t * (1 - t) + d * t ** 3
                          for t in (i / 10 for i in range(1, 11))]
        else:
            paths[-1] += points or paths[-1][:1]
    return [path for path in paths if len(path) > 1]


def colour_of(style, part):
    """As it looks on white."""
    if style.get(part, "none") == "none":
        return None
    opacity = float(style.get(part + "-opacity", 1))
    return tuple(1 - opacity * (1 - percent / 100) for percent in numbers_in(style[part]))


def is_alike(one, other):
    return one is not None and other is not None and max(abs(a - b) for a, b in zip(one, other)) < 0.03


@dataclass(frozen=True)
class Drawing:
    shapes: list
    # Where each letter starts, and how many shapes were drawn before it.
    letters: dict

    def moved(self, scale, offset=0):
        return Drawing([shape.moved(scale, offset) for shape in self.shapes],
                       {at * scale + offset: order for at, order in self.letters.items()})

    def lines(self):
        """White ones are the signs on badges, which TeX sets as letters."""
        return [shape for shape in self.shapes if shape.stroke and shape.stroke != WHITE]

    def bounds(self):
        assert self.lines(), "there is no diagram"
        return bounds([point for shape in self.lines() for point in shape.points])


def is_sliver(parts):
    """A line that is drawn by filling its outline, as TeX draws rules, and Qt whatever follows something translucent."""
    sides = [side for part in parts for side in part.sides()]
    if not sides or parts[0].stroke or not parts[0].fill:
        return False
    area = abs(sum((a.conjugate() * b).imag for a, b in sides)) / 2
    length = sum(abs(a - b) for a, b in sides) / 2
    return area / length < min(6, length / 8)


def read_page(pdf, page=1):
    """The drawing in points, the page's width, and the scale at which Qt drew its lines."""
    # It would shrink a page to a whole number of points.
    root = ElementTree.fromstring(run("pdftocairo", "-svg", "-noshrink", "-f", page, "-l", page, pdf, "-"))
    for definitions in root.findall(SVG + "defs"):
        root.remove(definitions)
    shapes, letters, scales = [], {}, []
    for path in root.iter():
        if path.tag == SVG + "use" and path.get("x"):
            letters[complex(float(path.get("x")), float(path.get("y")))] = len(shapes)
        if path.tag != SVG + "path":
            continue
        # Cairo writes attributes since version 1.18, and a style before.
        style = path.attrib | dict(re.findall(r"([\w-]+):([^;]+)", path.get("style", "")))
        a, b, c, d, x, y = numbers_in(path.get("transform", "1 0 0 1 0 0"))
        stroke, scale = colour_of(style, "stroke"), math.hypot(a, b)
        scales += [scale] if stroke else []
        parts = [Shape([complex(a * p.real + c * p.imag + x, b * p.real + d * p.imag + y) for p in points],
                       stroke, colour_of(style, "fill"), float(style.get("stroke-width", 1)) * scale,
                       "stroke-dasharray" in style, float(style.get("fill-opacity", 1)) == 1)
                 for points in subpaths_of(path.get("d"))]
        shapes += [replace(part, stroke=part.fill, fill=None, width=0) for part in parts] if is_sliver(parts) else parts
    width = float(re.search(r"size: +([\d.]+) x", run("pdfinfo", pdf))[1])
    return Drawing(shapes, letters), width, statistics.median(scales or [1])


class Canvas:
    """Answers what a drawing has near a point."""

    def __init__(self, drawing):
        self.drawing = drawing
        self.fills = [(order, shape, bounds(shape.points)) for order, shape in enumerate(drawing.shapes) if shape.fill]

    @cached_property
    def strokes(self):
        """Points along all lines, by the square of a grid that they are in."""
        squares = defaultdict(list)
        for shape in self.drawing.lines():
            for point in shape.samples():
                squares[point.real // SLACK, point.imag // SLACK].append((point, shape))
        return squares

    def has_line(self, point, like):
        column, row = point.real // SLACK, point.imag // SLACK
        return any(abs(other - point) <= SLACK and is_alike(shape.stroke, like.stroke)
                   and shape.has_pen_of(like)
                   for x in (0, -1, 1) for y in (0, -1, 1) for other, shape in self.strokes.get((column + x, row + y), ()))

    def is_covered(self, point, order):
        return any(later > order and shape.is_opaque and is_within(point, box) and shape.contains(point)
                   for later, shape, box in self.fills)

    def colours_at(self, point):
        """From the top down to the first that hides the rest."""
        for _, shape, box in reversed(self.fills):
            if is_within(point, box) and shape.contains(point):
                yield shape.fill
                if shape.is_opaque:
                    return

    def stray_lines(self, other):
        for order, shape in enumerate(self.drawing.shapes):
            if shape.stroke and shape.stroke != WHITE and not shape.is_underline():
                strays = (at for at in shape.samples() if not other.has_line(at, shape) and not self.is_covered(at, order))
                if (at := next(strays, None)) is not None:
                    yield f"a {'dashed ' * shape.is_dashed}line {shape.width:.1f} wide in {name_of(shape.stroke)} at {at:.0f}"

    def stray_fills(self, other):
        """Arrow heads, badges, and the insides of nodes. A band behind letters may lie as far off as they do."""
        for order, shape, box in self.fills:
            if shape.fill == WHITE or shape.is_underline():
                continue
            size = box[1] - box[0]
            reach = 3 * TEXT_SLACK if len(shape.points) == 5 and size.imag < 20.2 else SLACK - 1
            probes = [sum(shape.points[:3]) / 3 if len(shape.points) == 4 else sum(box) / 2]
            if len(shape.points) > 5:
                probes += [probes[0] + side * size.real / 3 for side in (-1, 1)]
            for at in (probe for probe in probes if not self.is_covered(probe, order)):
                near = (at + complex(x, y) for x in range(-reach, reach + 1, 2) for y in (0, -2, 2))
                if not any(is_alike(colour, shape.fill) for point in near for colour in other.colours_at(point)):
                    yield f"a fill in {name_of(shape.fill)} at {at:.0f}"


def name_of(colour):
    return "#" + "".join(f"{round(part * 255):02X}" for part in colour)


def stray_letters(wanted, got):
    """Each word of the figure must start near a letter of TeX's, and each of those must be near one of the figure's."""
    box = wanted.bounds()

    def is_near(at, letters):
        return any(abs((at - other).real) < TEXT_SLACK and abs((at - other).imag) < TEXT_SLACK - 4 for other in letters)

    starts = [at for at in wanted.letters if not any(0 < (at - other).real < 30 and abs((at - other).imag) < 6
                                                     for other in wanted.letters)]
    badges = [bounds(shape.points) for shape in wanted.shapes if shape.stroke == WHITE]
    yield from (f"only the PDF has text at {at:.0f}" for at in starts if is_within(at, box, 12) and not is_near(at, got.letters))
    yield from (f"only TeX has text at {at:.0f}" for at in got.letters if is_within(at, box, 12)
                and not is_near(at, wanted.letters) and not any(is_within(at, badge, 8) for badge in badges))


def differences(wanted, got):
    """Of two drawings in the same place and at the same scale."""
    one, other, box = Canvas(wanted), Canvas(got), wanted.bounds()
    return [*(f"only the PDF has {what}" for what in [*one.stray_lines(other), *one.stray_fills(other)]),
            *(f"only TeX has {what}" for what in [*other.stray_lines(one), *other.stray_fills(one)]),
            *stray_letters(wanted, got),
            *(f"TeX paints over its text at {at:.0f}" for at, order in got.letters.items()
              if is_within(at, box) and other.is_covered(at + 2 - 3j, order - 1))]


def tree_of(drawing):
    """For a tree that TeX lays out itself: each node's outline with its depth, in the order in which it is read."""
    nodes = [shape for shape in drawing.lines() if abs(shape.points[0] - shape.points[-1]) < 0.1 and len(shape.points) > 5]

    def node_at(point):
        touching = [i for i, node in enumerate(nodes) if is_within(point, bounds(node.points), 2)
                    and (node.contains(point) or min(abs(point - at) for at in node.samples()) < 1.5)]
        assert touching, f"an edge ends loose at {point:.0f}"
        return touching[0]

    parents = {node_at(edge.points[-1]): node_at(edge.points[0]) for edge in drawing.lines()
               if edge not in nodes and abs((edge.points[0] - edge.points[-1]).imag) > 1}

    def below(parent, depth):
        for i in sorted((i for i in range(len(nodes)) if parents.get(i) == parent), key=lambda i: nodes[i].points[0].real):
            yield depth, nodes[i]
            yield from below(i, depth + 1)

    return list(below(None, 0))


def tree_differences(wanted, got):
    one, other = tree_of(wanted), tree_of(got)
    if [depth for depth, _ in one] != [depth for depth, _ in other]:
        return ["the trees branch differently"]

    def alone(node, drawing):
        middle = sum(bounds(node.points)) / 2
        return Drawing([replace(node, fill=next(Canvas(drawing).colours_at(middle))).moved(1, -middle)], {})

    return [f"node {i}: {what}" for i, ((_, a), (_, b)) in enumerate(zip(one, other))
            for what in differences(alone(a, wanted), alone(b, got))]
