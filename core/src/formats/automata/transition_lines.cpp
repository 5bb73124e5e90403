#include "core/src/formats/automata/automaton_draft.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {
namespace {

constexpr std::size_t nowhere = std::numeric_limits<std::size_t>::max();

std::size_t indexOf(LexemeView lexemes, std::size_t from, const auto& matches) {
    const auto found = std::find_if(lexemes.begin() + static_cast<std::ptrdiff_t>(std::min(from, lexemes.size())),
                                    lexemes.end(), matches);
    return found == lexemes.end() ? nowhere : static_cast<std::size_t>(found - lexemes.begin());
}

std::size_t indexOfSign(LexemeView lexemes, std::size_t from, std::u32string_view sign) {
    return indexOf(lexemes, from, [&](const Lexeme& each) { return each.is(sign); });
}

LexemeView between(LexemeView lexemes, std::size_t begin, std::size_t end) {
    return lexemes.subspan(begin, end - begin);
}

class TransitionReader {
public:
    TransitionReader(LexemeView line, std::string bottom) : m_line(line), m_bottom(std::move(bottom)) {}

    /// One, except for δ(q, a, Z) = {…} with several pairs.
    [[nodiscard]] std::vector<AutomatonLine> read() const {
        const std::size_t open = m_line.size() > 1 && m_line[1].is(U"(") && m_line[1].gap == 0 ? 1 : 0;
        if (m_line[open].is(U"(")) {
            return readFunction(m_line.subspan(open + 1));
        }
        if (m_line.size() < 3) {
            fail();
        }
        const LexemeView rest = m_line.subspan(m_line[1].is(U",") && m_line.size() > 3 ? 2 : 1);
        if (const std::size_t colon = indexOfSign(rest, 2, U":"); isMoveArrow(rest[0]) && colon != nowhere) {
            return {move(m_line[0], rest.subspan(colon + 1), between(rest, 1, colon))};
        }
        return {readInOrder(rest)};
    }

private:
    [[noreturn]] void fail() const {
        throw InputError(
            rangeOf(m_line),
            Text::tr("This line is no transition. Write the state, the symbol and the next state, such as q0 a q1."));
    }

    /// The label, perhaps dressed as an arrow, and then the targets.
    [[nodiscard]] AutomatonLine readInOrder(LexemeView rest) const {
        std::size_t targets = rest.back().is(U"}") ? indexOfSign(rest, 1, U"{") : rest.size() - 1;
        while (targets != nowhere && targets > 2 && rest[targets - 1].is(U",") &&
               rest[targets - 2].kind != Lexeme::Kind::Sign) {
            targets -= 2;
        }
        if (targets == nowhere) {
            fail();
        }
        LexemeView label = rest.first(targets);
        if (label.size() > 1 && isMoveArrow(label.back())) {
            label = label.first(label.size() - 1);
            label = label.subspan(
                label.size() > 1 && (label[0].is(U"-") || label[0].is(U"--")) && !label[1].is(U",") ? 1 : 0);
        } else if (isMoveArrow(label[0])) {
            fail();
        }
        return move(m_line[0], label, rest.subspan(targets));
    }

    [[nodiscard]] AutomatonLine move(const Lexeme& from, LexemeView label, LexemeView targets) const {
        const Mentions source = statesIn({&from, 1});
        if (source.empty() || label.empty()) {
            fail();
        }
        AutomatonLine line{rangeOf(m_line), {}, statesIn(targets), source.front()};
        if (!readStackLabel(label, m_bottom, line)) {
            line.symbols = symbolsIn(label);
        }
        return line;
    }

    /// After the opening bracket of δ(q, a) = r or δ(q, a, Z) = (r, AZ).
    [[nodiscard]] std::vector<AutomatonLine> readFunction(LexemeView rest) const {
        const std::size_t equals =
            indexOf(rest, 4, [](const Lexeme& each) { return each.is(U"=") || isMoveArrow(each); });
        if (equals == nowhere || !rest[1].is(U",") || !rest[equals - 1].is(U")")) {
            fail();
        }
        const LexemeView arguments = between(rest, 2, equals - 1);
        const LexemeView results = rest.subspan(equals + 1);
        const std::size_t comma = indexOfSign(arguments, 1, U",");
        if (comma == nowhere) {
            return {move(rest[0], arguments, results)};
        }
        std::vector<AutomatonLine> lines;
        for (std::size_t open = indexOfSign(results, 0, U"("); open != nowhere;) {
            const std::size_t close = indexOfSign(results, open + 4, U")");
            if (close == nowhere || !results[open + 2].is(U",")) {
                fail();
            }
            AutomatonLine& line = lines.emplace_back(move(rest[0], arguments.first(1), results.subspan(open + 1, 1)));
            line.usesStack = true;
            line.symbols = lettersIn(arguments.first(comma));
            line.pop = lettersIn(arguments.subspan(comma + 1), m_bottom);
            line.push = lettersIn(between(results, open + 3, close), m_bottom);
            open = indexOfSign(results, close, U"(");
        }
        if (lines.empty()) {
            fail();
        }
        return lines;
    }

