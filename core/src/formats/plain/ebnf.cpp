#include "core/src/formats/plain/ebnf.h"

#include "core/src/formats/plain/lines.h"

#include <derivo/internal/text/unicode.h>

namespace derivo {
namespace {

using Branches = std::vector<Lexemes>;

/// The characters from one to the other, if that is a sensible range.
std::u32string rangeFromTo(char32_t first, char32_t last) {
    // Room for any alphabet. A wider range is more likely two terminals around a dash.
    constexpr char32_t widest = 100;
    std::u32string characters;
    for (char32_t c = first; first < last && last - first < widest && c <= last; ++c) {
        characters += c;
    }
    return characters;
}

struct CharacterRange {
    std::u32string characters{};
    /// In lexemes.
    std::size_t length = 0;
};

/// [a-zA-Z_]
CharacterRange classAt(LexemeView lexemes) {
    // Room for a few ranges. More is likelier an option in brackets.
    constexpr std::size_t mostLexemes = 20;
    std::u32string text;
    std::size_t end = 1;
    for (; end < std::min(lexemes.size(), mostLexemes) && lexemes[end].gap == 0 &&
           (lexemes[end].kind == Lexeme::Kind::Name || lexemes[end].is(U"-"));
         ++end) {
        text += lexemes[end].text;
    }
    CharacterRange range{{}, end + 1};
    bool hasRange = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool opensRange = i + 2 < text.size() && text[i + 1] == U'-' &&
                                std::u32string_view(U"aA01").find(text[i]) != std::u32string_view::npos;
        range.characters += opensRange ? rangeFromTo(text[i], text[i + 2]) : text.substr(i, 1);
        hasRange = hasRange || opensRange;
        i += opensRange ? 2 : 0;
    }
    // [data-type] is an option.
    const bool isClass =
        hasRange && (text[1] == U'-' || text[0] == U'_') && end < lexemes.size() && lexemes[end].is(U"]");
    return isClass ? range : CharacterRange();
}

CharacterRange rangeAt(LexemeView lexemes) {
    const auto isCharacter = [](const Lexeme& each) {
        return each.kind == Lexeme::Kind::Quoted && each.text.size() == 1;
    };
    if (lexemes.front().is(U"[")) {
        return classAt(lexemes);
    }
    std::size_t last = 1;
    while (last < std::min<std::size_t>(lexemes.size(), 4) && (lexemes[last].is(U".") || lexemes[last].is(U"…"))) {
        ++last;
    }
    const bool isRange =
        last > 1 && last < lexemes.size() && isCharacter(lexemes.front()) && isCharacter(lexemes[last]);
    return isRange ? CharacterRange{rangeFromTo(lexemes.front().text[0], lexemes[last].text[0]), last + 1}
                   : CharacterRange();
}

/// A bar within the range starts another alternative, as any other would have.
void appendSpelledOut(const Alternative& alternative, bool dropsCommas, std::vector<Alternative>& alternatives,
                      const auto& spend) {
    alternatives.push_back({.range = alternative.range});
    for (LexemeView rest = alternative.lexemes; !rest.empty();) {
        const CharacterRange range = rangeAt(rest);
        if (range.characters.empty()) {
            alternatives.back().lexemes.insert(alternatives.back().lexemes.end(),
                                               dropsCommas && rest.front().is(U",") ? 0 : 1, rest.front());
            rest = rest.subspan(1);
            continue;
        }
        const SourceRange place = rangeOf(rest.first(range.length));
        alternatives.back().lexemes.push_back({Lexeme::Kind::Sign, U"(", place, 1});
        for (const char32_t& c : range.characters) {
            spend();
            alternatives.insert(alternatives.end(), &c == range.characters.data() ? 0 : 1,
                                {.range = alternative.range});
            alternatives.back().lexemes.push_back({Lexeme::Kind::Quoted, {c}, place, 1});
        }
        alternatives.back().lexemes.push_back({Lexeme::Kind::Sign, U")", place, 1});
        rest = rest.subspan(range.length);
    }
    alternatives.back().precedence = alternative.precedence;
}

/// Right recursion keeps the rules fit for LL.
class EbnfExpander {
public:
    EbnfExpander(const Layout& layout, Reading& reading) : m_reading(reading) {
        for (const RawRule& rule : layout.rules) {
            m_names.insert(rule.head.front().text);
            for (const Alternative& alternative : rule.alternatives) {
                for (const Lexeme& lexeme : alternative.lexemes) {
                    m_names.insert(lexeme.text);
                }
            }
        }
    }

