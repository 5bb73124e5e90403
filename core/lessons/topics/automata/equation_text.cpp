#include "core/lessons/topics/automata/equation_text.h"

#include "core/lessons/kit/writing/automaton_text.h"

#include <derivo/internal/automata/name_supply.h>
#include <derivo/internal/text/typesetting.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo::lessons {
namespace {

constexpr std::size_t mostPiecesOfCoefficient = 48;

Text inRoundBrackets(const Text& text) {
    return Text::join({Text::sign("("), text, Text::sign(")")});
}

bool canNameUnknown(const std::string& name, const Alphabet& alphabet) {
    const std::u32string letters = toCodePoints(name);
    const auto isSymbol = [&](const std::string& text) { return std::ranges::count(alphabet, text) > 0; };
    return !letters.empty() && isLetter(letters.front()) && letters.front() != U'ε' && letters.front() != U'λ' &&
           std::ranges::none_of(letters, isSpace) && name.find_first_of("|*()=") == std::string::npos &&
           !isSymbol(toUtf8(letters.substr(0, 1)));
}

} // namespace

std::vector<Text> unknownsOf(const Automaton& automaton) {
    const bool keepsNames = std::ranges::all_of(
        automaton.states, [&](const State& state) { return canNameUnknown(state.name, automaton.alphabet); });
    NameSupply names;
    for (const std::string& symbol : automaton.alphabet) {
        names.take(symbol);
    }
    const Text stem = keepsNames ? Text() : stateText(names.take("X"));
    std::vector<Text> unknowns;
    unknowns.reserve(automaton.states.size() + 1);
    for (const State& state : automaton.states) {
        names.take(state.name);
        unknowns.push_back(keepsNames ? stateText(state.name)
                                      : Text::join({stem, Text::verbatim(state.name, Role::Index)}));
    }
    unknowns.push_back(stateText(names.take("L")));
    return unknowns;
}

Fact exactly(const Text& expression) {
    Fact fact{.spellings = {}, .whole = expression};
    for (const char* bar : {"|", "+"}) {
        std::vector<Text> parts;
        for (const Span& span : typeset(expression)) {
            if (span.role != Role::Sign) {
                parts.push_back(Text::verbatim(span.text, span.role));
            } else {
                parts.push_back(
                    Text::verbatim(span.text.find('|') == std::string::npos ? span.text : bar, Role::Terminal));
            }
        }
        fact.spellings.push_back(Text::join(std::move(parts)));
    }
    return fact;
}

Text summandText(const Text& coefficient, const Text& unknown) {
    return Text::join({coefficient, unknown}, Text::sign(" "));
}

EquationText::EquationText(const Request& request, const Automaton& automaton, const Regex& regex)
    : m_request(request), m_regex(regex), m_unknowns(unknownsOf(automaton)) {}

const Text& EquationText::unknown(StateId state) const {
    return state.isValid() ? m_unknowns[state.index()] : m_unknowns.back();
}

const Text& EquationText::term(TermId id) const {
    const auto [known, isNew] = m_terms.try_emplace(id);
    if (isNew) {
        known->second = regexText(m_request, m_regex, id, mostPiecesOfCoefficient);
    }
    return known->second;
}

Text EquationText::factor(TermId id) const {
    if (kindOfTerm(id) == Term::Kind::Empty) {
        return {};
    }
    return kindOfTerm(id) == Term::Kind::Union ? inRoundBrackets(term(id)) : term(id);
}

Text EquationText::starred(TermId id) const {
    return Text::join({m_regex.terms[id].parts.empty() ? term(id) : inRoundBrackets(term(id)), Text::sign("*")});
}

Text EquationText::product(std::initializer_list<TermId> factors, StateId unknown) const {
    std::vector<TermId> kept;
    std::ranges::copy_if(factors, std::back_inserter(kept),
                         [this](TermId id) { return kindOfTerm(id) != Term::Kind::Empty; });
    if (!unknown.isValid() && kept.size() < 2) {
        return kept.empty() ? emptyWord() : term(kept.front());
    }
    std::vector<Text> parts(kept.size());
    std::ranges::transform(kept, parts.begin(), [this](TermId id) { return factor(id); });
    return summandText(Text::join(std::move(parts)), unknown.isValid() ? m_unknowns[unknown.index()] : Text());
}

Text EquationText::rightSide(const Equation& equation) const {
    std::vector<Text> parts(equation.summands.size());
    std::ranges::transform(equation.summands, parts.begin(), [this](Summand summand) { return (*this)(summand); });
    return parts.empty() ? Text::sign("∅") : Text::join(std::move(parts), Text::sign(" | "));
}

Text EquationText::rightFactor(const Equation& equation) const {
    if (equation.summands.size() != 1) {
        return inRoundBrackets(rightSide(equation));
    }
    const Summand only = equation.summands.front();
    return only.unknown.isValid() ? (*this)(only) : factor(only.coefficient);
}

Text EquationText::prefixed(const Text& first, const Equation& equation) const {
    if (first.empty()) {
        return rightSide(equation);
    }
    const bool isBareUnknown =
        equation.summands.size() == 1 && kindOfTerm(equation.summands.front().coefficient) == Term::Kind::Empty;
    return Text::join({first, rightFactor(equation)}, isBareUnknown ? Text::sign(" ") : Text());
}

Text EquationText::operator()(const Equation& equation) const {
    return Text::join({unknown(equation.state), rightSide(equation)}, Text::sign(" = "));
}

bool EquationText::isShort(const Text& text) {
    return text.length() < mostPiecesOfCoefficient;
}

} // namespace derivo::lessons
