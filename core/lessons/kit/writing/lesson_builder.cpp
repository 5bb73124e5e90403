#include "core/lessons/kit/writing/lesson_builder.h"

#include "core/lessons/kit/writing/document_panes.h"
#include "core/lessons/kit/writing/drawings.h"

#include <tuple>

namespace derivo::lessons {

LessonBuilder::LessonBuilder(const Request& request)
    : m_budget(request.budget), m_reading(request.reading), m_document(documentPanesOf(request)),
      m_furtherPremises(furtherPremisesOf(request)) {
    m_lesson.title = Text::verbatim(request.reading->settings.title);
    m_lesson.vocabulary = {{}, request.notation.endMarker, request.notation.dot};
    for (const IdRange<Symbol> symbols : {request.grammar.terminals(), request.grammar.nonterminals()}) {
        for (const Symbol symbol : symbols) {
            m_lesson.vocabulary.symbols.insert(request.grammar.name(symbol));
        }
    }
}

void LessonBuilder::append(Step step) {
    if (!m_lesson.steps.empty()) {
        current().marks.shrink_to_fit();
    }
    m_lesson.chapters.back().last = m_lesson.steps.add(std::move(step));
}

void LessonBuilder::chapter(std::string name, Text title, Text introduction) {
    m_lesson.chapters.push_back({std::move(name), title, StepId(m_lesson.steps.size()), {}, std::move(title)});
    append({std::move(introduction)});
    m_isOverflowing = false;
}

void LessonBuilder::step(Text caption, ProductionId production) {
    m_budget.poll();
    const std::size_t limit = m_budget.limits().steps;
    if (stepsInChapter() < limit) {
        append({shared(std::move(caption)), {}, m_otherProductions.isValid() ? ProductionId() : production});
        if (m_otherProductions.isValid() && production.isValid()) {
            mark(m_otherProductions, Place::of(RowId(production.index() - 1)), Mark::Kind::Read);
        }
        return;
    }
    if (!std::exchange(m_isOverflowing, true)) {
        append({});
    }
    current() = {
        Text::tr("The limit of %1 recorded steps is reached, so this step shows all the rest at once.", limit)};
}

void LessonBuilder::say(const Text& sentence) {
    Step& step = current();
    step.caption = Text::sentences({step.caption, sentence});
    if (!step.summary.empty()) {
        step.summary = Text::sentences({step.summary, sentence});
    }
    if (const auto ending = m_lesson.endings.find(now()); ending != m_lesson.endings.end()) {
        ending->second.caption = Text::sentences({ending->second.caption, sentence});
    }
}

void LessonBuilder::askForEnding(Question question) {
    if (isAsking()) {
        m_lesson.endings[now()] = {std::move(question), current().caption, current().marks.size()};
    }
}

void LessonBuilder::showsOutcome(PaneId table, Place cell) {
    if (const auto ending = m_lesson.endings.find(now()); ending != m_lesson.endings.end()) {
        ending->second.outcome = Mark{table, cell, Mark::Kind::Changed};
    }
}

void LessonBuilder::guide(PaneId table, TableGuide guide) {
    m_lesson.guides[table] = std::move(guide);
}

void LessonBuilder::endGroup(Text summary) {
    current().endsGroup = true;
    current().summary = m_isOverflowing ? Text() : std::move(summary);
}

void LessonBuilder::conclude(const Verdict& verdict) {
    current().endsGroup = true;
    append({.caption = verdict.full, .offers = verdict.offers});
    m_isOverflowing = false;
}

void LessonBuilder::mark(PaneId pane, Place place, Mark::Kind kind) {
    if (!m_isOverflowing && !m_isQuiet && (kind != Mark::Kind::Changed || stepsInChapter() > 0)) {
        current().marks.push_back({pane, place, kind});
    }
}

void LessonBuilder::assign(Assignment assignment) {
    assignment.step = now();
    m_lesson.assignments.push_back(std::move(assignment));
}

void LessonBuilder::addDocument() {
    for (Pane& pane : m_document) {
        const bool isGrammar = pane.name == grammarPaneName;
        m_lesson.document.push_back(m_lesson.panes.add(std::move(pane)));
        m_lesson.grammar = isGrammar ? m_lesson.document.back() : m_lesson.grammar;
    }
    if (m_lesson.premises.empty()) {
        m_lesson.premises = m_lesson.document;
    }
    for (Pane& pane : m_furtherPremises) {
        m_lesson.premises.push_back(m_lesson.panes.add(std::move(pane)));
    }
}

Lesson LessonBuilder::finish() {
    for (Pane& pane : m_panes) {
        if (auto* table = std::get_if<Table>(&pane.content)) {
            const auto cellOf = [](const Table::Entry& entry) {
                return std::tuple(entry.row, entry.column, entry.rank);
            };
            if (!std::ranges::is_sorted(table->entries, {}, cellOf)) {
                std::ranges::sort(table->entries, {}, cellOf);
            }
            if (table->isLarge()) {
                table->longestRows = table->findLongestRows(1);
            }
        }
        m_lesson.panes.add(std::move(pane));
    }
    addDocument();
    applyDrawings(m_lesson, m_reading);
    return std::move(m_lesson);
}

} // namespace derivo::lessons
