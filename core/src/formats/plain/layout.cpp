#include "core/src/formats/plain/layout.h"

#include "core/src/formats/plain/ebnf.h"
#include "core/src/formats/plain/labels.h"
#include "core/src/formats/plain/lines.h"
#include "core/src/formats/rule_style.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {
namespace {

using Kind = Lexeme::Kind;

bool isLoneTerminator(const Lexemes& line) {
    return line.size() == 1 && isTerminator(line.front());
}

std::ptrdiff_t bracketsOpenedIn(const Lexemes& line) {
    return std::ranges::count_if(line, [](const Lexeme& each) { return closerFor(each) != 0; }) -
           std::ranges::count_if(line, isCloser);
}

class LayoutReader {
public:
    LayoutReader(const Arrow& arrow, Reading& reading) : m_arrow(arrow), m_reading(reading) {}

    void addLine(const Lexemes& line) {
        const auto arrow =
            std::ranges::find_if(line, [&](const Lexeme& each) { return m_arrow.matches(each) || each.is(U"|"); });
        if (arrow == line.end() || arrow->is(U"|")) {
            (m_blocks.empty() ? m_preface : m_blocks.back().lines).push_back(line);
            return;
        }
        if (arrow == line.begin() && !m_blocks.empty() && !hasHeadOnLineAbove()) {
            // Some books write a rule's head only once, and an arrow before each alternative.
            m_blocks.back().lines.push_back(line);
            m_blocks.back().lines.back().front().text.assign(1, U'|');
            return;
        }
        const std::size_t first = m_blocks.size();
        m_blocks.push_back(
            {arrow == line.begin() ? takeHeadFromLineAbove(*arrow) : Lexemes(line.begin(), arrow), *arrow, {{}}});
        for (const Lexeme& lexeme : LexemeView(arrow + 1, line.end())) {
            if (!m_arrow.matches(lexeme) || !startsAnotherRule(lexeme, line.back())) {
                m_blocks.back().lines.front().push_back(lexeme);
            }
        }
        const RuleBlock* before = m_blocks.size() > first + 1 ? &m_blocks[m_blocks.size() - 2] : nullptr;
        m_blocks.back().isParted =
            before != nullptr && before->isParted && m_blocks.back().last().is(before->last().text);
    }

    Layout finish(const SymbolHints& hints) {
        for (const Lexemes& line : m_preface) {
            skipPreface(line);
        }
        if (!m_blocks.empty()) {
            skipEpilogue(m_blocks.back());
        }
        Layout layout{.rules = {}, .arrow = m_arrow, .terminator = findTerminator(m_blocks, hints, m_reading)};
        const bool isEnded = layout.terminator && layout.terminator->isRead;
        const std::optional<Lexeme> terminator = isEnded ? std::optional(layout.terminator->sign) : std::nullopt;
        const std::string ending = isEnded ? layout.terminator->spelling() : "";
        for (RuleBlock& block : m_blocks) {
            if (block.isParted && (!terminator || !block.lines.front().back().is(terminator->text))) {
                block.lines.front().pop_back();
            }
            const Lexemes body = bodyOf(block, terminator);
            if (!block.head.empty()) {
                layout.rules.push_back({block.head, alternativesOf(body, block.arrow)});
                m_reading.map.blocks.push_back({{block.head.front().range.begin, block.last().range.end},
                                                block.arrow.range,
                                                ending,
                                                layout.rules.back().alternatives.size()});
            }
        }
        return layout;
    }

private:
    void error(SourceRange range, Text message, std::optional<Fix> fix = {}) {
        m_reading.report(Severity::Error, range, std::move(message), std::move(fix));
    }

    static Fix quoting(const Lexeme& lexeme) { return Fix::replacing(lexeme.range, inQuotes(toUtf8(lexeme.text))); }

    [[nodiscard]] bool hasHeadOnLineAbove() const {
        const std::vector<Lexemes>& above = m_blocks.empty() ? m_preface : m_blocks.back().lines;
        return above.size() > (m_blocks.empty() ? 0U : 1U) && above.back().size() == 1 &&
               above.back().front().kind != Kind::Sign;
    }

    Lexemes takeHeadFromLineAbove(const Lexeme& arrow) {
        std::vector<Lexemes>& above = m_blocks.empty() ? m_preface : m_blocks.back().lines;
        if (!hasHeadOnLineAbove()) {
            error(arrow.range, Text::tr("This arrow has no nonterminal before it."));
            return {};
        }
        Lexemes head = std::move(above.back());
        above.pop_back();
        return head;
    }

