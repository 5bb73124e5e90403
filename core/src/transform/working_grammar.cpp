#include "core/src/transform/working_grammar.h"

#include <derivo/grammar/grammar_builder.h>

#include <algorithm>

namespace derivo {
namespace {

using Draft = GrammarBuilder::Draft;

bool isSmallLetter(char c) {
    return c >= 'a' && c <= 'z';
}

/// A', A'', A''', and then A4', A5' and so on, since nobody can count more primes.
std::string variantOf(const std::string& stem, std::size_t number) {
    constexpr std::size_t mostPrimes = 3;
    return number <= mostPrimes ? stem + std::string(number, '\'') : stem + std::to_string(number) + '\'';
}

} // namespace

Word joined(WordView left, WordView right) {
    Word word(left.begin(), left.end());
    word.insert(word.end(), right.begin(), right.end());
    return word;
}

WorkingGrammar::WorkingGrammar(const Grammar& grammar, Observer<TransformStep> observer, Budget budget)
    : m_original(grammar), m_observer(std::move(observer)), m_budget(std::move(budget)), m_start(grammar.start()) {
    if (!grammar.isContextFree()) {
        throw std::invalid_argument("the grammar is not context-free");
    }
    for (const Symbol symbol : IdRange<Symbol>(0, grammar.addedStart().index())) {
        m_taken.insert(m_names[m_names.add(grammar.name(symbol))]);
        m_alternatives.add({});
        m_offspring.add({});
    }
    for (const Symbol head : grammar.nonterminals()) {
        m_roots.push_back(head);
        std::set<Word> seen;
        for (const ProductionId id : grammar.productionsOf(head)) {
            if (seen.insert(grammar[id].rhs).second) {
                m_alternatives[head].push_back(grammar[id].rhs);
                ++m_ruleCount;
            } else {
                m_observer.report<RulesChanged>(ChangeReason::Duplicate, head, Word(),
                                                std::vector<Rule>{{head, grammar[id].rhs}}, std::vector<Rule>());
            }
        }
    }
}

WorkingGrammar WorkingGrammar::scratchCopy() const {
    WorkingGrammar copy = *this;
    copy.m_observer = {};
    return copy;
}

Word WorkingGrammar::nonterminals() const {
    Word order;
    for (Word open(m_roots.rbegin(), m_roots.rend()); !open.empty();) {
        order.push_back(open.back());
        open.pop_back();
        open.insert(open.end(), m_offspring[order.back()].rbegin(), m_offspring[order.back()].rend());
    }
    return order;
}

Symbol WorkingGrammar::addNamed(std::string base, Symbol parent) {
    const bool isMade = parent.isValid() && parent >= m_original.addedStart();
    base.erase(std::max<std::size_t>(base.find_last_not_of(isMade ? "'0123456789" : "'") + 1, 1));
    std::size_t& number = m_variants[base];
    while (!m_taken.insert(variantOf(base, ++number)).second) {
    }
    m_alternatives.add({});
    m_offspring.add({});
    return m_names.add(variantOf(base, number));
}

Symbol WorkingGrammar::addNonterminal(Symbol parent) {
    const Symbol symbol = addNamed(m_names[parent], parent);
    m_offspring[parent].push_back(symbol);
    return symbol;
}

Symbol WorkingGrammar::addStart() {
    m_start = addNamed(m_names[m_start], m_start);
    m_roots.insert(m_roots.begin(), m_start);
    return m_start;
}

Symbol WorkingGrammar::addStandIn(Symbol terminal) {
    std::string name = m_names[terminal];
    if (name.empty() || !std::ranges::all_of(name, isSmallLetter)) {
        name = std::string(1, 'x');
    }
    name.front() = static_cast<char>(name.front() - 'a' + 'A');
    name.resize(m_original.name(m_original.start()).size() == 1 ? 1 : name.size());
    return m_roots.emplace_back(addNamed(name, {}));
}

Symbol WorkingGrammar::addCalled(std::string name) {
    if (!m_taken.insert(name).second) {
        return m_roots.emplace_back(addNamed(std::move(name), {}));
    }
    m_alternatives.add({});
    m_offspring.add({});
    return m_roots.emplace_back(m_names.add(std::move(name)));
}

void WorkingGrammar::spend(std::size_t pending, std::size_t length) {
    m_budget.check(Limit::Rules, m_ruleCount + pending);
    // Making a symbol costs about as much as this many steps of a parser.
    constexpr std::size_t weight = 8;
    m_budget.check(Limit::Work, m_symbolsMade += weight * (length + 1));
}

void WorkingGrammar::assign(Assignment assignment, RulesChanged& step) {
    const Symbol head = assignment.first;
    Alternatives& own = m_alternatives[head];
    const std::set<Word> before(own.begin(), own.end());
    std::set<Word> after;
    Alternatives kept;
    for (Word& rhs : assignment.second) {
        spend(0, rhs.size());
        if (after.insert(rhs).second) {
            if (!before.contains(rhs)) {
                step.added.push_back({head, rhs});
            }
            kept.push_back(std::move(rhs));
        }
    }
    for (Word& rhs : own) {
        if (!after.contains(rhs)) {
            step.removed.push_back({head, std::move(rhs)});
        }
    }
    m_ruleCount += kept.size() - own.size();
    own = std::move(kept);
    m_budget.check(Limit::Rules, m_ruleCount);
    if (m_observer) {
        const auto shown = std::span(own).first(std::min(own.size(), RulesChanged::mostAlternatives + 1));
        step.alternatives.emplace_back(head, Alternatives(shown.begin(), shown.end()));
    }
}

bool WorkingGrammar::change(ChangeReason reason, Symbol symbol, Word word, std::vector<Assignment> assignments) {
    RulesChanged step{.reason = reason, .symbol = symbol, .word = std::move(word)};
    for (Assignment& assignment : assignments) {
        assign(std::move(assignment), step);
    }
    if (step.removed.empty() && step.added.empty()) {
        return false;
    }
    m_observer.report<RulesChanged>(std::move(step));
    return true;
}

WorkingGrammar::Assignment WorkingGrammar::replacing(Symbol head, const Word& rhs, const Alternatives& by) const {
    Alternatives alternatives = m_alternatives[head];
    alternatives.insert(alternatives.erase(std::ranges::find(alternatives, rhs)), by.begin(), by.end());
    return {head, std::move(alternatives)};
}

Grammar WorkingGrammar::snapshot() const {
    GrammarBuilder builder;
    IdVector<Symbol, Draft> drafts;
    for (const Symbol symbol : m_names.ids()) {
        if (symbol == m_original.endMarker()) {
            drafts.add(GrammarBuilder::endMarker());
        } else {
            drafts.add(isNonterminal(symbol) ? builder.nonterminal(m_names[symbol])
                                             : builder.terminal(m_names[symbol]));
        }
    }
    for (const Symbol head : nonterminals()) {
        for (const Word& rhs : m_alternatives[head]) {
            std::vector<Draft> right(rhs.size());
            std::ranges::transform(rhs, right.begin(), [&](Symbol symbol) { return drafts[symbol]; });
            builder.add({drafts[head]}, std::move(right));
        }
    }
    return builder.build(drafts[m_start]);
}

Grammar WorkingGrammar::result() const {
    GrammarBuilder builder;
    const auto draftOf = [&](Symbol symbol) {
        return isNonterminal(symbol) ? builder.nonterminal(m_names[symbol]) : builder.terminal(m_names[symbol]);
    };
    std::map<Rule, Symbol> lenders;
    for (const ProductionId id : m_original.productions()) {
        if (const Production& rule = m_original[id]; rule.precedenceOverride.isValid()) {
            lenders[{rule.head(), rule.rhs}] = rule.precedenceOverride;
        }
    }
    Word heads = nonterminals();
    std::erase_if(heads, [this](Symbol head) { return m_alternatives[head].empty(); });
    for (const Symbol head : heads) {
        draftOf(head);
    }
    for (const Symbol head : heads) {
        for (const Word& rhs : m_alternatives[head]) {
            std::vector<Draft> right(rhs.size());
            std::ranges::transform(rhs, right.begin(), draftOf);
            const auto lender = lenders.find({head, rhs});
            builder.add({draftOf(head)}, std::move(right), lender == lenders.end() ? Draft() : draftOf(lender->second));
        }
    }
    for (const Symbol terminal : m_original.terminals()) {
        if (m_original.precedence(terminal).level > 0) {
            builder.setPrecedence(draftOf(terminal), m_original.precedence(terminal));
        }
    }
    return builder.build(draftOf(m_start));
}

} // namespace derivo