    LexemeView m_line;
    std::string m_bottom;
};

Mentions namesAfter(Keyword keyword, LexemeView rest) {
    if (keyword != Keyword::Symbols && keyword != Keyword::Stack) {
        return statesIn(rest);
    }
    Mentions names;
    for (std::size_t i = 0; i < rest.size(); ++i) {
        const std::size_t length = rest[i].is(U"[") && i + 4 < rest.size() ? 5 : 1;
        if (!rest[i].is(U",") && !rest[i].is(U"{") && !rest[i].is(U"}") && !meansEmptyWord(rest[i])) {
            std::ranges::move(symbolsIn(rest.subspan(i, length)), std::back_inserter(names));
        }
        i += length - 1;
    }
    return names;
}

/// It stays whole within a word of stack symbols, so that Z0 is not Z and 0.
std::string declaredBottom(const std::vector<Lexemes>& lines) {
    for (const Lexemes& line : lines) {
        if (const auto keyword = keywordOf(line);
            keyword && keyword->first == Keyword::Stack && keyword->second < line.size()) {
            return toUtf8(line.back().text);
        }
    }
    return {};
}

bool isTransition(LexemeView line) {
    try {
        return !TransitionReader(line, {}).read().empty();
    } catch (const InputError&) {
        return false;
    }
}

} // namespace

bool readStackLabel(LexemeView label, const std::string& bottom, AutomatonLine& line) {
    const auto isStroke = [](const Lexeme& each) { return each.is(U"/") || each.is(U";") || isMoveArrow(each); };
    const std::size_t comma = indexOfSign(label, 1, U",");
    const std::size_t slash = comma == nowhere ? nowhere : indexOf(label, comma + 2, isStroke);
    line.usesStack = slash != nowhere && !label[slash - 1].is(U",");
    if (line.usesStack) {
        line.symbols = lettersIn(label.first(comma));
        line.pop = lettersIn(between(label, comma + 1, slash), bottom);
        line.push = lettersIn(label.subspan(slash + 1), bottom);
    }
    return line.usesStack;
}

bool looksLikeTransitions(const std::vector<Lexemes>& lines) {
    std::size_t moves = 0;
    std::size_t rules = 0;
    bool hasKeyword = false;
    bool hasColon = false;
    for (const Lexemes& line : lines) {
        const bool hasArrowSecond = line.size() > 1 && Arrow::isAny(line[1]);
        const auto keyword = keywordOf(line);
        if (keyword && (!hasArrowSecond || keyword->second != 1)) {
            hasKeyword = hasKeyword || keyword->first == Keyword::Start || keyword->first == Keyword::Accept ||
                         keyword->first == Keyword::States;
            hasColon = hasColon || hasArrowSecond;
        } else if (!line[0].is(U"|") && (!hasArrowSecond || line.size() != 3) && isTransition(line)) {
            ++moves;
        } else if (hasArrowSecond || line[0].is(U"|")) {
            ++rules;
        }
    }
    return hasKeyword && (moves > rules || (rules == 0 && !hasColon));
}

AutomatonDraft readTransitions(const std::vector<Lexemes>& lines, Reading& reading) {
    const std::string bottom = declaredBottom(lines);
    AutomatonDraft draft;
    for (const Lexemes& line : lines) {
        try {
            if (const auto keyword = keywordOf(line)) {
                reading.map.pieces.push_back(
                    {rangeOf(LexemeView(line).first(keyword->second)), SourceMap::Kind::Remark});
                draft.lines.push_back({rangeOf(line), keyword->first,
                                       namesAfter(keyword->first, LexemeView(line).subspan(keyword->second))});
            } else {
                std::ranges::move(TransitionReader(line, bottom).read(), std::back_inserter(draft.lines));
            }
        } catch (const InputError& error) {
            reading.diagnostics.push_back(error.diagnostic());
        }
    }
    return draft;
}

} // namespace derivo
