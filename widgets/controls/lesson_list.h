// The sidebar: the lessons by group, each with its verdict on the grammar. A click on a heading folds its group.
#pragma once
#include "core/lessons/model/lesson.h"
#include "widgets/painting/theme.h"

#include <QListWidget>

#include <set>

namespace derivo::widgets {

class LessonList : public QListWidget {
    Q_OBJECT

public:
    LessonList(const std::vector<lessons::LessonInfo>& lessons, const Theme& theme, QWidget* parent = nullptr);

    void select(const std::string& lesson);
    /// By their names.
    void hideLessons(std::set<std::string> lessons);
    void setVerdict(const std::string& lesson, const lessons::Verdict& verdict);

    /// Each by the name of its first lesson. A folded group still shows the current lesson.
    [[nodiscard]] const QStringList& foldedGroups() const { return m_folded; }
    void setFoldedGroups(QStringList groups);

    /// For all the rows that are not hidden.
    [[nodiscard]] QSize sizeHint() const override;

signals:
    void chosen(const std::string& lesson);
    /// After `chosen`, if that was done with the mouse.
    void rowClicked();
    void rowsChanged();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override { mousePressEvent(event); }
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Entry {
        QListWidgetItem* item;
        QListWidgetItem* heading;
        lessons::LessonInfo info;
        std::optional<lessons::Verdict> shown{};
    };

    void fold(const QListWidgetItem& heading, bool folds);
    void hideRows();

    QStringList m_folded;
    std::set<std::string> m_hidden;
    std::map<std::string, Entry> m_entries;
};

} // namespace derivo::widgets
