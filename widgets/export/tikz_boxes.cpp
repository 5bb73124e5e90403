// Trees, stacks, tapes and the map of regions in TikZ.
#include "widgets/export/markup.h"
#include "widgets/export/tikz_parts.h"

#include <ranges>

namespace derivo::widgets {

using namespace lessons;

namespace {

/// A symbol may stand in many places, so its number tells them apart.
QString numberedName(const LabelledBox& box) {
    return tikzName(box.label) + '-' + QString::number(box.number);
}

/// An edge that spans levels bends after the first, so that it does not cross a sibling's subtree.
TikzStatement branchTo(const LabelledBox& child, const LabelledBox& parent, bool isAnnotated) {
    const QString name = numberedName(child);
    QString path = '(' + name + ".north)";
    if (child.shape == Forest::Shape::Folded) {
        path = '(' + name + ".north west) (" + numberedName(parent) + ") -- (" + name + ".north east) -- (" + name +
               ".north west)";
    } else if (child.branchBend < child.box.top() - 1) {
        path = '(' + name + " |- 0," + tikzNumber(child.branchBend) + ") -- " + path;
    }
    QStringList marks = tikzMarks(child.isBranchNew ? Marking::Changed : Marking::None);
    if (child.branchStyle != Qt::SolidLine) {
        marks.prepend(child.branchStyle == Qt::DashLine ? "aside" : "under arrows");
    }
    return {"branch " + QString::number(child.number), "\\draw[branch", marks,
            "] (" + numberedName(parent) + (isAnnotated ? ".south) -- " : ") -- ") + path + ';'};
}

TikzStatement noteStatement(const Annotations::Note& note) {
    const QString name = QString("note-%1-%2").arg(note.place.element).arg(note.place.part);
    return {name, "\\node[note=" + tikzSize(note.box.size()),
            tikzMarks(Marking::None, note.tone) + tikzMarks(note.tone == Tone::Bad ? Marking::None : note.marking),
            "] (" + name + ") at " + tikzPoint(note.box.center()) + " {" + toLatex(note.text) + "};"};
}

TikzStatement arrowStatement(const Annotations::Arrow& arrow) {
    const auto [from, first, second, tip] = arrow.curve;
    const bool isStraight = QLineF(first, from + ((tip - from) / 3)).length() < 1;
    const QString way = isStraight ? " -- " : " .. controls " + tikzPoint(first) + " and " + tikzPoint(second) + " .. ";
    return {"arrow " + QString::number(arrow.id.index()), "\\draw[note arrow",
            arrow.tone == Tone::Bad ? QStringList("bad") : tikzMarks(arrow.marking),
            "] " + tikzPoint(from) + way + tikzPoint(tip) + ';'};
}

TikzStatement cellStatement(const LabelledBox& cell, const QString& options, const QString& place,
                            const TextRenderer& renderer) {
    const qreal room = cell.box.width() / cell.labelScale;
    const QString detail = cell.detail.empty() ? QString() : "\\\\{}" + latexWithin(room - 6, cell.detail, renderer);
    return {"cell " + QString::number(cell.number), "\\node[" + options + (detail.isEmpty() ? "" : ", lines=13.8"),
            tikzMarks(cell.marking, cell.tone),
            "] (" + numberedName(cell) + ')' + place + " {" + latexWithin(room, cell.label, renderer) + detail + "};"};
}

QString hueOption(std::size_t family) {
    return QString::number(family % tikzHues);
}

} // namespace

QString treeStyleOf(const LabelledBox& node) {
    switch (node.shape) {
    case Forest::Shape::Inner:
        return "inner";
    case Forest::Shape::Empty:
        return "empty leaf";
    case Forest::Shape::Box:
        return "box";
    case Forest::Shape::Leaf:
    case Forest::Shape::Folded:
        break;
    }
    return "leaf";
}

QStringList treeMarksOf(const LabelledBox& node) {
    return (node.isMatched ? QStringList("matched") : QStringList()) +
           tikzMarks(node.tone == Tone::Bad ? Marking::None : node.marking, node.tone);
}

Text treeLabelOf(const LabelledBox& node) {
    return node.tone == Tone::Faded ? node.label.emphasised(Emphasis::Struck) : node.label;
}

TikzPicture tikzOf(const Forest& forest, const Figure& figure, const TextRenderer& renderer) {
    const std::vector<LabelledBox> nodes = figure.labelledBoxes();
    TikzPicture picture;
    const Fittings fittings = figure.fittings();
    const bool isAnnotated = forest.isAnnotated();
    for (const Fittings::Note& note : fittings.notes) {
        picture.statements.push_back(tikzRemark(note, renderer));
    }
    for (const LabelledBox& node : nodes) {
        const QSizeF size = node.box.size();
        picture.options = "node size=" + tikzSize({size.height(), size.height()}) + tikzTextSize(node.labelScale);
        const QString width = size.width() > size.height() + 1 ? ", wide=" + tikzNumber(size.width()) : QString();
        picture.statements.push_back({"node " + QString::number(node.number), "\\node[" + treeStyleOf(node) + width,
                                      treeMarksOf(node),
                                      "] (" + numberedName(node) + ") at " + tikzPoint(node.box.center()) + " {" +
                                          toLatex(treeLabelOf(node)) + "};"});
    }
    for (const LabelledBox& node : nodes) {
        if (const std::optional<std::size_t> parent = node.parent) {
            picture.statements.push_back(branchTo(node, nodes[*parent], isAnnotated));
        }
    }
    std::ranges::transform(fittings.annotations.notes, std::back_inserter(picture.statements), noteStatement);
    // In one order at every step, so that the overlays of a frame can share them.
    std::vector<Annotations::Arrow> arrows = fittings.annotations.arrows;
    std::ranges::sort(arrows, {}, &Annotations::Arrow::id);
    std::ranges::transform(arrows, std::back_inserter(picture.statements), arrowStatement);
    return picture;
}

TikzPicture tikzOf(const Stack& /*stack*/, const Figure& figure, const TextRenderer& renderer) {
    const std::vector<LabelledBox> cells = figure.labelledBoxes();
    const QRectF base = figure.fittings().base;
    const QPointF growth = cells.back().box.center() - base.center();
    const char* sideways = growth.x() > 0 ? "right" : "left";
    const QString towardsTop = base.width() > base.height() ? "above" : sideways;
    TikzPicture picture{"node size=" + tikzSize(cells.back().box.size()), base.center()};
    picture.statements.push_back({"base", "\\node[stack base, size=" + tikzSize(base.size()), {}, "] (base) {};"});
    QString below = "base";
    for (const LabelledBox& cell : std::views::reverse(cells)) {
        picture.statements.push_back(cellStatement(cell, "cell, " + towardsTop + "=of " + below, {}, renderer));
        below = numberedName(cell);
    }
    return picture;
}

TikzPicture tikzOf(const Tape& /*tape*/, const Figure& figure, const TextRenderer& renderer) {
    std::vector<LabelledBox> cells = figure.labelledBoxes();
    std::ranges::sort(cells, {}, [](const LabelledBox& cell) { return cell.box.left(); });
    const Fittings fittings = figure.fittings();
    TikzPicture picture;
    QString before;
    QStringList ahead;
    for (LabelledBox& cell : cells) {
        const QSizeF size = cell.box.size();
        QString options = cell.shape == Forest::Shape::Empty ? "tape gap" : "tape cell";
        if (cell.shape != Forest::Shape::Empty) {
            picture.options = "node size=" + tikzSize({size.height(), size.height()}) + tikzTextSize(cell.labelScale);
        }
        // Each cell stands on the last, so rounding its ends instead of its width keeps errors from adding up.
        const int width = qRound(cell.box.right()) - qRound(cell.box.left());
        options += width == qRound(size.height()) ? QString() : ", wide=" + QString::number(width);
        options += before.isEmpty() ? QString() : ", right=of " + before;
        const QString place = before.isEmpty() ? " at " + tikzPoint(cell.box.center()) : QString();
        before = numberedName(cell);
        if (cell.marking == Marking::Read) {
            ahead << before;
        }
        cell.marking = cell.tone == Tone::Bad ? Marking::None : cell.marking;
        picture.statements.push_back(cellStatement(cell, options, place, renderer));
    }
    if (!ahead.isEmpty()) {
        picture.statements.push_back(
            {"lookahead",
             "\\draw[lookahead",
             {},
             "] (" + ahead.front() + ".north west) rectangle (" + ahead.back() + ".south east);"});
        picture.statements.push_back({"head", "\\pic[tape head", {}, "] at (" + ahead.front() + ".south) {pointer};"});
    }
    // These come late, since each reaches over the next cell.
    for (const LabelledBox& cell : cells) {
        if (cell.tone == Tone::Bad) {
            const QString name = numberedName(cell);
            picture.statements.push_back(
                {"error " + name, "\\node[error sign", {}, "] at (" + name + ".north east) {!};"});
        }
    }
    for (const Fittings::Note& note : fittings.notes) {
        picture.statements.push_back(tikzRemark(note, renderer));
    }
    return picture;
}

TikzPicture tikzOf(const RegionMap& map, const Figure& figure, const TextRenderer& renderer) {
    const StepId now = figure.highlights().moment.last;
    const Fittings fittings = figure.fittings();
    TikzPicture picture;
    std::vector<TikzStatement> titles;
    for (const NodeId id : map.regions.ids()) {
        const RegionMap::Region& region = map.regions[id];
        const QRectF box = figure.rectOf(Place::of(id));
        const QString name = tikzName(region.title) + '-' + QString::number(id.index());
        picture.statements.push_back({"region " + name,
                                      "\\node[region=" + hueOption(region.family) + ", size=" + tikzSize(box.size()),
                                      tikzMarks(markingOf(figure.highlights(), Place::of(id))),
                                      "] (" + name + ") at " + tikzPoint(box.center()) + " {};"});
        const QRectF title = fittings.notes.at(id.index()).box;
        const QPointF corner = region.hasTitleBelow ? box.bottomRight() : box.topRight();
        const Tone tone = region.tone.at(now);
        titles.push_back({"title " + name,
                          "\\node[region title=" + hueOption(region.family) +
                              ", text room=" + tikzNumber(title.width() - badgeSize - 4) + ", shift={" +
                              tikzPoint(QPointF(title.right(), title.center().y()) - corner) + '}',
                          tikzMarks(Marking::None, tone == Tone::Faded ? Tone::Plain : tone),
                          "] at (" + name + (region.hasTitleBelow ? ".south east) {" : ".north east) {") +
                              latexWithin(title.width(), region.title, renderer) + "};"});
    }
    picture.statements.insert(picture.statements.end(), titles.begin(), titles.end());
    if (const std::optional<QPointF> pin = fittings.pin) {
        picture.statements.push_back(
            {"pin", "\\node[map pin", {}, "] at " + tikzPoint(*pin) + " {" + toLatex(map.pinLabel) + "};"});
    }
    return picture;
}

} // namespace derivo::widgets
