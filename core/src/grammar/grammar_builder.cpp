#include <derivo/grammar/grammar_builder.h>

namespace derivo {

GrammarBuilder::Draft GrammarBuilder::intern(const std::string& name, Kind kind) {
    const bool isTerminal = kind == Kind::Terminal;
    const auto [entry, isNew] = (isTerminal ? m_terminals : m_nonterminals).try_emplace(name);
    if (isNew) {
        entry->second = m_symbols.add({name, isTerminal, {}});
    }
    return entry->second;
}

ProductionId GrammarBuilder::add(std::vector<Draft> lhs, std::vector<Draft> rhs, Draft precedenceOverride) {
    m_rules.push_back({std::move(lhs), std::move(rhs), precedenceOverride});
    return ProductionId(m_rules.size());
}

std::string GrammarBuilder::primedUntilFree(std::string name) const {
    while (m_terminals.contains(name) || m_nonterminals.contains(name)) {
        name += '\'';
    }
    return name;
}

IdVector<GrammarBuilder::Draft, Symbol> GrammarBuilder::numberSymbols(Grammar::Data& data) const {
    IdVector<Draft, Symbol> numbers(m_symbols.size());
    const auto number = [&](Draft draft) {
        numbers[draft] = data.names.add(m_symbols[draft].name);
        data.precedences.add(m_symbols[draft].precedence);
    };
    const auto numberKind = [&](Kind kind) {
        const bool terminals = kind == Kind::Terminal;
        for (const Draft draft : IdRange<Draft>(1, m_symbols.size())) {
            if (m_symbols[draft].isTerminal == terminals) {
                number(draft);
            }
        }
    };
    numberKind(Kind::Terminal);
    number(endMarker());
    numberKind(Kind::Nonterminal);
    return numbers;
}

Grammar GrammarBuilder::build(Draft start) const {
    Grammar::Data data;
    const IdVector<Draft, Symbol> numbers = numberSymbols(data);
    const auto wordOf = [&](const std::vector<Draft>& drafts) {
        Word word;
        word.reserve(drafts.size());
        for (const Draft draft : drafts) {
            word.push_back(numbers[draft]);
        }
        return word;
    };

    const Symbol addedStart = data.names.add(primedUntilFree(m_symbols[start].name));
    data.precedences.add({});
    data.productions.add({{addedStart}, {numbers[start]}, {}});
    std::vector<ProductionId> all;
    for (const Rule& rule : m_rules) {
        const Symbol lender = rule.precedenceOverride.isValid() ? numbers[rule.precedenceOverride] : Symbol();
        all.push_back(data.productions.add({wordOf(rule.lhs), wordOf(rule.rhs), lender}));
        data.isContextFree = data.isContextFree && rule.lhs.size() == 1;
    }
    return {std::make_shared<const Grammar::Data>(std::move(data)), numbers[endMarker()].index() + 1, std::move(all)};
}

} // namespace derivo
