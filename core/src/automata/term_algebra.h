// Builds expressions that are simplified as they are made. Equal terms share one id, so comparing them is free.
#pragma once

#include <derivo/automata/regex.h>
#include <derivo/grammar/budget.h>

#include <map>

namespace derivo {

class TermAlgebra {
public:
    TermAlgebra(Alphabet alphabet, Budget budget);

    static constexpr TermId nothing{0};
    static constexpr TermId empty{1};

    /// ε for an invalid one.
    TermId symbol(Symbol symbol);
    /// It also pulls out what two alternatives share at their start and their end.
    TermId either(TermId left, TermId right);
    TermId sequence(const std::vector<TermId>& parts);
    TermId star(TermId term);

    /// The number of symbols when it is written out.
    [[nodiscard]] std::size_t sizeOf(TermId term) const { return m_facts[term].size; }
    [[nodiscard]] bool hasEmptyWord(TermId term) const { return m_facts[term].hasEmptyWord; }
    [[nodiscard]] const Regex& regex() const { return m_regex; }

private:
    struct Facts {
        std::size_t size;
        bool hasEmptyWord;
    };

    TermId intern(Term term);
    /// Its parts if it is of that kind, else just itself; nothing for the kind's neutral term.
    [[nodiscard]] std::vector<TermId> spread(TermId term, Term::Kind kind) const;
    /// X for X*, else an invalid id.
    [[nodiscard]] TermId bodyOf(TermId term) const;
    /// X* for XX* and X*X, else an invalid id.
    [[nodiscard]] TermId starBehind(TermId term) const;
    /// Whether X* X, where X can be empty, says no more than X*.
    [[nodiscard]] bool isAbsorbedBy(TermId term, TermId starred) const;
    TermId plainUnion(std::vector<TermId> alternatives);
    /// Invalid if they share nothing.
    TermId factored(TermId left, TermId right);

    Regex m_regex;
    Budget m_budget;
    IdVector<TermId, Facts> m_facts;
    std::map<Term, TermId> m_known;
    std::size_t m_work = 0;
};

} // namespace derivo
