
#include "widgets/plain/plain_text.h"

#include "core/lessons/model/word_titles.h"

#include <derivo/internal/text/text_error.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <ranges>

namespace derivo::widgets {

using namespace lessons;

namespace {

class TextWriter {
public:
    TextWriter(StepId step, Translator translator) : m_step(step), m_translator(std::move(translator)) {}

    std::string text;

    [[nodiscard]] std::string plain(const Text& content) const { return printableText(content, m_translator); }

    void line(std::string content) {
        content.erase(content.find_last_not_of(' ') + 1);
        text.append(content).push_back('\n');
    }

    void operator()(const Table& table) {
        const std::vector<RowId> rows = table.rowsAt(m_step);
        if (rows.size() * table.columns.size() > mostCells) {
            throw TextError(
                Text::tr("This table is too large to print: %1 rows by %2 columns. Ask for a summary, or for JSON.",
                         rows.size(), table.columns.size()));
        }
        std::vector<Line> lines;
        if (table.style != Table::Style::Listing) {
            Line& header = lines.emplace_back(1, plain(table.corner));
            for (const Table::Column& column : table.columns) {
                header.push_back(plain(column.title));
            }
        }
        for (const RowId row : rows) {
            addRow(table, row, lines);
        }
        writeAligned(table, lines);
    }

    void operator()(const Graph& graph) {
        IdVector<NodeId, std::vector<const Graph::Edge*>> leaving(graph.nodes.size());
        for (const Graph::Edge& edge : graph.edges) {
            if (edge.lifetime.covers(m_step) && !edge.isLink) {
                leaving[edge.from].push_back(&edge);
            }
        }
        for (const NodeId id : graph.nodes.ids()) {
            if (graph.nodes[id].lifetime.covers(m_step)) {
                writeNode(graph, graph.nodes[id], leaving[id]);
            }
        }
    }

    void operator()(const Forest& forest) {
        constexpr std::size_t deepestIndent = 60;
        if (const Text heading = forest.pages.at(m_step).heading; !heading.empty()) {
            line(plain(heading));
        }
        std::vector<std::pair<NodeId, std::size_t>> open;
        for (const NodeId id : forest.nodesOnPageAt(m_step)) {
            const NodeId parent = forest.nodes[id].parent;
            if (!parent.isValid() || !forest.nodes[parent].lifetime.covers(m_step)) {
                open.emplace_back(id, 0);
            }
        }
        std::ranges::reverse(open);
        const ArrowSources sources = arrowSourcesOf(forest);
        while (!open.empty()) {
            const auto [id, depth] = open.back();
            const Forest::Node& node = forest.nodes[id];
            open.pop_back();
            if (node.lifetime.covers(m_step)) {
                const std::string number = depth > deepestIndent ? "(" + std::to_string(depth) + ") " : "";
                line(std::string(2 * std::min(depth, deepestIndent), ' ') + number + plain(node.label) +
                     signOf(node.tone.at(m_step)) + notesOf(forest, id, sources));
                for (const NodeId child : std::views::reverse(node.children)) {
                    open.emplace_back(child, depth + 1);
                }
            }
        }
    }

    void operator()(const Stack& stack) {
        for (const NodeId id : stack.contentAt(m_step, stack.nodes.size())) {
            line(plain(stack.nodes[id].label) + "  " + plain(stack.nodes[id].detail));
        }
        line("───");
    }

    void operator()(const Tape& tape) {
        std::string cells;
        std::string pointers;
        for (std::size_t i = 0; i < tape.cells.size(); ++i) {
            const std::string label = plain(tape.cells[i].label);
            const char pointer = i == tape.head.at(m_step) ? '^' : ' ';
            cells += label + ' ';
            pointers += std::string(columnsOf(label), tape.cells[i].blamed <= m_step ? '!' : pointer) + ' ';
        }
        line(cells);
        line(pointers);
    }

    void operator()(const RegionMap& map) {
        for (const RegionMap::Region& region : map.regions) {
            const Tone tone = region.tone.at(m_step);
            line(plain(region.title) + (tone == Tone::Bad ? " ✗" : signOf(tone)));
        }
    }

private:
    /// Where the arrows that lead to each note or node come from.
    using ArrowSources = std::map<Forest::Anchor, std::vector<Text>>;

    [[nodiscard]] ArrowSources arrowSourcesOf(const Forest& forest) const {
        ArrowSources sources;
        for (const Forest::Arrow& arrow : forest.arrows) {
            if (arrow.lifetime.covers(m_step)) {
                sources[arrow.to].push_back(forest.nameAt(arrow.from, m_step));
            }
        }
        return sources;
    }

