#include "core/src/formats/rules/rule_tokens.h"

#include "core/src/formats/characters.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <array>
#include <utility>

namespace derivo {
namespace {

class RuleTokenizer {
public:
    explicit RuleTokenizer(std::u32string_view text) : m_original(text), m_plain(text) {
        std::ranges::transform(m_plain, m_plain.begin(),
                               [](char32_t c) { return isInvisible(c) ? U' ' : plainCharacter(c); });
    }

    std::vector<RuleToken> run() {
        while (m_at < m_plain.size()) {
            if (const std::size_t length = isSpace(at(m_at)) || at(m_at) == U'\n' ? 1 : commentLength(); length > 0) {
                skip(length);
                ++m_gap;
            } else {
                readToken();
            }
        }
        return std::move(m_tokens);
    }

private:
    using Kind = RuleToken::Kind;
    using View = std::u32string_view;

    [[nodiscard]] char32_t at(std::size_t index) const { return index < m_plain.size() ? m_plain[index] : 0; }
    [[nodiscard]] View rest() const { return View(m_plain).substr(m_at); }
    [[nodiscard]] std::size_t restOfLine() const { return std::min(rest().find(U'\n'), rest().size()); }
    [[nodiscard]] bool startsLine() const {
        return m_tokens.empty() || m_tokens.back().range.end.line < m_position.line;
    }

    [[nodiscard]] std::size_t endOfRun(std::size_t from, bool (*fits)(char32_t)) const {
        while (from < m_plain.size() && fits(m_plain[from])) {
            ++from;
        }
        return from;
    }
    static bool fitsName(char32_t c) { return isLetter(c) || isDigit(c) || c == U'_'; }
    static bool fitsSymbol(char32_t c) { return fitsName(c) || isPrime(c); }

    void skip(std::size_t length) {
        for (const char32_t c : rest().substr(0, length)) {
            m_position =
                c == U'\n' ? Position{m_position.line + 1, 1} : Position{m_position.line, m_position.column + 1};
        }
        m_at += length;
    }

    /// As in a grammar, # is a terminal unless it is set off before a word, or a sentence follows.
    [[nodiscard]] bool opensHashComment() const {
        if (startsLine()) {
            return true;
        }
        const RuleToken& last = m_tokens.back();
        const std::size_t word = endOfRun(m_at + 1, isSpace);
        const std::size_t end = endOfRun(word, isLetter);
        const bool isSentence = word > m_at + 1 && end > word + 2 && !isCapital(at(word)) && isLetter(at(end + 1));
        return m_gap > 0 && end > word && !last.is(U"|") && !last.is(U"→") &&
               (m_gap > 1 || last.is(U";") || isSentence);
    }

    [[nodiscard]] std::size_t commentLength() const {
        const View text = rest();
        const auto upTo = [text](View closer) { return std::min(text.find(closer, 2), text.size() - 2) + 2; };
        if (text.starts_with(U"//") || (text.starts_with(U'#') && opensHashComment())) {
            return restOfLine();
        }
        if (text.starts_with(U"/*")) {
            return upTo(U"*/");
        }
        constexpr std::size_t longest = 200;
        const bool isIso =
            text.starts_with(U"(*") &&
            (startsLine() || (at(m_at + 2) == U' ' && text.substr(0, longest).find(U" *)") != View::npos));
        return isIso ? upTo(U"*)") : 0;
    }

    void add(Kind kind, View text, std::size_t length, View attribute = {}) {
        RuleToken token{.kind = kind,
                        .text = std::u32string(text),
                        .attribute = std::u32string(attribute),
                        .written = m_original.substr(m_at, length),
                        .offset = m_at,
                        .range = {m_position, m_position},
                        .followsSpace = std::exchange(m_gap, 0) > 0,
                        .startsLine = startsLine()};
        skip(length);
        token.range.end = m_position;
        m_tokens.push_back(std::move(token));
    }

    void readToken() {
        const char32_t c = at(m_at);
        if (c == U'%' && startsLine() && isLetter(at(m_at + 1)) && !rest().starts_with(U"%empty") &&
            !rest().starts_with(U"%prec ")) {
            add(Kind::Directive, {}, restOfLine());
        } else if (isDigit(c)) {
            readNumber();
        } else if (fitsName(c)) {
            const std::size_t end = endOfRun(m_at, fitsSymbol);
            readSymbol(rest().substr(0, end - m_at), end);
        } else if (View(U"\"“”„'‘’").find(c) != View::npos) {
            readString();
        } else if (const std::size_t close = angledEnd(); close > 0) {
            readSymbol(rest().substr(1, close - m_at - 1), close + 1);
        } else {
            readSign();
        }
    }

    void readNumber() {
        std::size_t end = endOfRun(m_at, isDigit);
        end = at(end) == U'.' && isDigit(at(end + 1)) ? endOfRun(end + 1, isDigit) : end;
        const std::size_t exponent = end + (at(end + 1) == U'-' || at(end + 1) == U'+' ? 2 : 1);
        end = (at(end) == U'e' || at(end) == U'E') && isDigit(at(exponent)) ? endOfRun(exponent, isDigit) : end;
        add(Kind::Number, rest().substr(0, end - m_at), end - m_at);
    }

