#include "core/src/formats/plain/scanner.h"

#include "core/src/formats/characters.h"
#include "core/src/formats/plain/latex_source.h"

#include <derivo/internal/formats/decoding.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <array>

namespace derivo {
namespace {

using Kind = Lexeme::Kind;
using View = std::u32string_view;

/// Longest first.
constexpr std::array<View, 24> longSigns{U"-->", U"::=", U"==>", U"-→", U"=⇒", U"->", U"=>", U":=",
                                         U"::",  U"<=",  U">=",  U"!=", U"==", U"<>", U"&&", U"||",
                                         U"++",  U"--",  U"**",  U"<<", U">>", U"+=", U"-=", U"*="};

bool isNameCharacter(char32_t c) {
    return isLetter(c) || isDigit(c) || c == U'_';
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

/// The length of `⟨ name ⟩` at the start of the text, or 0.
std::size_t bracketedLength(View text) {
    // A bound keeps a line of opening brackets from costing quadratic time.
    constexpr std::size_t longest = 100;
    const std::size_t close =
        text.starts_with(U'⟨') || text.starts_with(U'〈') ? text.substr(0, longest).find_first_of(U"⟩〉") : View::npos;
    return close != View::npos && !trimmed(text.substr(1, close - 1)).empty() ? close + 1 : 0;
}

class LineScanner {
public:
    /// `closer` ends the comment that is open, and is empty if none is.
    LineScanner(View line, Position start, View& closer, Reading& reading)
        : m_number(start.line), m_closer(closer), m_reading(reading) {
        for (std::size_t i = 0; i < line.size(); ++i) {
            const View letters = lettersOf(line[i]);
            m_original += letters.empty() ? line.substr(i, isInvisible(line[i]) ? 0 : 1) : letters;
            m_columns.resize(m_original.size(), start.column + i);
        }
        m_line = m_original;
        std::ranges::transform(m_line, m_line.begin(), plainCharacter);
    }

    Lexemes run() {
        while (m_at < m_line.size()) {
            if (!m_closer.empty()) {
                skipBlockComment(m_closer, 0);
            } else if (rest().starts_with(U"/*") || opensIsoComment()) {
                skipBlockComment(rest().front() == U'/' ? U"*/" : U"*)", 2);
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
        return {{m_number, m_columns[m_at]}, {m_number, m_columns[m_at + length - 1] + 1}};
    }

    /// Within a rule, `(* E E)` is symbols.
    [[nodiscard]] bool opensIsoComment() const {
        // A bound keeps a text full of openings that never close from costing quadratic time.
        constexpr std::size_t longest = 200;
        return rest().starts_with(U"(*") &&
               (m_lexemes.empty() ||
                (rest().starts_with(U"(* ") && rest().substr(0, longest).find(U" *)", 3) != View::npos));
    }

    void skipRemark(std::size_t length) {
        m_reading.map.pieces.push_back({next(length), SourceMap::Kind::Remark});
        m_at += length;
        ++m_gap;
    }

    void skipBlockComment(View closer, std::size_t opener) {
        const std::size_t close = rest().find(closer, opener);
        m_closer = close == View::npos ? closer : View();
        skipRemark(close == View::npos ? rest().size() : close + closer.size());
    }

    /// What is left of a symbol font once its text is copied: Wingdings' arrow, and Symbol's λ.
    [[nodiscard]] View lostGlyph() const {
        if (m_lexemes.empty()) {
            return {};
        }
        // Only after what is surely a head: a capital, with at most a prime or a digit.
        const bool followsHead = isCapital(m_lexemes.back().text.empty() ? 0 : m_lexemes.back().text.front()) &&
                                 m_lexemes.back().text.size() < 3 && m_lexemes.size() == 1;
        if (followsHead && rest().starts_with(U"à ")) {
            return U"→";
        }
        return rest().starts_with(U'\uF06C') ? U"λ" : U"";
    }

    void add(Kind kind, View text, std::size_t length) {
        m_lexemes.push_back({kind, std::u32string(text), next(length), std::exchange(m_gap, 0)});
        m_at += length;
    }

    void readLexeme() {
        const View text = rest();
        const View keyword = text.substr(0, nameLength(text.substr(1)) + 1);
        if (const View glyph = lostGlyph(); !glyph.empty()) {
            add(isLetter(glyph.front()) ? Kind::Name : Kind::Sign, glyph, 1);
        } else if (isNameCharacter(text.front())) {
            readName();
        } else if (!closersOf(text.front()).empty()) {
            readQuoted();
        } else if (const std::size_t length = std::max(angledLength(text), bracketedLength(text)); length > 0) {
            std::u32string name(trimmed(text.substr(1, length - 2)));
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
        const View text = View(m_original).substr(m_at);
        const View closers = closersOf(m_line[m_at]);
        const auto closesAt = [&](std::size_t i) { return i < text.size() && closers.find(rest()[i]) != View::npos; };
        std::u32string name;
        const bool mayClose = !m_unclosed.contains(text.front());
        for (std::size_t i = 1; mayClose && i < text.size(); ++i) {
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
        m_unclosed.insert(text.front());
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

    /// Without invisible characters. Quotes keep the rest as it is.
    std::u32string m_original;
    std::u32string m_line;
    std::vector<std::size_t> m_columns;
    std::size_t m_number;
    View& m_closer;
    Reading& m_reading;
    std::size_t m_at = 0;
    std::size_t m_gap = 2;
    Lexemes m_lexemes;
    /// Quotes for which the rest of the line was searched in vain.
    std::set<char32_t> m_unclosed;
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

ScannedText scanLines(View text, Reading& reading, const Budget& budget) {
    ScannedText scanned;
    View closer;
    SourceRange opened;
    for (std::size_t number = 1; !text.empty(); ++number) {
        budget.poll();
        const View line = text.substr(0, text.find(U'\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        if (auto directive = !closer.empty() ? std::nullopt : directiveIn(line, number)) {
            reading.map.pieces.push_back({directive->range, SourceMap::Kind::Remark});
            scanned.directives.push_back(std::move(*directive));
            continue;
        }
        const bool wasInComment = !closer.empty();
        if (Lexemes lexemes = LineScanner(line, {number, 1}, closer, reading).run(); !lexemes.empty()) {
            scanned.lines.push_back(std::move(lexemes));
        }
        if (!closer.empty() && !wasInComment) {
            opened = reading.map.pieces.back().range;
        }
    }
    if (!closer.empty()) {
        reading.report(
            Severity::Error, opened,
            Text::tr("This comment is never closed. End it with %1, or put the signs in quotes.", toUtf8(closer)));
    }
    return scanned;
}

} // namespace

ScannedText scan(View text, Reading& reading, const Budget& budget) {
    const std::size_t command = findLatex(text);
    if (command == View::npos) {
        return scanLines(text, reading, budget);
    }
    reading.report(Severity::Note, placeAfter(toUtf8(text.substr(0, command))),
                   Text::tr("This is read as LaTeX. If the backslash is a terminal, put it in quotes."));
    PlainedLatex plained = plainedLatex(text);
    ScannedText scanned = scanLines(plained.text, reading, budget);
    scanned.isLatex = true;
    scanned.words = std::move(plained.words);
    return scanned;
}

Lexemes scanArguments(const DirectiveLine& directive, Reading& reading) {
    View closer;
    return LineScanner(directive.rest, directive.range.end, closer, reading).run();
}

} // namespace derivo
