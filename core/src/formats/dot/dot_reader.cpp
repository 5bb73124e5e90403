#include "core/src/formats/dot/dot_reader.h"

#include "core/src/formats/characters.h"
#include "core/src/formats/dot/dot_graph.h"
#include "core/src/formats/tables/draft_builder.h"
#include "core/src/formats/tables/grid.h"
#include "core/src/formats/tables/inline_markup.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <array>

namespace derivo {
namespace {

bool opensDotGraph(const PlacedText& text) {
    try {
        DotScanner scanner(text);
        DotToken token = scanner.next();
        token = token.isKeyword(U" strict ") ? scanner.next() : token;
        if (!token.isKeyword(U" digraph graph ")) {
            return false;
        }
        token = scanner.next();
        return (token.isId() ? scanner.next() : token).is(U"{");
    } catch (const InputError&) {
        return false;
    }
}

/// The whole text, or each fence that holds a graph.
std::vector<PlacedText> dotGraphsIn(std::string_view text) {
    constexpr std::array<std::string_view, 3> spellings{"graph", "Graph", "GRAPH"};
    std::vector<PlacedText> graphs;
    if (std::ranges::none_of(spellings, [&](std::string_view each) { return text.find(each) != PlacedText::npos; })) {
        return graphs;
    }
    if (PlacedText whole = PlacedText::of(text); opensDotGraph(whole)) {
        graphs.push_back(std::move(whole));
    } else if (text.find("```") != PlacedText::npos || text.find("~~~") != PlacedText::npos) {
        graphs = markdownPartsOf(whole).fences;
        std::erase_if(graphs, [](const PlacedText& fence) { return !opensDotGraph(fence); });
    }
    return graphs;
}

/// As Graphviz shows it. `\N` stands for the node's name.
PlacedText shownDotLabel(const DotToken& label, const PlacedText& name, MoveAllowance& allowance) {
    allowance.spend(label.text.size(), label.range);
    if (label.kind == DotToken::Kind::Html) {
        return withoutHtml(label.text).stripped();
    }
    const PlacedText text = withoutMathematics(label.text);
    PlacedText shown(text.placeOf(0));
    for (std::size_t at = 0; at < text.size(); ++at) {
        const bool isEscaped = text[at] == U'\\' && at + 1 < text.size() && !text.hasAt(at, U"\\lambda") &&
                               !text.hasAt(at, U"\\epsilon") && !text.hasAt(at, U"\\varepsilon");
        at += isEscaped ? 1 : 0;
        if (isEscaped && text[at] == U'N') {
            allowance.spend(name.size(), label.range);
            for (const char32_t c : name.view()) {
                shown.add(c, text.placeOf(at));
            }
        } else {
            const bool endsLine = isEscaped && (text[at] == U'n' || text[at] == U'l' || text[at] == U'r');
            shown.add(endsLine ? U'\n' : text[at], text.placeOf(at));
        }
    }
    return withoutEntities(shown).stripped();
}

Text graphIsNoAutomaton() {
    return Text::tr("This graph is no finite or pushdown automaton. One is a digraph whose edges are labelled with "
                    "symbols, such as %1.",
                    std::string("p -> q [label=a]"));
}

class DotAutomatonReader {
public:
    DotAutomatonReader(const DotGraph& graph, const Budget& budget, Reading& reading)
        : m_graph(graph), m_reading(reading), m_draft(reading, budget), m_allowance(reading.source.size()),
          m_nodes(graph.nodes.size()) {}

    void run() {
        if (!m_graph.isDirected || labelSpelling(graphAttribute(U"automaton")) == U"false") {
            throw InputError(m_graph.range, graphIsNoAutomaton());
        }
        readHabits();
        collectArrows();
        findStates();
        nameStates();
        const auto isMove = [this](const DrawnArrow& arrow) {
            return m_nodes[arrow.from].isState && m_nodes[arrow.to].isState;
        };
        if (std::ranges::any_of(m_arrows, isMove) &&
            std::ranges::none_of(m_arrows,
                                 [&](const DrawnArrow& arrow) { return isMove(arrow) && !arrow.label.empty(); }) &&
            std::ranges::all_of(m_nodes, &Node::isState)) {
            throw InputError(m_graph.range, graphIsNoAutomaton());
        }
        for (const DrawnArrow& arrow : m_arrows) {
            m_draft.attempt([&] { isMove(arrow) ? addMoves(arrow) : addMark(arrow); });
        }
        m_draft.finish(m_graph.range);
    }

private:
    struct DrawnArrow {
        std::size_t from;
        std::size_t to;
        SourceRange range;
        LabelTokens label;
    };
    struct Node {
        PlacedText label;
        Mention name;
        bool isState = true;
        bool isEntered = false;
        bool isLeft = false;
        /// On an edge of it, other than a word such as "start".
        bool hasSymbols = false;
    };

