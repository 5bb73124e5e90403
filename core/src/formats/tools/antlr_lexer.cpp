#include "core/src/formats/tools/antlr_lexer.h"

#include "core/src/formats/tools/antlr_pieces.h"
#include "core/src/formats/tools/text_marks.h"

#include <derivo/internal/formats/pattern_text.h>
#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <map>
#include <set>

namespace derivo {
namespace {

/// Why a lexer rule is no token rule.
struct LexerObstacle {
    enum class Kind : std::uint8_t { Recursion, Construct, Missing, Length, EmptyWord };

    Kind kind;
    /// The rule or the sign that is to blame.
    std::string culprit{};
};

using LexerOutcome = std::variant<LexerPiece, LexerObstacle>;
using LexerOutcomes = std::map<std::string, LexerOutcome>;

/// Each use of a fragment is a copy of it, so a few lines can make an expression of any length.
constexpr std::size_t longestLexerRule = 20'000;
constexpr std::size_t longestLexer = 500'000;

Text noteOn(const LexerObstacle& obstacle, const std::string& rule) {
    switch (obstacle.kind) {
    case LexerObstacle::Kind::Recursion:
        return Text::tr(
            "The lexer rule %1 is left out of the scanner: %2 uses itself, which a regular expression cannot.", rule,
            obstacle.culprit);
    case LexerObstacle::Kind::Construct:
        return Text::tr("The lexer rule %1 is left out of the scanner: no token rule does exactly what “%2” does here.",
                        rule, obstacle.culprit);
    case LexerObstacle::Kind::Missing:
        return Text::tr("The lexer rule %1 is left out of the scanner: %2 has no rule in this file.", rule,
                        obstacle.culprit);
    case LexerObstacle::Kind::Length:
        return Text::tr("The lexer rule %1 is left out of the scanner: its expression would be too long.", rule);
    case LexerObstacle::Kind::EmptyWord:
        break;
    }
    return Text::tr("The lexer rule %1 is left out of the scanner: it matches the empty word.", rule);
}

/// The token's own text has one spelling for '\n' and '\\n'.
std::u32string charactersOfLiteral(const ToolToken& literal, const SourceText& source) {
    const std::u32string written = toCodePoints(source.slice(literal.range));
    return written.size() < 2 ? U"" : charactersOfAntlr(written.substr(1, written.size() - 2));
}

/// Reads one rule up to its commands. The rules that it uses have their outcomes already, unless they wait for it.
class AntlrLexerRuleReader : TokenCursor {
public:
    AntlrLexerRuleReader(const AntlrRule& rule, const LexerOutcomes& known, const SourceText& source)
        : TokenCursor(rule.body), m_known(known), m_source(source), m_ignoresCase(rule.ignoresCase) {}

    LexerOutcome run() {
        take();
        try {
            while (!m_obstacle && !peek().is(";") && !peek().is("->")) {
                element();
            }
        } catch (const InputError&) {
            refuse(m_lastRead);
        }
        const std::optional<LexerPiece> whole = m_open.size() == 1 ? closeBlock() : std::nullopt;
        if (!m_obstacle && whole) {
            return *whole;
        }
        return m_obstacle.value_or(LexerObstacle{LexerObstacle::Kind::Construct, "("});
    }

private:
    struct Block {
        std::vector<LexerPiece> branches{};
        std::vector<LexerPiece> sequence{};
        /// A ~ waits for the next element.
        bool negates = false;
    };

    void stop(LexerObstacle obstacle) { m_obstacle = m_obstacle.value_or(std::move(obstacle)); }
    void refuse(std::string sign) { stop({LexerObstacle::Kind::Construct, std::move(sign)}); }

    /// Whatever gives none does so for a non-greedy loop.
    std::optional<LexerPiece> checked(std::optional<LexerPiece> piece) {
        if (!piece) {
            refuse("*?");
        }
        return piece;
    }

    void element() {
        const ToolToken& token = take();
        m_lastRead = token.text;
        if (token.is("(")) {
            m_open.emplace_back();
        } else if (token.is("|")) {
            endBranch();
        } else if (token.is(")") && m_open.size() > 1) {
            add(closeBlock().value_or(LexerPiece()));
        } else if (token.is("~")) {
            m_open.back().negates = !m_open.back().negates;
        } else if (token.kind == Kind::Code && skip("?")) {
            refuse("{…}?");
        } else if (token.kind == Kind::Identifier && (skip("=") || skip("+="))) {
            return;
        } else if (token.kind != Kind::Code && token.kind != Kind::Tag) {
            add(atom(token));
        }
    }

    LexerPiece atom(const ToolToken& token) {
        if (token.kind == Kind::Identifier) {
            return used(token.text);
        }
        LexerPiece piece;
        if (token.is(".")) {
            return pieceOf(CharSet::all());
        }
        if (token.kind == Kind::Reference) {
            piece = pieceOfAntlrSet(toCodePoints(token.text));
        } else if (token.kind != Kind::Character) {
            refuse(token.text);
        } else {
            const std::u32string first = charactersOfLiteral(token, m_source);
            piece = skip("..") ? range(first, charactersOfLiteral(take(), m_source)) : pieceOf(first);
        }
        return m_ignoresCase ? inAnyCase(piece) : piece;
    }

