#include "core/lessons/topics/precedence/handle_story.h"

#include <algorithm>

namespace derivo::lessons {

HandleStory::HandleStory(LessonBuilder& lesson, const Request& request, const PrecedenceMatrix& relations,
                         const MatrixPane& matrix, Method method)
    : story(lesson, request, 1, std::move(method.introduction)), m_lesson(lesson), m_grammar(request.grammar),
      m_text(request.text), m_relations(relations), m_matrix(matrix),
      m_anyNonterminal(std::move(method.anyNonterminal)), m_forest(story.tree, request),
      m_form(lesson, "form", std::move(method.formTitle), Table::Style::Listing), m_stackText(m_text.gap()),
      m_stackColumn(story.trace.addColumn({Text::tr("Stack")})),
      m_relationColumn(story.trace.addColumn({Text::tr("Relation"), Table::Align::Centre})),
      m_inputColumn(story.trace.addColumn({Text::tr("Input"), Table::Align::Right})),
      m_actionColumn(story.trace.addColumn({Text::tr("Action")})) {
    m_form.addColumn({});
    lesson.hideInPractice(m_form.id());
    lesson.entitle(parsingHeading(method.name, request));
    story.show({{matrix.id(), PaneRole::Consulted}}, m_form.id());
    push(m_grammar.endMarker());
    addRow();
}

Question HandleStory::question(std::vector<Answer> answers, std::vector<Text> choices, Guide guide) const {
    return {.prompt = Text::tr("Does the parser shift, reduce, accept or reject now? If it reduces, which handle?"),
            .answers = std::move(answers),
            .choices = std::move(choices),
            .guide = m_matrix.withRowInView(top(), std::move(guide))};
}

void HandleStory::shift(const PrecedenceShifted& event, PrincipleId principle,
                        const std::function<Question(std::vector<Answer>)>& ask) {
    const Text relation = relationText(m_text, top(), event.relation, event.terminal);
    m_lesson.step(event.relation == PrecedenceRelation::Less
                      ? Text::tr("%1, so a handle may start here: shift %2.", relation, m_text(event.terminal))
                      : Text::tr("%1, so the handle goes on: shift %2.", relation, m_text(event.terminal)));
    m_lesson.follows(principle);
    m_lesson.ask([&] {
        const Text sign = signOf(event.relation);
        return ask(
            {{precedenceShiftFact(m_text(event.terminal)), {.spellings = {sign}, .isOptional = true}}, {{{sign}}}});
    });
    act(event.relation, Text::tr("shift"));
    story.advance();
    m_forest.shift(event.terminal);
    push(event.terminal);
    addRow();
}

void HandleStory::reduce(ProductionId id) {
    const Production& rule = m_grammar[id];
    const std::size_t below = m_stack.size() - rule.rhs.size();
    const auto [outside, first] = startOfHandle(rule.rhs.size());
    m_matrix.readPair(outside, first);
    act(PrecedenceRelation::Greater, Text::tr("reduce %1", m_text(id)));
    m_stack.resize(below);
    story.stack.pop(rule.rhs.size());
    m_stackText.pop(rule.rhs.size());
    m_forest.reduce(id);
    if (!m_anyNonterminal.empty()) {
        std::prev(story.tree.content().nodes.end())->label = m_anyNonterminal;
    }
    push(rule.head());
    addRow();
    m_lesson.endGroup();
}

void HandleStory::stop(const PrecedenceStuck& event) {
    const std::vector<PrecedenceRelation> relations = relationsBetween(m_relations, top(), next());
    m_matrix.readPair(top(), next());
    if (!relations.empty()) {
        story.trace.put(story.lastRow(), m_relationColumn, signsOf(relations));
    }
    if (relations == std::vector{PrecedenceRelation::Greater} && event.cause != PrecedenceStuck::Cause::NoRelation &&
        event.cause != PrecedenceStuck::Cause::SeveralRelations) {
        m_lesson.say(
            Text::tr("Next, %1 ends a handle.", relationText(m_text, top(), PrecedenceRelation::Greater, next())));
    }
}

std::pair<Symbol, Symbol> HandleStory::startOfHandle(std::size_t length) const {
    const std::size_t below = m_stack.size() - length;
    return {m_stack[relatedBelow(below)], m_stack[isRelated(m_stack[below]) ? below : below + 1]};
}

bool HandleStory::isRelated(Symbol symbol) const {
    return m_anyNonterminal.empty() || m_grammar.isTerminal(symbol);
}

std::size_t HandleStory::relatedBelow(std::size_t index) const {
    return index - (isRelated(m_stack[index - 1]) ? 1 : 2);
}

void HandleStory::push(Symbol symbol) {
    const Text& label = isRelated(symbol) ? m_text(symbol) : m_anyNonterminal;
    m_stack.push_back(symbol);
    story.stack.push(label);
    m_stackText.push(label);
}

void HandleStory::act(PrecedenceRelation relation, Text action) {
    m_matrix.readPair(top(), next());
    story.trace.put(story.lastRow(), m_relationColumn, signOf(relation));
    story.trace.put(story.lastRow(), m_actionColumn, std::move(action));
}

void HandleStory::addRow() {
    const RowId row = story.addRow();
    story.trace.putQuietly(row, m_stackColumn, m_stackText.bottomFirst());
    story.trace.putQuietly(row, m_inputColumn, story.remainingInput());
    if (row != RowId(0)) {
        m_form.removeRow(RowId(row.index() - 1));
    }
    m_form.putQuietly(m_form.addRow(), ColumnId(0), form());
}

/// Of a long form, only the part around the top of the stack.
Text HandleStory::form() const {
    constexpr std::size_t reach = 20;
    const WordView below = WordView(m_stack).last(std::min(m_stack.size(), reach));
    const WordView ahead = story.next(reach);
    Word symbols(below.begin(), below.end());
    symbols.insert(symbols.end(), ahead.begin(), ahead.end());
    std::erase_if(symbols, [this](Symbol symbol) { return !isRelated(symbol); });
    const Text more = Text::sign("…");
    const Symbol end = m_grammar.endMarker();
    return Text::join(
        {symbols.front() == end ? Text() : more, relatedForm(symbols), symbols.back() == end ? Text() : more},
        Text::sign(" "));
}

/// The symbols with their relations between them, and the first handle marked.
Text HandleStory::relatedForm(WordView symbols) const {
    const bool isWholeSentence = m_anyNonterminal.empty() ? symbols.size() == 3 && symbols[1] == m_grammar.start()
                                                          : symbols.size() == 2 && m_stack.size() == 2;
    std::vector<Text> parts{m_text(symbols.front())};
    // The index in `parts` at which a handle may have begun, or 0.
    std::size_t start = 0;
    bool isSearching = true;
    for (std::size_t i = 1; i < symbols.size(); ++i) {
        const auto relations = relationsBetween(m_relations, symbols[i - 1], symbols[i]);
        const bool isClear = relations.size() == 1;
        if (isSearching && isClear && start > 0 && relations.front() == PrecedenceRelation::Greater) {
            const Text handle =
                Text::join({parts.begin() + static_cast<std::ptrdiff_t>(start), parts.end()}, Text::sign(" "));
            parts.resize(start);
            parts.push_back(handle.emphasised(Emphasis::Handle));
        }
        isSearching = isSearching && isClear && relations.front() != PrecedenceRelation::Greater;
        parts.push_back(isWholeSentence ? m_anyNonterminal : signsOf(relations));
        start = isClear && relations.front() == PrecedenceRelation::Less ? parts.size() : start;
        parts.push_back(m_text(symbols[i]));
    }
    return Text::join(std::move(parts), Text::sign(" "));
}

} // namespace derivo::lessons