    /// A further arrow on a line starts a rule if a label, a terminator or a wide gap sets its head apart.
    bool startsAnotherRule(const Lexeme& arrow, const Lexeme& lastOnLine) {
        Lexemes& body = m_blocks.back().lines.front();
        const bool hasHead = !body.empty() && (body.back().kind == Kind::Name || body.back().kind == Kind::Angled);
        const LexemeView before = LexemeView(body).first(body.size() - (hasHead ? 1 : 0));
        const std::size_t label = hasHead ? labelLengthAtEnd(before) : 0;
        const bool isParted = hasHead && !before.empty() && isTerminator(before.back()) &&
                              (!m_arrow.isAlsoAnOperator() || lastOnLine.is(before.back().text));
        const bool isFarApart = hasHead && !before.empty() && !before.back().is(U"|") && body.back().gap > 1 &&
                                (!m_arrow.isAlsoAnOperator() || m_arrow.isDouble());
        if (label == 0 && !isParted && !isFarApart) {
            if (!m_arrow.isAlsoAnOperator()) {
                error(arrow.range,
                      Text::tr("This rule has a second arrow. Start a new line for another rule, or write "
                               "\"%1\" for a terminal.",
                               toUtf8(arrow.text)),
                      quoting(arrow));
            }
            return false;
        }
        if (label > 0) {
            m_reading.map.pieces.push_back({rangeOf(before.last(label)), SourceMap::Kind::Remark});
        }
        RuleBlock next{{body.back()}, arrow, {{}}};
        body.resize(before.size() - label);
        m_blocks.back().isParted = (isParted || label > 0) && body.size() > 1 && isTerminator(body.back());
        m_blocks.push_back(std::move(next));
        return true;
    }

    /// For a line that starts as other programs' comments do.
    static std::optional<Fix> commentingOut(const Lexemes& line) {
        const Lexeme& first = line.front();
        if (line.size() == 1 || !(first.is(U";") || first.is(U"--") || first.is(U"%") || first.is(U"!"))) {
            return std::nullopt;
        }
        return Fix{Text::tr("Read it as a comment"), {first.range, "//"}};
    }

    void refuse(const Lexemes& line) {
        if (const auto other = std::ranges::find_if(line, Arrow::isAny);
            other != line.end() && !m_arrow.matches(*other)) {
            error(rangeOf(line),
                  Text::tr("This line has %1 where the other rules have %2. Use one kind of arrow.",
                           toUtf8(other->text), m_arrow.spelling()),
                  Fix::replacing(other->range, m_arrow.spelling()));
        } else {
            error(rangeOf(line),
                  Text::tr("This line is no rule. Put %1 after its nonterminal, or start it with | to "
                           "continue the rule above.",
                           m_arrow.spelling()),
                  commentingOut(line));
        }
    }

    /// L = {aⁿbⁿ | n > 0} is none.
    static bool looksLikeRule(const Lexemes& line) {
        const bool namesSet = std::ranges::adjacent_find(line,
                                                         [](const Lexeme& sign, const Lexeme& next) {
                                                             return sign.is(U"=") && next.is(U"{");
                                                         }) != line.end() &&
                              std::ranges::none_of(line, Arrow::isReal);
        return !namesSet && (hasBar(line) || (line.size() > 2 && Arrow::isAny(line[1]) &&
                                              (!line[1].is(U":") || line[0].text.size() < 3)));
    }

    void skipPreface(const Lexemes& line) {
        if (looksLikeRule(line) || m_blocks.empty()) {
            refuse(line);
        } else {
            // So many are more likely rules, in a notation without arrows.
            constexpr std::size_t longestTitle = 3;
            skip(line, m_preface.size() > longestTitle ? Severity::Warning : Severity::Note,
                 Text::tr("This line has no arrow, so it is taken as a heading."));
        }
    }

    void skip(const Lexemes& line, Severity severity, Text message, std::optional<Fix> fix = {}) {
        m_reading.report(severity, rangeOf(line), std::move(message), std::move(fix));
        m_reading.map.pieces.push_back({rangeOf(line), SourceMap::Kind::Remark});
    }

    static bool continues(const RuleBlock& block, std::size_t index) {
        const Lexemes& line = block.lines[index];
        const Lexemes& above = block.lines[index - 1];
        const bool isInBrackets = bracketsOpenedIn(above) > 0 || bracketsOpenedIn(line) < 0;
        const bool isAwaited =
            (above.empty() || above.back().is(U"|") || isInBrackets) && line.front().range.begin.column > 1;
        return line.front().is(U"|") || isAwaited || isLoneTerminator(line);
    }

    /// The line above ends with a bar, though this one is not indented.
    static bool followsBar(const RuleBlock& block, std::size_t index) {
        const Lexemes& line = block.lines[index];
        const Lexemes& above = block.lines[index - 1];
        return !above.empty() && above.back().is(U"|") && !continues(block, index) &&
               line.front().range.begin.line == above.back().range.end.line + 1 &&
               (line.size() == 1 || !Arrow::isAny(line[1]));
    }

