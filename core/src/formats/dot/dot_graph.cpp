#include "core/src/formats/dot/dot_graph.h"

#include "core/src/formats/tables/draft_builder.h"

#include <algorithm>
#include <set>

namespace derivo {
namespace {

constexpr std::u32string_view dotKeywords = U" node edge graph digraph subgraph strict ";

/// Keeps its own stack of open subgraphs.
class DotParser {
public:
    DotParser(const PlacedText& text, const Budget& budget)
        : m_scanner(text), m_budget(budget), m_allowance(text.size()) {
        advance();
    }

    DotGraph run() {
        m_isStrict = m_token.isKeyword(U" strict ");
        if (m_isStrict) {
            advance();
        }
        m_graph.isDirected = m_token.isKeyword(U" digraph ");
        m_graph.range = advance().range;
        if (m_token.isId()) {
            takeId();
        }
        expect(U"{");
        m_scopes.emplace_back();
        while (!m_scopes.empty()) {
            m_budget.poll();
            readStatement();
        }
        take(U";");
        if (m_token.kind != DotToken::Kind::End) {
            throw InputError(m_token.range, Text::tr("The graph has ended before this. A document holds one graph."));
        }
        m_graph.comments = std::move(m_scanner.comments);
        return std::move(m_graph);
    }

private:
    /// Some nodes, as stretches of `m_mentions`. A subgraph that is opened again has several.
    using Stretches = std::vector<std::pair<std::size_t, std::size_t>>;
    struct Operand {
        Stretches nodes;
        /// Of the arrow before it.
        SourceRange arrow;
        bool isSubgraph = false;
    };
    struct Scope {
        DotAttributes nodeDefaults{};
        DotAttributes edgeDefaults{};
        std::u32string name{};
        std::size_t firstMention = 0;
        /// The statement that is under way in it.
        std::vector<Operand> operands{};
        SourceRange arrow{};
    };
    struct NamedSubgraph {
        DotAttributes nodeDefaults{};
        DotAttributes edgeDefaults{};
        Stretches nodes{};
    };

    DotToken advance() { return std::exchange(m_token, m_scanner.next()); }

    bool take(std::u32string_view sign) {
        const bool isNext = m_token.is(sign);
        if (isNext) {
            advance();
        }
        return isNext;
    }

    void expect(std::u32string_view sign) {
        if (!take(sign)) {
            throw InputError(m_token.range, Text::tr("DOT expects %1 here.", std::string(sign.begin(), sign.end())));
        }
    }

    DotToken takeId() {
        if (!m_token.isId() || m_token.isKeyword(dotKeywords)) {
            throw InputError(m_token.range, Text::tr("DOT expects a name here. Put one with other signs than letters "
                                                     "and digits in quotes."));
        }
        DotToken id = advance();
        while (id.kind == DotToken::Kind::Quoted && take(U"+")) {
            if (m_token.kind != DotToken::Kind::Quoted) {
                expect(U"\"");
            }
            id.range.end = m_token.range.end;
            id.text.add(advance().text);
        }
        return id;
    }

    void readAttributes(const std::function<void(std::u32string_view, DotToken)>& set) {
        while (take(U"[")) {
            while (!take(U"]")) {
                if (!m_token.isId()) {
                    expect(U"]");
                }
                const DotToken name = takeId();
                expect(U"=");
                set(name.text.view(), takeId());
                if (!take(U",")) {
                    take(U";");
                }
            }
        }
    }

    DotAttributes takeAttributes() {
        DotAttributes attributes;
        readAttributes([&](std::u32string_view name, DotToken value) { attributes.set(name, std::move(value)); });
        return attributes;
    }

    void setForGraph(std::u32string_view name, DotToken value) {
        if (m_scopes.size() == 1) {
            m_graph.attributes[std::u32string(name)] = std::move(value);
        }
    }

    void readDefaults() {
        const DotToken keyword = advance();
        if (!m_token.is(U"[")) {
            expect(U"[");
        }
        if (keyword.isKeyword(U" graph ")) {
            readAttributes([this](std::u32string_view name, DotToken value) { setForGraph(name, std::move(value)); });
            return;
        }
        Scope& scope = m_scopes.back();
        (keyword.isKeyword(U" node ") ? scope.nodeDefaults : scope.edgeDefaults).overrideWith(takeAttributes());
    }

    void readStatement() {
        if (m_token.kind == DotToken::Kind::End || m_token.is(U"}")) {
            expect(U"}");
            closeSubgraph();
        } else if (m_token.isKeyword(U" node edge graph ")) {
            readDefaults();
        } else if (!take(U";") && !openSubgraph()) {
            DotToken id = takeId();
            if (take(U"=")) {
                setForGraph(id.text.view(), takeId());
            } else {
                readNodes(std::move(id));
                continueStatement();
            }
        }
    }

    bool openSubgraph() {
        if (!m_token.is(U"{") && !m_token.isKeyword(U" subgraph ")) {
            return false;
        }
        Scope scope{.nodeDefaults = m_scopes.back().nodeDefaults,
                    .edgeDefaults = m_scopes.back().edgeDefaults,
                    .firstMention = m_mentions.size()};
        if (!m_token.is(U"{")) {
            advance();
            scope.name = m_token.isId() ? std::u32string(takeId().text.view()) : U"";
        }
        expect(U"{");
        if (const auto earlier = m_subgraphs.find(scope.name); earlier != m_subgraphs.end()) {
            scope.nodeDefaults.overrideWith(earlier->second.nodeDefaults);
            scope.edgeDefaults.overrideWith(earlier->second.edgeDefaults);
        }
        m_scopes.push_back(std::move(scope));
        return true;
    }