    /// The > of a name in angle brackets, or 0.
    [[nodiscard]] std::size_t angledEnd() const {
        if ((at(m_at) != U'<' && at(m_at) != U'⟨') || !isLetter(at(m_at + 1))) {
            return 0;
        }
        const std::size_t end = endOfRun(m_at + 1, [](char32_t c) { return fitsSymbol(c) || c == U' ' || c == U'-'; });
        return (at(end) == U'>' || at(end) == U'⟩') && fitsSymbol(at(end - 1)) ? end : 0;
    }

    /// A name that ends at `end`, with a number as in E[1], E_{1} or <E>1, and then perhaps an attribute.
    void readSymbol(View written, std::size_t end) {
        std::u32string name;
        for (const char32_t c : written) {
            name.append(c == U'″' ? 2 : 1, isPrime(c) ? U'\'' : c);
        }
        const bool isBracketed = at(end) == U'[' || (at(end) == U'{' && name.ends_with(U'_'));
        const std::size_t first = end + (isBracketed || at(end) == U'_' ? 1 : 0);
        const std::size_t last = endOfRun(first, isDigit);
        const std::size_t dot = last + (isBracketed && last > first && at(last) == at(end) + 2 ? 1 : 0);
        if (at(dot) != U'.' || !isLetter(at(dot + 1))) {
            add(Kind::Name, name, end - m_at);
            return;
        }
        const std::size_t finish = endOfRun(dot + 1, fitsName);
        name += View(m_plain).substr(first, last - first);
        add(Kind::Reference, name, finish - m_at, View(m_plain).substr(dot + 1, finish - dot - 1));
    }

    void readString() {
        const bool isDouble = View(U"\"“”„").find(at(m_at)) != View::npos;
        const View typographic = isDouble ? U"”“\"" : U"’'";
        const View closers = at(m_at) < U'‘' ? rest().substr(0, 1) : typographic;
        std::u32string text;
        // A line is searched in vain only once for each kind of quote.
        std::size_t& unclosedLine = m_unclosedLines.at(isDouble ? 1 : 0);
        for (std::size_t i = m_at + 1; unclosedLine != m_position.line && i < m_plain.size() && at(i) != U'\n'; ++i) {
            if (closers.find(at(i)) != View::npos) {
                add(Kind::String, text, i + 1 - m_at);
                return;
            }
            // A grammar may have '\' for a terminal.
            const bool isLone = i == m_at + 1 && at(i + 1) == at(m_at) && (at(i + 2) == U' ' || at(i + 2) == U')');
            const std::size_t escape = at(i) == U'\\' && !isLone ? View(U"nt\\\"'").find(at(i + 1)) : View::npos;
            text += escape == View::npos ? m_original[i] : View(U"\n\t\\\"'")[escape];
            i += escape == View::npos ? 0 : 1;
        }
        unclosedLine = m_position.line;
        add(Kind::Unclosed, {}, 1);
    }

    void readSign() {
        static constexpr std::array<std::pair<View, View>, 44> spellings{{{U"::=", U"→"},
                                                                          {U"-->", U"→"},
                                                                          {U"->", U"→"},
                                                                          {U"⟶", U"→"},
                                                                          {U":=", U":="},
                                                                          {U"←", U":="},
                                                                          {U"≔", U":="},
                                                                          {U"==", U"=="},
                                                                          {U"!=", U"!="},
                                                                          {U"<>", U"!="},
                                                                          {U"≠", U"!="},
                                                                          {U"<=", U"<="},
                                                                          {U"≤", U"<="},
                                                                          {U">=", U">="},
                                                                          {U"≥", U">="},
                                                                          {U"&&", U"&&"},
                                                                          {U"∧", U"&&"},
                                                                          {U"||", U"||"},
                                                                          {U"‖", U"||"},
                                                                          {U"∥", U"||"},
                                                                          {U"++", U"||"},
                                                                          {U"**", U"^"},
                                                                          {U"↑", U"^"},
                                                                          {U"×", U"*"},
                                                                          {U"·", U"*"},
                                                                          {U"⋅", U"*"},
                                                                          {U"÷", U"/"},
                                                                          {U"¬", U"!"},
                                                                          {U"\\{", U"{"},
                                                                          {U"\\}", U"}"},
                                                                          {U"⇒", U"→"},
                                                                          {U"=>", U"→"},
                                                                          {U"⟹", U"→"},
                                                                          {U"➔", U"→"},
                                                                          {U"➝", U"→"},
                                                                          {U"➞", U"→"},
                                                                          {U"⇾", U"→"},
                                                                          {U"↦", U"→"},
                                                                          {U"®", U"→"},
                                                                          {U"\\to", U"→"},
                                                                          {U"&\\to", U"→"},
                                                                          {U"\\rightarrow", U"→"},
                                                                          {U"&\\rightarrow", U"→"},
                                                                          {U"\\mid", U"|"}}};
        const auto* const known =
            std::ranges::find_if(spellings, [this](const auto& each) { return rest().starts_with(each.first); });
        if (known == spellings.end()) {
            add(Kind::Sign, rest().substr(0, 1), 1);
        } else {
            add(Kind::Sign, known->second, known->first.size());
        }
    }

    View m_original;
    std::u32string m_plain;
    std::size_t m_at = 0;
    std::size_t m_gap = 0;
    Position m_position;
    std::array<std::size_t, 2> m_unclosedLines{};
    std::vector<RuleToken> m_tokens;
};

} // namespace

std::vector<RuleToken> ruleTokensOf(std::u32string_view text) {
    return RuleTokenizer(text).run();
}

} // namespace derivo