    /// Whether that is the author's habit. The very last line does not show it, since it may be prose.
    [[nodiscard]] bool breaksAfterBars() const {
        for (const RuleBlock& block : m_blocks) {
            for (std::size_t i = 1; i < block.lines.size(); ++i) {
                if (followsBar(block, i) && (&block != &m_blocks.back() || hasBar(block.lines[i]))) {
                    return true;
                }
            }
        }
        return false;
    }

    /// What follows the last rule is prose, unless it closes a rule that other rules show to need a terminator.
    void skipEpilogue(RuleBlock& block) {
        const bool breaks = breaksAfterBars();
        std::size_t end = 1;
        for (std::size_t i = 1; i < block.lines.size(); ++i) {
            const Lexemes& above = block.lines[end - 1];
            const bool isOpen = above.empty() || !isTerminator(above.back());
            const bool closes = isOpen && isTerminator(block.lines[i].back()) &&
                                (m_blocks.size() > 1 ? m_blocks.front().last().is(block.lines[i].back().text)
                                                     : block.lines[i].back().gap > 0);
            const bool isStray = i > end && m_blocks.size() > 1 && isLoneTerminator(block.lines[i]);
            if ((continues(block, i) && !isStray) || (breaks && followsBar(block, i)) || closes ||
                looksLikeRule(block.lines[i])) {
                end = i + 1;
            }
        }
        for (std::size_t i = end; i < block.lines.size(); ++i) {
            skip(block.lines[i], Severity::Warning, Text::tr("This line is no rule, and is left out."),
                 followsBar(block, i) ? std::optional(indenting(block.lines[i])) : std::nullopt);
        }
        block.lines.resize(end);
    }

    Lexemes bodyOf(const RuleBlock& block, const std::optional<Lexeme>& terminator) {
        Lexemes body = block.lines.front();
        for (std::size_t i = 1; i < block.lines.size(); ++i) {
            const Lexemes& line = block.lines[i];
            const bool isOpen = terminator && (body.empty() || !body.back().is(terminator->text));
            if (continues(block, i) || followsBar(block, i) || isOpen) {
                body.insert(body.end(), line.begin(), line.end());
            } else {
                refuse(line);
            }
        }
        if (terminator && !body.empty() && body.back().is(terminator->text)) {
            body.pop_back();
        }
        return body;
    }

    std::vector<Alternative> alternativesOf(const Lexemes& body, const Lexeme& arrow) {
        std::vector<Alternative> alternatives{{.range = {arrow.range.end, arrow.range.end}}};
        for (std::size_t i = 0; i < body.size(); ++i) {
            const Lexeme& lexeme = body[i];
            Alternative& current = alternatives.back();
            if (lexeme.is(U"|")) {
                if (current.lexemes.empty() && lexeme.range.begin.line > current.range.end.line) {
                    m_reading.report(Severity::Note, lexeme.range,
                                     Text::tr("Nothing stands before this |, so that alternative is the empty word."));
                }
                alternatives.push_back({.range = {lexeme.range.end, lexeme.range.end}});
            } else if (lexeme.kind == Kind::Keyword && lexeme.text == U"%prec") {
                if (i + 1 == body.size() || body[i + 1].is(U"|") || current.precedence) {
                    error(lexeme.range, Text::tr("%1 needs one terminal after it.", std::string("%prec")));
                } else {
                    current.precedence = body[++i];
                    m_reading.map.pieces.push_back({lexeme.range, SourceMap::Kind::Remark});
                }
            } else {
                current.lexemes.push_back(lexeme);
                current.range = rangeOf(current.lexemes);
            }
        }
        return alternatives;
    }

    Arrow m_arrow;
    Reading& m_reading;
    std::vector<Lexemes> m_preface;
    std::vector<RuleBlock> m_blocks;
};

} // namespace

bool Layout::hasQuotes() const {
    const auto isQuoting = [](const Alternative& each) {
        return std::ranges::count(each.lexemes, Kind::Quoted, &Lexeme::kind) > 0;
    };
    return std::ranges::any_of(rules,
                               [&](const RawRule& rule) { return std::ranges::any_of(rule.alternatives, isQuoting); });
}

void forEachRightSide(Layout& layout, const std::function<void(Lexemes&)>& visit) {
    for (RawRule& rule : layout.rules) {
        for (Alternative& alternative : rule.alternatives) {
            visit(alternative.lexemes);
        }
    }
}

Layout findRules(const std::vector<Lexemes>& lines, const SymbolHints& hints, Reading& reading, const Budget& budget) {
    LayoutReader reader(Arrow::of(lines), reading);
    for (const Lexemes& line : lines) {
        budget.poll();
        reader.addLine(line);
    }
    return reader.finish(hints);
}

} // namespace derivo
