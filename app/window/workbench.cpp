#include "app/window/workbench.h"

#include "widgets/controls/error_box.h"
#include "widgets/painting/language.h"

#include <derivo/internal/formats/source_text.h>

#include <QAbstractTextDocumentLayout>
#include <QTabBar>
#include <QTextBlock>
#include <QTimer>
#include <QVBoxLayout>

namespace derivo::app {

using namespace lessons;
using namespace widgets;

namespace {

std::vector<LessonInfo> lessonsOf(const Catalogue& catalogue) {
    std::vector<LessonInfo> lessons;
    std::ranges::transform(catalogue.lessons(), std::back_inserter(lessons), &LessonType::info);
    return lessons;
}

std::set<std::string> lessonsRefusing(const Catalogue& catalogue, const DocumentKind& kind) {
    std::set<std::string> names;
    for (const LessonType& type : catalogue.lessons()) {
        if (!kind.serves(type.info.subject)) {
            names.insert(type.info.name);
        }
    }
    return names;
}

} // namespace

Workbench::Workbench(Session& session, const TextRenderer& renderer, LayoutCache& layouts, QWidget* parent)
    : QSplitter(parent), m_session(session), m_renderer(renderer),
      m_editor(new GrammarEditor(session.document().content(), renderer.theme())),
      m_reading(new ReadingPanel(renderer)),
      m_lessons(new LessonList(lessonsOf(session.catalogue()), renderer.theme())),
      m_principles(new PrincipleList(session.playback(), renderer)), m_tabs(new QTabWidget), m_back(new QPushButton),
      m_view(new LessonView(session.playback(), session.practiceController(), renderer, layouts)) {
    arrange();
    connect(m_reading, &ReadingPanel::placeChosen, m_editor, &GrammarEditor::goTo);
    connect(m_reading, &ReadingPanel::fixChosen, &session, &Session::applyFix);
    connect(m_lessons, &LessonList::chosen, &session, &Session::chooseLesson);
    connect(m_lessons, &LessonList::rowClicked, this, &Workbench::goToWhatIsAsked);
    connect(m_view, &LessonView::sampleChosen, this, [this](const std::string& text) {
        m_session.document().apply({{SourceText(m_session.document().text()).whole(), text}});
        m_editor->setFocus();
    });
    connect(&m_view->options(), &OptionBar::optionChanged, &session, &Session::setOption);
    connect(m_view, &LessonView::offerTaken, &session, &Session::follow);
    connect(m_back, &QPushButton::clicked, this, [this] {
        m_view->setFocus();
        m_session.goBack();
    });
    connect(m_view, &LessonView::offerTaken, this, [this](const Offer& offer) {
        if (offer.command && std::holds_alternative<PracticeMove>(*offer.command)) {
            m_view->goToAnswer();
        }
    });
    connect(&session.practiceController(), &PracticeController::changed, this, &Workbench::showVerdicts);
    connect(&session.practiceController(), &PracticeController::changed, this, &Workbench::showInputError);
    connect(m_view, &LessonView::diagramEdited, this, [this](const DiagramEdit& edit) {
        try {
            m_session.draw(edit);
        } catch (const TextError& error) {
            // The edit may come from the press of a click elsewhere, which must end first.
            QTimer::singleShot(0, this, [this, message = error.message()] {
                showError(this, tr("Could not change the automaton"), message);
            });
        }
    });
    connect(&session.document(), &Document::replaced, this, [this] {
        m_editor->moveCursor(QTextCursor::Start);
        m_isDocumentNew = true;
    });
    connect(&session.document(), &Document::edited, this, &Workbench::offerSamples);
    connect(&session, &Session::readingChanged, this, &Workbench::showReading);
    connect(&session, &Session::choicesChanged, this, &Workbench::showChoices);
    connect(&session, &Session::problemChanged, this, &Workbench::showProblem);
    connect(&session, &Session::verdictsChanged, this, &Workbench::showVerdicts);
    connect(&session.playback(), &Playback::moved, this, &Workbench::markProduction);
    showReading();
    showChoices();
    showProblem();
    showVerdicts();
}

void Workbench::togglePrinciples() {
    m_tabs->setCurrentIndex(1 - m_tabs->currentIndex());
}

void Workbench::goToLessons() {
    m_tabs->setCurrentWidget(m_lessons);
    m_lessons->setFocus();
}

void Workbench::goToWhatIsAsked() {
    for (const auto& [name, editor] : m_optionEditors) {
        if (!editor->isHidden() && editor->isEmpty()) {
            editor->setFocus();
            return;
        }
    }
    if (m_session.practiceController().isOn()) {
        m_view->setFocus();
    }
}

void Workbench::arrange() {
    m_tabs->setObjectName("sideTabs");
    m_tabs->addTab(m_lessons, tr("Lessons"));
    m_tabs->addTab(m_principles, tr("How it works"));
    m_tabs->setDocumentMode(true);
    m_tabs->setUsesScrollButtons(false);
    m_tabs->setElideMode(Qt::ElideRight);
    m_tabs->tabBar()->setDrawBase(false);
    m_tabs->tabBar()->setFocusPolicy(Qt::TabFocus);
    m_tabs->tabBar()->setAccessibleName(tr("Lessons, or how this one works"));
    auto* side = new QFrame;
    side->setObjectName("side");
    auto* layout = new QVBoxLayout(side);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    // The editor takes all that `shareSide` lets it.
    layout->addWidget(m_editor, 1000);
    layout->addWidget(m_reading);
    layout->addWidget(m_tabs, 1);
    m_back->setObjectName("backToLesson");
    m_back->setProperty("primary", true);
    m_back->setFocusPolicy(Qt::TabFocus);
    m_back->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_back->hide();
    layout->addWidget(m_back);
    m_editor->setMinimumHeight(100);
    m_tabs->setMinimumHeight(200);
    m_tabs->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    connect(m_lessons, &LessonList::rowsChanged, this, &Workbench::shareSide);
    connect(m_editor->document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &Workbench::shareSide, Qt::QueuedConnection);
    addWidget(side);
    addWidget(m_view);
    setChildrenCollapsible(false);
    setHandleWidth(5);
    setStretchFactor(1, 1);
    setSizes({290, 1076});
}

/// The editor gets the room for its text and a little more, and the lessons the rest, as far as they can use it.
void Workbench::shareSide() {
    const QTextDocument& text = *m_editor->document();
    qreal forText = m_editor->fontMetrics().lineSpacing() * (m_posesTask ? 4 : 1.5);
    for (QTextBlock block = text.begin(); block.isValid() && forText < height(); block = block.next()) {
        forText += text.documentLayout()->blockBoundingRect(block).height();
    }
    const int forLessons = m_lessons->sizeHint().height() + m_tabs->tabBar()->sizeHint().height();
    int spare = height() - m_reading->height() - std::max(forLessons, height() / 2);
    for (const auto& [name, editor] : m_optionEditors) {
        spare -= editor->isHidden() ? 0 : editor->sizeHint().height();
    }
    m_editor->setMaximumHeight(std::max({static_cast<int>(forText), m_editor->minimumHeight(), spare}));
}

void Workbench::resizeEvent(QResizeEvent* event) {
    QSplitter::resizeEvent(event);
    shareSide();
}

/// A sample takes the place of the text, so it is only offered while there is none.
void Workbench::offerSamples() {
    m_view->blankPage().offerSamples(isBlankText(m_session.document().text()));
}

void Workbench::showReading() {
    offerSamples();
    if (const auto& reading = m_session.reading()) {
        m_editor->annotate(reading->map, m_session.diagnostics());
        m_editor->markProduction({});
        m_posesTask = !reading->settings.task.empty();
        if (std::exchange(m_isDocumentNew, false) && m_posesTask) {
            // The answer goes below the task.
            m_editor->moveCursor(QTextCursor::End);
            m_editor->setFocus();
        }
        if (reading->isWhole() || m_session.isUnbegun()) {
            m_lessons->hideLessons(lessonsRefusing(m_session.catalogue(), *reading->kind));
        }
        m_reading->report(reading->isWhole() ? reading->kind->summary(*reading) : Text(), reading->otherReadings,
                          m_session.diagnostics());
        shareSide();
    }
}

void Workbench::showChoices() {
    m_lessons->select(m_session.lesson().name);
    if (const auto& reading = m_session.reading(); reading && reading->isWhole()) {
        m_view->options().takeSourceText(reading->lexicon != nullptr);
    }
    m_view->options().showOptions(m_session.lesson(), m_session.options());
    showOptionEditors();
    showWayBack();
}

void Workbench::showWayBack() {
    const LessonInfo* left = m_session.wayBack();
    if (left != nullptr) {
        m_back->setText(tr("Back to “%1”").arg(toLabel(left->title)));
    }
    m_back->setVisible(left != nullptr);
}

void Workbench::showOptionEditors() {
    const OptionValues values = m_session.options();
    const auto valueOf = [&](const std::string& name) { return values.contains(name) ? values.at(name) : ""; };
    std::set<std::string> shown;
    for (const OptionSpec& spec : m_session.lesson().options) {
        const std::optional<OptionSpec::Condition> condition = spec.shownWhen;
        if (spec.kind == OptionSpec::Kind::Document &&
            (!condition || std::ranges::count(condition->values, valueOf(condition->option)) > 0)) {
            editorFor(spec).showText(valueOf(spec.name), m_session.limits());
            shown.insert(spec.name);
        }
    }
    for (const auto& [name, editor] : m_optionEditors) {
        if (const bool isShown = shown.contains(name); isShown == editor->isHidden()) {
            editor->setVisible(isShown);
            shareSide();
        }
    }
}

OptionEditor& Workbench::editorFor(const OptionSpec& spec) {
    OptionEditor*& editor = m_optionEditors[spec.name];
    if (editor == nullptr) {
        editor = new OptionEditor(spec, m_session.catalogue(), m_renderer);
        auto* side = qobject_cast<QBoxLayout*>(m_tabs->parentWidget()->layout());
        side->insertWidget(side->indexOf(m_tabs), editor);
        editor->hide();
        setTabOrder(m_editor, editor);
        connect(editor, &OptionEditor::edited, this,
                [this, name = spec.name](const std::string& text) { m_session.setOption(name, text); });
        connect(editor, &OptionEditor::fileWanted, this, [this, name = spec.name] { emit fileWanted(name); });
    }
    return *editor;
}

void Workbench::showProblem() {
    const Problem& problem = m_session.problem();
    const auto usual = m_session.hasOwnLesson() ? LessonView::Content::Lesson : LessonView::Content::Options;
    m_view->setContent(m_session.isUnbegun() && problem.isWait ? LessonView::Content::BlankPage : usual);
    m_principles->setBlank(!m_session.hasOwnLesson());
    m_view->setProblem(problem.message, problem.isWait, problem.remedies);
    showInputError();
}

/// In practice, a mark in the source text would tell how the parse ends.
void Workbench::showInputError() {
    const Problem& problem = m_session.problem();
    const bool tellsAhead = problem.message.empty() && m_session.practiceController().isOn() && m_session.reading() &&
                            m_session.reading()->lexicon;
    m_view->options().pointAt(tellsAhead ? "" : problem.option, problem.range);
}

/// In practice they would give answers away.
void Workbench::showVerdicts() {
    for (const LessonType& type : m_session.catalogue().lessons()) {
        const auto verdict = m_session.verdicts().find(type.info.name);
        m_lessons->setVerdict(type.info.name,
                              verdict == m_session.verdicts().end() || m_session.practiceController().isOn()
                                  ? Verdict()
                                  : verdict->second);
    }
}

void Workbench::markProduction() {
    const Playback& playback = m_session.playback();
    m_editor->markProduction(m_session.isLessonCurrent() && m_session.hasOwnLesson()
                                 ? playback.lesson()->steps[playback.moment().last].production
                                 : ProductionId());
}

} // namespace derivo::app

#include "moc_workbench.cpp"
