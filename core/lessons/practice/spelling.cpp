#include "core/lessons/practice/spelling.h"

#include <derivo/internal/text/unicode.h>

#include <map>

namespace derivo::lessons {
namespace {

/// Of two that start alike, the longer comes first.
const std::initializer_list<const char*> endMarkerForms{"#", "$end", "$", "⊣", "EOF", "eof"};

/// For Latin and Greek capitals.
char32_t smallLetter(char32_t c) {
    return (c >= U'A' && c <= U'Z') || (c >= U'Α' && c <= U'Ω') ? c + 32 : c;
}

} // namespace

std::u32string normalisedAnswer(std::string_view typed) {
    std::u32string text = toCodePoints(typed);
    // A comma may be copied with the quotes in which it is shown.
    constexpr std::u32string_view quotedComma = U"‘,’";
    for (std::size_t at = text.find(quotedComma); at != std::u32string::npos; at = text.find(quotedComma, at)) {
        text.replace(at, quotedComma.size(), U",");
    }
    for (char32_t& c : text) {
        if (c >= U'₀' && c <= U'₉') {
            c = c - U'₀' + U'0';
        } else if (isPrime(c) || isSpace(c)) {
            c = isSpace(c) ? U' ' : U'\'';
        }
    }
    return std::u32string(trimmed(text));
}

std::size_t afterSpaces(std::u32string_view typed, std::size_t at) {
    return std::min(typed.find_first_not_of(U' ', at), typed.size());
}

std::string withLessonsEndMarker(std::string typed, const Vocabulary& vocabulary) {
    const std::string& marker = vocabulary.endMarker;
    for (const std::string_view form : endMarkerForms) {
        const auto hasForm = [&](const std::string& name) { return name.find(form) != std::string::npos; };
        if (marker.empty() || hasForm(marker) || std::ranges::any_of(vocabulary.symbols, hasForm)) {
            continue;
        }
        for (std::size_t at = typed.find(form); at != std::string::npos; at = typed.find(form, at + marker.size())) {
            typed.replace(at, form.size(), marker);
        }
    }
    return typed;
}

Spelling::Spelling(const Text& text, const Vocabulary& vocabulary, const Translator& translator) {
    for (const Span& span : typeset(text, translator)) {
        const std::u32string name = normalisedAnswer(span.text);
        // The quotes around a comma only help to read it.
        if (name.empty() || (span.role == Role::Sign && (span.text == "‘" || span.text == "’"))) {
            continue;
        }
        const bool followsArrow = std::exchange(m_endsWithArrow, name == U"→");
        if (span.role == Role::Marker && span.text == vocabulary.endMarker) {
            addMarker(name, endMarkerForms, vocabulary, false);
        } else if (span.role == Role::Marker) {
            addMarker(name,
                      {"ε", "ϵ", "λ", "Λ", "e", "eps", "EPS", "epsilon", "Epsilon", "lambda", "%empty", "''", "\"\""},
                      vocabulary, followsArrow);
        } else if (span.role == Role::Sign && span.text == vocabulary.dot) {
            addMarker(name, {"•", "·", ".", "∙", "*"}, vocabulary, false);
        } else if (span.role == Role::Sign) {
            for (const char32_t sign : name) {
                addSign(sign);
            }
        } else if (span.role == Role::Prose || span.role == Role::Index) {
            addWords(name);
        } else {
            addSymbol(span, name);
        }
    }
}

void Spelling::addSymbol(const Span& span, const std::u32string& name) {
    const bool isNumber = span.role != Role::Terminal && std::ranges::all_of(name, isDigit);
    if (span.isSubscript || (isNumber && span.role == Role::State)) {
        m_atoms.push_back(
            {span.isSubscript ? std::vector<std::u32string>{U"_"} : std::vector<std::u32string>{U"I", U"q"}, true});
    }
    Atom& atom = m_atoms.emplace_back(Atom{{name}, false, false, isNumber});
    if (span.role == Role::Terminal) {
        atom.forms.insert(atom.forms.end(), {U'"' + name + U'"', U'\'' + name + U'\''});
    } else if (span.role == Role::Nonterminal) {
        atom.forms.push_back(name.starts_with(U'<') ? name.substr(1, name.size() - 2) : U'<' + name + U'>');
    }
}

void Spelling::addSign(char32_t sign) {
    const std::map<char32_t, std::vector<std::u32string>> others{
        {U'→', {U"->", U"-->", U"::=", U":=", U"=>", U":", U"="}},
        {U'⋖', {U"<", U"<.", U"<·", U"<•", U"<*"}},
        {U'≐', {U"=", U"=.", U".=", U"=·", U"=*"}},
        {U'⋗', {U">", U".>", U"·>", U"•>", U">.", U"*>"}},
        {U'≡', {U"=", U"==", U"~"}}};
    if (std::u32string_view(U",;|/:").find(sign) != std::u32string_view::npos) {
        m_atoms.push_back({{U",", U";", U"|", U"/", U":"}, true});
    } else if (sign != U' ') {
        const auto known = others.find(sign);
        m_atoms.push_back({known == others.end() ? std::vector<std::u32string>() : known->second,
                           std::u32string_view(U"[]{}()").find(sign) != std::u32string_view::npos});
        m_atoms.back().forms.emplace_back(1, sign);
    }
}

void Spelling::addWords(std::u32string_view words) {
    while (!words.empty()) {
        const auto kind = isDigit(words.front()) ? isDigit : isLetter;
        const auto length = static_cast<std::size_t>(std::ranges::find_if_not(words, kind) - words.begin());
        if (length == 0) {
            addSign(words.front());
        } else {
            m_atoms.push_back({{std::u32string(words.substr(0, length))}, false, true, isDigit(words.front())});
        }
        words.remove_prefix(std::max<std::size_t>(length, 1));
    }
}

void Spelling::addMarker(const std::u32string& shown, std::initializer_list<const char*> others,
                         const Vocabulary& vocabulary, bool isOptional) {
    Atom& atom = m_atoms.emplace_back(Atom{{shown}, isOptional});
    for (const char* other : others) {
        if (!vocabulary.symbols.contains(other)) {
            atom.forms.push_back(toCodePoints(other));
        }
    }
}

bool Spelling::matches(const Atom& atom, const std::u32string& form, std::u32string_view rest) {
    const auto fold = [&](char32_t c) { return atom.ignoresCase ? smallLetter(c) : c; };
    const bool goesOn = atom.isNumber && rest.size() > form.size() && isDigit(rest[form.size()]);
    return !goesOn && std::ranges::equal(form, rest.substr(0, form.size()), {}, fold, fold);
}

std::set<std::size_t> Spelling::endsIn(std::u32string_view typed, std::size_t start) const {
    std::set<std::size_t> ends{start};
    for (const Atom& atom : m_atoms) {
        for (const std::size_t end : std::exchange(ends, atom.isOptional ? ends : std::set<std::size_t>())) {
            const std::size_t at = afterSpaces(typed, end);
            for (const std::u32string& form : atom.forms) {
                if (matches(atom, form, typed.substr(at))) {
                    ends.insert(at + form.size());
                }
            }
        }
    }
    ends.erase(start);
    return ends;
}

} // namespace derivo::lessons
