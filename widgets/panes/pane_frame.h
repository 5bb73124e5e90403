// One place in a chapter's layout: a title or tabs, a few buttons, and the view of the pane in front.
#pragma once

#include "widgets/panes/diagram_editor.h"

#include "widgets/panes/find_bar.h"
#include <QFrame>

class QBoxLayout;
class QStackedLayout;
class QTabBar;
class QToolButton;

namespace derivo {

class PaneFrame : public QFrame {
    Q_OBJECT

public:
    PaneFrame(std::shared_ptr<const Lesson> lesson, std::vector<PaneId> panes, Moment moment, const Scribe& scribe,
              LayoutCache& layouts, QWidget* parent = nullptr);
    PaneFrame(const PaneFrame&) = delete;
    PaneFrame& operator=(const PaneFrame&) = delete;
    ~PaneFrame() override;

    [[nodiscard]] PaneId pane() const;
    [[nodiscard]] const std::string& paneName() const { return m_lesson->panes[pane()].name; }
    /// With the header, for the pane in front at its own size.
    [[nodiscard]] QSize naturalSize() const;
    [[nodiscard]] FigureView& view() const;

    /// The same panes of another lesson or chapter. That takes half as long as making another frame.
    void replace(std::shared_ptr<const Lesson> lesson, std::vector<PaneId> panes, Moment moment);
    void showMoment(Moment moment);
    void setEnlarged(bool isEnlarged);
    /// Shows it first, if need be. Null for a pane in which there is nothing to find.
    FindBar* openFindBar();

signals:
    void stepChosen(derivo::StepId step);
    void offerTaken(const derivo::Offer& offer);
    void diagramEdited(const derivo::DiagramEdit& edit);
    void enlargeToggled();
    /// The menu for copying and saving should open there.
    void menuRequested(QPoint where);
    void dragStarted();

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeHeader();
    QToolButton* addButton(QBoxLayout& header, const QString& icon, const QString& tip,
                           const std::function<void()>& action);
    void showTab();
    /// Shift with an arrow points at a cell or a node, and Enter clicks on it.
    [[nodiscard]] bool takeKey(const QKeyEvent& press) const;

    std::shared_ptr<const Lesson> m_lesson;
    std::vector<PaneId> m_panes;
    const Scribe& m_scribe;
    LayoutCache& m_layouts;
    /// Each is made when its tab first comes to the front.
    std::map<PaneId, FigureView*> m_views;
    std::map<PaneId, FindBar*> m_findBars;
    Moment m_moment;
    bool m_isEnlarged = false;
    /// Where a drag from the title would start.
    std::optional<QPoint> m_pressed;
    QTabBar* m_tabs = nullptr;
    QStackedLayout* m_stack;
    QToolButton* m_enlarge = nullptr;
    QList<QWidget*> m_zoomButtons;
};

} // namespace derivo
