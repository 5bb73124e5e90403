#include "widgets/controls/notice_bar.h"

#include "widgets/controls/discard.h"

#include <QBoxLayout>
#include <QFrame>
#include <QLabel>
#include <QPushButton>

namespace derivo::widgets {

NoticeBar::NoticeBar(QWidget* parent) : QWidget(parent), m_rows(new QVBoxLayout(this)) {
    m_rows->setContentsMargins({});
    m_rows->setSpacing(0);
}

void NoticeBar::post(const QString& topic, const QString& text, const std::vector<Choice>& choices) {
    withdraw(topic);
    auto* notice = new QFrame;
    notice->setObjectName("notice");
    auto* label = new QLabel(text);
    label->setObjectName("noticeText");
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    auto* row = new QHBoxLayout(notice);
    row->setContentsMargins(12, 5, 10, 5);
    row->addWidget(label, 1);
    for (const Choice& choice : choices) {
        auto* button = new QPushButton(choice.label);
        connect(button, &QPushButton::clicked, this, [this, topic, take = choice.take] {
            if (take()) {
                withdraw(topic);
            }
        });
        row->addWidget(button);
    }
    m_rows->addWidget(notice);
    m_notices[topic] = notice;
}

void NoticeBar::withdraw(const QString& topic) {
    if (const auto notice = m_notices.extract(topic)) {
        discard(notice.mapped());
    }
}

} // namespace derivo::widgets

#include "moc_notice_bar.cpp"
