#include "app/window/main_window.h"

#include "widgets/controls/look.h"
#include "widgets/editor/pasting.h"
#include "widgets/painting/language.h"

#include <QAbstractButton>
#include <QApplication>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QComboBox>
#include <QDropEvent>
#include <QMimeData>
#include <QTabBar>

namespace derivo::app {

using namespace widgets;

MainWindow::MainWindow(const Arguments& arguments)
    : m_givenTheme(arguments.theme), m_givenLanguage(arguments.language), m_session(m_preferences.resuming(arguments)),
      m_files(new FileActions(m_session, this)), m_lecture(new LectureActions(m_session, m_layouts, this)),
      m_practice(new PracticeActions(m_session, *m_files, this)), m_notices(new NoticeBar),
      m_recovery(m_session.document(), *m_files, *m_notices), m_answers(m_session, *m_files, *m_notices, *this) {
    QApplication::setStyle("Fusion");
    setAcceptDrops(true);
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_notices);
    setWindowIcon(iconNamed("derivo", {}));
    if (!restoreGeometry(m_preferences.geometry)) {
        fitToScreen();
    }
    applyLook();
    if (arguments.presents) {
        connect(&m_session.playback(), &Playback::moved, this, &MainWindow::present,
                static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection));
    }
    QCoreApplication::instance()->installEventFilter(this);
    connect(m_lecture, &LectureActions::anotherWanted, m_practice, &PracticeActions::another);
    connect(&m_session.document(), &Document::statusChanged, this, &MainWindow::showTitle);
    connect(&m_session, &Session::readingChanged, this, &MainWindow::showTitle);
    connect(&m_session.document(), &Document::replaced, this, [this] {
        QWidget& view = m_workbench->lessonView();
        (m_session.document().text().empty() ? m_workbench->editor() : view).setFocus();
    });
    connect(&m_answers, &AnswerKeeper::resumed, this, [this] { m_workbench->lessonView().setFocus(); });
    m_files->askBeforeLeaving([this] { return m_answers.mayLeave(); });
    openFirstDocument(m_preferences.resuming(arguments));
    m_recovery.offerDrafts();
    m_answers.offerEarlier();
}

/// Only the window manager knows how thick the frame will be, so a small screen is left to it.
void MainWindow::fitToScreen() {
    constexpr QSize comfortable(1366, 768);
    constexpr QSize roomForFrame(40, 80);
    const QSize available = screen()->availableSize();
    const QSize usable = available - roomForFrame;
    resize((available * 0.85).expandedTo(comfortable).boundedTo(usable));
    if (usable.width() < comfortable.width() || usable.height() < comfortable.height()) {
        setWindowState(Qt::WindowMaximized);
    }
}

void MainWindow::openFirstDocument(const Arguments& arguments) {
    if (arguments.regex) {
        m_session.document().replace("%regex " + *arguments.regex +
                                         (arguments.plus.empty() ? "" : "\n%plus " + arguments.plus) + '\n',
                                     tr("Untitled"));
    } else if (arguments.file.empty() || !m_files->open(QString::fromStdString(arguments.file), arguments.encoding)) {
        m_files->open(firstExample());
    }
}

/// The widgets refer to the members, which would otherwise go first.
MainWindow::~MainWindow() {
    delete m_workbench;
}

std::string MainWindow::themeName() const {
    const std::string& chosen = m_givenTheme.empty() ? m_preferences.theme : m_givenTheme;
    if (chosen.empty()) {
        return m_isSystemDark ? "dark" : "light";
    }
    return chosen;
}

void MainWindow::applyPreferences() {
    m_preferences.save();
    // This replaces the menu that asked for it.
    QMetaObject::invokeMethod(this, &MainWindow::applyLook, Qt::QueuedConnection);
}

void MainWindow::present() {
    if (m_session.hasOwnLesson()) {
        m_lecture->present(m_workbench->lessonView().panes().chosenPanes(), themeName());
    }
}

void MainWindow::applyLook() {
    if (m_workbench != nullptr) {
        rememberWorkbench();
    }
    delete m_workbench;
    const std::string& language = m_givenLanguage.empty() ? m_preferences.language : m_givenLanguage;
    m_translations.use(language.empty() ? systemLanguage() : language);
    Theme theme = Theme::named(themeName());
    theme.zoom = m_preferences.zoom;
    m_renderer = std::make_unique<TextRenderer>(theme);
    QFont font = TextRenderer::fontFor(Role::Prose, theme.zoomed(14));
    font.setHintingPreference(QFont::PreferVerticalHinting);
    QApplication::setFont(font);
    QApplication::setPalette(paletteFor(m_renderer->theme()));
    // On the application, a sheet is not applied anew whenever a widget gets a parent.
    qobject_cast<QApplication*>(QCoreApplication::instance())->setStyleSheet(styleSheetFor(m_renderer->theme()));
    m_workbench = new Workbench(m_session, *m_renderer, m_layouts);
    m_workbench->restoreState(m_preferences.layout);
    m_workbench->lessons().setFoldedGroups(m_preferences.foldedGroups);
    qobject_cast<QBoxLayout*>(centralWidget()->layout())->addWidget(m_workbench, 1);
    connect(m_workbench, &Workbench::fileWanted, m_files, &FileActions::chooseForOption);
    connect(&m_workbench->lessonView().practice(), &PracticeBar::anotherWanted, m_practice, &PracticeActions::another);
    connect(m_practice, &PracticeActions::started, &m_workbench->lessonView(), &LessonView::goToAnswer);
    buildMenus();
    m_workbench->lessonView().setFocus();
    if (Playback& playback = m_session.playback(); playback.lesson()) {
        playback.open(playback.lesson(), playback.chapter().name, playback.step());
    }
}

void MainWindow::rememberWorkbench() {
    m_preferences.layout = m_workbench->saveState();
    m_preferences.foldedGroups = m_workbench->lessons().foldedGroups();
}

void MainWindow::showTitle() {
    const auto& reading = m_session.reading();
    QString name = reading && !reading->settings.title.empty() ? QString::fromStdString(reading->settings.title)
                                                               : m_session.document().name();
    setWindowTitle(tr("%1[*] – Derivo").arg(name.replace("[*]", "[*][*]")));
    setWindowModified(m_session.document().isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_files->mayClose());
    m_preferences.geometry = saveGeometry();
    rememberWorkbench();
    m_preferences.lastDocument = m_files->origin();
    m_preferences.lastLesson = m_session.lesson().name;
    m_preferences.save();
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

} // namespace derivo::app

#include "moc_main_window.cpp"
