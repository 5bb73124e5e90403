#include "app/window/sheet_item_list.h"

#include "widgets/painting/language.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QSpinBox>

#include <algorithm>

namespace derivo::app {

using namespace lessons;
using namespace widgets;

namespace {

QString controlName(const char* kind, const SheetItem& item) {
    return kind + ('-' + QString::fromStdString(item.name));
}

} // namespace

SheetItemList::SheetItemList(QWidget* parent) : QScrollArea(parent) {
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::NoFocus);
}

void SheetItemList::forgetChanges() {
    m_changes = {};
    makeRows({});
}

void SheetItemList::setItems(const std::vector<SheetItem>& items) {
    if (!std::ranges::equal(items, m_names, {}, &SheetItem::name)) {
        makeRows(items);
    }
    for (const SheetItem& item : items) {
        auto* title = findChild<QLabel*>(controlName("title", item));
        title->setText(toQString(item.title));
        title->setToolTip(toToolTip(item.instruction));
        // What the user has set may be newer than these items.
        auto* use = findChild<QComboBox*>(controlName("use", item));
        if (!m_changes.uses.contains(item.name)) {
            const QSignalBlocker blocker(use);
            use->setCurrentIndex(use->findData(static_cast<int>(item.use)));
        }
        auto* marks = findChild<QSpinBox*>(controlName("marks", item));
        if (!m_changes.marks.contains(item.name)) {
            const QSignalBlocker blocker(marks);
            marks->setValue(static_cast<int>(item.marks));
        }
        marks->setVisible(use->currentData() == static_cast<int>(SheetItem::Use::Asked));
    }
}

void SheetItemList::makeRows(const std::vector<SheetItem>& items) {
    auto* rows = new QWidget;
    auto* grid = new QGridLayout(rows);
    grid->setContentsMargins(8, 6, 8, 6);
    grid->setColumnStretch(0, 1);
    if (!items.empty()) {
        grid->addWidget(new QLabel(tr("Part")), 0, 0);
        grid->addWidget(new QLabel(tr("Marks")), 0, 2);
    }
    m_names.clear();
    for (const SheetItem& item : items) {
        m_names.push_back(item.name);
        addRow(*grid, item);
    }
    grid->setRowStretch(grid->rowCount(), 1);
    setWidget(rows);

    // New widgets would come last for the Tab key. It passes over those that take no focus, so neither can lead.
    setFocusPolicy(Qt::TabFocus);
    QWidget* previous = this;
    for (QWidget* control : rows->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (control->focusPolicy() != Qt::NoFocus) {
            setTabOrder(std::exchange(previous, control), control);
        }
    }
    setFocusPolicy(Qt::NoFocus);
}

void SheetItemList::addRow(QGridLayout& grid, const SheetItem& item) {
    constexpr int mostMarks = 99;
    auto* title = new QLabel;
    title->setObjectName(controlName("title", item));
    title->setTextFormat(Qt::PlainText);
    title->setWordWrap(true);
    auto* use = new QComboBox;
    use->setObjectName(controlName("use", item));
    use->setAccessibleName(toQString(item.title));
    use->addItem(tr("Ask"), static_cast<int>(SheetItem::Use::Asked));
    use->addItem(tr("Give"), static_cast<int>(SheetItem::Use::Given));
    use->addItem(tr("Leave out"), static_cast<int>(SheetItem::Use::Omitted));
    use->setCurrentIndex(use->findData(static_cast<int>(item.use)));
    use->setToolTip(tr("A part that is asked is left blank, and one that is given is printed filled in"));
    auto* marks = new QSpinBox;
    marks->setObjectName(controlName("marks", item));
    marks->setAccessibleName(tr("Marks for %1").arg(toQString(item.title)));
    marks->setRange(1, mostMarks);
    marks->setValue(static_cast<int>(item.marks));
    QSizePolicy policy = marks->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    marks->setSizePolicy(policy);
    const int row = grid.rowCount();
    grid.addWidget(title, row, 0);
    grid.addWidget(use, row, 1);
    grid.addWidget(marks, row, 2);

    connect(use, &QComboBox::currentIndexChanged, this, [this, use, marks, name = item.name] {
        m_changes.uses[name] = static_cast<SheetItem::Use>(use->currentData().toInt());
        marks->setVisible(m_changes.uses[name] == SheetItem::Use::Asked);
        emit changed();
    });
    connect(marks, &QSpinBox::valueChanged, this, [this, name = item.name](int value) {
        m_changes.marks[name] = static_cast<std::size_t>(value);
        emit changed();
    });
}

} // namespace derivo::app

#include "moc_sheet_item_list.cpp"
