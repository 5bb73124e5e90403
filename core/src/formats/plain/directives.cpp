#include "core/src/formats/plain/directives.h"

#include "core/src/formats/automata/draw_lines.h"
#include "core/src/formats/plain/token_lines.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <array>

namespace derivo {
namespace {

using Kind = Lexeme::Kind;

/// Spaces part the words, except between double quotes.
std::vector<std::string> splitCommandLine(std::u32string_view text) {
    std::vector<std::string> words;
    bool isQuoted = false;
    bool isInWord = false;
    for (const char32_t c : text) {
        const bool parts = isSpace(c) && !isQuoted;
        if (!parts && !isInWord) {
            words.emplace_back();
        }
        isInWord = !parts;
        if (c == U'"') {
            isQuoted = !isQuoted;
        } else if (!parts) {
            words.back() += toUtf8({&c, 1});
        }
    }
    return words;
}

class DirectiveReader {
public:
    DirectiveReader(GrammarDraft& draft, Reading& reading) : m_draft(draft), m_reading(reading) {}

    SymbolHints hints;
    /// With token rules, the %input lines are the lines of one text, and the %tests lines add up.
    bool joinsInputLines = false;

    void read(const DirectiveLine& line) {
        if (line.keyword == U"%lex" || line.keyword == U"%skip") {
            readTokenRule(line);
        } else if (!readSetting(line) && !readDeclaration(line)) {
            fail(line,
                 Text::tr("There is no directive %1. The directives are %2.", toUtf8(line.keyword),
                          std::string("%start, %token, %nonterminal, %left, %right, %nonassoc, %precedence, %end, "
                                      "%epsilon, %ebnf, %symbols, %title, %input, %tests, %lesson, %notation, %draw, "
                                      "%task, %require, %wording, %lex, %skip")));
        }
    }

private:
    void fail(const DirectiveLine& line, Text message) {
        m_reading.report(Severity::Error, line.range, std::move(message));
    }

    bool readSetting(const DirectiveLine& line) {
        DocumentSettings& settings = m_reading.settings;
        const std::string text = toUtf8(trimmed(line.rest));
        if (line.keyword == U"%title") {
            settings.title = text;
        } else if (line.keyword == U"%input") {
            setInput(settings.input, text);
        } else if (line.keyword == U"%tests") {
            setInput(settings.tests, text);
        } else if (line.keyword == U"%lesson") {
            settings.lesson = splitCommandLine(line.rest);
            settings.lessonRange = wholeOf(line);
        } else if (line.keyword == U"%notation") {
            std::ranges::copy(splitCommandLine(line.rest), std::back_inserter(settings.notation));
            settings.notationRange = wholeOf(line);
        } else if (line.keyword == U"%task") {
            settings.task.push_back({line.range.end, wholeOf(line).end});
        } else if (line.keyword == U"%require") {
            settings.requirements.push_back({splitCommandLine(line.rest), wholeOf(line)});
        } else if (line.keyword == U"%wording") {
            settings.wording += (settings.wording.empty() ? "" : " ") + text;
        } else if (line.keyword == U"%draw") {
            checkDrawLine(line, m_reading);
            settings.drawing.push_back({splitCommandLine(line.rest), wholeOf(line)});
        } else if (line.keyword == U"%ebnf") {
            hints.isEbnf = text != "off";
            if (!text.empty() && text != "off") {
                fail(line, Text::tr("Write %1 or %2.", std::string("%ebnf"), std::string("%ebnf off")));
            }
        } else if (line.keyword == U"%symbols") {
            hints.mode = text == "letters" ? ReadingMode::Letters : ReadingMode::Words;
            if (text != "letters" && text != "words") {
                fail(line, Text::tr("Write %1 or %2.", std::string("%symbols letters"), std::string("%symbols words")));
            }
        } else {
            return false;
        }
        m_reading.map.pieces.push_back({wholeOf(line), SourceMap::Kind::Remark});
        return true;
    }

    void setInput(std::optional<std::string>& input, const std::string& line) const {
        input = joinsInputLines && input ? *input + '\n' + line : line;
    }

    void readTokenRule(const DirectiveLine& line) {
        const bool isNamed = line.keyword == U"%lex";
        const DirectiveLine named = isNamed ? namePartOf(line) : DirectiveLine();
        const std::optional<Token> name =
            isNamed ? tokenNamedBy(named) : Token{.name = {}, .range = line.range, .spelling = {}};
        if (!name) {
            return;
        }
        try {
            TokenRule rule = readTokenExpression(line, named.rest.size(), m_reading.map);
            rule.name = name->name;
            m_draft.tokens.rules.push_back({std::move(rule), wholeOf(line), name->range});
        } catch (const InputError& error) {
            m_reading.report(Severity::Error, error.diagnostic().range, error.diagnostic().message);
        }
    }

    std::optional<Token> tokenNamedBy(const DirectiveLine& line) {
        std::optional<Token> name = trimmed(line.rest).empty() ? std::nullopt : oneSymbolOf(line);
        if (!name || name->name.empty()) {
            fail(line, Text::tr("A token rule names its terminal first, as in %1.", std::string("%lex num /[0-9]+/")));
            return std::nullopt;
        }
        // A terminal in quotes may share its name with a nonterminal.
        remember({*name}, name->spelling.starts_with('"') ? hints.whole : hints.tokens);
        m_reading.map.pieces.push_back({name->range, SourceMap::Kind::Terminal});
        return name;
    }

