#include <derivo/chart/cyk.h>

#include <derivo/transform/transformations.h>

namespace derivo {
namespace {

class CykParser {
public:
    CykParser(const Grammar& grammar, WordView word, const Observer<CykStep>& observer, const Budget& budget)
        : m_grammar(grammar), m_word(word), m_observer(observer), m_budget(budget), m_byFirst(grammar.symbolCount()) {
        for (const ProductionId id : grammar.productions()) {
            if (!grammar[id].rhs.empty()) {
                m_byFirst[grammar[id].rhs.front()].push_back(id);
            }
        }
    }

    CykTable run() {
        const std::size_t n = m_word.size();
        m_budget.check(Limit::Work, n > 10'000 ? n * n * 1'000 : n * n * n / 6);
        m_budget.check(Limit::Cells, n * n / 2 * (1 + (m_grammar.symbolCount() / 256)));
        for (std::size_t length = 1; length <= n; ++length) {
            m_triangle.rows.emplace_back(n - length + 1, SymbolSet(m_grammar.symbolCount()));
            m_members.emplace_back(n - length + 1);
            for (std::size_t begin = 0; begin + length <= n; ++begin) {
                fill({begin, length});
            }
        }
        if (stepFor(m_grammar.start(), {0, n}).first.isValid()) {
            growTree();
        }
        return std::move(m_triangle);
    }

private:
    void fill(Substring substring) {
        SymbolSet& cell = m_triangle.rows.back()[substring.begin];
        const auto put = [&](ProductionId id, std::size_t split) {
            if (cell.insert(m_grammar[id].head())) {
                m_observer.report<CykEntryAdded>(substring, id, split);
            }
        };
        if (substring.length == 1) {
            for (const ProductionId id : m_byFirst[m_word[substring.begin]]) {
                put(id, 1);
            }
        }
        for (std::size_t split = 1; split < substring.length; ++split) {
            const SymbolSet& right = m_triangle.at({substring.begin + split, substring.length - split});
            for (const Symbol left : m_members[split - 1][substring.begin]) {
                m_work += m_byFirst[left].size();
                for (const ProductionId id : m_byFirst[left]) {
                    if (right.contains(m_grammar[id].rhs.back())) {
                        put(id, split);
                    }
                }
            }
        }
        m_members.back()[substring.begin] = cell.members();
        m_budget.check(Limit::Work, m_work += substring.length);
        m_observer.report<CykCellFinished>(substring);
    }

    /// A rule by which `head` derives the substring, and where it splits it. The rule is invalid if there is none.
    [[nodiscard]] std::pair<ProductionId, std::size_t> stepFor(Symbol head, Substring substring) const {
        for (const ProductionId id : m_grammar.productionsOf(head)) {
            const Word& rhs = m_grammar[id].rhs;
            if (rhs.size() < 2 && std::ranges::equal(rhs, m_word.subspan(substring.begin, substring.length))) {
                return {id, 0};
            }
            for (std::size_t split = 1; rhs.size() == 2 && split < substring.length; ++split) {
                if (m_triangle.at({substring.begin, split}).contains(rhs.front()) &&
                    m_triangle.at({substring.begin + split, substring.length - split}).contains(rhs.back())) {
                    return {id, split};
                }
            }
        }
        return {};
    }

    void growTree() {
        ParseTree& tree = m_triangle.tree.emplace();
        tree.root = tree.addLeaf(m_grammar.start());
        for (std::vector<std::pair<TreeNodeId, Substring>> open{{tree.root, {0, m_word.size()}}}; !open.empty();) {
            const auto [node, substring] = open.back();
            open.pop_back();
            const auto [id, split] = stepFor(tree.nodes[node].symbol, substring);
            tree.expand(node, m_grammar, id);
            if (split > 0) {
                open.push_back({tree.nodes[node].children.front(), {substring.begin, split}});
                open.push_back({tree.nodes[node].children.back(), {substring.begin + split, substring.length - split}});
            }
        }
    }

    const Grammar& m_grammar;
    WordView m_word;
    const Observer<CykStep>& m_observer;
    const Budget& m_budget;
    IdVector<Symbol, std::vector<ProductionId>> m_byFirst;
    CykTable m_triangle;
    /// The cells again, as lists.
    std::vector<std::vector<Word>> m_members;
    std::size_t m_work = 0;
};

} // namespace

CykTable parseCyk(const Grammar& grammar, WordView word, const Observer<CykStep>& observer, const Budget& budget) {
    if (!grammar.isContextFree() || !isInChomskyForm(grammar)) {
        throw std::invalid_argument("the grammar is not in Chomsky normal form");
    }
    return CykParser(grammar, word, observer, budget).run();
}

} // namespace derivo
