#include "widgets/controls/lesson_list.h"

#include "widgets/painting/language.h"

#include <QMouseEvent>
#include <QPainter>
#include <QRegularExpression>
#include <QStyledItemDelegate>

#include <set>

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr int nameRole = Qt::UserRole;
constexpr int toneRole = Qt::UserRole + 1;
constexpr int groupRole = Qt::UserRole + 2;
constexpr int foldedRole = Qt::UserRole + 3;
constexpr int rowHeight = 24;

/// Greek in capitals has no accents.
QString inCapitals(const QString& text) {
    return text.toUpper()
        .normalized(QString::NormalizationForm_D)
        .replace(QRegularExpression("([Α-Ω])\u0301"), "\\1")
        .normalized(QString::NormalizationForm_C);
}

class LessonDelegate : public QStyledItemDelegate {
public:
    LessonDelegate(const Theme& theme, QObject* parent) : QStyledItemDelegate(parent), m_theme(theme) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
        return {100, m_theme.zoomed(rowHeight)};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QFont font = option.font;
        if (!index.data(nameRole).isValid()) {
            font.setPixelSize(m_theme.zoomed(12));

            draw(*painter, font, m_theme.faded, option.rect.adjusted(6, 0, 0, -3), Qt::AlignBottom,
                 (index.data(foldedRole).toBool() ? "▸ " : "▾ ") + index.data().toString());
            return;
        }
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        if (isSelected || option.state.testFlag(QStyle::State_MouseOver)) {
            painter->fillRect(option.rect, isSelected ? m_theme.readFill : m_theme.shade);
        }
        if (isSelected) {
            painter->fillRect(QRect(option.rect.topLeft(), QSize(3, option.rect.height())), m_theme.accent);
        }
        const QRect room = option.rect.adjusted(16, 0, -8, 0);
        font.setWeight(isSelected ? QFont::DemiBold : QFont::Normal);
        const int used = draw(*painter, font, m_theme.text, room, Qt::AlignVCenter, index.data().toString());
        font = option.font;
        font.setPixelSize(m_theme.zoomed(13));
        const auto tone = static_cast<Tone>(index.data(toneRole).toInt());
        const QColor judged = tone == Tone::Good ? m_theme.terminal : m_theme.bad;
        draw(*painter, font, tone == Tone::Plain ? m_theme.faded : judged, room.adjusted(used + 6, 0, 0, 0),
             Qt::AlignVCenter | Qt::AlignRight, index.data(Qt::AccessibleDescriptionRole).toString());
    }

private:
    /// Returns the width taken.
    static int draw(QPainter& painter, const QFont& font, const QColor& colour, const QRect& box,
                    Qt::Alignment alignment, const QString& text) {
        painter.setFont(font);
        painter.setPen(colour);
        const QString fitted = painter.fontMetrics().elidedText(text, Qt::ElideRight, box.width());
        painter.drawText(box, static_cast<int>(alignment), fitted);
        return painter.fontMetrics().horizontalAdvance(fitted);
    }

    Theme m_theme;
};

} // namespace

LessonList::LessonList(const std::vector<LessonInfo>& lessons, const Theme& theme, QWidget* parent)
    : QListWidget(parent) {
    setObjectName("lessons");
    setAccessibleName(tr("Lessons"));
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    setMouseTracking(true);
    setItemDelegate(new LessonDelegate(theme, this));
    QString group;
    QListWidgetItem* heading = nullptr;
    for (const LessonInfo& info : lessons) {
        if (group != toQString(info.group)) {
            group = toQString(info.group);
            addItem(inCapitals(group));
            heading = item(count() - 1);
            heading->setFlags(Qt::NoItemFlags);
            heading->setData(groupRole, QString::fromStdString(info.name));
            heading->setToolTip(tr("Click to fold or unfold this group"));
        }
        addItem(toQString(info.title));
        item(count() - 1)->setData(nameRole, QString::fromStdString(info.name));
        m_entries[info.name] = {item(count() - 1), heading, info};
        setVerdict(info.name, {});
    }
    connect(this, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* current) {
        if (current != nullptr) {
            emit chosen(current->data(nameRole).toString().toStdString());
        }
    });
}

