#include "core/lessons/topics/transform/theorem_story.h"

#include "core/lessons/kit/writing/pane_writers.h"
#include "core/lessons/topics/transform/theorem_guide.h"

#include <derivo/grammar/lookahead_sets.h>

#include <set>

namespace derivo::lessons {
namespace {

class TheoremNarrator {
public:
    TheoremNarrator(LessonBuilder& lesson, std::shared_ptr<const TheoremRun> run)
        : m_lesson(lesson), m_run(std::move(run)),
          m_symbols(lesson, "symbols", Text::tr("Symbols"), Table::Style::Rows),
          m_rules(lesson, "after", Text::tr("After"), Table::Style::Listing),
          m_names(lesson, "names", Text::tr("New nonterminals"), Table::Style::Rows) {
        m_symbols.exercise().isWithheld = true;
        m_names.exercise().isWithheld = true;
        m_rules.addColumn({{}, Table::Align::Left, Table::Join::Paragraphs});
        m_names.addColumn({Text::tr("Stands for")});
        name(m_run->constructed.result.numberedAsInSteps.start());
        lesson.show({{m_symbols.id(), PaneRole::Consulted}, {m_rules.id()}});
        if (!m_run->constructed.meanings.empty()) {
            lesson.show({{m_names.id(), PaneRole::Consulted}});
        }
    }

    [[nodiscard]] PaneId rules() const { return m_rules.id(); }

    /// What the steps look up about each of the user's nonterminals.
    void listSymbols(Text title, const std::function<Text(Symbol)>& factOf) {
        m_symbols.addColumn({std::move(title)});
        for (const Symbol symbol : m_run->given.nonterminals()) {
            if (!m_run->given.productionsOf(symbol).empty()) {
                m_symbolRows[symbol] = m_symbols.addRow(m_run->text(symbol), {factOf(symbol)});
            }
        }
    }

    /// In the order of the construction, whichever comes up first.
    void listPrinciples(std::initializer_list<Clause> clauses) {
        for (const Clause clause : clauses) {
            principleFor(clause);
        }
    }

    void tellUseless(const Grammar& whole) {
        std::vector<ProductionId> useless;
        std::ranges::set_difference(whole.productions(), m_run->given.productions(), std::back_inserter(useless));
        if (!useless.empty()) {
            tidy(Text::tr("These rules are in no derivation of a word, so they are left out: %1.",
                          m_run->givenText.numbered(useless)),
                 useless.front());
        }
    }

    void tell(const VanishingSymbolErased& event) {
        tidy(Text::tr("%1 derives nothing but %2, so it disappears from every rule.", m_run->text(event.nonterminal),
                      m_run->text.emptyWord()),
             m_run->given.productionsOf(event.nonterminal).front());
        readSymbol(event.nonterminal);
    }

    void tell(const RulesMade& made) {
        constexpr std::size_t mostAsked = 4;
        if (std::exchange(m_head, made.head) != made.head) {
            m_lesson.endGroup(groupSummary());
            m_line = {};
        }
        m_lesson.step(captionOf(*m_run, made), made.production);
        m_lesson.follows(principleFor(made.clause));
        if (!made.rightSides.empty() && made.rightSides.size() <= mostAsked) {
            m_lesson.ask([&] { return questionOn(m_run, made, subjectOf(made.head)); });
        }
        for (const auto& [pane, place] : subjectOf(made.head)) {
            m_lesson.mark(pane, place, Mark::Kind::Read);
        }
        readSymbolsOf(made);
        write(made);
    }

    void finish() { m_lesson.endGroup(groupSummary()); }

private:
    /// Of the head whose turn it is.
    struct Line {
        RowId row{};
        TableWriter::EntryId entry{};
        std::vector<Text> rightSides{};
        Text whole{};
        std::size_t steps = 0;
    };

    PrincipleId principleFor(Clause clause) {
        const auto [entry, isNew] = m_principles.try_emplace(clause);
        if (isNew) {
            entry->second = m_lesson.addPrinciple(principleOf(*m_run, clause));
        }
        return entry->second;
    }

    void tidy(Text caption, ProductionId production) {
        if (!m_tidying.isValid()) {
            m_tidying = m_lesson.addPrinciple(Text::tr("First leave out what adds no terminal to any word."));
        }
        m_lesson.step(std::move(caption), production);
        m_lesson.follows(m_tidying);
        m_lesson.endGroup();
    }

    [[nodiscard]] Text groupSummary() const {
        return m_line.steps > 1 ? Text::tr("Each case gives its rules: %1.", m_line.whole) : Text();
    }