    /// Each in brackets, those of the left side first, and with what leads to it.
    [[nodiscard]] std::string notesOf(const Forest& forest, NodeId id, const ArrowSources& sources) const {
        const auto arrowsTo = [&](const Forest::Anchor& anchor) {
            const auto found = sources.find(anchor);
            return found == sources.end() ? std::string() : " ← " + plain(Text::list(found->second));
        };
        std::string written = arrowsTo({id});
        const std::vector<Forest::Note>& notes = forest.nodes[id].notes;
        for (const Forest::Note::Side side : {Forest::Note::Side::Left, Forest::Note::Side::Right}) {
            for (std::size_t i = 0; i < notes.size(); ++i) {
                if (const Text words = notes[i].text.at(m_step); notes[i].side == side && !words.empty()) {
                    const bool isBad = notes[i].tone.at(m_step) == Tone::Bad;
                    written += "  [" + plain(words) + arrowsTo({id, i}) + ']' + signOf(isBad ? Tone::Bad : Tone::Plain);
                }
            }
        }
        return written;
    }

    using Line = std::vector<std::string>;
    static constexpr std::size_t mostCells = 3'000'000;

    static std::string signOf(Tone tone) {
        if (tone == Tone::Good) {
            return " ✓";
        }
        return tone == Tone::Bad ? " !" : "";
    }

    void addRow(const Table& table, RowId row, std::vector<Line>& lines) const {
        const std::size_t first = lines.size();
        const Line blank(table.columns.size() + 1);
        lines.emplace_back(blank).front() = plain(table.rows[row].title);
        for (const ColumnId column : table.columns.ids()) {
            // A cell that is to be filled in must be seen.
            lines[first][column.index() + 1].assign(table.columns[column].room, '_');
            const std::vector<Text> cell = table.linesAt(row, column, m_step);
            lines.resize(std::max(lines.size(), first + cell.size()), blank);
            for (std::size_t i = 0; i < cell.size(); ++i) {
                lines[first + i][column.index() + 1] = plain(cell[i]) + signOf(table.toneAt(row, column, m_step));
            }
        }
    }

    void writeAligned(const Table& table, const std::vector<Line>& lines) {
        // One very long cell should not pad all the others.
        constexpr std::size_t widestPadded = 160;
        std::vector<std::size_t> widths(table.columns.size() + 1);
        for (const Line& cells : lines) {
            for (std::size_t i = 0; i < cells.size(); ++i) {
                widths[i] = std::max(widths[i], std::min(columnsOf(cells[i]), widestPadded));
            }
        }
        const char* gap = hasSpacedWordTitles(table) ? " │ " : "  ";
        for (const Line& cells : lines) {
            line(joined(table, cells, widths, gap));
            if (&cells == &lines.front() && table.style != Table::Style::Listing) {
                Line rules;
                std::ranges::transform(widths, std::back_inserter(rules),
                                       [](std::size_t width) { return std::string(width, '-'); });
                line(joined(table, rules, widths, gap));
            }
        }
    }

    static std::string joined(const Table& table, const Line& cells, const std::vector<std::size_t>& widths,
                              const char* gap) {
        std::string row;
        for (std::size_t i = widths.front() == 0 ? 1 : 0; i < cells.size(); ++i) {
            const std::string padding(widths[i] - std::min(widths[i], columnsOf(cells[i])), ' ');
            const bool isRight = i > 0 && table.columns[ColumnId(i - 1)].align == Table::Align::Right;
            row += (isRight ? padding + cells[i] : cells[i] + padding) + (i + 1 < cells.size() ? gap : "");
        }
        return row;
    }

    void writeNode(const Graph& graph, const Graph::Node& node, const std::vector<const Graph::Edge*>& edges) {
        const bool isFinite = !node.isAccepting.versions().empty();
        line(std::string(isFinite && node.isStart.at(m_step) ? "→" : "") + (node.isAccepting.at(m_step) ? "*" : "") +
             plain(node.title.at(m_step)) + signOf(node.tone.at(m_step)));
        for (const Graph::Line& content : node.lines) {
            if (const Text shown = content.text.at(m_step); !shown.empty()) {
                line((content.isDerived ? "  + " : "    ") + plain(shown));
            }
        }
        for (const Graph::Edge* edge : edges) {
            line("    --" + plain(Text::join(edge->labelsAt(m_step), Text::sign("; "))) + "--> " +
                 plain(graph.nodes[edge->to].title.at(m_step)) + signOf(edge->tone.at(m_step)));
        }
    }

    StepId m_step;
    Translator m_translator;
};

} // namespace

std::string printableText(const Text& text, const Translator& translator) {
    std::string plain = plainText(text, translator);
    std::ranges::replace_if(plain, [](char c) { return static_cast<unsigned char>(c) < ' ' || c == '\x7f'; }, '?');
    return plain;
}

std::string writeText(const Excerpt& excerpt, const Translator& translator) {
    TextWriter writer(excerpt.moment.last, translator);
    for (const PaneId id : excerpt.panes()) {
        const Pane& pane = excerpt.lesson.panes[id];
        if (!excerpt.pane) {
            writer.line("== " + writer.plain(pane.title) + " ==");
        }
        std::visit(writer, pane.content);
        writer.text += excerpt.pane ? "" : "\n";
    }
    if (!excerpt.pane) {
        writer.line(writer.plain(captionAt(excerpt.lesson, excerpt.moment)));
    }
    return std::move(writer.text);
}

} // namespace derivo::widgets
