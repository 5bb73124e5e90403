#include "widgets/controls/principle_list.h"

#include "widgets/controls/text_label.h"

#include <QBoxLayout>
#include <QLabel>
#include <QStyle>
#include <QTimer>

namespace derivo::widgets {

using namespace lessons;

PrincipleList::PrincipleList(const Playback& playback, const TextRenderer& renderer, QWidget* parent)
    : QScrollArea(parent), m_playback(playback), m_renderer(renderer) {
    setObjectName("rules");
    setAccessibleName(tr("How it works"));
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setWidgetResizable(true);
    connect(&playback, &Playback::chapterChanged, this, &PrincipleList::rebuild);
    connect(&playback, &Playback::moved, this, &PrincipleList::follow);
}

void PrincipleList::showEvent(QShowEvent* /*event*/) {
    rebuild();
    follow();
}

void PrincipleList::setBlank(bool isBlank) {
    if (std::exchange(m_isBlank, isBlank) != isBlank) {
        rebuild();
        follow();
    }
}

void PrincipleList::rebuild() {
    m_rows = {};
    delete takeWidget();
    if (m_isBlank || !isVisible() || !m_playback.lesson()) {
        return;
    }
    auto* all = new QWidget;
    all->setObjectName("ruleRows");
    auto* column = new QVBoxLayout(all);
    column->setContentsMargins(0, 4, 0, 4);
    column->setSpacing(2);
    for (const Text& principle : m_playback.chapter().principles) {
        auto* row = new QFrame;
        row->setObjectName("rule");
        auto* label = new TextLabel(m_renderer, 0.84);
        label->setText(principle);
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

void PrincipleList::follow() {
    for (const PrincipleId id : m_rows.ids()) {
        const bool isInUse = m_playback.lesson()->steps[m_playback.moment().last].principle == id;
        m_rows[id]->setProperty("inUse", isInUse);
        m_rows[id]->style()->polish(m_rows[id]);
        m_rows[id]->update();
        if (isInUse) {
            // New rows have their heights only once the layout has run.
            QTimer::singleShot(0, m_rows[id], [this, row = m_rows[id]] { ensureWidgetVisible(row, 0, 4); });
        }
    }
}

} // namespace derivo::widgets

#include "moc_principle_list.cpp"
