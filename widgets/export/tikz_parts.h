// What the writers of each kind of TikZ picture share.
#pragma once

#include "widgets/export/tikz.h"

namespace derivo::widgets {

/// The colours `derivo family 0` and so on.
inline constexpr std::size_t tikzHues = 7;

/// Without trailing zeros.
QString tikzNumber(qreal value, int decimals = 0);
/// 40x25, as the style `size` takes it.
QString tikzSize(QSizeF size);
/// Letters and digits that remind of a label. TikZ would read most other characters as part of a coordinate.
/// A name that would not start with a letter gets `letter` in front.
QString tikzName(const Text& label, QChar letter = 'n');
/// The option for text of this scale, after a comma. Empty for the usual size.
QString tikzTextSize(qreal scale);
/// The styles for a step's mark and for a tone. Either may have none.
QStringList tikzMarks(Marking marking, lessons::Tone tone = lessons::Tone::Plain);
/// The LaTeX of one line, with an ellipsis for what a figure has no room for either.
QString latexWithin(qreal width, const Text& text, const TextRenderer& renderer);
/// A text that belongs to no node.
TikzStatement tikzRemark(const Fittings::Note& note, const TextRenderer& renderer);

/// The style of a tree's node, and those that it has at this step.
QString treeStyleOf(const LabelledBox& node);
QStringList treeMarksOf(const LabelledBox& node);
Text treeLabelOf(const LabelledBox& node);

TikzPicture tikzOf(const lessons::Graph& graph, const Figure& figure, const TextRenderer& renderer);
TikzPicture tikzOf(const lessons::Forest& forest, const Figure& figure, const TextRenderer& renderer);
TikzPicture tikzOf(const lessons::Stack& stack, const Figure& figure, const TextRenderer& renderer);
TikzPicture tikzOf(const lessons::Tape& tape, const Figure& figure, const TextRenderer& renderer);
TikzPicture tikzOf(const lessons::RegionMap& map, const Figure& figure, const TextRenderer& renderer);

} // namespace derivo::widgets
