// Checks that each variable of a set has a meaning, once the set is read.
#include "core/src/formats/sets/set_draft.h"

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

namespace derivo {
namespace {

using VariableSet = std::set<VariableId>;

bool sharesVariable(const VariableSet& one, const VariableSet& other) {
    return std::ranges::any_of(one, [&](VariableId id) { return other.contains(id); });
}

class VariableCheck {
public:
    explicit VariableCheck(SetDraft& draft) : m_draft(draft), m_set(draft.set) {
        for (const Quantity& quantity : m_set.quantities) {
            VariableSet own(quantity.variables.begin(), quantity.variables.end());
            for (const QuantityId operand : {quantity.left, quantity.right}) {
                own.merge(variablesOf(operand));
            }
            m_inQuantity.add(std::move(own));
        }
        for (const Pattern& pattern : m_set.patterns) {
            Mentioned own{.words = pattern.variable.isValid() ? VariableSet{pattern.variable} : VariableSet(),
                          .inExponents = variablesOf(pattern.exponent)};
            for (const PatternId part : pattern.parts) {
                own.words.merge(VariableSet(m_inPattern[part].words));
                own.inExponents.merge(VariableSet(m_inPattern[part].inExponents));
            }
            m_inPattern.add(std::move(own));
        }
    }

    void run() {
        for (const VariableId id : m_set.variables.ids()) {
            if (m_draft.wordVariables.contains(m_set.variables[id].name)) {
                takeDomain(id);
            }
        }
        refuseVariableTests();
        VariableSet meant = reachedFrom(m_set.pattern).words;
        meant.merge(reachedFrom(m_set.pattern).inExponents);
        for (const VariableId id : m_set.variables.ids()) {
            if (const PatternId domain = m_set.variables[id].domain;
                domain.isValid() && reachedFrom(domain).words.contains(id)) {
                refuseWithoutDomain(id);
            }
            if (m_set.variables[id].isWord() && !reachedFrom(m_set.pattern).words.contains(id)) {
                fail(id, Text::tr("%1 does not occur in the pattern of the words, so it has no part in them.",
                                  m_set.variables[id].name));
            }
        }
        refuseLooseNumbers(std::move(meant));
    }

private:
    struct Mentioned {
        VariableSet words;
        VariableSet inExponents;
    };

    [[nodiscard]] VariableSet variablesOf(QuantityId id) const {
        return id.isValid() ? m_inQuantity[id] : VariableSet();
    }
    [[noreturn]] void fail(VariableId id, const Text& message) const {
        throw InputError(m_draft.firstUses[id], message);
    }

    [[noreturn]] void refuseWithoutDomain(VariableId id) const {
        const std::string& name = m_set.variables[id].name;
        fail(id, Text::tr("Say which words %1 stands for, as in %2.", name, name + " ∈ {a,b}*"));
    }

    /// With what the domains of its word variables mention, and theirs.
    [[nodiscard]] Mentioned reachedFrom(PatternId pattern) const {
        Mentioned all = m_inPattern[pattern];
        for (std::size_t before = 0; before < all.words.size();) {
            before = all.words.size();
            for (const VariableId id : VariableSet(all.words)) {
                if (const PatternId domain = m_set.variables[id].domain; domain.isValid()) {
                    all.words.merge(VariableSet(m_inPattern[domain].words));
                    all.inExponents.merge(VariableSet(m_inPattern[domain].inExponents));
                }
            }
        }
        return all;
    }

    /// A requirement that brings in variables of its own, as w = aⁿbⁿ does, must be the domain. Failing that, a plain
    /// set of words is better than one that depends on other variables.
    void takeDomain(VariableId variable) {
        constexpr int unfit = 3;
        const auto rank = [&](ConditionId id) {
            const Condition& condition = m_set.conditions[id];
            if (condition.word != variable || m_inPattern[condition.pattern].words.contains(variable)) {
                return unfit;
            }
            const Mentioned& own = m_inPattern[condition.pattern];
            const bool isAlone = m_inPattern[m_set.pattern].words.contains(variable) &&
                                 !std::ranges::includes(m_inPattern[m_set.pattern].words, own.words);
            if (!own.inExponents.empty() || isAlone) {
                return 0;
            }
            return own.words.empty() ? 1 : 2;
        };
        const auto best = std::ranges::min_element(m_set.requirements, {}, rank);
        if (best == m_set.requirements.end() || rank(*best) == unfit) {
            refuseWithoutDomain(variable);
        }
        m_set.variables[variable].domain = std::exchange(m_set.conditions[*best], {}).pattern;
        m_set.requirements.erase(best);
    }