    void closeSubgraph() {
        const Scope closed = std::move(m_scopes.back());
        m_scopes.pop_back();
        if (m_scopes.empty()) {
            return;
        }
        Stretches nodes{{closed.firstMention, m_mentions.size()}};
        if (!closed.name.empty()) {
            NamedSubgraph& named = m_subgraphs[closed.name];
            named.nodeDefaults = closed.nodeDefaults;
            named.edgeDefaults = closed.edgeDefaults;
            named.nodes.push_back(nodes.front());
            if (isAtArrow() || !m_scopes.back().operands.empty()) {
                m_allowance.spend(named.nodes.size(), m_token.range);
                nodes = named.nodes;
            }
        }
        m_scopes.back().operands.push_back({std::move(nodes), m_scopes.back().arrow, true});
        continueStatement();
    }

    /// Graphviz takes a list with commas wherever its manual has one node.
    void readNodes(DotToken id) {
        const std::size_t first = m_mentions.size();
        for (bool goesOn = true; goesOn;) {
            const auto [known, isNew] = m_nodes.try_emplace(std::u32string(id.text.view()), m_graph.nodes.size());
            if (isNew) {
                m_graph.nodes.push_back({id, m_scopes.back().nodeDefaults});
            }
            m_mentions.push_back(known->second);
            // A port says only where an edge touches the node.
            while (take(U":")) {
                takeId();
            }
            goesOn = take(U",");
            id = goesOn ? takeId() : DotToken();
        }
        m_scopes.back().operands.push_back({{{first, m_mentions.size()}}, m_scopes.back().arrow, false});
    }

    [[nodiscard]] bool isAtArrow() const { return m_token.is(U"->") || m_token.is(U"--"); }

    /// After an operand. If the next one is a subgraph, the statement goes on when that closes.
    void continueStatement() {
        while (isAtArrow()) {
            m_scopes.back().arrow = m_token.range;
            expect(m_graph.isDirected ? U"->" : U"--");
            if (openSubgraph()) {
                return;
            }
            readNodes(takeId());
        }
        const std::vector<Operand> operands = std::exchange(m_scopes.back().operands, {});
        const DotAttributes attributes = takeAttributes();
        if (operands.size() == 1 && !operands[0].isSubgraph) {
            for (const std::size_t node : nodesOf(operands[0])) {
                m_graph.nodes[node].attributes.overrideWith(attributes);
            }
        }
        for (std::size_t i = 1; i < operands.size(); ++i) {
            const std::set<std::size_t> targets = nodesOf(operands[i]);
            for (const std::size_t from : nodesOf(operands[i - 1])) {
                for (const std::size_t to : targets) {
                    addEdge({from, to, operands[i].arrow, attributes});
                }
            }
        }
    }

    std::set<std::size_t> nodesOf(const Operand& operand) {
        std::set<std::size_t> nodes;
        for (const auto& [begin, end] : operand.nodes) {
            m_allowance.spend(end - begin, m_token.range);
            nodes.insert(m_mentions.begin() + static_cast<std::ptrdiff_t>(begin),
                         m_mentions.begin() + static_cast<std::ptrdiff_t>(end));
        }
        return nodes;
    }

    /// A strict graph has one edge between two nodes, which later statements amend.
    void addEdge(const DotGraph::Edge& edge) {
        constexpr std::size_t costOfEdge = 100;
        m_allowance.spend(costOfEdge, edge.range);
        const std::size_t index = m_isStrict
                                      ? m_edges.try_emplace({edge.from, edge.to}, m_graph.edges.size()).first->second
                                      : m_graph.edges.size();
        if (index == m_graph.edges.size()) {
            m_graph.edges.push_back({edge.from, edge.to, edge.range, m_scopes.back().edgeDefaults});
        }
        m_graph.edges[index].attributes.overrideWith(edge.attributes);
    }

    DotScanner m_scanner;
    const Budget& m_budget;
    MoveAllowance m_allowance;
    DotToken m_token;
    DotGraph m_graph;
    bool m_isStrict = false;
    std::vector<Scope> m_scopes;
    /// Each node, each time that it is named.
    std::vector<std::size_t> m_mentions;
    std::map<std::u32string, std::size_t> m_nodes;
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> m_edges;
    std::map<std::u32string, NamedSubgraph> m_subgraphs;
};

} // namespace

void DotAttributes::set(std::u32string_view name, DotToken value) {
    constexpr std::array<std::u32string_view, 6> names{U"label", U"xlabel", U"shape", U"peripheries", U"style", U"dir"};
    if (const auto* const known = std::ranges::find(names, name); known != names.end()) {
        m_values.at(static_cast<std::size_t>(known - names.begin())) =
            std::make_shared<const DotToken>(std::move(value));
    }
}

void DotAttributes::overrideWith(const DotAttributes& others) {
    std::ranges::transform(others.m_values, m_values, m_values.begin(),
                           [](const auto& other, const auto& own) { return other ? other : own; });
}

std::u32string_view DotAttributes::wordOf(DotAttribute attribute) const {
    constexpr std::size_t longest = 100;
    const DotToken* value = (*this)[attribute];
    return value == nullptr ? std::u32string_view() : value->text.view().substr(0, longest);
}

DotGraph parseDot(const PlacedText& text, const Budget& budget) {
    return DotParser(text, budget).run();
}

} // namespace derivo
