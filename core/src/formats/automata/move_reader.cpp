#include "core/src/formats/automata/move_reader.h"

#include "core/src/formats/automata/automaton_headings.h"

#include <algorithm>
#include <functional>
#include <limits>
#include <utility>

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

/// Parted by commas, arrows and brackets, or by spaces if there is no comma. No field is empty, so a field may be
/// such a sign.
std::vector<LexemeView> fieldsOfMove(LexemeView lexemes) {
    const bool hasCommas = indexOfSign(lexemes, 0, U",") != nowhere;
    std::vector<LexemeView> fields;
    while (!lexemes.empty()) {
        const std::size_t end = indexOf(lexemes, 1, [&](const Lexeme& each) {
            return hasCommas ? each.is(U",") || each.is(U";") || isMoveArrow(each) : each.gap > 0;
        });
        fields.push_back(lexemes.first(std::min(end, lexemes.size())));
        lexemes =
            lexemes.subspan(end == nowhere ? lexemes.size() : end + (hasCommas || isMoveArrow(lexemes[end]) ? 1 : 0));
    }
    return fields;
}

class TransitionReader {
public:
    TransitionReader(LexemeView line, const MoveContext& context) : m_line(line), m_context(context) {}

    TransitionReading read() {
        if (m_line.size() < 3) {
            fail();
        }
        if (isFunctionMove(m_line)) {
            readFunction(m_line.subspan(m_line[0].is(U"(") ? 1 : 2));
        } else if (!readFiveFields(m_line)) {
            m_moves.lines.push_back(readPlain());
        }
        return std::move(m_moves);
    }

private:
    [[noreturn]] void fail() const {
        throw InputError(
            rangeOf(m_line),
            m_context.hasStack
                ? Text::tr("This line is no transition of a pushdown automaton. Write one such as %1.",
                           std::string("δ(q0, a, Z) = (q1, AZ)"))
                : Text::tr(
                      "This line is no transition. Write the state, the symbol and the next state, such as q0 a q1."));
    }

    [[nodiscard]] bool isState(LexemeView field) const {
        return field.size() == 1 && m_context.states.contains(field[0].text);
    }

    AutomatonLine readPlain() {
        if (m_line.size() > 4 && m_line[1].is(U":") && (m_line[3].is(U">") || isMoveArrow(m_line[3]))) {
            return move(m_line[0], m_line.subspan(2, 1), m_line.subspan(4));
        }
        const LexemeView rest = m_line.subspan(m_line[1].is(U",") && m_line.size() > 3 ? 2 : 1);
        if (isMoveArrow(rest[0]) && rest.size() > 2) {
            return readAfterArrow(rest.subspan(1));
        }
        if (rest.size() == 3 && rest[1].is(U",") && m_line[1].is(U",")) {
            return readThree(m_line[0], rest.first(1), rest.last(1));
        }
        return m_line.size() == 3 && !isMoveArrow(rest[0]) ? readThree(m_line[0], rest.first(1), rest.last(1))
                                                           : readInOrder(rest);
    }

    [[nodiscard]] AutomatonLine readThree(const Lexeme& from, LexemeView second, LexemeView third) const {
        return m_context.hasSymbolLast ? move(from, third, second) : move(from, second, third);
    }

    /// After the arrow of `p -> q: a`, `p -> q 'a'`, `p -> q [a]`, `p -> q on a` or `p -> a q`.
    AutomatonLine readAfterArrow(LexemeView rest) {
        if (const std::size_t colon = indexOfSign(rest, 1, U":"); colon != nowhere) {
            return move(m_line[0], rest.subspan(colon + 1), rest.first(colon));
        }
        m_moves.needsContext = true;
        LexemeView label = rest.subspan(1);
        if (label.size() == 1 && label[0].kind != Lexeme::Kind::Quoted && isState(label) && !isState(rest.first(1))) {
            return move(m_line[0], rest.first(1), label);
        }
        const bool isBracketed =
            label.size() > 2 && !label[2].is(U"-") &&
            ((label[0].is(U"[") && label.back().is(U"]")) || (label[0].is(U"(") && label.back().is(U")")));
        if (isBracketed) {
            label = between(label, 1, label.size() - 1);
        } else if (label.size() > 1 && (label[0].is(U",") || (label[0].text == U"on" && !label[1].is(U",")))) {
            label = label.subspan(1);
        }
        return move(m_line[0], label, rest.first(1));
    }