    /// The rule, and after it those that it needs.
    std::vector<RawRule> expand(const RawRule& rule) {
        m_rules = {{rule.head, {}}};
        m_open = {{}};
        Position begin;
        for (const Alternative& alternative : rule.alternatives) {
            begin = m_open.size() == 1 ? alternative.range.begin : begin;
            m_open.back().branches.emplace_back();
            for (LexemeView rest = alternative.lexemes; !rest.empty();) {
                rest = rest.subspan(read(rest));
            }
            if (m_open.size() == 1) {
                m_rules.front().alternatives.push_back(
                    {std::move(m_open.back().branches.back()), alternative.precedence, {begin, alternative.range.end}});
            }
        }
        if (m_open.size() > 1) {
            fail(m_open.back().opener, Text::tr("This bracket is never closed. For a terminal, put it in quotes."));
        }
        return std::move(m_rules);
    }

private:
    struct Group {
        Lexeme opener{};
        Branches branches{};
    };

    void fail(const Lexeme& lexeme, Text message) {
        m_reading.report(Severity::Error, lexeme.range, std::move(message));
    }

    /// One symbol or bracket, with the postfix signs after it. Returns how many lexemes that is.
    std::size_t read(LexemeView rest) {
        const Lexeme& lexeme = rest.front();
        if (closerFor(lexeme) != 0) {
            m_open.push_back({lexeme, {{}}});
            return 1;
        }
        if (isPostfix(lexeme) || (isCloser(lexeme) && closerFor(m_open.back().opener) != lexeme.text.front())) {
            fail(lexeme,
                 isPostfix(lexeme)
                     ? Text::tr("Nothing stands before this %1. For a terminal, put it in quotes.", toUtf8(lexeme.text))
                     : Text::tr("This bracket closes nothing. For a terminal, put it in quotes."));
            return 1;
        }
        Group group{lexeme, {{lexeme}}};
        if (isCloser(lexeme)) {
            group = std::move(m_open.back());
            m_open.pop_back();
        }
        const SourceRange place{group.opener.range.begin, lexeme.range.end};
        if (group.opener.is(U"[") || group.opener.is(U"{")) {
            group.branches = repeated(std::move(group.branches), group.opener.is(U"[") ? U'?' : U'*', place);
        }
        std::size_t length = 1;
        for (; length < rest.size() && isPostfix(rest[length]); ++length) {
            group.branches = repeated(std::move(group.branches), rest[length].text.front(), place);
        }
        std::ranges::move(inOneBranch(std::move(group.branches), place),
                          std::back_inserter(m_open.back().branches.back()));
        return length;
    }

    /// A long sequence gets a name too, so that nesting never copies much.
    Lexemes inOneBranch(Branches branches, SourceRange place) {
        constexpr std::size_t longestCopied = 8;
        if (branches.size() == 1 && branches.front().size() <= longestCopied) {
            return std::move(branches.front());
        }
        return {define(freshName(place), std::move(branches), place)};
    }

    Branches repeated(Branches branches, char32_t sign, SourceRange place) {
        Lexemes once;
        if (sign == U'+') {
            once = inOneBranch(branches, place);
            branches = {once};
        }
        const Lexeme name = freshName(place);
        for (Lexemes& branch : branches) {
            branch.insert(branch.end(), sign == U'?' ? 0 : 1, name);
        }
        branches.emplace_back();
        once.push_back(define(name, std::move(branches), place));
        return {once};
    }

    Lexeme freshName(SourceRange place) {
        Lexeme name = m_rules.front().head.front();
        const std::u32string stem = name.text;
        do {
            name.text = stem + U'_' + toCodePoints(std::to_string(++m_counts[stem]));
        } while (!m_names.insert(name.text).second);
        name.range = {place.begin, {place.begin.line, place.begin.column + 1}};
        name.isMadeUp = true;
        return name;
    }

    Lexeme define(Lexeme name, Branches branches, SourceRange place) {
        RawRule& rule = m_rules.emplace_back(RawRule{{name}, {}});
        for (Lexemes& branch : branches) {
            rule.alternatives.push_back({std::move(branch), {}, place});
        }
        return name;
    }

    Reading& m_reading;
    SymbolHints::Names m_names;
    std::map<std::u32string, std::size_t> m_counts;
    std::vector<RawRule> m_rules;
    /// The first stands for the rule itself.
    std::vector<Group> m_open;
};

} // namespace

void spellOutRanges(Layout& layout, const Limits& limits) {
    const Budget budget(limits);
    const bool dropsCommas = layout.hasQuotes();
    std::size_t count = 0;
    for (RawRule& rule : layout.rules) {
        for (const Alternative& alternative : std::exchange(rule.alternatives, {})) {
            appendSpelledOut(alternative, dropsCommas, rule.alternatives, [&] { budget.check(Limit::Rules, ++count); });
        }
    }
}

void expandEbnf(Layout& layout, Reading& reading) {
    EbnfExpander expander(layout, reading);
    for (const RawRule& rule : std::exchange(layout.rules, {})) {
        std::ranges::move(expander.expand(rule), std::back_inserter(layout.rules));
    }
}

} // namespace derivo
