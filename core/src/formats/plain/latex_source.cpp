#include "core/src/formats/plain/latex_source.h"

#include "core/src/formats/plain/token_lines.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <map>

namespace derivo {
namespace {

using View = std::u32string_view;

bool isListed(View name, View list) {
    return list.find(U' ' + std::u32string(name) + U' ') != View::npos;
}

/// Without its backslash: letters, or one other character.
View commandAt(View text, std::size_t at) {
    const View rest = text.substr(at + 1);
    const auto* const end = std::ranges::find_if(rest, [](char32_t c) { return c > U'z' || !isLetter(c); });
    return rest.substr(
        0, std::max<std::size_t>(static_cast<std::size_t>(end - rest.begin()), rest.starts_with(U'\n') ? 0 : 1));
}

std::map<View, View> makeMeanings() {
    // Each command is followed by what it stands for.
    View signs = U"to → rightarrow → longrightarrow → mapsto → textrightarrow → Rightarrow ⇒ Longrightarrow ⇒ "
                 U"Coloneqq ::= coloneqq := mid | vert | textbar | | | varepsilon ε epsilon ε eps ε lambda λ Lambda Λ "
                 U"alpha α beta β gamma γ Sigma Σ langle ⟨ rangle ⟩ textless < textgreater > lbrace { rbrace } "
                 U"times × cdot · ast * div ÷ lor ∨ vee ∨ land ∧ wedge ∧ neg ¬ lnot ¬ le ≤ leq ≤ ge ≥ geq ≥ "
                 U"ne ≠ neq ≠ prime ' emptyset ∅ cup ∪ dots … ldots … cdots … ";
    const auto next = [&] {
        const View word = signs.substr(0, signs.find(U' '));
        signs.remove_prefix(word.size() + 1);
        return word;
    };
    std::map<View, View> meanings{{U"!", U""}};
    while (!signs.empty()) {
        const View command = next();
        meanings[command] = next();
    }
    for (const View wide : {U"quad", U"qquad", U"\\", U"item", U"newline"}) {
        meanings[wide] = U"  ";
    }
    for (const View space : {U",", U";", U":", U" ", U"[", U"]", U"(", U")", U""}) {
        meanings[space] = U" ";
    }
    return meanings;
}

class LatexPlainer {
public:
    explicit LatexPlainer(View text) : m_source(text), m_result{std::u32string(text), {}} {}

    PlainedLatex run() {
        while (m_at < m_source.size()) {
            const char32_t c = m_source[m_at];
            if (c == U'\\') {
                readCommand();
            } else if (c == U'%') {
                readPercent();
            } else if (View(U"${}^").find(c) != View::npos || (c == U'_' && startsNumber(m_at + 1))) {
                const bool isPower = c == U'^' && !m_source.substr(m_at + 1, 9).starts_with(U"{\\prime") &&
                                     !m_source.substr(m_at + 1).starts_with(U"\\prime");
                put(1, isPower ? U"^" : U"");
            } else {
                put(1, c == U'&' || c == U'~' ? U" " : m_source.substr(m_at, 1));
            }
        }
        return std::move(m_result);
    }

private:
    [[nodiscard]] bool startsNumber(std::size_t at) const {
        at += m_source.substr(at).starts_with(U'{') ? 1 : 0;
        return at < m_source.size() && isDigit(m_source[at]);
    }

    void put(std::size_t length, View text) {
        m_result.text.replace(
            m_at, length,
            std::u32string(text.substr(0, length)).append(length - std::min(length, text.size()), filler));
        m_at += length;
    }

    /// The length of {…} or […] at that place, within one line; 0 if there is none.
    [[nodiscard]] std::size_t argumentAt(std::size_t at, char32_t open, char32_t close) const {
        // A bound keeps a text full of openings that never close from costing quadratic time.
        constexpr std::size_t longest = 200;
        const View rest = m_source.substr(at, longest);
        std::size_t depth = 0;
        for (std::size_t i = 0; rest.starts_with(open) && i < rest.size() && rest[i] != U'\n'; ++i) {
            depth += (rest[i] == open ? 1 : 0) - (rest[i] == close ? 1 : 0);
            if (depth == 0) {
                return i + 1;
            }
        }
        return 0;
    }

