// Colours symbols by kind and underlines problems, from the reader's own map of the text. Only the lines that come
// into view are coloured, since colouring a whole language's grammar would hold up every keystroke.
#pragma once

#include "widgets/painting/theme.h"

#include <derivo/internal/formats/diagnostic.h>
#include <derivo/internal/formats/source_map.h>

#include <QSyntaxHighlighter>
#include <QTextBlock>

namespace derivo::widgets {

class GrammarHighlighter : public QSyntaxHighlighter {
public:
    GrammarHighlighter(const Theme& theme, QObject* parent) : QSyntaxHighlighter(parent), m_theme(theme) {}

    void setMap(const SourceMap& map, const std::vector<Diagnostic>& diagnostics, int pixelSize);
    /// Does nothing if it has the colours of the current map.
    void colour(const QTextBlock& block);

protected:
    void highlightBlock(const QString& text) override;

private:
    enum class Look : std::uint8_t { Terminal, Nonterminal, Remark, Fixed, Action, Attribute, Warning, Error, Doubt };
    struct Part {
        std::size_t begin;
        std::size_t end;
        Look look;
    };
    struct Line {
        std::vector<Part> parts;
        bool isInView = false;
    };

    void add(SourceRange range, Look look);
    [[nodiscard]] QTextCharFormat formatOf(Look look) const;

    Theme m_theme;
    int m_pixelSize = 0;
    std::vector<Line> m_lines;
    std::vector<QTextCharFormat> m_formats;
};

} // namespace derivo::widgets
