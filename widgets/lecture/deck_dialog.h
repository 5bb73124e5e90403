// Chooses what goes into a deck, with a preview, and exports it.
#pragma once

#include "widgets/controls/playback.h"
#include "widgets/lecture/slide_view.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QListWidget;
class QSlider;
class QSpinBox;
namespace derivo::widgets {

class DeckDialog : public QDialog {
    Q_OBJECT

public:
    /// It starts on the playback's chapter and grain.
    DeckDialog(const Playback& playback, Text title, LayoutCache& layouts, QWidget* parent);

    /// With progress and a way to cancel. False, after saying why, if nothing was written.
    bool exportTo(const QString& path);

private:
    QWidget* makeForm();
    [[nodiscard]] std::vector<const lessons::Chapter*> chosenChapters() const;
    [[nodiscard]] DeckFormat chosenFormat() const;
    [[nodiscard]] Deck deck() const;
    void chaptersChanged();
    void showPanesInUse();
    void refresh();
    void preview();
    [[nodiscard]] Text findShortfalls() const;
    void chooseFile();

    std::shared_ptr<const lessons::Lesson> m_lesson;
    Text m_title;
    LayoutCache& m_layouts;
    QListWidget* m_chapters;
    QListWidget* m_panes;
    QSpinBox* m_first;
    QSpinBox* m_last;
    QComboBox* m_grain;
    QComboBox* m_aspect;
    QComboBox* m_theme;
    QComboBox* m_format;
    QCheckBox* m_captions;
    SlideView* m_preview;
    QSlider* m_slider;
    QLabel* m_status;
    std::vector<DeckPage> m_pages;
    /// Until the user ticks a pane, the composer chooses, and the ticks show its choice.
    bool m_hasOwnPanes = false;
    /// Of all the chosen chapters.
    Text m_shortfalls;
};

} // namespace derivo::widgets
