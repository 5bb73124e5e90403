#include "app/window/shortcut_sheet.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QMenu>
#include <QMenuBar>
#include <QScrollArea>

#include <algorithm>
#include <array>

namespace derivo::app {

ShortcutSheet::ShortcutSheet(const QMenuBar& menus, QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Keyboard shortcuts"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(parent->size() * 0.92);
    std::vector<Group> groups = groupsIn(menus);
    std::ranges::move(groupsWithoutMenu(), std::back_inserter(groups));
    // Each goes into the column that is shortest so far.
    std::array<std::vector<Group>, 3> columns;
    std::array<std::size_t, 3> heights{};
    for (const Group& group : groups) {
        const auto shortest = static_cast<std::size_t>(std::ranges::min_element(heights) - heights.begin());
        columns.at(shortest).push_back(group);
        heights.at(shortest) += group.rows.size() + 2;
    }
    auto* area = new QScrollArea;
    area->setAccessibleName(windowTitle());
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setWidget(new QWidget);
    auto* row = new QHBoxLayout(area->widget());
    for (const std::vector<Group>& column : columns) {
        row->addWidget(makeColumn(column), 1);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(area);
    layout->addWidget(buttons);
}

std::vector<ShortcutSheet::Group> ShortcutSheet::groupsIn(const QMenuBar& menus) {
    std::vector<Group> groups;
    for (const QAction* heading : menus.actions()) {
        Group group{heading->iconText(), {}};
        for (const QAction* action : heading->menu()->actions()) {
            if (!action->shortcut().isEmpty()) {
                group.rows.emplace_back(action->iconText(), action->shortcut().toString(QKeySequence::NativeText));
            }
        }
        groups.insert(groups.end(), group.rows.empty() ? 0 : 1, group);
    }
    return groups;
}

std::vector<ShortcutSheet::Group> ShortcutSheet::groupsWithoutMenu() {
    return {{tr("In a pane"),
             {{tr("Point at a cell or a node"), "Shift+← → ↑ ↓"},
              {tr("Click on it"), "Enter"},
              {tr("Go to a chapter"), "Ctrl+1 … 9"}}},
            {tr("Presenting"),
             {{tr("Step"), "PgUp, PgDn"},
              {tr("Blank the screen"), "B"},
              {tr("Ask the class"), "P"},
              {tr("Next theme"), "T"},
              {tr("Leave"), "Esc"}}},
            {tr("While practising"), {{tr("Check"), "Ctrl+Enter"}, {tr("Hint"), "Ctrl+H"}}}};
}

QWidget* ShortcutSheet::makeColumn(const std::vector<Group>& groups) {
    QString html = "<table width='100%'>";
    for (const Group& group : groups) {
        html += QString("<tr><td colspan='2' style='padding-top: 10px'><b>%1</b></td></tr>")
                    .arg(group.title.toHtmlEscaped());
        for (const auto& [what, keys] : group.rows) {
            html += QString("<tr><td>%1</td><td align='right' style='white-space: nowrap'>%2</td></tr>")
                        .arg(what.toHtmlEscaped(), keys.toHtmlEscaped());
        }
    }
    auto* label = new QLabel(html + "</table>");
    label->setWordWrap(true);
    label->setAlignment(Qt::AlignTop);
    label->setContentsMargins(12, 0, 12, 0);
    return label;
}

} // namespace derivo::app

#include "moc_shortcut_sheet.cpp"
