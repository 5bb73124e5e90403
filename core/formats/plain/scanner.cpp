#include "core/formats/plain/scanner.h"

#include "core/text/unicode.h"

#include <algorithm>
#include <array>

namespace derivo {
namespace {

using Kind = Lexeme::Kind;
using View = std::u32string_view;

/// Longest first.
constexpr std::array<View, 21> longSigns{U"-->", U"::=", U"->", U"=>", U":=", U"::", U"<=", U">=", U"!=", U"==", U"<>",
                                         U"&&",  U"||",  U"++", U"--", U"**", U"<<", U">>", U"+=", U"-=", U"*="};

bool isNameCharacter(char32_t c) {
    return isLetter(c) || isDigit(c) || c == U'_';
}

/// Undoes what word processors and slides do to a character.
char32_t plain(char32_t c) {
    if (c >= U'₀' && c <= U'₉') {
        return c - U'₀' + U'0';
    }
    if (View(U"‐‑‒–—−").find(c) != View::npos) {
        return U'-';
    }
    return c == U'∣' || c == U'│' || c == U'｜' ? U'|' : c;
}

View closersOf(char32_t opener) {
    if (View(U"\"“”„").find(opener) != View::npos) {
        return opener == U'"' ? U"\"" : U"”“\"";
    }
    if (View(U"'‘’").find(opener) != View::npos) {
        return opener == U'\'' ? U"'" : U"’'";
    }
    return {};
}

std::size_t nameLength(View text) {
    return static_cast<std::size_t>(std::ranges::find_if_not(text, isNameCharacter) - text.begin());
}

/// The length of `<name>` at the start of the text, or 0.
std::size_t angledLength(View text) {
    if (text.size() < 3 || text[0] != U'<' || !isLetter(text[1])) {
        return 0;
    }
    std::size_t end = 1;
    while (end < text.size() && (isNameCharacter(text[end]) || isSpace(text[end]) || isPrime(text[end]) ||
                                 View(U"-./").find(text[end]) != View::npos)) {
        ++end;
    }
    const bool closes = end < text.size() && text[end] == U'>' && !isSpace(text[end - 1]) && text[end - 1] != U'-';
    return closes ? end + 1 : 0;
}

class LineScanner {
public:
    LineScanner(View line, Position start, bool& isInComment, Reading& reading)
        : m_original(line), m_line(line), m_start(start), m_isInComment(isInComment), m_reading(reading) {
        std::ranges::transform(m_line, m_line.begin(), plain);
    }

    Lexemes run() {
        while (m_at < m_line.size()) {
            if (m_isInComment || rest().starts_with(U"/*")) {
                skipBlockComment();
            } else if (rest().starts_with(U"//")) {
                skipRemark(rest().size());
            } else if (isSpace(m_line[m_at])) {
                m_gap += m_line[m_at++] == U'\t' ? 2 : 1;
            } else {
                readLexeme();
            }
        }
        return std::move(m_lexemes);
    }

private:
    [[nodiscard]] View rest() const { return View(m_line).substr(m_at); }
    [[nodiscard]] SourceRange next(std::size_t length) const {
        return {{m_start.line, m_start.column + m_at}, {m_start.line, m_start.column + m_at + length}};
    }

    void skipRemark(std::size_t length) {
        m_reading.map.pieces.push_back({next(length), SourceMap::Kind::Remark});
        m_at += length;
        ++m_gap;
    }

    void skipBlockComment() {
        const std::size_t close = rest().find(U"*/", m_isInComment ? 0 : 2);
        m_isInComment = close == View::npos;
        skipRemark(m_isInComment ? rest().size() : close + 2);
    }

    void add(Kind kind, View text, std::size_t length) {
        m_lexemes.push_back({kind, std::u32string(text), next(length), std::exchange(m_gap, 0)});
        m_at += length;
    }

    void readLexeme() {
        const View text = rest();
        const View keyword = text.substr(0, nameLength(text.substr(1)) + 1);
        if (isNameCharacter(text.front())) {
            readName();
        } else if (!closersOf(text.front()).empty()) {
            readQuoted();
        } else if (const std::size_t length = angledLength(text); length > 0) {
            std::u32string name(text.substr(1, length - 2));
            std::ranges::replace_if(name, isSpace, U' ');
            std::ranges::replace_if(name, isPrime, U'\'');
            add(Kind::Angled, name, length);
        } else if (keyword == U"%empty" || keyword == U"%prec") {
            add(Kind::Keyword, keyword, keyword.size());
        } else {
            readSign();
        }
    }