    /// w ≠ aⁿbⁿ would hold for some n whatever w is, and is meant for all n.
    void refuseVariableTests() const {
        for (const Condition& condition : m_set.conditions) {
            if (condition.kind == Condition::Kind::Matches && !m_inPattern[condition.pattern].inExponents.empty()) {
                throw InputError(m_draft.patternPlaces[condition.pattern],
                                 Text::tr("Only one condition on a word can have variables in its exponents, and it "
                                          "cannot be denied or stand beside “or”."));
            }
        }
    }

    /// Copied from a slide, aⁿbⁿ becomes anbn. False if the variable is no symbol of the pattern.
    [[nodiscard]] bool offerToRaise(VariableId id) const {
        const std::string& name = m_set.variables[id].name;
        std::vector<SourceRange> places;
        for (const PatternId part : m_set.patterns.ids()) {
            if (const Symbol symbol = m_set.patterns[part].symbol;
                symbol.isValid() && m_draft.alphabet[symbol] == name) {
                places.push_back(m_draft.patternPlaces[part]);
            }
        }
        // What is put in for Σ stands elsewhere.
        if (places.empty() || !std::ranges::is_sorted(places, {}, &SourceRange::begin) ||
            places.front().begin <= m_draft.tokens.front().range.begin) {
            return false;
        }
        std::string raised;
        Position done = places.front().begin;
        for (const SourceRange place : places) {
            raised += m_draft.textAt({std::exchange(done, place.end), place.begin}) + '^' + name;
        }
        m_draft.reading.report(Severity::Error, places.front(),
                               Text::tr("%1 stands in the pattern as a symbol, and in a condition as a number. An "
                                        "exponent needs ^ before it, as in %2.",
                                        name, "a^" + name),
                               Fix{Text::tr("Make %1 an exponent", name), {{places.front().begin, done}, raised}});
        return true;
    }

    /// A number outside the pattern must be tied to it by equations, as k is by n = 2k. Any other is a slip, or is
    /// meant “for all”, as in n ≠ 2k.
    void refuseLooseNumbers(VariableSet meant) const {
        IdVector<ConditionId, std::uint8_t> isDenied(m_set.conditions.size());
        std::vector<VariableSet> equations;
        for (std::size_t i = m_set.conditions.size(); i-- > 0;) {
            const Condition& condition = m_set.conditions[ConditionId(i)];
            for (const ConditionId part : condition.parts) {
                isDenied[part] = isDenied[ConditionId(i)] != 0 || condition.kind == Condition::Kind::Not ? 1 : 0;
            }
            if (condition.kind == Condition::Kind::Equal && isDenied[ConditionId(i)] == 0) {
                equations.emplace_back(variablesOf(condition.left)).merge(variablesOf(condition.right));
            }
        }
        for (std::size_t before = 0; before < meant.size();) {
            before = meant.size();
            for (const VariableSet& equation : equations) {
                meant.merge(sharesVariable(equation, meant) ? VariableSet(equation) : VariableSet());
            }
        }
        for (const VariableId id : m_set.variables.ids()) {
            if (!meant.contains(id) && offerToRaise(id)) {
                return;
            }
            if (!meant.contains(id)) {
                fail(id, Text::tr("%1 is in no exponent, and no equation ties it to one. If it stands for a word, say "
                                  "which, as in %2.",
                                  m_set.variables[id].name, m_set.variables[id].name + " ∈ {a,b}*"));
            }
        }
    }

    SetDraft& m_draft;
    PatternSet& m_set;
    IdVector<QuantityId, VariableSet> m_inQuantity;
    IdVector<PatternId, Mentioned> m_inPattern;
};

} // namespace

void settleVariables(SetDraft& draft) {
    VariableCheck(draft).run();
}

} // namespace derivo
