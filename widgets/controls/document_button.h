// A button that drops down a small editor, for an option that holds a whole second document.
#pragma once

#include <QPushButton>

class QPlainTextEdit;
namespace derivo::widgets {

class DocumentButton : public QPushButton {
    Q_OBJECT

public:
    explicit DocumentButton(const QString& label, QWidget* parent = nullptr);

    void setContent(const QString& text);

signals:
    void edited(const QString& text);
    /// The user would rather take the text from a file.
    void fileWanted();

private:
    QPlainTextEdit* m_editor;
};

} // namespace derivo::widgets
