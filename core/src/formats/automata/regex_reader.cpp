#include "core/src/formats/automata/regex_tokens.h"

#include <derivo/internal/formats/regex_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {
namespace {

constexpr std::size_t mostInAClass = 1000;

/// No document could hold such a symbol.
bool breaksLine(const std::string& name) {
    return name.find_first_of("\n\r\v\f") != std::string::npos;
}

/// `\{2\}` is a count only in LaTeX.
bool isEscapedCount(std::u32string_view text) {
    const std::optional<RegexPostfix> count = postfixAt(text, true);
    return count && text.substr(0, count->length).ends_with(U"\\}");
}

class RegexScanner {
public:
    RegexScanner(std::u32string_view text, Position origin, Reading& reading)
        : m_text(text), m_origin(origin), m_reading(reading), m_isLatex(isLatexExpression(text)) {}

    std::vector<RegexToken> run() {
        std::vector<RegexToken> tokens;
        while (m_at < m_text.size()) {
            m_begin = m_at;
            const bool followsOperand = !tokens.empty() && tokens.back().sign != U'(' && tokens.back().sign != U'|';
            if (std::optional<RegexToken> next = nextToken(followsOperand)) {
                RegexToken& token = tokens.emplace_back(std::move(*next));
                token.range = soFar();
                if (std::ranges::any_of(token.names, breaksLine)) {
                    throw InputError(token.range, Text::tr("An expression takes one line."));
                }
                if (!token.names.empty()) {
                    m_reading.map.pieces.push_back({token.range, SourceMap::Kind::Terminal});
                }
            }
        }
        return tokens;
    }

private:
    [[nodiscard]] SourceRange soFar() const {
        return {{m_origin.line, m_origin.column + m_begin}, {m_origin.line, m_origin.column + m_at}};
    }
    static bool isAmong(char32_t c, std::u32string_view signs) { return signs.find(c) != std::u32string_view::npos; }

    /// None for a space, and for what only lays LaTeX out.
    std::optional<RegexToken> nextToken(bool followsOperand) {
        const std::u32string_view rest = m_text.substr(m_at);
        if (const std::optional<RegexPostfix> postfix = followsOperand ? postfixAt(rest, m_isLatex) : std::nullopt) {
            m_at += postfix->length;
            return postfix->token;
        }
        if (const std::optional<RegexSpelling> spelling = m_isLatex ? latexSpellingAt(rest) : std::nullopt) {
            m_at += spelling->length;
            return spelling->meaning == U' ' ? std::nullopt : std::optional(tokenAt(spelling->meaning));
        }
        if (std::vector<std::string> names = takeShorthand(); !names.empty()) {
            return RegexToken{.names = std::move(names)};
        }
        if (followsOperand && rest.starts_with(U"\\{") && isEscapedCount(rest)) {
            m_reading.report(
                Severity::Note, {soFar().end, soFar().end},
                Text::tr("These braces are read as symbols. To repeat, leave out the backslashes, as in %1.",
                         std::string("a{2,3}")));
        }
        const char32_t c = m_text[m_at++];
        return isSpace(c) ? std::nullopt : std::optional(tokenAt(c));
    }

    /// The symbols of \d, \w or \s, if one of them comes next.
    std::vector<std::string> takeShorthand() {
        const std::u32string_view escape = m_text.substr(m_at, 2);
        if (escape.size() < 2 || escape[0] != U'\\') {
            return {};
        }
        std::vector<std::string> names = symbolsOfShorthand(escape[1]);
        const SourceRange range{soFar().end, {m_origin.line, m_origin.column + m_at + 2}};
        if (names.empty() && isLetter(escape[1]) && escape[1] <= U'z' && !std::exchange(m_hasWarnedOfLetter, true)) {
            m_reading.report(Severity::Warning, range,
                             Text::tr("%1 is read as the letter %2. The classes are %3 for a digit, %4 for a letter, "
                                      "digit or _, and %5 for a space or tab.",
                                      toUtf8(escape), toUtf8(escape.substr(1)), std::string("\\d"), std::string("\\w"),
                                      std::string("\\s")),
                             Fix::replacing(range, toUtf8(escape.substr(1))));
        }
        m_at += names.empty() ? 0 : 2;
        return names;
    }