    void readName() {
        std::u32string name;
        std::size_t length = 0;
        for (const char32_t c : rest()) {
            if (!isNameCharacter(c) && !isPrime(c)) {
                break;
            }
            name.append(c == U'″' ? 2 : 1, isPrime(c) ? U'\'' : c);
            ++length;
        }
        add(Kind::Name, name, length);
    }

    /// A backslash escapes the quote and itself, and otherwise stays: '\n' is a name of two characters.
    void readQuoted() {
        const View text = m_original.substr(m_at);
        const View closers = closersOf(text.front());
        const auto closesAt = [&](std::size_t i) { return i < text.size() && closers.find(text[i]) != View::npos; };
        std::u32string name;
        for (std::size_t i = 1; i < text.size(); ++i) {
            if (closesAt(i)) {
                add(Kind::Quoted, name, i + 1);
                return;
            }
            const bool isLoneBackslash =
                i == 1 && closesAt(2) &&
                (text.size() == 3 || isSpace(text[3]) || View(U"|;,)").find(text[3]) != View::npos);
            if (text[i] == U'\\' && !isLoneBackslash && (closesAt(i + 1) || text.substr(i + 1).starts_with(U'\\'))) {
                ++i;
            }
            name += text[i];
        }
        add(Kind::Unclosed, text.substr(0, 1), 1);
    }

    void readSign() {
        const View text = rest();
        const auto* const known = std::ranges::find_if(longSigns, [&](View sign) {
            return text.starts_with(sign) && angledLength(text.substr(sign.size() - 1)) == 0;
        });
        const View sign = known == longSigns.end() ? text.substr(0, 1) : *known;
        add(Kind::Sign, sign, sign.size());
    }

    View m_original;
    std::u32string m_line;
    Position m_start;
    bool& m_isInComment;
    Reading& m_reading;
    std::size_t m_at = 0;
    std::size_t m_gap = 2;
    Lexemes m_lexemes;
};

std::optional<DirectiveLine> directiveIn(View line, std::size_t number) {
    const auto indent = static_cast<std::size_t>(std::ranges::find_if_not(line, isSpace) - line.begin());
    const View text = line.substr(indent);
    if (text.size() < 2 || text[0] != U'%' || !isLetter(text[1])) {
        return std::nullopt;
    }
    const View keyword = text.substr(0, nameLength(text.substr(1)) + 1);
    if (keyword == U"%empty" || keyword == U"%prec") {
        return std::nullopt;
    }
    return DirectiveLine{std::u32string(keyword),
                         {{number, indent + 1}, {number, indent + 1 + keyword.size()}},
                         std::u32string(text.substr(keyword.size()))};
}

} // namespace

ScannedText scan(View text, Reading& reading) {
    ScannedText scanned;
    bool isInComment = false;
    SourceRange opened;
    for (std::size_t number = 1; !text.empty(); ++number) {
        const View line = text.substr(0, text.find(U'\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        if (auto directive = isInComment ? std::nullopt : directiveIn(line, number)) {
            reading.map.pieces.push_back({directive->range, SourceMap::Kind::Remark});
            scanned.directives.push_back(std::move(*directive));
            continue;
        }
        const bool wasInComment = isInComment;
        if (Lexemes lexemes = LineScanner(line, {number, 1}, isInComment, reading).run(); !lexemes.empty()) {
            scanned.lines.push_back(std::move(lexemes));
        }
        if (isInComment && !wasInComment) {
            opened = reading.map.pieces.back().range;
        }
    }
    if (isInComment) {
        reading.report(Severity::Error, opened,
                       Text::tr("This comment is never closed. End it with */, or put the signs in quotes."));
    }
    return scanned;
}

Lexemes scanArguments(const DirectiveLine& directive, Reading& reading) {
    bool isInComment = false;
    return LineScanner(directive.rest, directive.range.end, isInComment, reading).run();
}

} // namespace derivo
