#include <derivo/formats/writers.h>
#include <derivo/internal/formats/regex_text.h>
#include <derivo/internal/text/unicode.h>

#include <variant>

namespace derivo {
namespace {

std::string escapedAmong(const std::string& name, std::u32string_view special) {
    std::u32string text;
    for (const char32_t c : toCodePoints(name)) {
        text.append(isSpace(c) || special.find(c) != std::u32string_view::npos ? 1 : 0, U'\\').push_back(c);
    }
    return toUtf8(text);
}

std::string spellingInRegex(const std::string& name) {
    return toCodePoints(name).size() == 1 ? escapedAmong(name, U"\\|∪∣()*+?·∗⁺εϵλ∅Ø[]⟨.{^$")
                                          : "⟨" + escapedAmong(name, U"\\⟩") + "⟩";
}

std::string classOf(const Regex& regex, const Word& symbols) {
    const auto characterAt = [&](std::size_t i) { return toCodePoints(regex.alphabet[symbols[i]]).front(); };
    const auto spelled = [&](std::size_t i) { return escapedAmong(regex.alphabet[symbols[i]], U"\\]-^"); };
    std::string text(1, '[');
    for (std::size_t first = 0, last = 0; first < symbols.size(); first = ++last) {
        while (last + 1 < symbols.size() && characterAt(last + 1) == characterAt(last) + 1) {
            ++last;
        }
        text.append(spelled(first)).append(last > first + 1 ? "-" : "").append(last > first ? spelled(last) : "");
    }
    return text + ']';
}

int bindingOf(Term::Kind kind) {
    if (kind == Term::Kind::Union) {
        return 0;
    }
    return kind == Term::Kind::Concatenation ? 1 : 2;
}

RegexPiece pieceOfLeaf(const Regex& regex, const Term& term) {
    if (term.kind != Term::Kind::Symbols) {
        return {term.kind == Term::Kind::Empty ? "ε" : "∅", Role::Marker};
    }
    return {term.symbols.size() == 1 ? spellingInRegex(regex.alphabet[term.symbols.front()])
                                     : classOf(regex, term.symbols),
            Role::Terminal};
}

} // namespace

std::vector<RegexPiece> piecesOf(const Regex& regex, TermId term, std::size_t most) {
    const std::map<Term::Kind, const char*> postfixes{
        {Term::Kind::Star, "*"}, {Term::Kind::Plus, "+"}, {Term::Kind::Optional, "?"}};
    std::vector<RegexPiece> pieces;
    // What is still to be written, the next thing last.
    std::vector<std::variant<TermId, const char*>> open{term};
    while (!open.empty() && pieces.size() < most) {
        const auto next = open.back();
        open.pop_back();
        if (const auto* sign = std::get_if<const char*>(&next)) {
            pieces.push_back({*sign, Role::Sign});
            continue;
        }
        const Term& whole = regex.terms[std::get<TermId>(next)];
        if (whole.parts.empty()) {
            pieces.push_back(pieceOfLeaf(regex, whole));
        } else if (postfixes.contains(whole.kind)) {
            open.emplace_back(postfixes.at(whole.kind));
        }
        for (std::size_t i = std::min(whole.parts.size(), most); i-- > 0;) {
            if (bindingOf(regex.terms[whole.parts[i]].kind) < bindingOf(whole.kind)) {
                open.insert(open.end(), {")", whole.parts[i], "("});
            } else {
                open.emplace_back(whole.parts[i]);
            }
            if (i > 0 && whole.kind == Term::Kind::Union) {
                open.emplace_back("|");
            }
        }
    }
    if (pieces.size() == most) {
        pieces.push_back({"…", Role::Sign});
    }
    return pieces;
}

std::string writeRegex(const Regex& regex) {
    std::string text;
    for (const RegexPiece& piece : piecesOf(regex, regex.root)) {
        text += piece.text;
    }
    return text;
}

} // namespace derivo
