#include "app/window/lecture_actions.h"

#include "core/lessons/kit/request/notation_settings.h"
#include "widgets/controls/error_box.h"
#include "widgets/export/handout.h"
#include "widgets/lecture/deck_dialog.h"
#include "widgets/lecture/presenter.h"

#include <QFileDialog>
#include <QMenu>
#include <QPrintDialog>
#include <QPrinter>
#include <QScreen>

namespace derivo::app {

using namespace lessons;
using namespace widgets;

LectureActions::LectureActions(Session& session, LayoutCache& layouts, QWidget* window)
    : QObject(window), m_session(session), m_layouts(layouts), m_window(window) {}

void LectureActions::fillExportMenu(QMenu& menu) {
    const auto add = [&](const QString& label, const QKeySequence& keys, void (LectureActions::*action)()) {
        return menu.addAction(label, keys, this, [this, action] {
            if (m_session.hasOwnLesson()) {
                (this->*action)();
            }
        });
    };
    add(tr("&Slides…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E, &LectureActions::exportSlides)->setObjectName("exportSlides");
    add(tr("&Handout…"), {}, &LectureActions::saveHandout);
    add(tr("P&rint…"), QKeySequence::Print, &LectureActions::print);
    menu.addSeparator();
}

void LectureActions::fillNotationMenu(QMenu& menu) {
    for (const OptionSpec& spec : notationSettings()) {
        QMenu* choices = menu.addMenu(toLabel(spec.label));
        for (const OptionSpec::Choice& choice : spec.choices) {
            QAction* action =
                choices->addAction(toLabel(choice.label), this, [this, name = spec.name, value = choice.value] {
                    m_session.setNotation(name, value);
                });
            action->setObjectName(QString::fromStdString(spec.name + '=' + choice.value));
            action->setCheckable(true);
            connect(choices, &QMenu::aboutToShow, action, [this, action, name = spec.name, value = choice.value] {
                action->setChecked(m_session.notation().at(name) == value);
            });
        }
    }
}

void LectureActions::present(std::set<std::string> panes, const std::string& theme) {
    if (m_session.playback().lesson()) {
        auto* presenter =
            new Presenter(m_session.playback(), m_session.practiceController(),
                          {.panes = std::move(panes), .title = m_session.title()}, theme, m_layouts, m_window);
        connect(presenter, &Presenter::anotherWanted, this, &LectureActions::anotherWanted);
        presenter->setGeometry(m_window->screen()->geometry());
        presenter->showFullScreen();
        presenter->activateWindow();
    }
}

void LectureActions::exportSlides() {
    m_session.practiceController().setOn(false);
    auto* dialog = new DeckDialog(m_session.playback(), m_session.title(), m_layouts, m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void LectureActions::saveHandout() {
    const std::shared_ptr<const Lesson> lesson = m_session.practiceController().lesson();
    QFileDialog dialog(m_window, tr("Save a Handout"), {}, tr("PDF files (*.pdf)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("pdf");
    try {
        if (dialog.exec() == QDialog::Accepted) {
            saveFile(dialog.selectedFiles().constFirst(),
                     writeHandout(*lesson, m_session.title(), Theme::light(), m_layouts));
        }
    } catch (const TextError& error) {
        showError(m_window, tr("Export failed"), error.message());
    }
}

void LectureActions::print() {
    const std::shared_ptr<const Lesson> lesson = m_session.practiceController().lesson();
    QPrinter printer(QPrinter::HighResolution);
    try {
        if (QPrintDialog(&printer, m_window).exec() == QDialog::Accepted) {
            printHandout(*lesson, m_session.title(),
                         printer.colorMode() == QPrinter::Color ? Theme::light() : Theme::monochrome(), m_layouts,
                         printer);
        }
    } catch (const TextError& error) {
        showError(m_window, tr("Printing failed"), error.message());
    }
}

} // namespace derivo::app

#include "moc_lecture_actions.cpp"
