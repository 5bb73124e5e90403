#include "core/src/documents/expression/expression_jflap.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/documents/document.h>
#include <derivo/internal/text/unicode.h>

#include <cstdint>

namespace derivo {
namespace {

enum class OperandOf : std::uint8_t { Concatenation, Repetition };

std::string spellTerm(const Regex& regex, const Term& term, IdVector<TermId, std::string>& texts, const auto& take) {
    std::string text;
    switch (term.kind) {
    case Term::Kind::Nothing:
        return "ø";
    case Term::Kind::Empty:
        return "!";
    case Term::Kind::Symbols:
        for (const Symbol symbol : term.symbols) {
            text.append(text.empty() ? "" : "+").append(oneCharacter(regex.alphabet[symbol], U"+*()!ø∅ "));
        }
        return text;
    case Term::Kind::Union:
        return std::move(texts[term.parts[0]]) + '+' + texts[term.parts[1]];
    case Term::Kind::Concatenation:
        return take(term.parts[0], OperandOf::Concatenation) + take(term.parts[1], OperandOf::Concatenation);
    case Term::Kind::Optional:
        return std::move(texts[term.parts[0]]) + "+!";
    default:
        text = take(term.parts[0], OperandOf::Repetition);
        return (term.kind == Term::Kind::Plus ? text : "") + text + '*';
    }
}

} // namespace

/// Only + * ( ) and ! mean anything to JFLAP, so every other sign is escaped.
std::string expressionFromJflap(JflapSource& file) {
    const pugi::xml_node root = file.root();
    const std::map<char32_t, std::u32string> signs{{U'+', U"|"}, {U'!', U"ε"}, {U'λ', U"ε"}, {U'ε', U"ε"}, {U'ø', U"∅"},
                                                   {U'∅', U"∅"}, {U'*', U"*"}, {U'(', U"("}, {U')', U")"}, {U' ', U""}};
    const std::u32string original = JflapSource::valueOf(root.child("expression"));
    std::u32string text;
    for (const char32_t c : original) {
        text.append(signs.contains(c) ? signs.at(c) : std::u32string{U'\\', c});
    }
    if (original.find(U'|') != std::u32string::npos) {
        file.warn(root.child("expression"), Text::tr("| is read as a symbol, as JFLAP does. Its union is +."));
    }
    const Reading reading = readExpression(text.empty() ? "ε" : toUtf8(text));
    if (!reading.is<Regex>()) {
        throw InputError(file.placeOf(root.child("expression")), reading.diagnostics.back().message);
    }
    return writeExpression(*reading.as<Regex>());
}

/// JFLAP has no classes, no ? and no postfix +, so they are written out.
void writeJflap(const Regex& regex, JflapTarget& file) {
    constexpr std::size_t longest = 1'000'000;
    IdVector<TermId, std::string> texts;
    const auto take = [&](TermId part, OperandOf operation) {
        const bool isRepeated = operation == OperandOf::Repetition;
        const Term& term = regex.terms[part];
        const bool isUnion =
            term.kind == Term::Kind::Union || term.kind == Term::Kind::Optional || term.symbols.size() > 1;
        const std::string text = std::move(texts[part]);
        return isUnion || (isRepeated && !term.parts.empty()) ? '(' + text + ')' : text;
    };
    for (const Term& term : regex.terms) {
        texts.add(spellTerm(regex, term, texts, take));
        if (texts[TermId(texts.size() - 1)].size() > longest) {
            throw TextError(Text::tr("Written out for JFLAP, this expression is too long."));
        }
    }
    addText(file.root(), "expression", texts[regex.root]);
}

} // namespace derivo
