// The parts of a sheet, each with whether it is asked, given or left out, and its marks.
#pragma once

#include "app/window/sheet_job.h"

#include <QScrollArea>

class QGridLayout;
namespace derivo::app {

class SheetItemList : public QScrollArea {
    Q_OBJECT

public:
    explicit SheetItemList(QWidget* parent = nullptr);

    /// The rows of the same parts stay, and so does the keyboard in them.
    void setItems(const std::vector<lessons::SheetItem>& items);
    [[nodiscard]] const PlanChanges& changes() const { return m_changes; }
    /// For a sheet of another kind, whose parts may have the same names.
    void forgetChanges();

signals:
    void changed();

private:
    void makeRows(const std::vector<lessons::SheetItem>& items);
    void addRow(QGridLayout& grid, const lessons::SheetItem& item);

    std::vector<std::string> m_names;
    PlanChanges m_changes;
};

} // namespace derivo::app