    LexerPiece range(const std::u32string& first, const std::u32string& last) {
        if (first.size() != 1 || last.size() != 1 || last < first) {
            refuse("..");
            return {};
        }
        return pieceOf(CharSet::between(first.front(), last.front()));
    }

    LexerPiece used(const std::string& name) {
        const auto known = m_known.find(name);
        if (known == m_known.end()) {
            stop({name == "EOF" ? LexerObstacle::Kind::Construct : LexerObstacle::Kind::Missing, name});
        } else if (const auto* obstacle = std::get_if<LexerObstacle>(&known->second)) {
            stop(*obstacle);
        } else {
            return std::get<LexerPiece>(known->second);
        }
        return {};
    }

    /// With the ~ before it and the suffix after it.
    void add(LexerPiece piece) {
        if (std::exchange(m_open.back().negates, false)) {
            const std::optional<LexerPiece> complement = complementOf(piece);
            piece = complement.value_or(piece);
            if (!complement) {
                refuse("~");
            }
        }
        m_length += piece.text.size() + 1;
        if (m_length > 4 * longestLexerRule) {
            stop({LexerObstacle::Kind::Length});
        }
        std::vector<LexerPiece>& sequence = m_open.back().sequence;
        const std::string suffix = peek().is("?") || peek().is("*") || peek().is("+") ? take().text : "";
        if (suffix.empty() || !skip("?")) {
            sequence.push_back(suffix.empty() ? piece : checked(repeatedPiece(piece, suffix.front())).value_or(piece));
        } else if (suffix == "?" || !piece.isOneCharacter()) {
            refuse(suffix + '?');
        } else {
            sequence.insert(sequence.end(), suffix == "+" ? 1 : 0, piece);
            sequence.push_back({.set = piece.set, .repeat = LexerPiece::Repeat::AsFewAsPossible});
        }
    }

    void endBranch() {
        Block& block = m_open.back();
        block.branches.push_back(checked(sequenceOfPieces(std::exchange(block.sequence, {}))).value_or(LexerPiece()));
    }

    std::optional<LexerPiece> closeBlock() {
        endBranch();
        const std::vector<LexerPiece> branches = std::move(m_open.back().branches);
        m_open.pop_back();
        return checked(choiceOfPieces(branches));
    }

