#include "app/window/main_window.h"

#include "widgets/controls/look.h"
#include "widgets/painting/language.h"

#include "widgets/editor/pasting.h"
#include <QAbstractButton>
#include <QApplication>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QComboBox>
#include <QDropEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QTabBar>

namespace derivo {
namespace {

constexpr const char* themeKey = "theme";
constexpr const char* geometryKey = "geometry";
constexpr const char* zoomKey = "zoom";

qreal usableZoom(qreal zoom) {
    return std::isfinite(zoom) && zoom > 0 ? std::clamp(std::round(zoom * 10) / 10, 0.8, 2.0) : 1;
}

} // namespace

MainWindow::MainWindow(const Arguments& arguments)
    : m_session(arguments), m_files(new FileActions(m_session, this)),
      m_lecture(new LectureActions(m_session, m_layouts, this)),
      m_practice(new PracticeActions(m_session, *m_files, m_layouts, this)), m_notices(new NoticeBar),
      m_safekeeper(m_session.document(), *m_files, *m_notices) {
    QApplication::setStyle("Fusion");
    setAcceptDrops(true);
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_notices);
    setWindowIcon(iconNamed("derivo", {}));
    const QSettings settings;
    if (!restoreGeometry(settings.value(geometryKey).toByteArray())) {
        resize(QSize(1366, 768).boundedTo(screen()->availableSize()));
    }
    m_theme = arguments.theme.empty() ? settings.value(themeKey, "light").toString().toStdString() : arguments.theme;
    m_zoom = usableZoom(settings.value(zoomKey).toReal());
    dress();
    if (arguments.presents) {
        connect(&m_session.playback(), &Playback::moved, this, &MainWindow::present,
                static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection));
    }
    QCoreApplication::instance()->installEventFilter(this);
    connect(m_lecture, &LectureActions::anotherWanted, m_practice, &PracticeActions::another);
    connect(&m_session.document(), &Document::statusChanged, this, &MainWindow::showTitle);
    connect(&m_session, &Session::readingChanged, this, &MainWindow::showTitle);
    connect(&m_session.document(), &Document::replaced, this, [this] {
        const bool isBlank = m_session.document().text().empty();
        LessonView& view = m_workbench->lessonView();
        QWidget& usual = view.practice().isHidden() ? static_cast<QWidget&>(view) : view.practice();
        (isBlank ? m_workbench->editor() : usual).setFocus();
    });
    if (arguments.regex) {
        m_session.document().replace("%regex " + *arguments.regex +
                                         (arguments.plus.empty() ? "" : "\n%plus " + arguments.plus) + '\n',
                                     tr("Untitled"));
    } else if (arguments.file.empty() || !m_files->open(QString::fromStdString(arguments.file), arguments.encoding)) {
        m_files->open(firstExample());
    }
    m_safekeeper.offerDrafts();
}

/// The widgets refer to the members, which would otherwise go first.
MainWindow::~MainWindow() {
    delete m_workbench;
}

void MainWindow::setLook(const std::string& theme, qreal zoom) {
    m_theme = theme;
    m_zoom = usableZoom(zoom);
    QSettings settings;
    settings.setValue(themeKey, QString::fromStdString(m_theme));
    settings.setValue(zoomKey, m_zoom);
    // This replaces the menu that asked for it.
    QMetaObject::invokeMethod(this, &MainWindow::dress, Qt::QueuedConnection);
}

void MainWindow::present() {
    m_lecture->present(m_workbench->lessonView().panes().shownPanes(), m_theme);
}

void MainWindow::dress() {
    const QByteArray sizes = m_workbench == nullptr ? QByteArray() : m_workbench->saveState();
    delete m_workbench;
    Theme theme = Theme::named(m_theme);
    theme.zoom = m_zoom;
    m_scribe = std::make_unique<Scribe>(theme);
    QFont font = Scribe::fontFor(Role::Prose, theme.zoomed(14));
    font.setHintingPreference(QFont::PreferVerticalHinting);
    QApplication::setFont(font);
    QApplication::setPalette(paletteFor(m_scribe->theme()));
    setStyleSheet(styleSheetFor(m_scribe->theme()));
    m_workbench = new Workbench(m_session, *m_scribe, m_layouts);
    m_workbench->restoreState(sizes);
    qobject_cast<QBoxLayout*>(centralWidget()->layout())->addWidget(m_workbench, 1);
    connect(&m_workbench->lessonView().options(), &OptionBar::fileWanted, m_files, &FileActions::chooseForOption);
    connect(&m_workbench->lessonView().practice(), &PracticeBar::anotherWanted, m_practice, &PracticeActions::another);
    buildMenus();
    m_workbench->lessonView().setFocus();
    if (Playback& playback = m_session.playback(); playback.lesson()) {
        playback.open(playback.lesson(), playback.chapter().name, playback.step());
    }
}