    [[nodiscard]] LabelTokens graphAttribute(const std::u32string& name) {
        const auto found = m_graph.attributes.find(name);
        return found == m_graph.attributes.end() ? LabelTokens()
                                                 : labelTokensOf(shownDotLabel(found->second, {}, m_allowance));
    }

    /// Graphviz passes over these attributes, which Derivo's export adds.
    void readHabits() {
        m_draft.habits.emptyWord = labelSpelling(graphAttribute(U"emptyword"));
        if (const LabelTokens stack = graphAttribute(U"stack"); !stack.empty()) {
            m_draft.declareStack(stack, rangeOfLabel(stack));
        }
        m_draft.declare(Keyword::Symbols, symbolsInLabel(graphAttribute(U"alphabet"), m_draft.habits), m_graph.range);
    }

    static bool isInvisibleStyle(const DotAttributes& attributes) {
        return attributes.wordOf(DotAttribute::Style).find(U"invis") != PlacedText::npos;
    }

    static bool namesTheStart(std::u32string_view word) {
        return isOneOf(word, U" start init initial begin entry __start __start__ __start0 _start start_state ");
    }

    void collectArrows() {
        for (const DotGraph::Edge& edge : m_graph.edges) {
            if (isInvisibleStyle(edge.attributes)) {
                continue;
            }
            const DotToken* own = edge.attributes[DotAttribute::Label];
            const DotToken* given = own != nullptr ? own : edge.attributes[DotAttribute::Xlabel];
            const LabelTokens label =
                given == nullptr ? LabelTokens() : labelTokensOf(shownDotLabel(*given, {}, m_allowance));
            m_allowance.spend(label.size() * sizeof(LabelToken), edge.range);
            learnStackSymbols(label, m_draft.habits);
            const std::u32string_view direction = edge.attributes.wordOf(DotAttribute::Dir);
            if (direction != U"back") {
                m_arrows.push_back({edge.from, edge.to, edge.range, label});
            }
            if (direction == U"back" || direction == U"both") {
                m_arrows.push_back({edge.to, edge.from, edge.range, label});
            }
        }
    }

    /// DOT has no arrow from nowhere, so the start's arrow comes from a node that is hardly seen.
    void findStates() {
        for (const DrawnArrow& arrow : m_arrows) {
            const bool isRound = m_graph.nodes[arrow.from].attributes.wordOf(DotAttribute::Shape) == U"circle" &&
                                 !isInvisibleStyle(m_graph.nodes[arrow.from].attributes);
            const bool hasSymbols = !arrow.label.empty() && (isRound || !namesTheStart(labelSpelling(arrow.label)));
            m_nodes[arrow.from].isLeft = m_nodes[arrow.to].isEntered = true;
            m_nodes[arrow.from].hasSymbols = m_nodes[arrow.from].hasSymbols || hasSymbols;
            m_nodes[arrow.to].hasSymbols = m_nodes[arrow.to].hasSymbols || hasSymbols;
        }
        for (std::size_t i = 0; i < m_nodes.size(); ++i) {
            const auto& [id, attributes] = m_graph.nodes[i];
            Node& node = m_nodes[i];
            const DotToken* label = attributes[DotAttribute::Label];
            node.label = label == nullptr ? id.text.stripped() : shownDotLabel(*label, id.text, m_allowance);
            const bool isFaint = isInvisibleStyle(attributes) ||
                                 isOneOf(attributes.wordOf(DotAttribute::Shape), U" point none plaintext plain ");
            const bool isTail = !node.isEntered && !accepts(attributes) &&
                                (node.label.empty() || (node.isLeft && namesTheStart(node.label.view())));
            node.isState = node.hasSymbols || (node.isEntered && node.isLeft) || (!isFaint && !isTail);
        }
    }

