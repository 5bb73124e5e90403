#include "core/lessons/topics/automata/equation_laws.h"

#include <derivo/internal/text/typesetting.h>

#include <algorithm>

namespace derivo::lessons {
namespace {

using FactorList = std::vector<TermId>;

/// A coefficient as the step makes it, before any law is applied.
struct RawCoefficient {
    Text text;
    bool isUnion = false;
    /// Why it equals the simplified one.
    Text reason{};
};

FactorList factorListOf(const Regex& regex, std::initializer_list<TermId> terms) {
    FactorList factors;
    for (const TermId id : terms) {
        const Term& term = regex.terms[id];
        if (term.kind == Term::Kind::Concatenation) {
            factors.insert(factors.end(), term.parts.begin(), term.parts.end());
        } else if (term.kind != Term::Kind::Empty) {
            factors.push_back(id);
        }
    }
    return factors;
}

/// Returns whether they had any, at their start or at their end.
bool takeOutCommonFactors(FactorList& one, FactorList& other) {
    const std::size_t before = one.size();
    const auto [first, second] = std::ranges::mismatch(one, other);
    one.erase(one.begin(), first);
    other.erase(other.begin(), second);
    while (!one.empty() && !other.empty() && one.back() == other.back()) {
        one.pop_back();
        other.pop_back();
    }
    return one.size() < before;
}

/// The X of XX* or X*X, and else invalid.
TermId repeatedAtLeastOnce(const Regex& regex, std::span<const TermId> factors) {
    if (factors.size() < 2) {
        return {};
    }
    for (const auto& [starred, rest] : {std::pair(factors.back(), factors.first(factors.size() - 1)),
                                        std::pair(factors.front(), factors.subspan(1))}) {
        const Term& term = regex.terms[starred];
        if (term.kind == Term::Kind::Star && std::ranges::equal(factorListOf(regex, {term.parts.front()}), rest)) {
            return term.parts.front();
        }
    }
    return {};
}

Text byLawsSuchAs(const Text& raw, const Text& tidy, const Text& laws) {
    return Text::tr("%1 simplifies to %2, by laws such as %3.", raw, tidy, laws);
}

Text reasonForUnion(FactorList one, FactorList other, const Text& raw, TermId result, const EquationText& text) {
    const bool hasCommonFactor = takeOutCommonFactors(one, other);
    const Text& tidy = text.term(result);
    const FactorList& longer = one.empty() ? other : one;
    const TermId repeated = one.empty() || other.empty() ? repeatedAtLeastOnce(text.regex(), longer) : TermId();
    if (repeated.isValid()) {
        const bool startsWithStar = factorListOf(text.regex(), {repeated}).front() != longer.front();
        const Text law = Text::join({text.emptyWord(), Text::sign(startsWithStar ? " | X*X = X*" : " | XX* = X*")});
        return hasCommonFactor
                   ? Text::tr("%1 simplifies to %2: take out the common factor, and use %3 with X = %4.", raw, tidy,
                              law, text.term(repeated))
                   : Text::tr("%1 simplifies to %2: use %3 with X = %4.", raw, tidy, law, text.term(repeated));
    }
    if (hasCommonFactor && one != other && text.regex().terms[result].kind == Term::Kind::Concatenation) {
        return Text::tr("%1 simplifies to %2 once the common factor is taken out.", raw, tidy);
    }
    return byLawsSuchAs(raw, tidy, Text::sign("X | X = X, X | X* = X*, XY | XZ = X(Y|Z)"));
}

/// Another order of the alternatives needs no word, and what is cut short cannot be compared.
bool differsByALaw(const Text& raw, const Text& tidy) {
    const auto essence = [](const Text& expression) {
        std::string signs = plainText(expression);
        std::erase_if(signs, [](char c) { return c == ' ' || c == '(' || c == ')'; });
        std::ranges::sort(signs);
        return signs;
    };
    return (plainText(raw) + plainText(tidy)).find("…") == std::string::npos && essence(raw) != essence(tidy);
}

/// `rawOf` gives the RawCoefficient of each summand of the result.
Simplifying simplifyingTo(const Equation& result, const EquationText& text, std::size_t mostReasons,
                          const auto& rawOf) {
    std::vector<Text> summands;
    std::vector<Text> reasons;
    for (const Summand summand : result.summands) {
        const RawCoefficient raw = rawOf(summand);
        if (!differsByALaw(raw.text, text.term(summand.coefficient))) {
            summands.push_back(text(summand));
            continue;
        }
        const Text factor = raw.isUnion ? Text::join({Text::sign("("), raw.text, Text::sign(")")}) : raw.text;
        summands.push_back(summand.unknown.isValid() ? summandText(factor, text.unknown(summand.unknown)) : raw.text);
        if (reasons.size() < mostReasons) {
            reasons.push_back(raw.reason);
        }
    }
    if (reasons.empty()) {
        return {};
    }
    return {Text::join(std::move(summands), Text::sign(" | ")), Text::sentences(std::move(reasons))};
}

/// Invalid if it has no such summand.
TermId coefficientIn(const Equation& equation, StateId unknown) {
    const auto found = std::ranges::find(equation.summands, unknown, &Summand::unknown);
    return found == equation.summands.end() ? TermId() : found->coefficient;
}

} // namespace

Simplifying simplifyingIn(const LemmaApplied& event, const EquationText& text) {
    const Text laws = event.loopHasEmptyWord
                          ? Text::join({Text::sign("("), text.emptyWord(), Text::sign("|X)* = X*, (X*)* = X*")})
                          : Text::sign("(XX*)* = X*, X*X* = X*");
    // The same loop stands before every summand, so one reason will do.
    return simplifyingTo(event.solved, text, 1, [&](Summand summand) -> RawCoefficient {
        const Text raw =
            Text::join({text.starred(event.loop), text.factor(coefficientIn(event.rest, summand.unknown))});
        return {raw, false, byLawsSuchAs(raw, text.term(summand.coefficient), laws)};
    });
}

Simplifying simplifyingIn(const UnknownSubstituted& event, const Equation& before, const EquationText& text) {
    return simplifyingTo(event.result, text, 2, [&](Summand summand) -> RawCoefficient {
        const TermId old = coefficientIn(before, summand.unknown);
        const TermId brought = coefficientIn(event.source, summand.unknown);
        if (!brought.isValid()) {
            return {text.term(summand.coefficient)};
        }
        const Text product = text.product({event.coefficient, brought}, {});
        if (!old.isValid()) {
            return {product, false, byLawsSuchAs(product, text.term(summand.coefficient), Text::sign("X*X* = X*"))};
        }
        const Text raw = Text::join({text.term(old), product}, Text::sign(" | "));
        return {raw, true,
                reasonForUnion(factorListOf(text.regex(), {old}),
                               factorListOf(text.regex(), {event.coefficient, brought}), raw, summand.coefficient,
                               text)};
    });
}

} // namespace derivo::lessons
