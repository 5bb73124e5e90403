#include "core/src/formats/automata/draw_lines.h"

#include "core/src/formats/automata/automaton_syntax.h"

#include <derivo/internal/formats/automaton_drawing.h>
#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace derivo {
namespace {

constexpr std::u32string_view drawKeyword = U"%draw";

struct DrawLine {
    enum class Kind : std::uint8_t { Shape, State, Bend };

    /// Without a comment.
    SourceRange range;
    std::string diagram{};
    Kind kind = Kind::Shape;
    /// The states that it is about. A shape has none.
    Drawing::Ends ends{};
    std::string shape{};
    StatePosition position{};
    double bend = 0;
};

class DrawLineReader {
public:
    explicit DrawLineReader(const DirectiveLine& line) {
        Reading unused;
        m_lexemes = scanArguments(line, unused);
        m_whole = {line.range.begin, m_lexemes.empty() ? line.range.end : m_lexemes.back().range.end};
    }

    /// Throws InputError.
    DrawLine read() {
        DrawLine line{.range = m_whole};
        if (m_lexemes.size() > 1 && m_lexemes[0].kind == Lexeme::Kind::Name && m_lexemes[1].is(U":")) {
            line.diagram = name();
            take(U":");
        }
        if (!line.diagram.empty() && m_at + 2 == m_lexemes.size() && take(U"shape")) {
            line.shape = name();
            return line;
        }
        line.ends.first = line.ends.second = name();
        line.kind = take(U"at") ? DrawLine::Kind::State : DrawLine::Kind::Bend;
        if (line.kind == DrawLine::Kind::State) {
            line.position.x = number();
            take(U",");
            line.position.y = number();
        } else {
            readBend(line);
        }
        require(m_at == m_lexemes.size());
        return line;
    }

private:
    void readBend(DrawLine& line) {
        if (!take(U"loop")) {
            require(m_at < m_lexemes.size() && isMoveArrow(m_lexemes[m_at]));
            ++m_at;
            line.ends.second = name();
            require(take(U"bend") && line.ends.first != line.ends.second);
        }
        line.bend = number();
    }

    void require(bool holds) const {
        if (!holds) {
            throw InputError(m_whole, Text::tr("This line is not understood, so it has no effect. Write %1, %2 or %3.",
                                               std::string("%draw q0 at 80, 120"),
                                               std::string("%draw q0 -> q1 bend 30"), std::string("%draw q0 loop 90")));
        }
    }

    bool take(std::u32string_view word) {
        const bool isNext =
            m_at < m_lexemes.size() && m_lexemes[m_at].kind != Lexeme::Kind::Quoted && m_lexemes[m_at].text == word;
        m_at += isNext ? 1 : 0;
        return isNext;
    }

    std::string name() {
        require(m_at < m_lexemes.size());
        const Lexeme& lexeme = m_lexemes[m_at++];
        require(lexeme.kind != Lexeme::Kind::Sign && lexeme.kind != Lexeme::Kind::Unclosed && !lexeme.text.empty());
        return toUtf8(lexeme.text);
    }

    double number() {
        const bool isNegative = take(U"-");
        require(m_at < m_lexemes.size());
        const Lexeme& digits = m_lexemes[m_at++];
        const bool isWhole =
            !digits.text.empty() && digits.text.find_first_not_of(U"0123456789") == std::u32string::npos && !take(U".");
        double value = 0;
        for (const char32_t digit : digits.text) {
            value = (value * 10) + static_cast<double>(digit - U'0');
        }
        if (!isWhole || value > StatePosition::farthest) {
            throw InputError(digits.range,
                             Text::tr("A whole number between −%1 and %1 is expected here, so this line has no effect.",
                                      static_cast<std::size_t>(StatePosition::farthest)));
        }
        return isNegative ? -value : value;
    }

