#include "widgets/editor/grammar_highlighter.h"

#include "widgets/editor/positions.h"
#include "widgets/painting/text_renderer.h"

#include <QTextDocument>

namespace derivo::widgets {

void GrammarHighlighter::add(SourceRange range, Look look) {
    for (std::size_t line = range.begin.line; line <= std::min(range.end.line, m_lines.size()); ++line) {
        m_lines[line - 1].parts.push_back(
            {line == range.begin.line ? range.begin.column : 1,
             line == range.end.line ? range.end.column : std::numeric_limits<std::size_t>::max(), look});
    }
}

void GrammarHighlighter::setMap(const SourceMap& map, const std::vector<Diagnostic>& diagnostics, int pixelSize) {
    m_lines.assign(static_cast<std::size_t>(document()->blockCount()), {});
    m_pixelSize = pixelSize;
    m_formats.clear();
    for (const Look look : {Look::Terminal, Look::Nonterminal, Look::Remark, Look::Fixed, Look::Action, Look::Attribute,
                            Look::Warning, Look::Error, Look::Doubt}) {
        m_formats.push_back(formatOf(look));
    }
    for (const SourceMap::Piece& piece : map.pieces) {
        add(piece.range, static_cast<Look>(piece.kind));
    }
    for (const Diagnostic& diagnostic : diagnostics) {
        if (diagnostic.severity != Severity::Note) {
            add(diagnostic.range, diagnostic.severity == Severity::Error ? Look::Error : Look::Warning);
        } else if (diagnostic.fix) {
            add(diagnostic.range, Look::Doubt);
        }
    }
}

void GrammarHighlighter::colour(const QTextBlock& block) {
    const auto number = static_cast<std::size_t>(block.blockNumber());
    if (number < m_lines.size() && !std::exchange(m_lines[number].isInView, true)) {
        // Colours are no change that the text's owner need hear of.
        const QSignalBlocker blocker(document());
        rehighlightBlock(block);
    }
}

QTextCharFormat GrammarHighlighter::formatOf(Look look) const {
    QTextCharFormat format;
    if (look == Look::Terminal || look == Look::Nonterminal) {
        const Role role = look == Look::Terminal ? Role::Terminal : Role::Nonterminal;
        format.setFont(TextRenderer::fontFor(role, m_pixelSize));
        format.setForeground(m_theme.colourOf(role));
    } else if (look == Look::Fixed) {
        format.setFont(TextRenderer::fontFor(Role::Terminal, m_pixelSize));
    } else if (look == Look::Action || look == Look::Attribute) {
        // Smaller, so that the productions stand out among their rules.
        format.setFont(TextRenderer::fontFor(Role::Prose, std::min(m_pixelSize, 15)));
        format.setForeground(look == Look::Attribute ? m_theme.accent : m_theme.text);
        format.setBackground(m_theme.shade);
    } else if (look == Look::Remark) {
        format.setFont(TextRenderer::fontFor(Role::Terminal, std::min(m_pixelSize, 13)));
        format.setForeground(m_theme.faded);
    } else {
        format.setUnderlineStyle(look == Look::Doubt ? QTextCharFormat::DashUnderline : QTextCharFormat::WaveUnderline);
        format.setUnderlineColor(look == Look::Error ? m_theme.bad : m_theme.changedLine);
        if (look == Look::Error) {
            format.setBackground(m_theme.badFill);
        }
    }
    return format;
}

void GrammarHighlighter::highlightBlock(const QString& text) {
    constexpr qsizetype longestColoured = 2000;
    const auto number = static_cast<std::size_t>(currentBlock().blockNumber());
    if (number >= m_lines.size() || !m_lines[number].isInView || text.size() > longestColoured) {
        return;
    }
    for (const Part& part : m_lines[number].parts) {
        const int begin = offsetInLine(text, part.begin);
        const int end = offsetInLine(text, part.end);
        const QTextCharFormat& look = m_formats[static_cast<std::size_t>(part.look)];
        if (part.look < Look::Warning) {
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

} // namespace derivo::widgets
