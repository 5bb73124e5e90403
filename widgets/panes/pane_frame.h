// One place in the window: a title or tabs, a few buttons, and the view of the pane in front.
#pragma once

#include "widgets/panes/chapter_forms.h"
#include "widgets/panes/diagram_editor.h"
#include "widgets/panes/find_bar.h"
#include "widgets/panes/kept_view.h"

#include <QFrame>

class QBoxLayout;
class QLabel;
class QStackedLayout;
class QTabBar;
class QToolButton;

namespace derivo::widgets {

class PaneFrame : public QFrame {
    Q_OBJECT

public:
    explicit PaneFrame(const TextRenderer& renderer, QWidget* parent = nullptr);
    PaneFrame(const PaneFrame&) = delete;
    PaneFrame& operator=(const PaneFrame&) = delete;
    ~PaneFrame() override;

    static qreal tabWidthOf(const lessons::Pane& pane, const TextRenderer& renderer);
    /// What a frame for that pane asks of the composer.
    static Claim claimFor(ChapterForms& forms, lessons::ShownPane shown, const TextRenderer& renderer);

    /// The first is the frame's own, and the others are tabs. `place` must follow.
    void setPanes(std::shared_ptr<ChapterForms> forms, std::vector<lessons::PaneId> panes, lessons::Moment moment,
                  bool keepsTab);
    /// Its box is the room's area. Without a placement, and on any other tab, it has the composer fill just that.
    void place(const Room& room, std::optional<Placement> placement);

    [[nodiscard]] lessons::PaneId pane() const;
    [[nodiscard]] const std::string& paneName() const { return lesson().panes[pane()].name; }
    [[nodiscard]] bool showsOwnPane() const { return pane() == m_panes.front(); }
    [[nodiscard]] FigureView& view() const;

    void showMoment(lessons::Moment moment);
    void setEnlarged(bool isEnlarged);
    /// Someone is drawing in it, so it should keep its place and its size.
    [[nodiscard]] bool isHeldStill() const;
    void letGo();
    /// Shows it first, if need be. Null for a pane in which there is nothing to find.
    FindBar* openFindBar();

signals:
    void stepChosen(derivo::lessons::StepId step);
    void offerTaken(const derivo::lessons::Offer& offer);
    void diagramEdited(const derivo::lessons::DiagramEdit& edit);
    void enlargeToggled();
    /// The menu for copying and saving should open there.
    void menuRequested(QPoint where);
    void dragStarted();

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Tab {
        FigureView* view = nullptr;
        FindBar* findBar = nullptr;
        std::optional<std::size_t> form{};
    };

    [[nodiscard]] const lessons::Lesson& lesson() const { return *m_forms->lesson(); }
    QWidget* makeHeader();
    QToolButton* addButton(QBoxLayout& header, const QString& icon, const QString& tip,
                           const std::function<void()>& action);
    FigureView* makeView(lessons::PaneId id);
    void keepViews(ChapterForms& forms, const std::vector<lessons::PaneId>& panes);
    void showTab();
    void fitHeader(const Text& key);
    void tidy();
    /// Shift with an arrow points at a cell or a node, and Enter clicks on it.
    [[nodiscard]] bool takeKey(const QKeyEvent& press) const;

    const TextRenderer& m_renderer;
    std::shared_ptr<ChapterForms> m_forms;
    std::vector<lessons::PaneId> m_panes;
    /// Each is made when it first comes to the front.
    std::map<lessons::PaneId, Tab> m_made;
    /// From the lesson before, for the views that are not made yet.
    std::map<lessons::PaneId, KeptView> m_kept;
    lessons::Moment m_moment;
    Room m_room;
    std::optional<Placement> m_placement;
    bool m_isEnlarged = false;
    /// Where a drag from the title would start.
    std::optional<QPoint> m_pressed;
    QTabBar* m_tabs = nullptr;
    QLabel* m_key = nullptr;
    QStackedLayout* m_stack;
    QToolButton* m_tidy = nullptr;
    QToolButton* m_enlarge = nullptr;
    QList<QWidget*> m_zoomButtons;
};

} // namespace derivo::widgets
