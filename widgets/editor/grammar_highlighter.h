// Colours symbols by kind and underlines problems, from the reader's own map of the text.
#pragma once

#include "core/formats/source_map.h"
#include "widgets/painting/theme.h"

#include <QSyntaxHighlighter>

#include <map>

namespace derivo {

class GrammarHighlighter : public QSyntaxHighlighter {
public:
    GrammarHighlighter(const Theme& theme, QObject* parent) : QSyntaxHighlighter(parent), m_theme(theme) {}

    void setMap(const SourceMap& map, const std::vector<Diagnostic>& diagnostics, int pixelSize);

protected:
    void highlightBlock(const QString& text) override;

private:
    enum class Look : std::uint8_t { Terminal, Nonterminal, Remark, Fixed, Warning, Error };
    struct Stretch {
        std::size_t begin;
        std::size_t end;
        Look look;
    };
    using Lines = std::map<std::size_t, std::vector<Stretch>>;

    static void add(Lines& lines, SourceRange range, Look look);
    [[nodiscard]] QTextCharFormat formatOf(Look look) const;

    Theme m_theme;
    int m_pixelSize = 0;
    Lines m_lines;
};

} // namespace derivo