    /// The label, perhaps dressed as an arrow, and then the targets.
    [[nodiscard]] AutomatonLine readInOrder(LexemeView rest) const {
        std::size_t targets = rest.back().is(U"}") ? indexOfSign(rest, 1, U"{") : rest.size() - 1;
        while (targets != nowhere && targets > 2 && rest[targets - 1].is(U",") &&
               rest[targets - 2].kind != Lexeme::Kind::Sign) {
            targets -= 2;
        }
        if (targets == nowhere || targets == 0) {
            fail();
        }
        LexemeView label = rest.first(targets);
        if (label.size() > 1 && isMoveArrow(label.back())) {
            label = label.first(label.size() - 1);
            label = label.subspan(
                label.size() > 1 && (label[0].is(U"-") || label[0].is(U"--")) && !label[1].is(U",") ? 1 : 0);
        } else if (label.size() == 2 && (label[1].is(U"=") || label[1].is(U":"))) {
            label = label.first(1);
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
        if (!readStackLabel(label, m_context.whole, line)) {
            line.symbols = symbolsIn(label);
        }
        return line;
    }

    void addStackMove(const Lexeme& from, LexemeView read, LexemeView pop, LexemeView to, LexemeView push) {
        AutomatonLine& line = m_moves.lines.emplace_back(move(from, read.first(1), to));
        line.usesStack = true;
        line.symbols = lettersIn(read, m_context.whole.input);
        line.pop = lettersIn(pop, m_context.whole.stack);
        line.push = lettersIn(push, m_context.whole.stack);
    }

    /// `p a Z q AZ` or `p a q Z AZ`, also with commas or an arrow.
    bool readFiveFields(LexemeView lexemes) {
        if (!m_context.hasStack || indexOfSign(lexemes, 0, U"/") != nowhere) {
            return false;
        }
        const std::vector<LexemeView> fields = fieldsOfMove(lexemes);
        const bool isSpaced = indexOfSign(lexemes, 0, U",") == nowhere;
        if (fields.size() < 5 || (fields.size() > 5 && !isSpaced) || fields[0].size() > 1) {
            return false;
        }
        const bool hasStateThird = isState(fields[2]) && !isState(fields[3]);
        addStackMove(fields[0][0], fields[1], fields[hasStateThird ? 3 : 2], fields[hasStateThird ? 2 : 3],
                     {fields[4].begin(), lexemes.end()});
        m_moves.needsContext = true;
        return true;
    }

    /// After the opening bracket of δ(q, a) = r, δ(q, a, Z) = (r, AZ), (q, a, r) or ((q, a, Z), (r, AZ)).
    void readFunction(LexemeView rest) {
        const bool isPair = !rest.empty() && rest[0].is(U"(") && rest.back().is(U")");
        rest = isPair ? between(rest, 1, rest.size() - 1) : rest;
        const std::size_t equals = indexOf(rest, 4, [&](const Lexeme& each) {
            const bool joins = each.is(U"=") || each.is(U":") || each.is(U"∋") || each.is(U":=") || each.is(U"↦") ||
                               each.is(U">") || isMoveArrow(each) || (isPair && each.is(U","));
            return joins && (&each - 1)->is(U")");
        });
        if (rest.size() < 5 || !rest[1].is(U",")) {
            fail();
        }
        if (equals == nowhere) {
            readRelation(rest);
            return;
        }
        const LexemeView arguments = between(rest, 2, equals - 1);
        const LexemeView results = rest.subspan(equals + 1);
        const std::size_t comma = indexOfSign(arguments, 1, U",");
        if (results.empty()) {
            fail();
        }
        if (comma == nowhere) {
            m_moves.lines.push_back(move(rest[0], arguments, results));
        } else {
            readPairs(rest[0], arguments.first(comma), arguments.subspan(comma + 1), results);
        }
    }

    void readRelation(LexemeView rest) {
        if (!rest.back().is(U")")) {
            fail();
        }
        rest = rest.first(rest.size() - 1);
        if (rest.size() == 5 && rest[3].is(U",")) {
            m_moves.lines.push_back(readThree(rest[0], rest.subspan(2, 1), rest.last(1)));
        } else if (!readFiveFields(rest)) {
            fail();
        }
    }

    void readPairs(const Lexeme& from, LexemeView read, LexemeView pop, LexemeView results) {
        const auto isPairSign = [](const Lexeme& each) {
            return each.is(U"{") || each.is(U"}") || each.is(U",") || each.is(U"∅");
        };
        std::size_t taken = 0;
        for (std::size_t open = indexOfSign(results, 0, U"("); open != nowhere;
             open = indexOfSign(results, taken, U"(")) {
            const std::size_t close = indexOfSign(results, open + 4, U")");
            const bool isPair = close != nowhere && results[open + 2].is(U",");
            if (!isPair && (taken == 0 || std::ranges::all_of(between(results, taken, open), isPairSign))) {
                fail();
            }
            if (!isPair) {
                break;
            }
            addStackMove(from, read, pop, results.subspan(open + 1, 1), between(results, open + 3, close));
            taken = close + 1;
        }
        const std::size_t other = indexOf(results, taken, std::not_fn(isPairSign));
        if (taken == 0 && results.size() > 2 && results[1].is(U",") && other == 0) {
            addStackMove(from, read, pop, results.first(1), results.subspan(2));
        } else if (taken == 0 && other != nowhere) {
            fail();
        } else if (other != nowhere) {
            m_moves.remark = rangeOf(results.subspan(other));
        }
    }

    LexemeView m_line;
    const MoveContext& m_context;
    TransitionReading m_moves;
};

} // namespace

bool isFunctionMove(LexemeView lexemes) {
    return lexemes[0].is(U"(") || (lexemes.size() > 3 && lexemes[1].is(U"(") &&
                                   (lexemes[1].gap == 0 || (namesMoves(lexemes[0]) && !lexemes[2].is(U","))));
}

TransitionReading readTransition(LexemeView lexemes, const MoveContext& context) {
    return TransitionReader(lexemes, context).read();
}

bool readStackLabel(LexemeView label, const WholeSymbols& whole, AutomatonLine& line) {
    const auto isStroke = [](const Lexeme& each) { return each.is(U"/") || each.is(U";") || isMoveArrow(each); };
    const std::size_t comma = indexOfSign(label, 1, U",");
    const std::size_t slash = comma == nowhere ? nowhere : indexOf(label, comma + 2, isStroke);
    line.usesStack = slash != nowhere && !label[slash - 1].is(U",");
    if (line.usesStack) {
        line.symbols = lettersIn(label.first(comma), whole.input);
        line.pop = lettersIn(between(label, comma + 1, slash), whole.stack);
        line.push = lettersIn(label.subspan(slash + 1), whole.stack);
    }
    return line.usesStack;
}

} // namespace derivo
