// The sidebar: the lessons by group, each with its verdict on the grammar.
#pragma once

#include "core/lessons/model/lesson.h"
#include "widgets/painting/theme.h"

#include <QListWidget>

namespace derivo {

class LessonList : public QListWidget {
    Q_OBJECT

public:
    LessonList(const std::vector<LessonInfo>& lessons, const Theme& theme, QWidget* parent = nullptr);

    void select(const std::string& lesson);
    void showLessonsFor(DocumentKind kind);
    void setVerdict(const std::string& lesson, const Verdict& verdict);

    [[nodiscard]] QSize sizeHint() const override;

signals:
    void chosen(const std::string& lesson);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Entry {
        QListWidgetItem* item;
        QListWidgetItem* heading;
        LessonInfo info;
        std::optional<Verdict> shown{};
    };
    DocumentKind m_kind = DocumentKind::Grammar;
    std::map<std::string, Entry> m_entries;
};

} // namespace derivo
