// The editor of an option that holds a whole document, such as a second language. It is coloured, explained and mended
// just as the first is.
#pragma once

#include "app/window/document.h"
#include "app/worker/lesson_worker.h"
#include "widgets/editor/grammar_editor.h"
#include "widgets/editor/reading_panel.h"

namespace derivo::app {

class OptionEditor : public QWidget {
    Q_OBJECT

public:
    OptionEditor(const lessons::OptionSpec& spec, const lessons::Catalogue& catalogue,
                 const widgets::TextRenderer& renderer, QWidget* parent = nullptr);
    OptionEditor(const OptionEditor&) = delete;
    OptionEditor& operator=(const OptionEditor&) = delete;
    ~OptionEditor() override;

    /// Does not count as an edit.
    void showText(const std::string& text, const Limits& limits);
    [[nodiscard]] bool isEmpty() const { return isBlankText(m_document.text()); }
    [[nodiscard]] bool isReading() const { return m_worker.isBusy(); }

signals:
    void edited(const std::string& text);
    void fileWanted();

private:
    void read();
    void showReading(const Reading& reading);
    void fitHeight();

    Document m_document;
    LessonWorker m_worker;
    widgets::GrammarEditor* m_editor;
    widgets::ReadingPanel* m_reading;
};

} // namespace derivo::app
