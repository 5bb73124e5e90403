#include "widgets/lecture/presenter.h"

#include "widgets/painting/language.h"

#include <QKeyEvent>
#include <QMenu>

namespace derivo::widgets {

using namespace lessons;

Presenter::Presenter(Playback& playback, PracticeController& practiceController, SlideStyle style, std::string theme,
                     LayoutCache& layouts, QWidget* parent)
    : SlideView(layouts, parent), m_playback(playback), m_practiceController(practiceController),
      m_practice(new PracticeBar(practiceController, this)), m_chosen(std::move(style)), m_theme(std::move(theme)) {
    setObjectName("presenter");
    setWindowFlag(Qt::Window);
    setWindowModality(Qt::WindowModal);
    setAttribute(Qt::WA_DeleteOnClose);
    m_panes[playback.chapter().name] = m_chosen.panes;
    connect(&playback, &Playback::chapterChanged, this, &Presenter::restyle);
    m_practice->setAutoFillBackground(true);
    m_practice->setContentsMargins(12, 6, 12, 8);
    connect(m_practice, &PracticeBar::anotherWanted, this, &Presenter::anotherWanted);
    connect(&practiceController, &PracticeController::changed, this, &Presenter::restyle);
    connect(&playback, &Playback::moved, this, &Presenter::follow);
}

void Presenter::follow() {
    showPage(m_playback.lesson(), {m_playback.moment(), {m_playback.step(), m_playback.lastStep()}});
}

void Presenter::restyle() {
    const bool asks = m_practiceController.practice() != nullptr;
    const int below = asks ? m_practice->arrangeFor(width()) : 0;
    m_practice->setGeometry(0, height() - below, width(), below);
    m_practice->setVisible(asks);
    setContentsMargins(0, 0, 0, below);
    (asks && m_practiceController.practice()->phase() != Practice::Phase::Finished ? static_cast<QWidget*>(m_practice)
                                                                                   : this)
        ->setFocus();
    const qreal pageHeight = SlideStyle().page.height();
    m_chosen.page = {std::max(pageHeight, pageHeight * width() / std::max(height() - below, 1)), pageHeight};
    m_chosen.panes = m_panes[m_playback.chapter().name];
    setLook(m_chosen, Theme::named(m_theme));
    follow();
}

void Presenter::resizeEvent(QResizeEvent* /*event*/) {
    restyle();
}

void Presenter::paintEvent(QPaintEvent* event) {
    QPainter(this).fillRect(rect(), m_isBlank ? Qt::black : Theme::named(m_theme).paper);
    if (!m_isBlank) {
        SlideView::paintEvent(event);
    }
}

void Presenter::keyPressEvent(QKeyEvent* event) {
    const auto isOneOf = [&](std::initializer_list<Qt::Key> keys) {
        return std::ranges::count(keys, event->key()) > 0;
    };
    const bool wasBlank = std::exchange(m_isBlank, false);
    update();
    // A clicker's "start the show" button sends F5 and Escape in turn, and its "blank" button B or a full stop.
    if (isOneOf({Qt::Key_Escape})) {
        close();
    } else if (wasBlank || isOneOf({Qt::Key_B, Qt::Key_Period})) {
        m_isBlank = !wasBlank;
    } else if (isOneOf({Qt::Key_PageDown, Qt::Key_Right, Qt::Key_Down, Qt::Key_Space, Qt::Key_Return})) {
        m_playback.forward();
    } else if (isOneOf({Qt::Key_PageUp, Qt::Key_Left, Qt::Key_Up, Qt::Key_Backspace})) {
        m_playback.back();
    } else if (isOneOf({Qt::Key_Home, Qt::Key_End})) {
        m_playback.goTo(event->key() == Qt::Key_Home ? 0 : m_playback.lastStep());
    } else if (isOneOf({Qt::Key_P})) {
        m_practiceController.setOn(!m_practiceController.isOn());
    } else if (isOneOf({Qt::Key_T})) {
        turnTheme();
    }
}

void Presenter::turnTheme() {
    const std::vector<NamedTheme> themes = screenThemes();
    const auto current = std::ranges::find(themes, m_theme, &NamedTheme::name);
    m_theme = (themes.end() - current > 1 ? current[1] : themes.front()).name;
    restyle();
}

void Presenter::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && !std::exchange(m_isBlank, false) &&
        m_practiceController.practice() == nullptr) {
        m_playback.forward();
    }
    update();
}

void Presenter::togglePane(const std::string& name) {
    std::set<std::string>& chosen = m_panes[m_playback.chapter().name];
    for (const SlidePart& part : slide() == nullptr ? std::span<const SlidePart>() : slide()->parts()) {
        chosen.insert(m_playback.lesson()->panes[part.pane].name);
    }
    if (chosen.erase(name) == 0) {
        chosen.insert(name);
    }
    restyle();
}

void Presenter::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const ShownPane shown : m_playback.lesson()->withGiven(m_playback.chapter())) {
        const PaneId id = shown.pane;
        const Pane& pane = m_playback.lesson()->panes[id];
        QAction* action = menu->addAction(toLabel(pane.title), this, [this, name = pane.name] { togglePane(name); });
        action->setCheckable(true);
        action->setChecked(slide() != nullptr && std::ranges::count(slide()->parts(), id, &SlidePart::pane) > 0);
    }
    menu->addSeparator();
    menu->addAction(tr("Ask the Class, or Sto&p"), this,
                    [this] { m_practiceController.setOn(!m_practiceController.isOn()); });
    menu->addAction(tr("Next &Theme"), this, &Presenter::turnTheme);
    menu->addAction(tr("&Leave"), this, &QWidget::close);
    menu->popup(event->globalPos());
}

} // namespace derivo::widgets

#include "moc_presenter.cpp"
