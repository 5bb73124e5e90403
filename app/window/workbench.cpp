#include "app/window/workbench.h"

#include "widgets/controls/complaint.h"

#include "widgets/controls/rule_list.h"
#include <QAbstractTextDocumentLayout>
#include <QTabBar>
#include <QTextBlock>
#include <QVBoxLayout>

namespace derivo {
namespace {

std::vector<LessonInfo> lessonsOf(const Catalogue& catalogue) {
    std::vector<LessonInfo> lessons;
    std::ranges::transform(catalogue.lessons(), std::back_inserter(lessons), &LessonType::info);
    return lessons;
}

constexpr std::size_t mostListed = 14;

Text summaryOf(const Text& kind, const Alphabet& alphabet) {
    std::vector<Text> names;
    std::ranges::transform(alphabet, std::back_inserter(names),
                           [](const std::string& name) { return Text::verbatim(name, Role::Terminal); });
    return Text::join({kind, names.empty() || names.size() > mostListed
                                 ? Text::plural("%n symbol", "%n symbols", names.size())
                                 : Text::tr("alphabet %1", Text::join(names, Text::sign(" ")))},
                      Text::verbatim(" · "));
}

Text summaryOf(const Reading& reading) {
    if (reading.automaton) {
        return summaryOf(Text::tr("Read as a finite automaton"), reading.automaton->alphabet);
    }
    if (reading.pushdown) {
        return summaryOf(Text::tr("Read as a pushdown automaton"), reading.pushdown->alphabet);
    }
    if (!reading.grammar) {
        return reading.expression ? summaryOf(Text::tr("Read as an expression"), reading.expression->alphabet) : Text();
    }
    const Grammar& grammar = *reading.grammar;
    const std::size_t count = grammar.terminals().size();
    std::vector<Text> names;
    for (const Symbol terminal : count <= mostListed ? grammar.terminals() : IdRange<Symbol>(0, 0)) {
        names.push_back(Text::verbatim(grammar.name(terminal), Role::Terminal));
    }
    const Text plain =
        reading.mode == ReadingMode::Letters ? Text::tr("Read letter by letter") : Text::tr("Read word by word");
    return Text::join({reading.mode == ReadingMode::Yacc ? Text::tr("Read as a Yacc file") : plain,
                       Text::tr("start %1", Text::verbatim(grammar.name(grammar.start()), Role::Nonterminal)),
                       names.empty() ? Text::plural("%n terminal", "%n terminals", count)
                                     : Text::tr("terminals %1", Text::join(names, Text::sign(" ")))},
                      Text::verbatim(" · "));
}

} // namespace

Workbench::Workbench(Session& session, const Scribe& scribe, LayoutCache& layouts, QWidget* parent)
    : QSplitter(parent), m_session(session), m_editor(new GrammarEditor(session.document().content(), scribe.theme())),
      m_reading(new ReadingPanel(scribe)), m_lessons(new LessonList(lessonsOf(session.catalogue()), scribe.theme())),
      m_tabs(new QTabWidget), m_view(new LessonView(session.playback(), session.tutor(), scribe, layouts)) {
    arrange(scribe);
    connect(m_reading, &ReadingPanel::placeChosen, m_editor, &GrammarEditor::goTo);
    connect(m_reading, &ReadingPanel::fixChosen, &session, &Session::mend);
    connect(m_lessons, &LessonList::chosen, &session, &Session::chooseLesson);
    connect(&m_view->options(), &OptionBar::optionChanged, &session, &Session::setOption);
    connect(m_view, &LessonView::offerTaken, &session, &Session::take);
    connect(m_view, &LessonView::offerTaken, this, [this](const Offer& offer) {
        if (offer.move) {
            m_view->practice().setFocus();
        }
    });
    connect(&session.tutor(), &Tutor::changed, this, &Workbench::showVerdicts);
    connect(m_view, &LessonView::diagramEdited, this, [this](const DiagramEdit& edit) {
        try {
            m_session.draw(edit);
        } catch (const TextError& error) {
            complain(this, tr("Could not change the automaton"), error.message());
        }
    });
    connect(&session.document(), &Document::replaced, this, [this] { m_editor->moveCursor(QTextCursor::Start); });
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

void Workbench::toggleRules() {
    m_tabs->setCurrentIndex(1 - m_tabs->currentIndex());
}

void Workbench::goToLessons() {
    m_tabs->setCurrentWidget(m_lessons);
    m_lessons->setFocus();
}

void Workbench::arrange(const Scribe& scribe) {
    m_tabs->setObjectName("sideTabs");
    m_tabs->addTab(m_lessons, tr("Lessons"));
    m_tabs->addTab(new RuleList(m_session.playback(), scribe), tr("How it works"));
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
    qreal forText = m_editor->fontMetrics().lineSpacing() * 1.5;
    for (QTextBlock block = text.begin(); block.isValid() && forText < height(); block = block.next()) {
        forText += text.documentLayout()->blockBoundingRect(block).height();
    }
    const int forLessons = m_lessons->sizeHint().height() + m_tabs->tabBar()->sizeHint().height();
    m_editor->setMaximumHeight(std::max({static_cast<int>(forText), m_editor->minimumHeight(),
                                         height() - m_reading->height() - std::max(forLessons, height() / 2)}));
}

void Workbench::resizeEvent(QResizeEvent* event) {
    QSplitter::resizeEvent(event);
    shareSide();
}

void Workbench::showReading() {
    if (const auto& reading = m_session.reading()) {
        m_editor->annotate(reading->map, m_session.diagnostics());
        m_editor->markProduction({});
        if (reading->isWhole()) {
            m_lessons->showLessonsFor(reading->kind);
        }
        m_reading->report(summaryOf(*reading), reading->flips, m_session.diagnostics());
    }
}

void Workbench::showChoices() {
    m_lessons->select(m_session.lesson().name);
    m_view->options().showOptions(m_session.lesson(), m_session.options());
}

void Workbench::showProblem() {
    const Problem& problem = m_session.problem();
    m_view->setProblem(problem.message, problem.isWait, problem.remedies);
    m_view->options().pointAt(problem.option, problem.range);
}

/// In practice they would give answers away.
void Workbench::showVerdicts() {
    for (const LessonType& type : m_session.catalogue().lessons()) {
        const auto verdict = m_session.verdicts().find(type.info.name);
        m_lessons->setVerdict(type.info.name, verdict == m_session.verdicts().end() || m_session.tutor().isOn()
                                                  ? Verdict()
                                                  : verdict->second);
    }
}

void Workbench::markProduction() {
    const Playback& playback = m_session.playback();
    m_editor->markProduction(m_session.isLessonCurrent() ? playback.lesson()->steps[playback.moment().last].production
                                                         : ProductionId());
}

} // namespace derivo
