#include "widgets/controls/blank_page.h"

#include "widgets/painting/text_renderer.h"

#include <QApplication>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace derivo::widgets {

namespace {

struct BlankPageSample {
    const char* name;
    QString kind;
    QString text;
};

QLabel* labelIn(Role role, int addedPixels, const QString& text) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setFont(TextRenderer::fontFor(role, QApplication::font().pixelSize() + addedPixels));
    return label;
}

} // namespace

BlankPage::BlankPage(QWidget* parent) : QFrame(parent) {
    setObjectName("blankPage");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    const std::vector<BlankPageSample> samples{
        {"grammar", tr("A grammar"), "S -> aSb | A\nA -> cA | eps"},
        {"language", tr("A language in set notation"), "{ a^n b^n | n >= 1 }"},
        {"expression", tr("A regular expression"), "%regex (a|b)*abb"},
        {"automaton", tr("A finite automaton"), "start q0\naccept q1\nq0 a q0\nq0 b q1"},
        {"task", tr("A task to solve"), "%task { a^n b^n | n ≥ 1 }\n%require context-free"}};
    auto* grid = new QGridLayout(this);
    grid->setHorizontalSpacing(36);
    grid->setVerticalSpacing(22);
    grid->addWidget(labelIn(Role::Prose, 8, tr("Type on the left, and the result appears here.")), 1, 1, 1, 3);
    int row = 2;
    for (const BlankPageSample& sample : samples) {
        auto* button = new QPushButton(tr("Start with this"));
        button->setObjectName(QString("sample-") + sample.name);
        button->setProperty("offer", true);
        button->setFocusPolicy(Qt::TabFocus);
        QSizePolicy policy = button->sizePolicy();
        policy.setRetainSizeWhenHidden(true);
        button->setSizePolicy(policy);
        button->setAccessibleDescription(sample.kind);
        connect(button, &QPushButton::clicked, this,
                [this, text = sample.text.toStdString() + '\n'] { emit sampleChosen(text); });
        grid->addWidget(labelIn(Role::Prose, 2, sample.kind), row, 1, Qt::AlignTop);
        grid->addWidget(labelIn(Role::Sign, 4, sample.text), row, 2, Qt::AlignTop);
        grid->addWidget(button, row++, 3, Qt::AlignTop);
    }
    QLabel* notes = labelIn(Role::Prose, 0,
                            tr("Type -> for → and eps for ε. You can also paste from slides, drop a file here, or "
                               "choose something from the Examples menu."));
    notes->setObjectName("blankNotes");
    notes->setWordWrap(true);
    grid->addWidget(notes, row, 1, 1, 3);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(4, 1);
    grid->setRowStretch(0, 2);
    grid->setRowStretch(row + 1, 3);
}

void BlankPage::offerSamples(bool offers) {
    for (QPushButton* button : findChildren<QPushButton*>()) {
        button->setVisible(offers);
    }
}

} // namespace derivo::widgets

#include "moc_blank_page.cpp"
