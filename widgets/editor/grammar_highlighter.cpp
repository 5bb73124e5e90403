#include "widgets/editor/grammar_highlighter.h"

#include "widgets/editor/positions.h"
#include "widgets/painting/scribe.h"

namespace derivo {

void GrammarHighlighter::add(Lines& lines, SourceRange range, Look look) {
    for (std::size_t line = range.begin.line; line <= range.end.line; ++line) {
        lines[line].push_back({line == range.begin.line ? range.begin.column : 1,
                               line == range.end.line ? range.end.column : std::numeric_limits<std::size_t>::max(),
                               look});
    }
}

void GrammarHighlighter::setMap(const SourceMap& map, const std::vector<Diagnostic>& diagnostics, int pixelSize) {
    m_lines.clear();
    m_pixelSize = pixelSize;
    for (const SourceMap::Piece& piece : map.pieces) {
        add(m_lines, piece.range, static_cast<Look>(piece.kind));
    }
    for (const Diagnostic& diagnostic : diagnostics) {
        if (diagnostic.severity != Severity::Note) {
            add(m_lines, diagnostic.range, diagnostic.severity == Severity::Error ? Look::Error : Look::Warning);
        }
    }
    rehighlight();
}

QTextCharFormat GrammarHighlighter::formatOf(Look look) const {
    QTextCharFormat format;
    if (look == Look::Terminal || look == Look::Nonterminal) {
        const Role role = look == Look::Terminal ? Role::Terminal : Role::Nonterminal;
        format.setFont(Scribe::fontFor(role, m_pixelSize));
        format.setForeground(m_theme.colourOf(role));
    } else if (look == Look::Fixed) {
        format.setFont(Scribe::fontFor(Role::Terminal, m_pixelSize));
    } else if (look == Look::Remark) {
        format.setFont(Scribe::fontFor(Role::Terminal, std::min(m_pixelSize, 13)));
        format.setForeground(m_theme.faded);
    } else {
        format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        format.setUnderlineColor(look == Look::Error ? m_theme.bad : m_theme.changedLine);
        if (look == Look::Error) {
            format.setBackground(m_theme.badFill);
        }
    }
    return format;
}

void GrammarHighlighter::highlightBlock(const QString& text) {
    const auto line = m_lines.find(static_cast<std::size_t>(currentBlock().blockNumber()) + 1);
    if (line == m_lines.end()) {
        return;
    }
    for (const Stretch& stretch : line->second) {
        const int begin = offsetInLine(text, stretch.begin);
        const int end = offsetInLine(text, stretch.end);
        const QTextCharFormat look = formatOf(stretch.look);
        if (stretch.look < Look::Warning) {
            setFormat(begin, end - begin, look);
            continue;
        }
        for (int at = begin; at < std::max(end, begin + 1); ++at) {
            QTextCharFormat both = format(at);
            both.merge(look);
            setFormat(at, 1, both);
        }
    }
}

} // namespace derivo
