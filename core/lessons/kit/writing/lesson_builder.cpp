#include "core/lessons/kit/writing/lesson_builder.h"

#include "core/lessons/kit/writing/document_panes.h"
#include "core/lessons/kit/writing/drawings.h"

#include <sstream>
#include <tuple>

namespace derivo::lessons {
namespace {

std::vector<Text> statementOf(const Request& request) {
    constexpr std::size_t mostLines = 200;
    std::vector<Text> lines;
    const auto rules = request.grammar.productions();
    for (const ProductionId id : rules.first(std::min(rules.size(), mostLines))) {
        lines.push_back(request.text.numbered(id));
    }
    for (const auto& reading : {request.reading->is<Grammar>() ? nullptr : request.reading, request.second}) {
        std::istringstream source(reading ? reading->source : "");
        for (std::string line; lines.size() < mostLines && std::getline(source, line);) {
            line.erase(0, line.starts_with("%regex") ? line.find_first_of(" \t") : 0);
            if (!line.empty() && !line.starts_with('%') && !line.starts_with("//")) {
                lines.push_back(Text::verbatim(line, Role::Terminal));
            }
        }
    }
    if (lines.size() >= mostLines) {
        lines.push_back(Text::sign("…"));
    }
    if (request.hasInput) {
        lines.push_back(Text::tr("Input: %1", request.text.shortened(request.input)));
    }
    return lines;
}

} // namespace

LessonBuilder::LessonBuilder(const Request& request)
    : m_budget(request.budget), m_reading(request.reading), m_document(documentPanesOf(request)) {
    m_lesson.title = Text::verbatim(request.reading->settings.title);
    m_lesson.statement = statementOf(request);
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
    for (Pane& pane : m_document) {
        const bool isGrammar = pane.name == grammarPaneName;
        m_lesson.document.push_back(m_lesson.panes.add(std::move(pane)));
        m_lesson.grammar = isGrammar ? m_lesson.document.back() : m_lesson.grammar;
    }
    applyDrawings(m_lesson, m_reading);
    return std::move(m_lesson);
}

} // namespace derivo::lessons
