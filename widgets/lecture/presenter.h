// The lesson on the whole screen. It follows the window's playback, so leaving it stays on the same step.
#pragma once

#include "widgets/controls/playback.h"
#include "widgets/lecture/slide_view.h"
#include "widgets/practice/practice_bar.h"

namespace derivo::widgets {

class Presenter : public SlideView {
    Q_OBJECT

public:
    /// It deletes itself when it is left. The style's panes are those of the current chapter.
    Presenter(Playback& playback, PracticeController& practiceController, SlideStyle style, std::string theme,
              LayoutCache& layouts, QWidget* parent);

signals:
    void anotherWanted();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void follow();
    void restyle();
    void togglePane(const std::string& name);
    void turnTheme();

    Playback& m_playback;
    PracticeController& m_practiceController;
    PracticeBar* m_practice;
    SlideStyle m_chosen;
    std::string m_theme;
    /// By the name of the chapter.
    std::map<std::string, std::set<std::string>> m_panes;
    bool m_isBlank = false;
};

} // namespace derivo::widgets
