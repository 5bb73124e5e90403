// Above a large pane, or any pane on request: search, the next conflict, back and forward, and empty columns.
#pragma once

#include "widgets/panes/figure_view.h"

class QAbstractButton;
class QLabel;
class QLineEdit;
namespace derivo::widgets {

class FindBar : public QWidget {
    Q_OBJECT

public:
    /// The pane and the view must outlive it.
    FindBar(const lessons::Pane& pane, FigureView& view, const Theme& theme, QWidget* parent = nullptr);

    /// After each step, which may change what there is to find.
    void refresh();
    void visitNextConflict();

private:
    QAbstractButton* addButton(const QString& name, const QString& tip, const std::function<void()>& action);
    void find(bool goesBack);
    /// The one after the current place, or before it, going round.
    void visitNext(const std::vector<lessons::Place>& places, bool goesBack);
    void remember(lessons::Place from);
    void retrace(std::vector<lessons::Place>& from, std::vector<lessons::Place>& to);
    void enableButtons();

    const lessons::Pane& m_pane;
    FigureView& m_view;
    Theme m_theme;
    QLineEdit* m_query;
    QLabel* m_count;
    QAbstractButton* m_conflict = nullptr;
    QAbstractButton* m_back = nullptr;
    QAbstractButton* m_forward = nullptr;
    std::vector<lessons::Place> m_behind;
    std::vector<lessons::Place> m_ahead;
    std::optional<lessons::Place> m_visited;
};

} // namespace derivo::widgets
