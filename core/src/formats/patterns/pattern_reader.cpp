// The upper half of the reader of patterns: groups, choices and repeats. The open groups are on a stack of its own.
#include "core/src/formats/patterns/character_reader.h"

#include <derivo/grammar/budget.h>
#include <derivo/internal/formats/pattern_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {
namespace {

class TokenPatternReader {
public:
    TokenPatternReader(std::u32string_view text, Position origin) : m_reader(text, origin) {}

    TokenPattern run() {
        while (!m_reader.atEnd()) {
            readPiece();
        }
        if (m_groups.size() > 1) {
            m_reader.fail(m_groups.back().begin, m_groups.back().begin + 1,
                          Text::tr("This group is never closed. Add ), or write \\( for the parenthesis itself."));
        }
        m_pattern.root = closeGroup();
        return std::move(m_pattern);
    }

private:
    struct Flags {
        LetterCase letters = LetterCase::Exact;
        bool dotTakesLineEnd = false;
    };

    struct Group {
        std::size_t begin = 0;
        Flags flags{};
        std::vector<PatternTermId> choices{};
        std::vector<PatternTermId> sequence{};
    };

    struct Counts {
        std::size_t least = 0;
        std::optional<std::size_t> most{};
    };

    void readPiece() {
        const std::size_t begin = m_reader.offset();
        if (const std::optional<Counts> counts = readCounts()) {
            repeat(begin, *counts);
        } else if (m_reader.take(U"(")) {
            openGroup(begin);
        } else if (m_reader.take(U")")) {
            if (m_groups.size() == 1) {
                m_reader.fail(begin, Text::tr("No group is open here. Write \\) for the parenthesis itself."));
            }
            const PatternTermId group = closeGroup();
            m_groups.back().sequence.push_back(group);
        } else if (m_reader.take(U"|")) {
            endChoice();
        } else if (m_reader.take(U"^") || m_reader.take(U"$")) {
            m_reader.fail(begin, Text::tr("A token rule has no anchors such as %1. Write %2 for the sign itself.",
                                          m_reader.since(begin), '\\' + m_reader.since(begin)));
        } else if (m_reader.take(U"\\Q")) {
            while (!m_reader.atEnd() && !m_reader.take(U"\\E")) {
                append(m_reader.readPlainCharacter(m_groups.back().flags.letters));
            }
        } else if (m_reader.take(U".")) {
            append(m_groups.back().flags.dotTakesLineEnd ? CharSet::all() : CharSet::of(U'\n').complement());
        } else {
            append(m_reader.readCharacters(m_groups.back().flags.letters));
        }
    }

    void append(CharSet set) {
        // A category of Unicode is five characters to write, and hundreds of ranges to keep.
        m_budget.check(Limit::Words, m_ranges += set.ranges().size());
        m_groups.back().sequence.push_back(
            m_pattern.terms.add({.kind = PatternTerm::Kind::Characters, .characters = std::move(set)}));
    }

    PatternTermId joined(PatternTerm::Kind kind, std::vector<PatternTermId> parts) {
        return parts.size() == 1 ? parts.front() : m_pattern.terms.add({.kind = kind, .parts = std::move(parts)});
    }

    void endChoice() {
        Group& group = m_groups.back();
        group.choices.push_back(joined(PatternTerm::Kind::Sequence, std::exchange(group.sequence, {})));
    }

    PatternTermId closeGroup() {
        endChoice();
        const PatternTermId whole = joined(PatternTerm::Kind::Choice, std::move(m_groups.back().choices));
        m_groups.pop_back();
        return whole;
    }

    void openGroup(std::size_t begin) {
        Flags flags = m_groups.back().flags;
        if (m_reader.take(U"?")) {
            if (m_reader.take(U"=") || m_reader.take(U"!") || m_reader.take(U"<=") || m_reader.take(U"<!")) {
                m_reader.fail(
                    begin,
                    Text::tr("A token rule cannot look ahead or behind, as %1 does. It describes the lexeme alone.",
                             m_reader.since(begin)));
            }
            const bool isNamed = m_reader.take(U"<") || m_reader.take(U"P<");
            if (isNamed && !(skipName() && m_reader.take(U">"))) {
                refuseGroup(begin);
            }
            if (!isNamed && !readFlags(begin, flags)) {
                m_groups.back().flags = flags;
                m_unrepeatable = m_reader.offset();
                return;
            }
        }
        m_groups.push_back({.begin = begin, .flags = flags});
    }

    /// True if a group follows, as in (?i:…). Else they hold for the rest of the present one.
    bool readFlags(std::size_t begin, Flags& flags) {
        for (bool isOn = true;;) {
            if (m_reader.take(U"i")) {
                flags.letters = isOn ? LetterCase::Either : LetterCase::Exact;
            } else if (m_reader.take(U"s")) {
                flags.dotTakesLineEnd = isOn;
            } else if (m_reader.take(U"-")) {
                isOn = false;
            } else if (m_reader.take(U":")) {
                return true;
            } else if (m_reader.take(U")")) {
                return false;
            } else {
                refuseGroup(begin);
            }
        }
    }

