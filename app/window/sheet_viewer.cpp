#include "app/window/sheet_viewer.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QResizeEvent>
#include <QScrollArea>
#include <QScrollBar>
#include <QShortcut>
#include <QSpinBox>

namespace derivo::app {

using namespace lessons;

SheetViewer::SheetViewer(QWidget* parent)
    : QWidget(parent), m_kind(new QComboBox), m_variantLabel(new QLabel(tr("Va&riant"))), m_variant(new QSpinBox),
      m_previous(new QPushButton("‹")), m_position(new QLabel), m_next(new QPushButton("›")),
      m_scroller(new QScrollArea), m_page(new QLabel) {
    m_page->setObjectName("sheetPage");
    m_page->setTextFormat(Qt::PlainText);
    m_page->setAlignment(Qt::AlignCenter);
    m_page->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_scroller->setObjectName("sheetScroller");
    m_scroller->setAccessibleName(tr("Preview"));
    m_scroller->setWidget(m_page);
    m_scroller->setWidgetResizable(true);
    // A bar that came and went would change the width, and so the page's height, for ever.
    m_scroller->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    m_scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_scroller->viewport()->installEventFilter(this);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(makeBar());
    layout->addWidget(m_scroller, 1);
    setVariantCount(1);

    connect(m_kind, &QComboBox::currentIndexChanged, this, [this] { turnTo(0); });
    connect(m_variant, &QSpinBox::valueChanged, this, [this] { turnTo(0); });
    connect(m_previous, &QPushButton::clicked, this, &SheetViewer::turnBack);
    connect(m_next, &QPushButton::clicked, this, &SheetViewer::turnOn);
    connect(new QShortcut(Qt::Key_PageUp, this), &QShortcut::activated, this, &SheetViewer::readBack);
    connect(new QShortcut(Qt::Key_PageDown, this), &QShortcut::activated, this, &SheetViewer::readOn);
}

QLayout* SheetViewer::makeBar() {
    m_kind->setObjectName("sheetKind");
    m_kind->addItems({tr("Worksheet"), tr("Answers")});
    m_variant->setObjectName("shownVariant");
    m_variantLabel->setBuddy(m_variant);
    m_position->setObjectName("sheetPosition");
    for (const auto& [button, name] :
         {std::pair(m_previous, tr("Previous page")), std::pair(m_next, tr("Next page"))}) {
        button->setObjectName(button == m_next ? "nextPage" : "previousPage");
        button->setToolTip(name);
        button->setAccessibleName(name);
        button->setAutoDefault(false);
    }
    auto* label = new QLabel(tr("&Preview"));
    label->setBuddy(m_kind);
    auto* bar = new QHBoxLayout;
    bar->addWidget(label);
    bar->addWidget(m_kind);
    bar->addSpacing(12);
    bar->addWidget(m_variantLabel);
    bar->addWidget(m_variant);
    bar->addStretch();
    bar->addWidget(m_position);
    bar->addWidget(m_previous);
    bar->addWidget(m_next);
    return bar;
}

SheetPage SheetViewer::wantedPage() const {
    return {m_kind->currentIndex() == 0 ? SheetKind::Blank : SheetKind::Answers,
            static_cast<std::size_t>(m_variant->value() - 1), m_index};
}

int SheetViewer::wantedWidth() const {
    return qRound(m_scroller->viewport()->width() * devicePixelRatioF());
}

void SheetViewer::setVariantCount(std::size_t count) {
    m_variant->setRange(1, static_cast<int>(count));
    m_variant->setVisible(count > 1);
    m_variantLabel->setVisible(count > 1);
}

void SheetViewer::showPage(const SheetPreview& preview) {
    m_index = preview.page.index;
    m_pageCount = preview.pageCount;
    QPixmap picture = QPixmap::fromImage(preview.image);
    picture.setDevicePixelRatio(devicePixelRatioF());
    m_page->setWordWrap(false);
    m_page->setMargin(0);
    m_page->setPixmap(picture);
    m_position->setText(tr("Page %1 of %2").arg(m_index + 1).arg(m_pageCount));
    m_previous->setEnabled(m_index > 0 || m_variant->value() > 1);
    m_next->setEnabled(m_index + 1 < m_pageCount || m_variant->value() < m_variant->maximum());
}

void SheetViewer::showMessage(const QString& message) {
    m_pageCount = 0;
    m_page->setWordWrap(true);
    m_page->setMargin(40);
    m_page->setText(message);
    m_position->clear();
    m_previous->setEnabled(false);
    m_next->setEnabled(false);
}

bool SheetViewer::eventFilter(QObject* watched, QEvent* event) {
    if (const auto* resize = dynamic_cast<QResizeEvent*>(event);
        resize != nullptr && resize->size().width() != resize->oldSize().width()) {
        emit wantsAnother();
    }
    return QWidget::eventFilter(watched, event);
}

void SheetViewer::readBack() {
    QScrollBar* bar = m_scroller->verticalScrollBar();
    if (bar->value() > 0) {
        bar->triggerAction(QScrollBar::SliderPageStepSub);
    } else if (m_previous->isEnabled()) {
        turnBack();
        bar->setValue(bar->maximum());
    }
}

void SheetViewer::readOn() {
    QScrollBar* bar = m_scroller->verticalScrollBar();
    if (bar->value() < bar->maximum()) {
        bar->triggerAction(QScrollBar::SliderPageStepAdd);
    } else {
        turnOn();
    }
}

void SheetViewer::turnBack() {
    if (m_pageCount > 0 && m_index > 0) {
        turnTo(m_index - 1);
    } else if (m_pageCount > 0 && m_variant->value() > 1) {
        m_variant->setValue(m_variant->value() - 1);
        m_pageCount = 0;
        turnTo(SheetPage::last);
    }
}

void SheetViewer::turnOn() {
    if (m_pageCount > 0 && m_index + 1 < m_pageCount) {
        turnTo(m_index + 1);
    } else if (m_pageCount > 0) {
        m_variant->setValue(m_variant->value() + 1);
    }
}

void SheetViewer::turnTo(std::size_t index) {
    m_index = index;
    m_scroller->verticalScrollBar()->setValue(0);
    emit wantsAnother();
}

} // namespace derivo::app

#include "moc_sheet_viewer.cpp"