void MainWindow::buildMenus() {
    auto* bar = new QMenuBar;
    m_files->fillFileMenu(*bar->addMenu(tr("&File")));
    fillEditMenu(*bar->addMenu(tr("&Edit")));
    fillViewMenu(*bar->addMenu(tr("&View")));
    fillLessonMenu(*bar->addMenu(tr("&Lesson")));
    m_practice->fillMenu(*bar->addMenu(tr("&Practice")), m_scribe->theme());
    m_files->fillExamplesMenu(*bar->addMenu(tr("Exa&mples")));
    fillExportMenu(*bar->addMenu(tr("E&xport")));
    bar->addMenu(tr("&Help"))->addAction(tr("&About Derivo"), this, [this] {
        QMessageBox::about(this, tr("About Derivo"),
                           tr("Derivo %1, a workbench for grammars and parsing.\nIt is built with Qt and Graphviz.")
                               .arg(DERIVO_VERSION));
    });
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
    menu.addAction(tr("Cu&t"), QKeySequence::Cut, editor, &QPlainTextEdit::cut);
    menu.addAction(tr("&Copy"), editor, &QPlainTextEdit::copy);
    menu.addAction(tr("&Paste"), QKeySequence::Paste, editor, &QPlainTextEdit::paste);
    menu.addSeparator();
    menu.addAction(tr("Insert &Arrow →"), Qt::CTRL | Qt::Key_Period, editor,
                   [editor] { editor->insertPlainText("→"); });
    menu.addAction(tr("Insert &Empty Word ε"), Qt::CTRL | Qt::Key_E, editor,
                   [editor] { editor->insertPlainText("ε"); });
}

void MainWindow::withCurrentFrame(const std::function<void(PaneFrame&)>& action) const {
    if (PaneFrame* frame = m_workbench->lessonView().panes().currentFrame()) {
        action(*frame);
    }
}

void MainWindow::fillViewMenu(QMenu& menu) {
    LessonView* view = &m_workbench->lessonView();
    menu.addAction(tr("&Present"), Qt::Key_F5, this, &MainWindow::present)->setObjectName("present");
    menu.addSeparator();
    menu.addAction(tr("Go to the &Grammar"), Qt::CTRL | Qt::Key_L, this, [this] { m_workbench->editor().setFocus(); });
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
    menu.addSeparator();
    addLookActions(menu);
    m_lecture->fillNotationMenu(*menu.addMenu(tr("&Notation")));
}

void MainWindow::addLookActions(QMenu& menu) {
    QAction* larger = menu.addAction(tr("Everything &Larger"), this, [this] { setLook(m_theme, m_zoom + 0.1); });
    larger->setShortcuts({Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal});
    menu.addAction(tr("Everything &Smaller"), Qt::CTRL | Qt::Key_Minus, this,
                   [this] { setLook(m_theme, m_zoom - 0.1); });
    menu.addAction(tr("&Usual Size"), Qt::CTRL | Qt::Key_0, this, [this] { setLook(m_theme, 1); });
    menu.addSeparator();
    QMenu* themes = menu.addMenu(tr("&Theme"));
    for (const NamedTheme& theme : screenThemes()) {
        QAction* action =
            themes->addAction(toLabel(theme.title), this, [this, name = theme.name] { setLook(name, m_zoom); });
        action->setObjectName(QString::fromStdString(theme.name + "Theme"));
        action->setCheckable(true);
        action->setChecked(theme.name == m_theme);
    }
}

void MainWindow::fillLessonMenu(QMenu& menu) {
    menu.addActions(m_workbench->lessonView().player().actions());
    menu.addSeparator();
    for (const LessonType& type : m_session.catalogue().lessons()) {
        QAction* action = menu.addAction(toLabel(type.info.title), this,
                                         [this, name = type.info.name] { m_session.chooseLesson(name); });
        connect(&menu, &QMenu::aboutToShow, action, [this, action, &type] {
            action->setEnabled(!m_session.reading() || type.info.takes(m_session.reading()->kind));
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
        if (const Playback& playback = m_session.playback(); playback.lesson()) {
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

void MainWindow::showTitle() {
    const auto& reading = m_session.reading();
    QString name = reading && !reading->settings.title.empty() ? QString::fromStdString(reading->settings.title)
                                                               : m_session.document().name();
    setWindowTitle(tr("%1[*] – Derivo").arg(name.replace("[*]", "[*][*]")));
    setWindowModified(m_session.document().isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_files->mayDiscard());
    QSettings().setValue(geometryKey, saveGeometry());
}

/// What is dragged out of one of Derivo's own panes has a source, and is no grammar.
void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->source() == nullptr && (event->mimeData()->hasText() || !fileIn(*event->mimeData()).isEmpty())) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    const auto copy = std::make_shared<QMimeData>();
    copy->setUrls(event->mimeData()->urls());
    copy->setText(event->mimeData()->text());
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // A question must not keep the other program's drag waiting.
    QMetaObject::invokeMethod(this, [this, copy] { m_files->receive(*copy); }, Qt::QueuedConnection);
}

/// The player's keys work everywhere, except on a control that needs them to be used by keyboard.
bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
    if (const auto* press = event->type() == QEvent::ShortcutOverride ? dynamic_cast<QKeyEvent*>(event) : nullptr) {
        const bool isPressable =
            qobject_cast<QAbstractButton*>(watched) != nullptr || qobject_cast<QComboBox*>(watched) != nullptr;
        const bool isSideways = press->key() == Qt::Key_Left || press->key() == Qt::Key_Right;
        if ((isPressable && press->key() == Qt::Key_Space) ||
            (isSideways && qobject_cast<QTabBar*>(watched) != nullptr)) {
            event->accept();
            return true;
        }
    }
    return QMainWindow::eventFilter(watched, event);
}

} // namespace derivo