    [[nodiscard]] std::vector<std::pair<PaneId, Place>> subjectOf(Symbol head) const {
        const auto row = m_nameRows.find(head);
        return row == m_nameRows.end() ? std::vector<std::pair<PaneId, Place>>()
                                       : std::vector{std::pair(m_names.id(), Place::of(row->second))};
    }

    void readSymbol(Symbol symbol) const {
        if (const auto row = m_symbolRows.find(symbol); row != m_symbolRows.end()) {
            m_symbols.read(row->second);
        }
    }

    /// The symbols whose FIRST sets, or whose vanishing, decide the step.
    void readSymbolsOf(const RulesMade& made) const {
        if (made.production.isValid()) {
            const WordView rhs = m_run->given[made.production].rhs;
            const WordView used = made.clause == Clause::RestOfRule ? rhs.first(1) : rhs;
            for (const Symbol symbol : std::set(used.begin(), used.end())) {
                readSymbol(symbol);
            }
        } else {
            readSymbol(m_run->meaningOf(made.head).symbols[made.clause == Clause::TailVanishes ? 1 : 0]);
        }
    }

    void name(Symbol symbol) {
        if (m_run->constructed.meanings.contains(symbol) && !m_nameRows.contains(symbol)) {
            m_nameRows[symbol] = m_names.addRow(m_run->text(symbol), {explanationOf(*m_run, m_run->meaningOf(symbol))});
        }
    }

    void write(const RulesMade& made) {
        ++m_line.steps;
        for (const Word& rhs : made.rightSides) {
            std::ranges::for_each(rhs, [this](Symbol symbol) { name(symbol); });
            if (m_line.rightSides.size() <= RulesChanged::mostAlternatives) {
                const bool isShown = m_line.rightSides.size() < RulesChanged::mostAlternatives;
                m_line.rightSides.push_back(isShown ? m_run->text(rhs) : Text::sign("…"));
            }
        }
        if (made.rightSides.empty()) {
            return;
        }
        const Text title = Text::join({m_run->text(made.head), Text::sign(" →")});
        const Text content = Text::join(m_line.rightSides, Text::verbatim(" | "));
        m_line.whole = Text::join({title, content}, Text::sign(" "));
        if (m_line.entry.isValid()) {
            m_line.entry = m_rules.replace(m_line.entry, content);
        } else {
            m_line.row = m_rules.addRow(title);
            m_line.entry = m_rules.put(m_line.row, ColumnId(0), content);
        }
    }

    LessonBuilder& m_lesson;
    std::shared_ptr<const TheoremRun> m_run;
    TableWriter m_symbols;
    TableWriter m_rules;
    TableWriter m_names;
    std::map<Symbol, RowId> m_symbolRows;
    std::map<Symbol, RowId> m_nameRows;
    std::map<Clause, PrincipleId> m_principles;
    PrincipleId m_tidying;
    Symbol m_head;
    Line m_line;
};

} // namespace

void narrateTheoremSteps(LessonBuilder& lesson, const Request& request, const TheoremInfo& info, std::size_t k,
                         const std::shared_ptr<const TheoremRun>& run,
                         std::span<const LookaheadConstructionStep> steps) {
    TheoremNarrator narrator(lesson, run);
    if (info.theorem == Theorem::LlRemoveEpsilon) {
        narrator.listPrinciples({Clause::NonEmptyForms, Clause::TailBegins, Clause::TailVanishes});
        narrator.listSymbols(Text::tr("Nullable"), [&](Symbol symbol) {
            return run->nullable.contains(symbol) ? Text::tr("yes") : Text::tr("no");
        });
    } else {
        const bool isLr = info.theorem == Theorem::ToLr1;
        if (isLr) {
            narrator.listPrinciples({Clause::FirstSymbols, Clause::Chains, Clause::MovedTerminal});
        }
        const LookaheadSets sets = computeSets(run->given, isLr ? k - 1 : 1, {}, request.budget, SetKind::First);
        narrator.listSymbols(indexed(Text::verbatim("FIRST"), sets.k),
                             [&](Symbol symbol) { return request.text.set(sets.first[symbol]); });
    }
    narrator.tellUseless(request.grammar);
    std::ranges::for_each(steps, tellingTo(narrator));
    narrator.finish();
    lesson.assign({.pane = narrator.rules(),
                   .instruction = info.task,
                   .advice = Text::tr("Write down all the rules of the result."),
                   .note = Text::tr("Other grammars may be right too.")});
}

} // namespace derivo::lessons
