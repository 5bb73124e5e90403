#include "widgets/controls/rule_list.h"

#include "widgets/controls/text_label.h"

#include <QBoxLayout>
#include <QLabel>
#include <QStyle>
#include <QTimer>
namespace derivo {

RuleList::RuleList(const Playback& playback, const Scribe& scribe, QWidget* parent)
    : QScrollArea(parent), m_playback(playback), m_scribe(scribe) {
    setObjectName("rules");
    setAccessibleName(tr("How it works"));
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setWidgetResizable(true);
    connect(&playback, &Playback::chapterChanged, this, &RuleList::rebuild);
    connect(&playback, &Playback::moved, this, &RuleList::follow);
}

void RuleList::showEvent(QShowEvent* /*event*/) {
    rebuild();
    follow();
}

void RuleList::rebuild() {
    m_rows = {};
    if (!isVisible() || !m_playback.lesson()) {
        return;
    }
    auto* all = new QWidget;
    all->setObjectName("ruleRows");
    auto* column = new QVBoxLayout(all);
    column->setContentsMargins(0, 4, 0, 4);
    column->setSpacing(2);
    for (const Text& rule : m_playback.chapter().rules) {
        auto* row = new QFrame;
        row->setObjectName("rule");
        auto* label = new TextLabel(m_scribe, 0.84);
        label->setText(rule);
        row->setAccessibleName(label->accessibleName());
        auto* line = new QHBoxLayout(row);
        line->setContentsMargins(6, 3, 6, 3);
        line->addWidget(new QLabel(QString::number(m_rows.size() + 1)), 0, Qt::AlignTop);
        line->addWidget(label, 1);
        column->addWidget(row);
        m_rows.add(row);
    }
    column->addStretch(1);
    setWidget(all);
}

void RuleList::follow() {
    for (const RuleId id : m_rows.ids()) {
        const bool isInUse = m_playback.lesson()->steps[m_playback.moment().last].rule == id;
        m_rows[id]->setProperty("inUse", isInUse);
        m_rows[id]->style()->polish(m_rows[id]);
        m_rows[id]->update();
        if (isInUse) {
            // New rows have their heights only once the layout has run.
            QTimer::singleShot(0, m_rows[id], [this, row = m_rows[id]] { ensureWidgetVisible(row, 0, 4); });
        }
    }
}

} // namespace derivo
