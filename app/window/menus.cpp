// The main window's menus.
#include "app/window/main_window.h"
#include "app/window/shortcut_sheet.h"
#include "widgets/painting/language.h"

#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QMessageBox>

namespace derivo::app {

using namespace lessons;
using namespace widgets;

void MainWindow::buildMenus() {
    auto* bar = new QMenuBar;
    m_files->fillFileMenu(*bar->addMenu(tr("&File")));
    fillEditMenu(*bar->addMenu(tr("&Edit")));
    fillViewMenu(*bar->addMenu(tr("&View")));
    fillLessonMenu(*bar->addMenu(tr("&Lesson")));
    m_practice->fillMenu(*bar->addMenu(tr("&Practice")), m_renderer->theme());
    m_files->fillExamplesMenu(*bar->addMenu(tr("Exa&mples")));
    fillExportMenu(*bar->addMenu(tr("E&xport")));
    fillHelpMenu(*bar->addMenu(tr("&Help")));
    setMenuBar(bar);
}

void MainWindow::fillEditMenu(QMenu& menu) {
    GrammarEditor* editor = &m_workbench->editor();
    QAction* undo = menu.addAction(tr("&Undo"), QKeySequence::Undo, editor, &QPlainTextEdit::undo);
    QAction* redo = menu.addAction(tr("&Redo"), QKeySequence::Redo, editor, &QPlainTextEdit::redo);
    undo->setEnabled(editor->document()->isUndoAvailable());
    redo->setEnabled(editor->document()->isRedoAvailable());
    connect(editor, &QPlainTextEdit::undoAvailable, undo, &QAction::setEnabled);
    connect(editor, &QPlainTextEdit::redoAvailable, redo, &QAction::setEnabled);
    menu.addSeparator();
    menu.addAction(tr("Cu&t"), QKeySequence::Cut, this, [this] { currentEditor().cut(); });
    menu.addAction(tr("&Copy"), this, [this] { currentEditor().copy(); });
    menu.addAction(tr("&Paste"), QKeySequence::Paste, this, [this] { currentEditor().paste(); });
    menu.addSeparator();
    menu.addAction(tr("Insert &Arrow →"), Qt::CTRL | Qt::Key_Period, this, [this] { insertSign("→"); });
    menu.addAction(tr("Insert &Empty Word ε"), Qt::CTRL | Qt::Key_E, this, [this] { insertSign("ε"); });
}

QPlainTextEdit& MainWindow::currentEditor() const {
    auto* focused = qobject_cast<QPlainTextEdit*>(focusWidget());
    return focused == nullptr ? m_workbench->editor() : *focused;
}

void MainWindow::insertSign(const QString& sign) {
    if (auto* line = qobject_cast<QLineEdit*>(focusWidget()); line == nullptr) {
        currentEditor().insertPlainText(sign);
    } else if (!line->isReadOnly()) {
        line->insert(sign);
    }
}

void MainWindow::withCurrentFrame(const std::function<void(PaneFrame&)>& action) const {
    if (PaneFrame* frame = m_session.hasOwnLesson() ? m_workbench->lessonView().panes().currentFrame() : nullptr) {
        action(*frame);
    }
}

void MainWindow::fillViewMenu(QMenu& menu) {
    menu.addAction(tr("&Present"), Qt::Key_F5, this, &MainWindow::present)->setObjectName("present");
    menu.addSeparator();
    menu.addAction(tr("Go to the &Grammar"), Qt::CTRL | Qt::Key_L, this, [this] { m_workbench->editor().setFocus(); });
    menu.addAction(tr("Go to the Lessons"), Qt::CTRL | Qt::Key_K, m_workbench, &Workbench::goToLessons);
    menu.addAction(tr("Go to the Input"), Qt::CTRL | Qt::Key_I, this,
                   [this] { m_workbench->lessonView().options().goTo(inputOption); });
    addPaneActions(menu);
    menu.addSeparator();
    addLookActions(menu);
    m_lecture->fillNotationMenu(*menu.addMenu(tr("&Notation")));
}

void MainWindow::addPaneActions(QMenu& menu) {
    LessonView* view = &m_workbench->lessonView();
    menu.addAction(tr("Go to the Next Pane"), Qt::Key_F6, view, [view] { view->panes().goToNextPane(); });
    menu.addAction(tr("Go Back to &All Panes"), Qt::Key_Escape, view, [view] {
        view->panes().enlarge(nullptr);
        view->setFocus();
    });
    menu.addAction(tr("&Enlarge the Pane"), Qt::CTRL | Qt::Key_M, view,
                   [view] { view->panes().toggleEnlarged(view->panes().currentFrame()); });
    menu.addAction(tr("Fin&d in the Pane"), QKeySequence::Find, this, [this] {
        withCurrentFrame([](PaneFrame& frame) {
            if (FindBar* bar = frame.openFindBar()) {
                bar->setFocus();
            }
        });
    });
    menu.addAction(tr("Next &Conflict"), Qt::Key_F8, this, [this] {
        withCurrentFrame([](PaneFrame& frame) {
            if (FindBar* bar = frame.openFindBar()) {
                bar->visitNextConflict();
            }
        });
    });
    menu.addSeparator();
    menu.addAction(tr("Zoom &In"), Qt::Key_Plus, this,
                   [this] { withCurrentFrame([](PaneFrame& frame) { frame.view().zoomIn(); }); });
    menu.addAction(tr("Zoom &Out"), Qt::Key_Minus, this,
                   [this] { withCurrentFrame([](PaneFrame& frame) { frame.view().zoomOut(); }); });
    menu.addAction(tr("&Fit"), Qt::Key_0, this,
                   [this] { withCurrentFrame([](PaneFrame& frame) { frame.view().toggleFit(); }); });
}

void MainWindow::addLookActions(QMenu& menu) {
    const auto zooming = [this](qreal kept, qreal added) {
        return [this, kept, added] {
            m_preferences.setZoom((m_preferences.zoom * kept) + added);
            applyPreferences();
        };
    };
    menu.addAction(tr("Everything &Larger"), this, zooming(1, 0.1))
        ->setShortcuts({Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal});
    menu.addAction(tr("Everything &Smaller"), Qt::CTRL | Qt::Key_Minus, this, zooming(1, -0.1));
    menu.addAction(tr("&Usual Size"), Qt::CTRL | Qt::Key_0, this, zooming(0, 1));
    menu.addSeparator();
    std::vector<std::pair<std::string, QString>> themes{{"", tr("As the System")}};
    std::vector<std::pair<std::string, QString>> languageChoices = themes;
    for (const NamedTheme& each : screenThemes()) {
        themes.emplace_back(each.name, toLabel(each.title));
    }
    for (const Language& each : languages()) {
        languageChoices.emplace_back(each.code, QString::fromStdString(each.name));
    }
    addChoices(*menu.addMenu(tr("&Theme")), themes, m_preferences.theme, m_givenTheme);
    addChoices(*menu.addMenu(tr("Interface Language")), languageChoices, m_preferences.language, m_givenLanguage);
}

void MainWindow::addChoices(QMenu& menu, const std::vector<std::pair<std::string, QString>>& choices,
                            std::string& preferred, std::string& given) {
    for (const auto& [value, label] : choices) {
        QAction* action = menu.addAction(label, this, [this, &preferred, &given, chosen = value] {
            preferred = chosen;
            given.clear();
            applyPreferences();
        });
        action->setObjectName(QString::fromStdString("choose-" + value));
        action->setCheckable(true);
        action->setChecked(value == (given.empty() ? preferred : given));
    }
}

void MainWindow::fillLessonMenu(QMenu& menu) {
    menu.addActions(m_workbench->lessonView().player().actions());
    menu.addSeparator();
    for (const LessonType& type : m_session.catalogue().lessons()) {
        QAction* action = menu.addAction(toLabel(type.info.title), this,
                                         [this, name = type.info.name] { m_session.chooseLesson(name); });
        connect(&menu, &QMenu::aboutToShow, action, [this, action, &type] {
            action->setEnabled(!m_session.reading() || m_session.reading()->kind->serves(type.info.subject));
        });
    }
}

void MainWindow::fillExportMenu(QMenu& menu) {
    m_lecture->fillExportMenu(menu);
    Exporter* exporter = &m_workbench->lessonView().exporter();
    menu.addAction(tr("&Copy the Pane"), QKeySequence::Copy, exporter,
                   [this, exporter] { withCurrentFrame([&](PaneFrame& frame) { exporter->copy(frame.pane()); }); });
    QMenu* panes = menu.addMenu(tr("One &Pane"));
    QMenu* whole = menu.addMenu(tr("The &Whole Step"));
    connect(&menu, &QMenu::aboutToShow, exporter, [this, exporter, panes, whole] {
        qDeleteAll(panes->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        whole->clear();
        if (const Playback& playback = m_session.playback(); m_session.hasOwnLesson()) {
            for (const PaneId pane : playback.chapter().panes()) {
                exporter->addActions(*panes->addMenu(toLabel(playback.lesson()->panes[pane].title)), pane);
            }
            exporter->addActions(*whole, std::nullopt);
        }
    });
    menu.addSeparator();
    menu.addAction(tr("The Grammar as a &Yacc File…"), m_files, &FileActions::exportYacc);
    menu.addAction(tr("The Document as a &JFLAP File…"), m_files, &FileActions::exportJflap);
}

void MainWindow::fillHelpMenu(QMenu& menu) {
    menu.addAction(tr("&How It Works"), Qt::Key_F1, m_workbench, &Workbench::togglePrinciples);
    menu.addAction(tr("&Keyboard Shortcuts"), Qt::SHIFT | Qt::Key_F1, this,
                   [this] { (new ShortcutSheet(*menuBar(), this))->show(); })
        ->setObjectName("shortcuts");
    menu.addAction(tr("&About Derivo"), this, [this] {
        QMessageBox::about(this, tr("About Derivo"),
                           tr("Derivo %1, a workbench for grammars and parsing.\nIt is built with Qt and Graphviz.")
                               .arg(DERIVO_VERSION));
    });
}

} // namespace derivo::app