    const LexerOutcomes& m_known;
    const SourceText& m_source;
    bool m_ignoresCase;
    std::vector<Block> m_open{1};
    std::optional<LexerObstacle> m_obstacle;
    std::string m_lastRead;
    std::size_t m_length = 0;
};

ToolTokens::const_iterator commandsOf(const AntlrRule& rule) {
    return std::ranges::find_if(rule.body, [](const ToolToken& token) { return token.is("->"); });
}

/// Each rule is read after those that it uses. Until then it counts as recursive, which it is if one of them uses it.
LexerOutcomes readLexerRules(const std::vector<AntlrRule>& rules, const SourceText& source, const Budget& budget) {
    std::map<std::string, const AntlrRule*> unseen;
    for (const AntlrRule& rule : rules) {
        unseen.try_emplace(rule.name.text, &rule);
    }
    LexerOutcomes outcomes;
    std::size_t length = 0;
    std::vector<std::pair<const AntlrRule*, ToolTokens::const_iterator>> open;
    const auto enter = [&](const ToolToken& name) {
        if (const auto rule = unseen.find(name.text);
            rule != unseen.end() && name.kind == ToolToken::Kind::Identifier) {
            outcomes[name.text] = LexerObstacle{LexerObstacle::Kind::Recursion, name.text};
            open.emplace_back(rule->second, rule->second->body.begin());
            unseen.erase(rule);
        }
    };
    for (const AntlrRule& first : rules) {
        for (enter(first.name); !open.empty();) {
            budget.poll();
            if (auto& next = open.back().second; !next->is(";") && !next->is("->")) {
                enter(*next++);
                continue;
            }
            const AntlrRule& rule = *open.back().first;
            LexerOutcome outcome = AntlrLexerRuleReader(rule, outcomes, source).run();
            if (const auto* piece = std::get_if<LexerPiece>(&outcome)) {
                const std::size_t size = piece->text.size();
                length += size > longestLexerRule ? 0 : size;
                if (size > longestLexerRule || length > longestLexer) {
                    outcome = LexerObstacle{LexerObstacle::Kind::Length};
                }
            }
            outcomes[rule.name.text] = std::move(outcome);
            open.pop_back();
        }
    }
    return outcomes;
}

/// Follows what stands after the arrow, or the actions that did its work in ANTLR 3.
std::optional<LexerObstacle> followCommands(const AntlrRule& written, TokenRule& rule) {
    const auto hides = [](const ToolToken& token) {
        return token.kind == ToolToken::Kind::Code && (hasPart(token.text, "skip()") || hasPart(token.text, "HIDDEN"));
    };
    bool isSkipped = std::ranges::any_of(written.body, hides);
    TokenCursor commands({std::min(commandsOf(written), written.body.end() - 1), written.body.end()});
    while (commands.skip("->") || commands.skip(",")) {
        const std::string command = commands.take().text;
        const std::string argument = commands.skip("(") ? commands.take().text : "";
        commands.skip(")");
        if (command == "type") {
            rule.name = argument;
        } else if (command == "skip" || command == "channel") {
            isSkipped = isSkipped || (argument != "0" && argument != "DEFAULT_TOKEN_CHANNEL");
        } else {
            return LexerObstacle{LexerObstacle::Kind::Construct, command};
        }
    }
    rule.kind = isSkipped ? TokenRule::Kind::Skipped : TokenRule::Kind::Named;
    return commands.peek().is(";") && !rule.name.empty()
               ? std::nullopt
               : std::optional(LexerObstacle{LexerObstacle::Kind::Construct, "->"});
}

std::variant<TokenRule, LexerObstacle> tokenRuleFrom(const std::string& name, const LexerPiece& piece) {
    if (piece.text.empty()) {
        return LexerObstacle{LexerObstacle::Kind::EmptyWord};
    }
    try {
        TokenPattern pattern = readPattern(toCodePoints(piece.text));
        if (pattern.matchesEmptyWord()) {
            return LexerObstacle{LexerObstacle::Kind::EmptyWord};
        }
        return TokenRule{
            .kind = TokenRule::Kind::Named, .name = name, .expression = piece.text, .pattern = std::move(pattern)};
    } catch (const InputError&) {
        return LexerObstacle{LexerObstacle::Kind::Length};
    }
}

std::variant<TokenRule, LexerObstacle> tokenRuleFrom(const AntlrRule& written, const LexerOutcome& outcome) {
    if (written.mode) {
        return LexerObstacle{LexerObstacle::Kind::Construct, "mode " + *written.mode};
    }
    if (const auto* obstacle = std::get_if<LexerObstacle>(&outcome)) {
        return *obstacle;
    }
    auto result = tokenRuleFrom(written.name.text, std::get<LexerPiece>(outcome));
    auto* rule = std::get_if<TokenRule>(&result);
    if (const std::optional<LexerObstacle> obstacle = rule == nullptr ? std::nullopt : followCommands(written, *rule)) {
        return *obstacle;
    }
    return result;
}

/// A literal of a parser rule needs a rule where its terminal's name is not all that it matches, as for '\n'.
std::vector<TokenRuleDraft> rulesForLiterals(const AntlrFile& file, ToolGrammar& grammar, const SourceText& source,
                                             Reading& reading) {
    std::vector<TokenRuleDraft> rules;
    std::set<std::string> seen;
    for (const ToolRule& rule : grammar.rules) {
        for (const ToolToken& symbol : rule.rhs) {
            if (grammar.symbols.unaliased(symbol).kind != ToolToken::Kind::Character ||
                !seen.insert(symbol.text).second) {
                continue;
            }
            const std::string name = grammar.symbols.tokenFor(symbol, reading).name;
            const LexerPiece literal = pieceOf(charactersOfLiteral(symbol, source));
            const LexerPiece piece = file.ignoresCase ? inAnyCase(literal) : literal;
            const auto made = tokenRuleFrom(name, piece);
            if (const auto* own = std::get_if<TokenRule>(&made);
                own != nullptr && piece.literal != toCodePoints(name)) {
                rules.push_back({*own, symbol.range, symbol.range});
            }
        }
    }
    return rules;
}

} // namespace

TokenDraft tokenRulesOfAntlr(const AntlrFile& file, ToolGrammar& grammar, Reading& reading, const Budget& budget) {
    if (file.lexerRules.empty()) {
        return {};
    }
    const SourceText source(reading.source);
    TokenDraft draft{.rules = rulesForLiterals(file, grammar, source, reading), .isForeign = true};
    const LexerOutcomes outcomes = readLexerRules(file.lexerRules, source, budget);
    std::set<std::string> seen;
    for (const AntlrRule& written : file.lexerRules) {
        budget.poll();
        if (written.isFragment || !seen.insert(written.name.text).second) {
            continue;
        }
        auto made = tokenRuleFrom(written, outcomes.at(written.name.text));
        if (auto* rule = std::get_if<TokenRule>(&made)) {
            draft.rules.push_back(
                {std::move(*rule), {written.name.range.begin, written.body.back().range.end}, written.name.range});
        } else {
            reading.report(Severity::Note, written.name.range,
                           noteOn(std::get<LexerObstacle>(made), written.name.text));
        }
    }
    return draft;
}

} // namespace derivo