    static bool accepts(const DotAttributes& attributes) {
        const std::u32string_view rings = attributes.wordOf(DotAttribute::Peripheries);
        return rings.empty() ? isOneOf(attributes.wordOf(DotAttribute::Shape), U" doublecircle doubleoctagon ")
                             : rings != U"0" && rings != U"1";
    }

    static std::string stateNameIn(const PlacedText& label) {
        const LabelTokens tokens = labelTokensOf(label);
        if (tokens.size() == 1 && tokens[0].isName()) {
            return toUtf8(tokens[0].text);
        }
        return onOneLine(label);
    }

    static std::string onOneLine(const PlacedText& text) {
        std::u32string name(text.view());
        std::ranges::replace(name, U'\n', U' ');
        std::erase_if(name, isInvisible);
        return toUtf8(name);
    }

    /// By their labels if those tell them apart, and else by their names in the text.
    void nameStates() {
        std::set<std::string> taken{""};
        std::set<std::string> named{""};
        bool labelsDiffer = true;
        for (Node& node : m_nodes) {
            if (const std::u32string_view shown = node.label.view();
                node.isState && shown.find(U'\n') != PlacedText::npos &&
                (shown.find(U'→') != PlacedText::npos || shown.find(U"->") != PlacedText::npos)) {
                throw InputError(node.label.range(), graphIsNoAutomaton());
            }
            node.name.name = stateNameIn(node.label);
            labelsDiffer = labelsDiffer && (!node.isState || taken.insert(node.name.name).second);
        }
        for (std::size_t i = 0; i < m_nodes.size(); ++i) {
            const auto& [id, attributes] = m_graph.nodes[i];
            Node& node = m_nodes[i];
            node.name = {labelsDiffer ? node.name.name : onOneLine(id.text), id.range};
            if (!node.isState) {
                continue;
            }
            if (!named.insert(node.name.name).second) {
                throw InputError(id.range, Text::tr("A state needs a name that no other state has."));
            }
            m_draft.declare(Keyword::States, node.name);
            if (accepts(attributes)) {
                m_draft.declare(Keyword::Accept, node.name);
            }
        }
    }

    /// An arrow to nowhere marks an accepting state, as some books draw it.
    void addMark(const DrawnArrow& arrow) {
        if (m_nodes[arrow.to].isState) {
            m_draft.declare(Keyword::Start, m_nodes[arrow.to].name);
        } else if (m_nodes[arrow.from].isState) {
            m_draft.declare(Keyword::Accept, m_nodes[arrow.from].name);
        }
    }

    void addMoves(const DrawnArrow& arrow) {
        const Mentions target{{m_nodes[arrow.to].name.name, arrow.range}};
        if (arrow.label.empty()) {
            m_reading.report(Severity::Warning, arrow.range,
                             Text::tr("This edge has no label, so it is read as a move on the empty word."));
            m_draft.addMoves(m_nodes[arrow.from].name, {.symbols = {{"", arrow.range}}}, target);
            return;
        }
        for (const MoveLabel& label : movesInLabel(arrow.label, m_draft.habits)) {
            m_draft.addMoves(m_nodes[arrow.from].name, label, target);
        }
    }

    const DotGraph& m_graph;
    Reading& m_reading;
    DraftBuilder m_draft;
    MoveAllowance m_allowance;
    std::vector<Node> m_nodes;
    std::vector<DrawnArrow> m_arrows;
};

} // namespace

bool isDotFile(std::string_view text) {
    return !dotGraphsIn(text).empty();
}

void readDotFile(std::string_view text, const Budget& budget, Reading& reading) {
    const std::vector<PlacedText> graphs = dotGraphsIn(text);
    const DotGraph graph = parseDot(graphs.at(graphs.size() - 1), budget);
    if (graphs.size() > 1) {
        reading.report(Severity::Note, graph.range,
                       Text::tr("This text holds several automata. This one, the last, is read."));
    }
    for (const SourceRange comment : graph.comments) {
        reading.map.pieces.push_back({comment, SourceMap::Kind::Remark});
    }
    DotAutomatonReader(graph, budget, reading).run();
}

} // namespace derivo
