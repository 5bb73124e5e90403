// A small window for an input of several lines. The lesson follows its text as it is typed.
#pragma once
#include <derivo/internal/formats/diagnostic.h>

#include <QDialog>

class QPlainTextEdit;

namespace derivo::widgets {

class SourceBox : public QDialog {
    Q_OBJECT

public:
    SourceBox(const QFont& font, QWidget* parent);

    /// Does not count as an edit.
    void showText(const QString& text);
    /// Shows the box, with the cursor after that many UTF-16 units.
    void openAt(int position);
    void pointAt(std::optional<SourceRange> range);

signals:
    void edited(const QString& text);

private:
    [[nodiscard]] QString text() const;

    QPlainTextEdit* m_editor;
};

/// Where the range begins and ends in a text of several lines, in UTF-16 units. For an empty range, as at the end of
/// the text, that is the character before it.
std::pair<int, int> spanIn(const QString& text, SourceRange range);

} // namespace derivo::widgets
