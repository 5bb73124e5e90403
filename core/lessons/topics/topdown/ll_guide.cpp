#include "core/lessons/topics/topdown/ll_guide.h"

#include "core/lessons/kit/stories/sets_table.h"
#include "core/lessons/kit/writing/moves.h"

#include <algorithm>

namespace derivo::lessons {

Fact poppingFact(const Text& terminal) {
    Fact fact = readingFact(terminal);
    fact.spellings.insert(fact.spellings.begin(), Text::tr("pop"));
    return fact;
}

LlGuide::LlGuide(GrammarText text, std::shared_ptr<const LlTable> table)
    : m_text(std::move(text)), m_table(std::move(table)), m_grammar(m_table->grammar), m_k(m_table->sets.k) {}

Guidance LlGuide::onCell(Symbol top, const Word& lookahead) const {
    Guidance guidance = onMove(top, lookahead);
    if (m_grammar.isNonterminal(top)) {
        guidance.where = Text::tr("Look at the rules of %1, and at the sets of the symbols in them.", m_text(top));
        guidance.rule = ruleForCell(top, lookahead);
        guidance.form = Text::tr("Type a rule as X -> yZ, or its number, or its right side. Part several with commas.");
        guidance.choices = cellChoices(IdRange<ProductionId>(1, m_grammar.productionCount()), m_text);
    } else {
        guidance.where = Text::tr("Compare the symbol of the row with that of the column.");
        guidance.form = Text::tr("Type “pop” or “accept”, or leave the cell empty.");
        guidance.choices = {Text::tr("pop"), Text::tr("accept")};
    }
    return guidance;
}

Guidance LlGuide::onMove(Symbol top, const Word& lookahead) const {
    Text rule = Text::tr("%1 is on top and %2 comes next, so look in row %1, under %2. An empty cell rejects the word.",
                         m_text(top), m_text(lookahead));
    if (top == m_grammar.endMarker()) {
        rule = Text::tr(
            "Nothing more is expected, and %1 comes next. The word is accepted only if that is the end marker.",
            m_text(lookahead.front()));
    } else if (m_grammar.isTerminal(top)) {
        rule = Text::tr("The terminal %1 is on top and %2 comes next. It is popped if they are the same, and else the "
                        "word is rejected.",
                        m_text(top), m_text(lookahead.front()));
    }
    return {.where = Text::tr("Look at the top of the stack, and at what comes next in the input."),
            .rule = std::move(rule),
            .form = Text::tr("Type a rule as X -> yZ, or its number, or “pop”, “accept” or “reject”."),
            .proposals = [this, top, lookahead](const Mentions& mentions) {
                return proposalsOn(top, lookahead, mentions);
            }};
}

Text LlGuide::predictorsOf(ProductionId id) const {
    const Text follow = applied(setName(SetKind::Follow, m_k), m_text(m_grammar[id].head()));
    const WordView rhs = m_grammar[id].rhs;
    return rhs.empty() ? follow
                       : applied(setName(SetKind::First, m_k),
                                 Text::join({m_text.shortened(rhs), m_k == 1 ? Text() : follow}, Text::sign(" ")));
}

Text LlGuide::ruleForCell(Symbol nonterminal, const Word& lookahead) const {
    std::vector<Text> sets;
    for (const ProductionId id : m_grammar.productionsOf(nonterminal)) {
        sets.push_back(m_k == 1 ? applied(setName(SetKind::First, 1), m_text.shortened(m_grammar[id].rhs))
                                : predictorsOf(id));
    }
    if (sets.empty()) {
        return Text::tr("%1 is useless, so its row stays empty.", m_text(nonterminal));
    }
    const Text list = firstFew(std::move(sets), Text::sign(", "));
    return m_k == 1
               ? Text::tr(
                     "A rule of %1 goes here if %2 is in the FIRST set of its right side: %3. If that set holds %4, "
                     "the rule also goes here if %2 is in %5.",
                     m_text(nonterminal), m_text(lookahead), list, m_text.emptyWord(),
                     applied(setName(SetKind::Follow, 1), m_text(nonterminal)))
               : Text::tr("A rule of %1 goes here if %2 is in its set of lookaheads: %3.", m_text(nonterminal),
                          m_text(lookahead), list);
}

std::vector<Proposal> LlGuide::proposalsOn(Symbol top, const Word& lookahead, const Mentions& mentions) const {
    // A right side alone means a rule of this row, if there is one.
    std::vector<ProductionId> rules;
    for (const ProductionId id : IdRange<ProductionId>(1, m_grammar.productionCount())) {
        rules.push_back(id);
    }
    std::ranges::stable_partition(rules, [&](ProductionId id) { return m_grammar[id].head() == top; });
    ProposalList proposals(mentions);
    for (const ProductionId id : rules) {
        proposals.add(ruleFact(m_text, m_grammar, id), [&] { return againstRule(id, top, lookahead); });
    }
    const Symbol next = lookahead.front();
    proposals.add(poppingFact(m_text(top)), [&] { return againstPopping(top, next, top); });
    for (const Symbol terminal : m_grammar.terminals()) {
        proposals.add({{Text::tr("pop %1", m_text(terminal)), Text::tr("read %1", m_text(terminal)),
                        Text::tr("match %1", m_text(terminal))}},
                      [&] { return againstPopping(top, next, terminal); });
    }
    proposals.add(acceptingFact(), [&] { return againstAccepting(top, next); });
    proposals.add(rejectingFact(), [&] { return againstRejecting(top, lookahead); });
    return proposals.take();
}

Text LlGuide::againstRule(ProductionId id, Symbol top, const Word& lookahead) const {
    const Symbol head = m_grammar[id].head();
    if (top == m_grammar.endMarker()) {
        return Text::tr("Nothing is left on the stack for a rule to replace.");
    }
    if (head != top) {
        return Text::tr("That rule replaces %1, but %2 is on top.", m_text(head), m_text(top));
    }
    if (std::ranges::count(m_table->at(top, lookahead), id) > 0) {
        return {};
    }
    return std::ranges::count(m_grammar.productionsOf(head), id) == 0
               ? Text::tr("%1 is a useless rule, and those are left out.", m_text.numbered(id))
               : whyNotPredicted(id, lookahead);
}

Text LlGuide::whyNotPredicted(ProductionId id, const Word& lookahead) const {
    const Production& rule = m_grammar[id];
    const Text next = m_text(lookahead);
    if (m_k > 1) {
        WordSet words;
        for (const auto& [word, rules] : m_table->rows[rule.head()]) {
            if (std::ranges::count(rules, id) > 0) {
                words.insert(word);
            }
        }
        return Text::tr("%1 is not in %2.", next, equation(predictorsOf(id), m_text.set(words)));
    }
    const WordSet& following = m_table->sets.follow[rule.head()];
    const Text followName = applied(setName(SetKind::Follow, 1), m_text(rule.head()));
    const Text follow = equation(followName, m_text.set(following));
    if (rule.rhs.empty()) {
        return Text::tr("A rule for %1 goes only under what can follow %2, and %3 is not in %4.", m_text.emptyWord(),
                        m_text(rule.head()), next, follow);
    }
    const WordSet starts = m_table->sets.firstOf(rule.rhs);
    const Text first = equation(predictorsOf(id), m_text.set(starts));
    if (starts.contains(Word())) {
        return Text::tr("%1 is neither in %2 nor in %3.", next, first, follow);
    }
    return Text::sentences(
        {Text::tr("%1 is not in %2.", next, first),
         following.contains(lookahead)
             ? Text::tr("It is in %1, but that counts only for a right side that can vanish.", followName)
             : Text()});
}

Text LlGuide::againstPopping(Symbol top, Symbol next, Symbol named) const {
    if (top == m_grammar.endMarker()) {
        return Text::tr("Nothing is left on the stack to pop.");
    }
    if (m_grammar.isNonterminal(top)) {
        return Text::tr("Only a terminal is popped, and the nonterminal %1 is on top.", m_text(top));
    }
    if (named != top) {
        return Text::tr("%1 is on top, not %2.", m_text(top), m_text(named));
    }
    return top == next ? Text() : Text::tr("%1 is on top, but %2 comes next.", m_text(top), m_text(next));
}

Text LlGuide::againstAccepting(Symbol top, Symbol next) const {
    if (top != m_grammar.endMarker()) {
        return Text::tr("The parser accepts only with nothing left on the stack, and %1 is still there.", m_text(top));
    }
    return next == top ? Text()
                       : Text::tr("The parser accepts only at the end marker, and %1 comes next.", m_text(next));
}

Text LlGuide::againstRejecting(Symbol top, const Word& lookahead) const {
    const bool isStuck = m_grammar.isTerminal(top) ? top != lookahead.front() : m_table->at(top, lookahead).empty();
    if (isStuck) {
        return {};
    }
    return top == m_grammar.endMarker()
               ? Text::tr("All of the input is read, and nothing more is expected.")
               : Text::tr("The parser rejects only where it has no move, and it has one with %1 on top and %2 next.",
                          m_text(top), m_text(lookahead));
}

} // namespace derivo::lessons
