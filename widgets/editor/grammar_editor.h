// The editor: symbols coloured by kind, production numbers in the gutter, and the current step's production marked.
#pragma once
#include "widgets/editor/grammar_highlighter.h"

#include <QPlainTextEdit>

#include <map>

namespace derivo::widgets {

class GrammarEditor : public QPlainTextEdit {
    Q_OBJECT

public:
    GrammarEditor(QTextDocument& text, const Theme& theme, QWidget* parent = nullptr);

    /// For the text as it is now.
    void annotate(const SourceMap& map, const std::vector<Diagnostic>& diagnostics);
    /// An invalid one marks nothing.
    void markProduction(ProductionId production);
    void goTo(Position position);

protected:
    void resizeEvent(QResizeEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    [[nodiscard]] bool canInsertFromMimeData(const QMimeData* source) const override;
    void insertFromMimeData(const QMimeData* source) override;

private:
    void colourLinesInView();
    void numberLines();
    void chooseFontSize();
    void placeGutter();
    void paintGutter();

    Theme m_theme;
    GrammarHighlighter* m_highlighter;
    QWidget* m_gutter;
    IdVector<ProductionId, SourceRange> m_productions;
    std::vector<Diagnostic> m_diagnostics;
    std::map<std::size_t, QString> m_numbers;
};

} // namespace derivo::widgets