    /// A line of Derivo's own stays, and anything else is a comment.
    void readPercent() {
        const std::size_t length = std::min(m_source.find(U'\n', m_at), m_source.size()) - m_at;
        const bool isDirective =
            ((m_at == 0 || m_source[m_at - 1] == U'\n') && length > 1 && isLetter(m_source[m_at + 1])) ||
            startsWithTokenLine(m_source.substr(m_source.rfind(U'\n', m_at) + 1));
        put(length, isDirective ? m_source.substr(m_at, length) : View());
    }

    /// A word in another font is one symbol, and is parted from any name that it touches.
    void readStyled(View command, std::size_t argument) {
        const std::size_t length = command.size() + 1;
        const View content = argument > 2 ? m_source.substr(m_at + length + 1, argument - 2) : View();
        const View word = trimmed(content);
        if (word.size() < 2 || !std::ranges::all_of(word, isLetter) ||
            (!command.ends_with(U"bf") && std::ranges::any_of(word, isCapital))) {
            put(length, {});
            return;
        }
        const auto touches = [this](std::size_t at) {
            return at < m_source.size() && (isLetter(m_source[at]) || isDigit(m_source[at]) || m_source[at] == U'}');
        };
        m_result.words.emplace(word);
        put(length + 1, touches(m_at - 1) ? U" " : U"");
        put(content.size(), content);
        put(1, touches(m_at + 1) ? U" " : U"");
    }

    void readCommand() {
        const View name = commandAt(m_source, m_at);
        std::size_t length = name.size() + 1;
        const std::size_t argument = argumentAt(m_at + length, U'{', U'}');
        if (const auto meaning = m_meanings.find(name); meaning != m_meanings.end()) {
            put(length + (name == U"\\" ? argumentAt(m_at + length, U'[', U']') : 0), meaning->second);
        } else if (isListed(name, U" begin end label tag hspace vspace color textcolor ")) {
            const bool hasColumns =
                isListed(m_source.substr(m_at + length, argument), U" {array} {tabular} {alignat} {alignat*} ") &&
                name == U"begin";
            length += argument;
            put(length + (hasColumns ? argumentAt(m_at + length, U'{', U'}') : 0), name == U"textcolor" ? U"" : U" ");
        } else if (isListed(name, U" texttt textbf mathtt mathbf text textrm textit textsf textsc emph mathrm mathit "
                                  U"mathsf operatorname underline mbox ")) {
            readStyled(name, argument);
        } else if (isListed(name, U" left right big Big bigl bigr displaystyle nonumber notag noindent boxed hfill tt "
                                  U"bf it rm ")) {
            put(length, {});
        } else {
            if (name.size() > 1) {
                m_result.words.emplace(name);
            }
            put(1, name.size() > 1 ? U" " : U"");
            put(name.size(), name);
        }
    }

    View m_source;
    PlainedLatex m_result;
    std::map<View, View> m_meanings = makeMeanings();
    std::size_t m_at = 0;
};

} // namespace

std::size_t findLatex(View text) {
    bool isQuoted = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const View rest = text.substr(at);
        const bool startsLine = at == 0 || text[at - 1] == U'\n';
        if (!isQuoted &&
            (rest.starts_with(U"//") || (startsLine && (rest.starts_with(U'%') || startsWithTokenLine(rest))))) {
            at = std::min(text.find(U'\n', at), text.size());
        } else if (rest[0] == U'\n' || rest[0] == U'"') {
            isQuoted = rest[0] == U'"' && !isQuoted;
        } else if (isQuoted) {
            // An escaped quote does not end the name.
            at += rest.starts_with(U"\\\"") || rest.starts_with(U"\\\\") ? 1U : 0U;
        } else if (rest[0] == U'\\' && !text.substr(0, at).ends_with(U" '") &&
                   isListed(commandAt(text, at), U" to rightarrow longrightarrow Rightarrow Longrightarrow Coloneqq "
                                                 U"mid varepsilon epsilon lambda langle ")) {
            return at;
        }
    }
    return View::npos;
}

PlainedLatex plainedLatex(View text) {
    return LatexPlainer(text).run();
}

} // namespace derivo
