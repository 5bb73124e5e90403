#include "widgets/export/tikz_pictures.h"

#include "widgets/diagram/forest_figure.h"
#include "widgets/export/markup.h"
#include "widgets/export/tikz_parts.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

QString forestNodeOf(const LabelledBox& node, const TextRenderer& renderer) {
    const qreal width = (renderer.widthOf(node.label) * airyTree.labelScale) + 10;
    QStringList options(treeStyleOf(node));
    if (width > airyTree.nodeHeight + 1) {
        options << "wide=" + tikzNumber(width);
    }
    options << treeMarksOf(node);
    if (node.isBranchNew) {
        options << "new branch";
    }
    if (node.shape == Forest::Shape::Folded) {
        options << "folded";
    }
    return "[{" + toLatex(treeLabelOf(node)) + "}, " + options.join(", ");
}

/// The forest package lays the tree out itself, so it stays tidy when someone adds to it. The leaves are not put on
/// one line, since its straight edges would then run through nodes.
QString forestOf(const Forest& forest, const Highlights& highlights, const TextRenderer& renderer) {
    constexpr qsizetype deepestIndent = 30;
    const StepId step = highlights.moment.last;
    const auto exists = [&](NodeId id) { return id.isValid() && forest.nodes[id].lifetime.covers(step); };
    // An invalid id closes a bracket.
    std::vector<NodeId> open;
    for (const NodeId id : forest.nodesOnPageAt(step)) {
        if (exists(id) && !exists(forest.nodes[id].parent)) {
            open.insert(open.begin(), id);
        }
    }
    const bool needsRoot = open.size() != 1;
    QString latex = needsRoot ? "[, phantom\n" : "";
    for (qsizetype depth = 0; !open.empty();) {
        const NodeId id = open.back();
        open.pop_back();
        if (!id.isValid()) {
            latex.insert(latex.size() - 1, --depth % deepestIndent == deepestIndent - 1 ? "\n]" : "]");
        } else if (exists(id)) {
            const Forest::Node& node = forest.nodes[id];
            latex += QString(2 * std::min(depth++, deepestIndent), ' ') +
                     forestNodeOf(lookOf(forest, id, highlights), renderer) + '\n';
            open.emplace_back();
            open.insert(open.end(), node.children.rbegin(), node.children.rend());
        }
    }
    latex += needsRoot ? "]\n" : "";
    if (const Text heading = forest.pages.at(step).heading; !heading.empty()) {
        latex += "\\node[tree heading, above=3pt] at (current bounding box.north) {" + toLatex(heading) + "};\n";
    }
    return "\\begin{forest} parse tree\n" + latex + "\\end{forest}\n";
}

} // namespace

QString pictureOf(const Excerpt& excerpt, PaneId id, const Theme& theme, LayoutCache& layouts) {
    // TeX cannot measure more than 16,383 points.
    constexpr qreal largest = 12'000;
    const Pane& pane = excerpt.lesson.panes[id];
    const TextRenderer renderer(theme);
    const std::unique_ptr<Figure> figure = readyFigure({excerpt.lesson, excerpt.chapter(), id, renderer, layouts});
    figure->show(highlightsAt(excerpt.lesson, id, excerpt.moment));
    if (std::max(figure->size().width(), figure->size().height()) > largest) {
        throw TextError(Text::tr("This diagram is too large for TeX. Export an earlier step, or a PDF."));
    }
    // Notes and arrows need the figure's own places.
    if (const auto* forest = std::get_if<Forest>(&pane.content); forest != nullptr && !forest->isAnnotated()) {
        return forestOf(*forest, figure->highlights(), renderer);
    }
    const TikzPicture picture = tikzPictureOf(pane, *figure, renderer);
    QString latex = "\\begin{tikzpicture}[derivo" + (picture.options.isEmpty() ? "" : ", " + picture.options) + "]\n";
    for (const TikzStatement& statement : picture.statements) {
        latex += "  " + statement.whole() + '\n';
    }
    return latex + "\\end{tikzpicture}\n";
}

} // namespace derivo::widgets
