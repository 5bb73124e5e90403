#include "core/src/automata/term_algebra.h"

#include <algorithm>
#include <ranges>
#include <set>

namespace derivo {

TermAlgebra::TermAlgebra(Alphabet alphabet, Budget budget) : m_regex{std::move(alphabet)}, m_budget(std::move(budget)) {
    intern({Term::Kind::Nothing});
    intern({Term::Kind::Empty});
}

TermId TermAlgebra::intern(Term term) {
    const auto [entry, isNew] = m_known.try_emplace(term, m_regex.terms.size());
    m_budget.check(Limit::Work, m_work += 100 + (4 * term.parts.size()));
    if (!isNew) {
        return entry->second;
    }
    const auto vanishes = [this](TermId part) { return m_facts[part].hasEmptyWord; };
    Facts facts{term.parts.empty() ? 1U : 0U, term.kind == Term::Kind::Empty || term.kind == Term::Kind::Star};
    facts.hasEmptyWord |= term.kind == Term::Kind::Concatenation ? std::ranges::all_of(term.parts, vanishes)
                                                                 : std::ranges::any_of(term.parts, vanishes);
    for (const TermId part : term.parts) {
        facts.size += m_facts[part].size;
    }
    m_budget.check(Limit::Cells, facts.size);
    m_facts.add(facts);
    return m_regex.terms.add(std::move(term));
}

TermId TermAlgebra::symbol(Symbol symbol) {
    return symbol.isValid() ? intern({Term::Kind::Symbols, {}, {symbol}}) : empty;
}

std::vector<TermId> TermAlgebra::spread(TermId term, Term::Kind kind) const {
    if (term == (kind == Term::Kind::Union ? nothing : empty)) {
        return {};
    }
    return m_regex.terms[term].kind == kind ? m_regex.terms[term].parts : std::vector{term};
}

TermId TermAlgebra::bodyOf(TermId term) const {
    return m_regex.terms[term].kind == Term::Kind::Star ? m_regex.terms[term].parts.front() : TermId();
}

TermId TermAlgebra::starBehind(TermId term) const {
    const std::vector<TermId> parts = spread(term, Term::Kind::Concatenation);
    const auto repeats = [&](TermId starred, std::span<const TermId> rest) {
        return bodyOf(starred).isValid() &&
               std::ranges::equal(spread(bodyOf(starred), Term::Kind::Concatenation), rest);
    };
    if (parts.size() > 1 && repeats(parts.back(), std::span(parts).first(parts.size() - 1))) {
        return parts.back();
    }
    return parts.size() > 1 && repeats(parts.front(), std::span(parts).subspan(1)) ? parts.front() : TermId();
}

bool TermAlgebra::isAbsorbedBy(TermId term, TermId starred) const {
    if (!bodyOf(starred).isValid() || !m_facts[term].hasEmptyWord) {
        return false;
    }
    const std::vector<TermId> allowed = spread(bodyOf(starred), Term::Kind::Union);
    return std::ranges::all_of(
        spread(bodyOf(term).isValid() ? bodyOf(term) : term, Term::Kind::Union),
        [&](TermId alternative) { return alternative == empty || std::ranges::count(allowed, alternative) > 0; });
}

TermId TermAlgebra::sequence(const std::vector<TermId>& parts) {
    std::vector<TermId> factors;
    for (const TermId part : parts) {
        if (part == nothing) {
            return nothing;
        }
        for (const TermId factor : spread(part, Term::Kind::Concatenation)) {
            while (!factors.empty() && isAbsorbedBy(factors.back(), factor)) {
                factors.pop_back();
            }
            if (factors.empty() || !isAbsorbedBy(factor, factors.back())) {
                factors.push_back(factor);
            }
        }
    }
    if (factors.size() < 2) {
        return factors.empty() ? empty : factors.front();
    }
    return intern({Term::Kind::Concatenation, std::move(factors)});
}

TermId TermAlgebra::plainUnion(std::vector<TermId> alternatives) {
    std::set<TermId> members;
    for (const TermId each : alternatives) {
        std::ranges::copy(spread(each, Term::Kind::Union), std::inserter(members, members.end()));
    }
    alternatives.assign(members.begin(), members.end());
    const bool hasEmptyWord =
        std::ranges::any_of(alternatives, [this](TermId each) { return m_facts[each].hasEmptyWord; });
    for (const TermId each : alternatives) {
        if (hasEmptyWord && starBehind(each).isValid()) {
            members.erase(each);
            members.insert(starBehind(each));
        }
    }
    for (const TermId each : std::vector(members.begin(), members.end())) {
        if (each != empty && m_facts[each].hasEmptyWord) {
            members.erase(empty);
        }
        for (const TermId covered : spread(bodyOf(each).isValid() ? bodyOf(each) : nothing, Term::Kind::Union)) {
            members.erase(covered);
        }
    }
    if (members.size() < 2) {
        return members.empty() ? nothing : *members.begin();
    }
    return intern({Term::Kind::Union, {members.begin(), members.end()}});
}

TermId TermAlgebra::factored(TermId left, TermId right) {
    std::vector<TermId> one = spread(left, Term::Kind::Concatenation);
    std::vector<TermId> other = spread(right, Term::Kind::Concatenation);
    const std::vector<TermId> prefix(one.begin(), std::ranges::mismatch(one, other).in1);
    one.erase(one.begin(), one.begin() + std::ssize(prefix));
    other.erase(other.begin(), other.begin() + std::ssize(prefix));
    const auto lastDifference = std::ranges::mismatch(one | std::views::reverse, other | std::views::reverse).in1;
    const std::vector<TermId> suffix(lastDifference.base(), one.end());
    if (prefix.empty() && suffix.empty()) {
        return {};
    }
    one.resize(one.size() - suffix.size());
    other.resize(other.size() - suffix.size());
    return sequence({sequence(prefix), plainUnion({sequence(one), sequence(other)}), sequence(suffix)});
}

TermId TermAlgebra::either(TermId left, TermId right) {
    std::vector<TermId> alternatives = spread(left, Term::Kind::Union);
    for (TermId fresh : spread(right, Term::Kind::Union)) {
        m_work += 10 * alternatives.size();
        for (auto old = alternatives.begin(); old != alternatives.end(); ++old) {
            // Pulling one symbol out of ab|a would only add an ε and two brackets.
            const TermId merged = factored(*old, fresh);
            if (merged.isValid() && sizeOf(merged) < sizeOf(*old) + sizeOf(fresh)) {
                fresh = merged;
                alternatives.erase(old);
                break;
            }
        }
        alternatives.push_back(fresh);
    }
    return plainUnion(std::move(alternatives));
}

TermId TermAlgebra::star(TermId term) {
    std::vector<TermId> alternatives;
    for (std::vector<TermId> open = spread(term, Term::Kind::Union); !open.empty();) {
        const TermId each = starBehind(open.back()).isValid() ? starBehind(open.back()) : open.back();
        open.pop_back();
        // Under a star, a part that can be empty is as good as its own parts.
        if (m_facts[each].hasEmptyWord) {
            open.insert(open.end(), m_regex.terms[each].parts.begin(), m_regex.terms[each].parts.end());
        } else {
            std::ranges::copy(spread(each, Term::Kind::Union), std::back_inserter(alternatives));
        }
    }
    const TermId body = plainUnion(std::move(alternatives));
    return body == nothing ? empty : intern({Term::Kind::Star, {body}});
}

} // namespace derivo