    RegexToken tokenAt(char32_t c) {
        if (isAmong(c, U"|∪∣")) {
            return {U'|'};
        }
        if (isAmong(c, U"()*+?·∗⁺")) {
            return {c == U'∗' ? U'*' : c};
        }
        if (isAmong(c, U"εϵλ∅Ø")) {
            return {0, isAmong(c, U"∅Ø") ? Term::Kind::Nothing : Term::Kind::Empty};
        }
        if (c == U'[' || c == U'⟨') {
            return {0, Term::Kind::Symbols, c == U'[' ? readClass() : std::vector{readLongName()}};
        }
        if (c == U']') {
            throw InputError(soFar(), Text::tr("This %1 closes nothing. For a symbol, write %2.", std::string("]"),
                                               std::string("\\]")));
        }
        if (isAmong(c, U".{^$") && !std::exchange(m_hasWarned, true)) {
            m_reading.report(
                Severity::Warning, soFar(),
                Text::tr("%1 is read as an ordinary symbol. The operators are |, *, + and ?.", toUtf8({&c, 1})));
        }
        c = unescaped(c);
        return {0, Term::Kind::Symbols, {toUtf8({&c, 1})}};
    }

    char32_t unescaped(char32_t c) {
        if (c != U'\\') {
            return c;
        }
        if (m_at == m_text.size()) {
            throw InputError(soFar(), Text::tr("A backslash needs a character after it."));
        }
        return m_text[m_at++];
    }

    char32_t takeWithin() {
        if (m_at == m_text.size()) {
            throw InputError(soFar(), Text::tr("This bracket is never closed."));
        }
        return m_text[m_at++];
    }

    std::string readLongName() {
        std::u32string name;
        for (char32_t c = takeWithin(); c != U'⟩'; c = takeWithin()) {
            name += unescaped(c);
        }
        if (name.empty()) {
            throw InputError(soFar(), Text::tr("These brackets hold no symbol."));
        }
        return toUtf8(name);
    }

    /// Adds what any shorthands before the next character stand for.
    char32_t takeInClass(std::vector<std::string>& names) {
        for (std::vector<std::string> more = takeShorthand(); !more.empty(); more = takeShorthand()) {
            std::ranges::copy_if(more, std::back_inserter(names),
                                 [&](const std::string& name) { return std::ranges::count(names, name) == 0; });
        }
        return takeWithin();
    }

    std::vector<std::string> readClass() {
        if (m_text.substr(m_at).starts_with(U'^')) {
            throw InputError(
                soFar(),
                Text::tr(
                    "A class cannot be negated, since there is no fixed alphabet. List the symbols that are allowed."));
        }
        std::vector<std::string> names;
        for (char32_t c = takeInClass(names); c != U']'; c = takeInClass(names)) {
            const char32_t first = unescaped(c);
            char32_t last = first;
            if (m_text.substr(m_at).starts_with(U'-') && !m_text.substr(m_at).starts_with(U"-]")) {
                ++m_at;
                last = unescaped(takeWithin());
            }
            if (last < first || names.size() + (last - first) >= mostInAClass) {
                throw InputError(soFar(), Text::tr("A range must run upwards, and a class may have up to %1 symbols.",
                                                   mostInAClass));
            }
            std::ranges::move(isSpace(c) ? std::vector<std::string>() : charactersBetween(first, last),
                              std::back_inserter(names));
        }
        if (names.empty()) {
            throw InputError(soFar(), Text::tr("These brackets hold no symbol."));
        }
        return names;
    }

    std::u32string_view m_text;
    Position m_origin;
    Reading& m_reading;
    bool m_isLatex;
    bool m_hasWarnedOfLetter = false;
    std::size_t m_begin = 0;
    std::size_t m_at = 0;
    bool m_hasWarned = false;
};

void settlePlus(std::vector<RegexToken>& tokens, PlusMeaning plus, Reading& reading) {
    const auto first = std::ranges::find(tokens, U'+', &RegexToken::sign);
    bool isUnion = plus == PlusMeaning::Union;
    if (plus == PlusMeaning::Guess && first != tokens.end()) {
        isUnion = true;
        for (std::size_t i = 0; i < tokens.size(); ++i) {
            const bool isBetween =
                i > 0 && i + 1 < tokens.size() && tokens[i - 1].endsOperand() && tokens[i + 1].startsOperand();
            isUnion = isUnion && tokens[i].sign != U'|' && (tokens[i].sign != U'+' || isBetween);
        }
        if (isUnion) {
            reading.report(Severity::Note, first->range,
                           Text::tr("+ is read as union. For “once or more”, add the line %1 or use %2.",
                                    std::string("%plus repeat"), std::string("--plus repeat")),
                           Fix::adding(Text::tr("Read + as “once or more”"), "%plus repeat"));
        }
    }
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        if (tokens[i].sign == U'+' && isUnion) {
            if (i + 1 == tokens.size() || !tokens[i + 1].startsOperand()) {
                throw InputError(tokens[i].range, Text::tr("As a union, + needs something on its right."));
            }
            tokens[i].sign = U'|';
        }
    }
}