    static SourceRange wholeOf(const DirectiveLine& line) {
        return {line.range.begin, {line.range.end.line, line.range.end.column + line.rest.size()}};
    }

    bool readDeclaration(const DirectiveLine& line) {
        const std::map<std::u32string, Associativity> associativities{{U"%left", Associativity::Left},
                                                                      {U"%right", Associativity::Right},
                                                                      {U"%nonassoc", Associativity::NonAssociative},
                                                                      {U"%precedence", Associativity::None}};
        if (const auto found = associativities.find(line.keyword); found != associativities.end()) {
            m_draft.levels.push_back({found->second, line.range, symbolsOf(line)});
            m_reading.map.endOfDeclarations = wholeOf(line).end;
            remember(m_draft.levels.back().terminals, hints.ranked);
        } else if (line.keyword == U"%token") {
            remember(symbolsOf(line), hints.tokens);
        } else if (line.keyword == U"%nonterminal") {
            for (Token& token : symbolsOf(line)) {
                token.isNonterminal = true;
                hints.nonterminals.insert(toCodePoints(token.name));
                m_draft.nonterminals.push_back(std::move(token));
            }
        } else if (line.keyword == U"%epsilon") {
            remember(symbolsOf(line), hints.emptyWords);
        } else if (line.keyword == U"%start") {
            m_draft.start = oneSymbolOf(line);
        } else if (line.keyword == U"%end") {
            if (const auto marker = oneSymbolOf(line)) {
                m_reading.settings.endMarker = marker->name;
                m_reading.map.pieces.push_back({marker->range, SourceMap::Kind::Remark});
            }
        } else {
            return false;
        }
        return true;
    }

    static void remember(const std::vector<Token>& tokens, SymbolHints::Names& names) {
        for (const Token& token : tokens) {
            names.insert(toCodePoints(token.name));
        }
    }

    /// Here only spaces part the symbols.
    std::vector<Token> symbolsOf(const DirectiveLine& line) {
        Lexemes joined;
        const auto isBare = [](const Lexeme& lexeme) { return lexeme.kind == Kind::Name || lexeme.kind == Kind::Sign; };
        for (const Lexeme& lexeme : scanArguments(line, m_reading)) {
            if (lexeme.kind == Kind::Unclosed) {
                m_reading.report(Severity::Error, lexeme.range, Text::tr("This quote is never closed."));
            } else if (lexeme.gap == 0 && !joined.empty() && isBare(lexeme) && isBare(joined.back())) {
                joined.back().text += lexeme.text;
                joined.back().range.end = lexeme.range.end;
            } else {
                joined.push_back(lexeme);
            }
        }
        if (joined.empty()) {
            fail(line, Text::tr("%1 needs a symbol after it.", toUtf8(line.keyword)));
        }
        std::vector<Token> tokens(joined.size());
        std::ranges::transform(joined, tokens.begin(), tokenOf);
        return tokens;
    }

    std::optional<Token> oneSymbolOf(const DirectiveLine& line) {
        const std::vector<Token> tokens = symbolsOf(line);
        if (tokens.size() > 1) {
            fail(line, Text::tr("%1 takes one symbol only.", toUtf8(line.keyword)));
        }
        return tokens.empty() ? std::nullopt : std::optional(tokens.front());
    }

    GrammarDraft& m_draft;
    Reading& m_reading;
};

} // namespace

SymbolHints readDirectives(const std::vector<DirectiveLine>& lines, GrammarDraft& draft, Reading& reading) {
    DirectiveReader reader(draft, reading);
    reader.joinsInputLines = std::ranges::any_of(
        lines, [](const DirectiveLine& line) { return line.keyword == U"%lex" || line.keyword == U"%skip"; });
    for (const DirectiveLine& line : lines) {
        reader.read(line);
    }
    return std::move(reader.hints);
}

bool isForAnyDocument(const DirectiveLine& line) {
    constexpr std::array<std::u32string_view, 9> keywords{U"%title", U"%input", U"%lesson",  U"%tests",  U"%notation",
                                                          U"%draw",  U"%task",  U"%require", U"%wording"};
    return std::ranges::count(keywords, line.keyword) > 0;
}

void readSettingsOnly(const std::vector<DirectiveLine>& lines, Reading& reading) {
    reading.diagnostics.clear();
    reading.reported = {};
    GrammarDraft unused;
    DirectiveReader reader(unused, reading);
    for (const DirectiveLine& line : lines) {
        if (isForAnyDocument(line)) {
            reader.read(line);
        } else {
            reading.report(Severity::Error, line.range,
                           Text::tr("%1 means nothing in set notation.", toUtf8(line.keyword)));
        }
    }
}

Token tokenOf(const Lexeme& lexeme) {
    const std::string name = toUtf8(lexeme.text);
    std::string spelling = lexeme.kind == Kind::Angled ? "<" + name + ">" : name;
    if (lexeme.kind == Kind::Quoted) {
        spelling = std::string(1, '"');
        for (const char c : name) {
            spelling.append(c == '"' || c == '\\' ? "\\" : "").push_back(c);
        }
        spelling += '"';
    }
    return {.name = name, .range = lexeme.range, .spelling = spelling, .isMadeUp = lexeme.isMadeUp};
}

} // namespace derivo