void LessonList::select(const std::string& lesson) {
    const QSignalBlocker blocker(this);
    QListWidgetItem* wanted = m_entries.at(lesson).item;
    if (wanted != currentItem()) {
        setCurrentItem(wanted);
        hideRows();
        scrollToItem(wanted, PositionAtCenter);
    } else if (!m_folded.empty()) {
        hideRows();
    }
}

void LessonList::hideLessons(std::set<std::string> lessons) {
    if (lessons != m_hidden) {
        m_hidden = std::move(lessons);
        hideRows();
    }
}

void LessonList::setFoldedGroups(QStringList groups) {
    m_folded = std::move(groups);
    hideRows();
}

void LessonList::fold(const QListWidgetItem& heading, bool folds) {
    m_folded.removeAll(heading.data(groupRole).toString());
    if (folds) {
        m_folded << heading.data(groupRole).toString();
    }
    hideRows();
}

void LessonList::hideRows() {
    std::set<const QListWidgetItem*> headingsInUse;
    for (const auto& [name, entry] : m_entries) {
        const bool isFolded = m_folded.contains(entry.heading->data(groupRole).toString());
        entry.heading->setData(foldedRole, isFolded);
        entry.item->setHidden(m_hidden.contains(entry.info.name) || (isFolded && entry.item != currentItem()));
        headingsInUse.insert(m_hidden.contains(entry.info.name) ? nullptr : entry.heading);
    }
    for (const auto& [name, entry] : m_entries) {
        entry.heading->setHidden(!headingsInUse.contains(entry.heading));
    }
    emit rowsChanged();
}

void LessonList::mousePressEvent(QMouseEvent* event) {
    if (const QListWidgetItem* pressed = itemAt(event->pos());
        pressed != nullptr && pressed->data(groupRole).isValid()) {
        fold(*pressed, !pressed->data(foldedRole).toBool());
    } else {
        const QVariant name = pressed == nullptr ? QVariant() : pressed->data(nameRole);
        const bool isCurrent = pressed == currentItem();
        QListWidget::mousePressEvent(event);
        if (name.isValid() && isCurrent) {
            emit chosen(name.toString().toStdString());
        }
        if (name.isValid()) {
            emit rowClicked();
        }
    }
}

/// As in a tree: minus folds the current group, plus unfolds it, and the asterisk unfolds all.
void LessonList::keyPressEvent(QKeyEvent* event) {
    if ((event->key() == Qt::Key_Minus || event->key() == Qt::Key_Plus) && currentItem() != nullptr) {
        fold(*m_entries.at(currentItem()->data(nameRole).toString().toStdString()).heading,
             event->key() == Qt::Key_Minus);
    } else if (event->key() == Qt::Key_Asterisk) {
        setFoldedGroups({});
    } else {
        QListWidget::keyPressEvent(event);
    }
}

void LessonList::setVerdict(const std::string& lesson, const Verdict& verdict) {
    Entry& entry = m_entries.at(lesson);
    const std::optional<Verdict> before = std::exchange(entry.shown, verdict);
    if (before && before->brief.node() == verdict.brief.node() && before->full.node() == verdict.full.node()) {
        return;
    }
    const QString sign = verdict.tone == Tone::Good ? "✓ " : "✗ ";
    entry.item->setData(Qt::AccessibleDescriptionRole,
                        ((verdict.tone == Tone::Plain ? "" : sign) + toQString(verdict.brief)).trimmed());
    entry.item->setData(toneRole, static_cast<int>(verdict.tone));
    entry.item->setToolTip(toToolTip(entry.info.summary) + toToolTip(verdict.full));
}

void LessonList::resizeEvent(QResizeEvent* event) {
    QListWidget::resizeEvent(event);
    scrollToItem(currentItem());
}

QSize LessonList::sizeHint() const {
    int height = 4;
    for (int row = 0; row < count(); ++row) {
        height += isRowHidden(row) ? 0 : sizeHintForRow(row);
    }
    return {QListWidget::sizeHint().width(), height};
}

} // namespace derivo::widgets

#include "moc_lesson_list.cpp"
