// Above a large pane, or any pane on request: search, the next conflict, back and forward, and empty columns.
#pragma once

#include "widgets/panes/figure_view.h"

class QAbstractButton;
class QLabel;
class QLineEdit;
namespace derivo {

class FindBar : public QWidget {
    Q_OBJECT

public:
    /// The pane and the view must outlive it.
    FindBar(const Pane& pane, FigureView& view, const Theme& theme, QWidget* parent = nullptr);

    /// After each step, which may change what there is to find.
    void refresh();
    void visitNextConflict();

private:
    QAbstractButton* addButton(const QString& name, const QString& tip, const std::function<void()>& action);
    void find(bool goesBack);
    /// The one after the current place, or before it, going round.
    void visitNext(const std::vector<Place>& places, bool goesBack);
    void remember(Place from);
    void retrace(std::vector<Place>& from, std::vector<Place>& to);
    void enableButtons();

    const Pane& m_pane;
    FigureView& m_view;
    Theme m_theme;
    QLineEdit* m_query;
    QLabel* m_count;
    QAbstractButton* m_conflict = nullptr;
    QAbstractButton* m_back = nullptr;
    QAbstractButton* m_forward = nullptr;
    std::vector<Place> m_behind;
    std::vector<Place> m_ahead;
    std::optional<Place> m_visited;
};

} // namespace derivo