    [[noreturn]] void refuseGroup(std::size_t begin) {
        m_reader.skip(m_reader.atEnd() ? 0 : 1);
        m_reader.fail(
            begin,
            Text::tr("A token rule has no group that starts with %1. It has (…), (?:…), and the flags (?i) and (?s).",
                     m_reader.since(begin)));
    }

    bool skipName() {
        const std::u32string_view rest = m_reader.rest();
        const auto isInName = [](char32_t c) { return isLetter(c) || isDigit(c) || c == U'_'; };
        m_reader.skip(static_cast<std::size_t>(std::ranges::find_if_not(rest, isInName) - rest.begin()));
        return m_reader.rest().size() < rest.size();
    }

    std::optional<std::size_t> readNumber() {
        constexpr std::size_t pastAnyLimit = 1'000'000'000'000;
        std::optional<std::size_t> number;
        while (m_reader.take(U" ")) {
        }
        for (; !m_reader.atEnd() && isDigit(m_reader.rest().front()); m_reader.skip(1)) {
            number = std::min((number.value_or(0) * 10) + (m_reader.rest().front() - U'0'), pastAnyLimit);
        }
        while (m_reader.take(U" ")) {
        }
        return number;
    }

    std::optional<Counts> readCounts() {
        if (m_reader.take(U"*")) {
            return Counts{};
        }
        if (m_reader.take(U"+")) {
            return Counts{.least = 1};
        }
        if (m_reader.take(U"?")) {
            return Counts{.most = 1};
        }
        return m_reader.rest().starts_with(U'{') ? readBraces() : std::nullopt;
    }

    /// As in PCRE, a brace that starts no count is a character.
    std::optional<Counts> readBraces() {
        const std::size_t begin = m_reader.offset();
        m_reader.skip(1);
        const std::optional<std::size_t> least = readNumber();
        const std::optional<std::size_t> most = m_reader.take(U",") ? readNumber() : least;
        if (!least && !most) {
            if (m_reader.offset() == begin + 1 && skipName() && m_reader.take(U"}")) {
                m_reader.fail(begin, Text::tr("A token rule cannot name another, as %1 does. Write that expression "
                                              "out, or \\{ for the brace itself.",
                                              m_reader.since(begin)));
            }
            m_reader.goBackTo(begin);
            return {};
        }
        if (!m_reader.take(U"}")) {
            m_reader.fail(begin, Text::tr("A count is written {3}, {3,} or {3,5}. Write \\{ for the brace itself."));
        }
        if (most && *most < least.value_or(0)) {
            m_reader.fail(begin, Text::tr("In %1 the smaller number must come first.", m_reader.since(begin)));
        }
        return Counts{.least = least.value_or(0), .most = most};
    }

    void repeat(std::size_t begin, Counts counts) {
        std::vector<PatternTermId>& sequence = m_groups.back().sequence;
        if (sequence.empty() || begin == m_unrepeatable) {
            m_reader.fail(begin, Text::tr("There is nothing before %1 to repeat. Write %2 for the sign itself.",
                                          m_reader.since(begin), '\\' + m_reader.since(begin)));
        }
        if (m_reader.take(U"?")) {
            m_reader.fail(begin, Text::tr("%1 is a lazy repeat, but a scanner always takes the longest match. Say "
                                          "instead what may not come, as in \"[^\"]*\".",
                                          m_reader.since(begin)));
        }
        if (readCounts()) {
            m_reader.fail(begin, Text::tr("%1 is one repeat straight after another. Put the first in parentheses, or a "
                                          "backslash before a sign that is meant as itself.",
                                          m_reader.since(begin)));
        }
        sequence.back() = m_pattern.terms.add({.kind = PatternTerm::Kind::Repeat,
                                               .parts = {sequence.back()},
                                               .least = counts.least,
                                               .most = counts.most});
    }

    CharacterReader m_reader;
    TokenPattern m_pattern;
    std::vector<Group> m_groups{Group{}};
    /// Where the last flags ended, which are nothing to repeat.
    std::size_t m_unrepeatable = 0;
    std::size_t m_ranges = 0;
    Budget m_budget;
};

} // namespace

TokenPattern readPattern(std::u32string_view text, Position origin) {
    return TokenPatternReader(text, origin).run();
}

std::optional<std::size_t> findPatternEnd(std::u32string_view text) {
    constexpr std::size_t outside = std::u32string_view::npos;
    std::size_t firstMember = outside;
    std::optional<std::size_t> slashInClass;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char32_t c = text[at];
        if (c == U'\\') {
            ++at;
        } else if (c == U'/' && firstMember == outside) {
            return at;
        } else if (c == U'/') {
            slashInClass = at;
        } else if (c == U'[' && firstMember == outside) {
            firstMember = at + (text.substr(at).starts_with(U"[^") ? 2 : 1);
        } else if (c == U'[') {
            at += std::max<std::size_t>(posixClassLength(text.substr(at)), 1) - 1;
        } else if (c == U']' && firstMember < at) {
            firstMember = outside;
            slashInClass.reset();
        }
    }
    // A class that is never closed is the fault then, and the reader says so.
    return slashInClass;
}

} // namespace derivo
