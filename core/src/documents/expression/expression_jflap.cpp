#include "core/src/documents/expression/expression_jflap.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/documents/document.h>
#include <derivo/internal/text/unicode.h>

#include <cstdint>

namespace derivo {
namespace {

/// A part of an expression in JFLAP's signs.
struct JflapTerm {
    /// What it is at its top, from what binds least to what binds most.
    enum class Shape : std::uint8_t { Nothing, Union, Concatenation, Star, Symbol, Empty };
    Shape shape = Shape::Nothing;
    std::string text{};

    [[nodiscard]] std::string within(Shape least) && { return shape < least ? '(' + text + ')' : std::move(text); }
};

using JflapShape = JflapTerm::Shape;

JflapTerm jflapUnion(JflapTerm left, JflapTerm right) {
    if (left.shape == JflapShape::Nothing || right.shape == JflapShape::Nothing) {
        return left.shape == JflapShape::Nothing ? std::move(right) : std::move(left);
    }
    return {JflapShape::Union, std::move(left.text) + '+' + right.text};
}

/// JFLAP refuses ! beside anything else.
JflapTerm jflapConcatenation(JflapTerm left, JflapTerm right) {
    if (left.shape == JflapShape::Nothing || right.shape == JflapShape::Empty) {
        return left;
    }
    if (right.shape == JflapShape::Nothing || left.shape == JflapShape::Empty) {
        return right;
    }
    return {JflapShape::Concatenation,
            std::move(left).within(JflapShape::Concatenation) + std::move(right).within(JflapShape::Concatenation)};
}

JflapTerm jflapStar(JflapTerm part) {
    if (part.shape == JflapShape::Nothing || part.shape == JflapShape::Empty) {
        return {JflapShape::Empty, "!"};
    }
    return {JflapShape::Star, std::move(part).within(JflapShape::Symbol) + '*'};
}

JflapTerm spellTerm(const Regex& regex, const Term& term, IdVector<TermId, JflapTerm>& terms) {
    const auto take = [&](std::size_t part) { return std::move(terms[term.parts[part]]); };
    JflapTerm spelled;
    switch (term.kind) {
    case Term::Kind::Nothing:
        return spelled;
    case Term::Kind::Empty:
        return {JflapShape::Empty, "!"};
    case Term::Kind::Symbols:
        for (const Symbol symbol : term.symbols) {
            spelled = jflapUnion(std::move(spelled),
                                 {JflapShape::Symbol, oneCharacter(regex.alphabet[symbol], U"+*()!ø∅ [")});
        }
        return spelled;
    case Term::Kind::Union:
        return jflapUnion(take(0), take(1));
    case Term::Kind::Concatenation:
        return jflapConcatenation(take(0), take(1));
    case Term::Kind::Optional:
        return jflapUnion(take(0), {JflapShape::Empty, "!"});
    case Term::Kind::Plus:
        spelled = take(0);
        return jflapConcatenation(spelled, jflapStar(spelled));
    default:
        return jflapStar(take(0));
    }
}

bool hasGluedEmptyWord(std::u32string_view text) {
    for (std::size_t at = text.find(U'!'); at != std::u32string_view::npos; at = text.find(U'!', at + 1)) {
        const bool opens = at == 0 || text[at - 1] == U'(' || text[at - 1] == U'+';
        if (at > 0 && (!opens || (at + 1 < text.size() && text.substr(at + 1, 1).find_first_of(U")+*") != 0))) {
            return true;
        }
    }
    return false;
}

void warnOfOtherSigns(const std::u32string& original, JflapSource& file) {
    const pugi::xml_node node = file.root().child("expression");
    if (original.find(U'|') != std::u32string::npos) {
        file.warn(node, Text::tr("| is read as a symbol, as JFLAP does. Its union is +."));
    }
    if (original.find(U' ') != std::u32string::npos) {
        file.warn(node, Text::tr("Spaces are passed over, though to JFLAP a space is a symbol."));
    }
    for (const char32_t c : {U'ε', U'λ'}) {
        if (original.find(c) != std::u32string::npos) {
            file.warn(node,
                      Text::tr("%1 is read as the empty word. JFLAP writes that as !, and may take %1 for a symbol.",
                               toUtf8({&c, 1})));
        }
    }
    for (const char32_t c : {U'∅', U'ø'}) {
        if (original.find(c) != std::u32string::npos) {
            file.warn(node, Text::tr("%1 is read as no word at all, though to JFLAP it is a symbol.", toUtf8({&c, 1})));
        }
    }
    if (hasGluedEmptyWord(original)) {
        file.warn(node, Text::tr("JFLAP refuses a ! that is joined to something else. It is read as the empty word."));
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
    warnOfOtherSigns(original, file);
    const Reading reading = readExpression(text.empty() ? "ε" : toUtf8(text));
    if (!reading.is<Regex>()) {
        throw InputError(file.placeOf(root.child("expression")), reading.diagnostics.back().message);
    }
    return writeExpression(*reading.as<Regex>());
}

/// JFLAP has no classes, no ?, no postfix + and no ∅, so they are worked out.
void writeJflap(const Regex& regex, JflapTarget& file) {
    constexpr std::size_t longest = 1'000'000;
    IdVector<TermId, JflapTerm> terms;
    for (const Term& term : regex.terms) {
        if (terms[terms.add(spellTerm(regex, term, terms))].text.size() > longest) {
            throw TextError(Text::tr("Written out for JFLAP, this expression is too long."));
        }
    }
    if (terms[regex.root].shape == JflapShape::Nothing) {
        throw TextError(
            Text::tr("This expression has no word, and JFLAP has no sign for ∅. Export its automaton instead."));
    }
    addText(file.root(), "expression", terms[regex.root].text);
}

} // namespace derivo