/// Keeps one frame for each open bracket.
class RegexParser {
public:
    explicit RegexParser(const std::vector<RegexToken>& tokens) {
        for (const RegexToken& token : tokens) {
            for (const std::string& name : token.names) {
                m_symbols[name];
            }
        }
        for (auto& [name, symbol] : m_symbols) {
            symbol = m_regex.alphabet.add(name);
        }
        for (const RegexToken& token : tokens) {
            take(token);
        }
    }

    Regex finish() {
        if (m_frames.size() > 1) {
            throw InputError(m_frames.back().opening, Text::tr("This bracket is never closed."));
        }
        m_regex.root = closeAlternative();
        return std::move(m_regex);
    }

private:
    struct Frame {
        SourceRange opening;
        TermId alternatives{};
        TermId sequence{};
        /// Kept apart, since an operator may still follow it.
        TermId last{};
    };

    void take(const RegexToken& token) {
        if (token.startsOperand()) {
            closeFactor();
        }
        if (token.sign == 0) {
            Word symbols(token.names.size());
            std::ranges::transform(token.names, symbols.begin(),
                                   [this](const std::string& name) { return m_symbols.at(name); });
            std::ranges::sort(symbols);
            symbols.erase(std::ranges::unique(symbols).begin(), symbols.end());
            m_frames.back().last = m_regex.terms.add({token.kind, {}, std::move(symbols)});
        } else if (token.sign == U'(') {
            m_frames.push_back({token.range});
        } else if (token.sign == U')') {
            closeBracket(token);
        } else if (token.sign == U'|') {
            closeAlternative();
        } else {
            applyPostfix(token);
        }
    }

    void closeBracket(const RegexToken& token) {
        if (m_frames.size() == 1) {
            throw InputError(token.range, Text::tr("This %1 closes nothing. For a symbol, write %2.", std::string(")"),
                                                   std::string("\\)")));
        }
        const TermId whole = closeAlternative();
        m_frames.pop_back();
        m_frames.back().last = whole;
    }

    void applyPostfix(const RegexToken& token) {
        TermId& last = m_frames.back().last;
        if (!last.isValid()) {
            const std::string sign = toUtf8({&token.sign, 1});
            throw InputError(token.range,
                             Text::tr("%1 needs something before it. For a symbol, write %2.", sign, '\\' + sign));
        }
        if (token.sign == U'·') {
            closeFactor();
        } else if (token.sign == U'*') {
            last = m_regex.terms.add({Term::Kind::Star, {last}});
        } else {
            last = m_regex.terms.add({token.sign == U'?' ? Term::Kind::Optional : Term::Kind::Plus, {last}});
        }
    }

    void append(TermId& whole, Term::Kind kind, TermId part) {
        if (part.isValid()) {
            whole = whole.isValid() ? m_regex.terms.add({kind, {whole, part}}) : part;
        }
    }

    void closeFactor() {
        append(m_frames.back().sequence, Term::Kind::Concatenation, std::exchange(m_frames.back().last, {}));
    }

    TermId closeAlternative() {
        closeFactor();
        const TermId sequence = std::exchange(m_frames.back().sequence, {});
        append(m_frames.back().alternatives, Term::Kind::Union,
               sequence.isValid() ? sequence : m_regex.terms.add({Term::Kind::Empty}));
        return m_frames.back().alternatives;
    }

    Regex m_regex;
    std::map<std::string, Symbol> m_symbols;
    std::vector<Frame> m_frames{1};
};

} // namespace

std::vector<std::string> charactersBetween(char32_t first, char32_t last) {
    std::vector<std::string> names;
    for (char32_t c = first; c <= last; ++c) {
        if (c < 0xD800 || c > 0xDFFF) {
            names.push_back(toUtf8({&c, 1}));
        }
    }
    return names;
}

Regex readRegex(std::u32string_view text, Position origin, PlusMeaning plus, Reading& reading) {
    std::vector<RegexToken> tokens = RegexScanner(text, origin, reading).run();
    if (tokens.empty()) {
        throw InputError({origin, origin},
                         Text::tr("There is no expression. Write one such as (a|b)*abb, or ε for the empty word."));
    }
    settlePlus(tokens, plus, reading);
    return RegexParser(withoutCounts(tokens)).finish();
}

} // namespace derivo