    Lexemes m_lexemes;
    SourceRange m_whole;
    std::size_t m_at = 0;
};

/// Those that can be understood.
std::vector<DrawLine> drawLinesOf(const ScannedText& scanned) {
    std::vector<DrawLine> lines;
    for (const DirectiveLine& line : scanned.directives) {
        try {
            if (line.keyword == drawKeyword) {
                lines.push_back(DrawLineReader(line).read());
            }
        } catch (const InputError&) {
            continue;
        }
    }
    return lines;
}

std::vector<DrawLine> drawLinesOf(std::string_view text) {
    Reading unused;
    return drawLinesOf(scan(toCodePoints(text), unused));
}

/// The name under which the lines hold the diagram's drawing, if they do.
std::optional<std::string> nameInLines(const std::vector<DrawLine>& lines, const DiagramName& diagram) {
    std::optional<std::string> name = diagram.name;
    for (const DrawLine& line : lines) {
        if (line.kind == DrawLine::Kind::Shape && line.shape == diagram.shape) {
            return line.diagram;
        }
        if (line.kind == DrawLine::Kind::Shape && line.diagram == diagram.name) {
            name.reset();
        }
    }
    return name;
}

std::string drawnNumber(double value) {
    return std::to_string(std::lround(std::clamp(value, -StatePosition::farthest, StatePosition::farthest)));
}

std::string spellDrawLine(const DrawLine& line) {
    const std::string head = toUtf8(drawKeyword) + ' ' + line.diagram + (line.diagram.empty() ? "" : ": ");
    const auto& [from, to] = line.ends;
    if (line.kind == DrawLine::Kind::Shape) {
        return head + "shape " + line.shape;
    }
    if (line.kind == DrawLine::Kind::State) {
        return head + spellState(from) + " at " + drawnNumber(line.position.x) + ", " + drawnNumber(line.position.y);
    }
    return head + spellState(from) + (from == to ? " loop " : " -> " + spellState(to) + " bend ") +
           drawnNumber(line.bend);
}

using DrawSubject = std::pair<DrawLine::Kind, Drawing::Ends>;

std::map<DrawSubject, std::string> spellDrawing(const Drawing& drawing, const DiagramName& diagram) {
    std::map<DrawSubject, std::string> lines;
    const auto add = [&](DrawLine line) {
        line.diagram = diagram.name;
        lines[{line.kind, line.ends}] = spellDrawLine(line);
    };
    if (!diagram.shape.empty() && drawing != Drawing()) {
        add({.range = {}, .shape = diagram.shape});
    }
    for (const auto& [state, position] : drawing.states) {
        add({.range = {}, .kind = DrawLine::Kind::State, .ends = {state, state}, .position = position});
    }
    for (const auto& [ends, bend] : drawing.bends) {
        add({.range = {}, .kind = DrawLine::Kind::Bend, .ends = ends, .bend = bend});
    }
    return lines;
}

/// A comment after it stays.
TextEdit drawLineRemoval(const SourceText& source, SourceRange range) {
    const bool hasComment = !trimmed(toCodePoints(source.slice({range.end, source.endOfLine(range.end.line)}))).empty();
    return {hasComment ? range : SourceText::linesOf(range), {}};
}

} // namespace

void checkDrawLine(const DirectiveLine& line, Reading& reading) {
    try {
        DrawLineReader(line).read();
    } catch (const InputError& error) {
        reading.report(Severity::Warning, error.diagnostic().range, error.diagnostic().message);
    }
}

void checkDrawnStates(const ScannedText& scanned, const IdVector<StateId, State>& states, Reading& reading) {
    std::set<std::string> names;
    for (const State& state : states) {
        names.insert(state.name);
    }
    for (const DrawLine& line : drawLinesOf(scanned)) {
        const std::string& name = names.contains(line.ends.first) ? line.ends.second : line.ends.first;
        if (line.diagram.empty() && !names.contains(name)) {
            reading.report(
                Severity::Note, line.range,
                Text::tr("There is no state %1, so this line has no effect.", Text::verbatim(name, Role::State)),
                Fix{Text::tr("Remove the line"), {SourceText::linesOf(line.range), {}}});
        }
    }
}

Drawing drawingOf(const Reading& reading, const DiagramName& diagram) {
    if (reading.settings.drawing.empty()) {
        return {};
    }
    const std::vector<DrawLine> lines = drawLinesOf(reading.source);
    const std::optional<std::string> name = nameInLines(lines, diagram);
    Drawing drawing;
    for (const DrawLine& line : lines) {
        if (line.diagram == name && line.kind == DrawLine::Kind::State) {
            drawing.states[line.ends.first] = line.position;
        } else if (line.diagram == name && line.kind == DrawLine::Kind::Bend) {
            drawing.bends[line.ends] = line.bend;
        }
    }
    return drawing;
}

std::string withDrawing(std::string_view text, const Drawing& drawing, const DiagramName& diagram) {
    const bool endsLine = text.empty() || text.ends_with('\n');
    const std::string whole = std::string(text) + (endsLine ? "" : "\n");
    const SourceText source(whole);
    const std::vector<DrawLine> lines = drawLinesOf(whole);
    const std::optional<std::string> otherName = nameInLines(lines, diagram);
    std::map<DrawSubject, std::string> wanted = spellDrawing(drawing, diagram);
    std::vector<TextEdit> edits;
    // A new line goes after the last one of its kind, or of a kind before it.
    std::map<DrawLine::Kind, Position> ends;
    for (const DrawLine& line : lines) {
        if (line.diagram != diagram.name && line.diagram != otherName) {
            continue;
        }
        ends[line.kind] = SourceText::linesOf(line.range).end;
        if (const auto kept = wanted.extract({line.kind, line.ends}); kept.empty()) {
            edits.push_back(drawLineRemoval(source, line.range));
        } else if (kept.mapped() != spellDrawLine(line)) {
            edits.push_back({line.range, kept.mapped()});
        }
    }
    std::vector<TextEdit> added;
    added.reserve(wanted.size());
    for (const auto& [subject, line] : wanted) {
        const auto later = ends.upper_bound(subject.first);
        const Position place = later == ends.begin() ? source.whole().end : std::prev(later)->second;
        added.push_back({{place, place}, line + '\n'});
    }
    edits.insert(edits.begin(), added.begin(), added.end());
    std::string result = source.edited(std::move(edits));
    result.resize(result.size() - (!endsLine && result.ends_with('\n') ? 1 : 0));
    return result;
}

} // namespace derivo
