#include "core/lessons/kit/writing/pane_writers.h"
#include "core/lessons/topics/bottomup/prefix_guide.h"
#include "core/lessons/topics/bottomup/prefix_proofs.h"
#include "core/lessons/topics/bottomup/prefix_story.h"

#include <algorithm>

namespace derivo::lessons {
namespace {

/// δ, then the item's right side with its dot, then w.
Text lastFormOf(const GrammarText& text, const Grammar& grammar, Item item, const ItemProof& proof) {
    const WordView before = WordView(proof.prefix).first(proof.prefix.size() - item.dot);
    const auto part = [&](WordView symbols) { return symbols.empty() ? Text() : text.shortened(symbols); };
    return text.concatenated({part(before),
                              text.dotted(grammar[item.production].rhs, item.dot).emphasised(Emphasis::Handle),
                              part(proof.rest)});
}

/// On one line. The middle of a long one becomes ⇒*.
Text rightmostProofText(const GrammarText& text, const Grammar& grammar, Item item, const ItemProof& proof) {
    constexpr std::size_t firstShown = 3;
    constexpr std::size_t lastShown = 5;
    const std::size_t count = proof.rules.size();
    const bool isCut = count > firstShown + lastShown + 1;
    std::vector<Text> parts;
    Word form{grammar.addedStart()};
    for (std::size_t i = 0; i < count; ++i) {
        if (!isCut || i < firstShown || i + lastShown >= count) {
            parts.push_back(text.shortened(form));
            parts.push_back(Text::sign(isCut && i + 1 == firstShown ? " ⇒* " : " ⇒ "));
        }
        const auto open =
            std::ranges::find_if(form.rbegin(), form.rend(), [&](Symbol each) { return grammar.isNonterminal(each); });
        const Word& rhs = grammar[proof.rules[i]].rhs;
        form.insert(form.erase(std::prev(open.base())), rhs.begin(), rhs.end());
    }
    parts.push_back(lastFormOf(text, grammar, item, proof));
    return Text::join(std::move(parts));
}

class ValidItemsNarrator {
public:
    ValidItemsNarrator(LessonBuilder& lesson, const Request& request, const Collection& collection,
                       const ItemPanes& panes, const Word& prefix, StateId state)
        : m_lesson(lesson), m_text(request.text), m_grammar(request.grammar), m_panes(panes), m_state(state),
          m_prefix(request.text.shortened(prefix)), m_proved(proveState(request, collection, prefix, state, mostRows)),
          m_questions(request.text, collection, prefix),
          m_table(lesson, "proofs", Text::tr("Valid items"), Table::Style::Rows) {
        m_itemColumn = m_table.addColumn({.title = Text::tr("Item")});
        if (m_proved.borrowed > 0) {
            m_prefixColumn = m_table.addColumn({.title = Text::tr("Valid for")});
        }
        m_proofColumn = m_table.addColumn({.title = Text::tr("Rightmost derivation"), .join = Table::Join::Paragraphs});
        m_table.exercise().isWithheld = true;
        lesson.show({{m_table.id()}, {panes.diagram.id(), PaneRole::Extra}});
        lesson.assign(
            {.pane = m_table.id(),
             .instruction = Text::tr("List the items that are valid for %1, and prove each by a rightmost derivation.",
                                     m_text(prefix)),
             .note = Text::tr("Other derivations may prove the same."),
             .use = prefix.empty() ? Assignment::Use::Omitted : Assignment::Use::Asked,
             .rows = Assignment::Rows::ToFind});
        m_holds =
            lesson.addPrinciple(Text::tr("The items that are valid for a prefix are in the state that it leads to."));
        m_valid =
            lesson.addPrinciple(Text::tr("A → α%1β is valid for δα if %2 ⇒* δAw ⇒ δαβw by a rightmost derivation.",
                                         m_text.dot(), m_text(m_grammar.addedStart())));
        if (collection.hasLookaheads()) {
            lesson.addPrinciple(Text::tr("Its lookahead is the start of w, with the end marker after w."));
        }
        if (m_proved.borrowed > 0) {
            m_merged = lesson.addPrinciple(
                Text::tr("An LALR(1) state also has the lookaheads of the other prefixes that lead to it."));
        }
    }

    void run() {
        m_lesson.step(
            Text::tr("%1 leads to state %2, so these are the items to prove. Each is one thing that the parser "
                     "may be in the middle of.",
                     m_prefix, m_panes.text.state(m_state)));
        m_lesson.follows(m_holds);
        m_lesson.ask([&] { return m_questions.onValidItems(m_state); });
        m_panes.readState(m_state);
        for (const ProvedItem& each : m_proved.items) {
            m_table.put(m_table.addRow(), m_itemColumn, singleItemText(m_text, each.item));
        }
        m_lesson.endGroup();
        for (std::size_t i = 0; i < m_proved.items.size(); ++i) {
            prove(RowId(i), m_proved.items[i]);
        }
        m_lesson.conclude({Tone::Plain, {}, summary()});
        m_panes.readState(m_state);
    }

private:
    static constexpr std::size_t mostRows = 200;

    void prove(RowId row, const ProvedItem& proved) {
        const Item item = proved.item.item;
        const bool isFirstOfItem = row.index() == 0 || m_proved.items[row.index() - 1].item.item != item;
        m_lesson.step(proved.isValid ? whyValid(proved) : whyBorrowed(proved), item.production);
        m_lesson.follows(proved.isValid ? m_valid : m_merged);
        if (m_proved.borrowed > 0) {
            m_lesson.ask([&] { return m_questions.onLookahead(proved.item, proved.isValid); });
        } else if (isFirstOfItem) {
            m_lesson.ask([&] { return m_questions.onLeftContext(item); });
        }
        m_panes.readItem(m_state, item);
        m_table.read(row, m_itemColumn);
        if (m_prefixColumn.isValid()) {
            const Text other = proved.proof ? m_text.shortened(proved.proof->prefix) : Text::tr("another prefix");
            m_table.put(row, m_prefixColumn, proved.isValid ? m_prefix : other);
            m_table.flag(row, m_prefixColumn, proved.isValid ? Tone::Plain : Tone::Bad);
        }
        m_table.put(row, m_proofColumn,
                    proved.proof ? rightmostProofText(m_text, m_grammar, item, *proved.proof) : Text::tr("too large"));
        m_lesson.endGroup();
    }

    [[nodiscard]] Text whyValid(const ProvedItem& proved) const {
        const Text item = singleItemText(m_text, proved.item);
        if (!proved.proof) {
            return Text::tr("%1 is valid for %2, but its shortest derivation is too long to show.", item, m_prefix);
        }
        const Text reason =
            Text::tr("%1 is valid: the last step rewrites %2 by this rule, and then exactly %3 stands before the dot.",
                     item, m_text(m_grammar[proved.item.item.production].head()), m_prefix);
        if (proved.item.lookahead.empty()) {
            return Text::sentences({reason, meaningOf(proved.item.item)});
        }
        Word after = proved.proof->rest;
        after.push_back(m_grammar.endMarker());
        return Text::sentences({reason, Text::tr("After the right side comes %1, which gives the lookahead %2.",
                                                 m_text.shortened(after), m_text(proved.item.lookahead))});
    }

    [[nodiscard]] Text meaningOf(Item item) const {
        const WordView rest = WordView(m_grammar[item.production].rhs).subspan(item.dot);
        if (!rest.empty()) {
            return Text::tr("The handle still lacks %1.", m_text.shortened(rest));
        }
        return item.production == startProduction ? Text::tr("If the input ends here, the parser accepts.")
                                                  : Text::tr("The handle is complete, so the parser may reduce.");
    }

    [[nodiscard]] Text whyBorrowed(const ProvedItem& proved) const {
        const Text denial = Text::tr("%1 is not valid for %2: no derivation has %3 after the right side there.",
                                     singleItemText(m_text, proved.item), m_prefix, m_text(proved.item.lookahead));
        const Text& state = m_panes.text.state(m_state);
        return Text::sentences(
            {denial, proved.proof ? Text::tr("It is valid for %1, which LALR(1) also leads to state %2.",
                                             m_text.shortened(proved.proof->prefix), state)
                                  : Text::tr("LALR(1) has merged it into state %1 from another prefix.", state)});
    }

    [[nodiscard]] Text summary() const {
        const Text& state = m_panes.text.state(m_state);
        const Text finding =
            m_proved.borrowed == 0
                ? Text::tr("Every item of state %1 is valid for %2, and no other item is.", state, m_prefix)
                : Text::plural("State %1 has all the items that are valid for %2, and %n lookahead that only another "
                               "prefix has.",
                               "State %1 has all the items that are valid for %2, and %n lookaheads that only other "
                               "prefixes have.",
                               m_proved.borrowed, state, m_prefix);
        return Text::sentences({finding, m_proved.leftOut == 0 ? Text()
                                                               : Text::tr("The table shows the first %1 of %2.",
                                                                          mostRows, mostRows + m_proved.leftOut)});
    }

    LessonBuilder& m_lesson;
    const GrammarText& m_text;
    const Grammar& m_grammar;
    const ItemPanes& m_panes;
    StateId m_state;
    Text m_prefix;
    ProvedState m_proved;
    PrefixQuestions m_questions;
    TableWriter m_table;
    ColumnId m_itemColumn;
    ColumnId m_prefixColumn;
    ColumnId m_proofColumn;
    PrincipleId m_holds;
    PrincipleId m_valid;
    PrincipleId m_merged;
};

} // namespace

void narrateValidItems(LessonBuilder& lesson, const Request& request, const Collection& collection,
                       const ItemPanes& panes, const Word& prefix, StateId state) {
    const Text shown = request.text.shortened(prefix);
    lesson.chapter(
        validChapter, Text::tr("Valid items"),
        Text::tr("An item is valid for %1 if a rightmost derivation can end with its rule, so that exactly %1 "
                 "stands before the dot. We find such a derivation for each item.",
                 shown));
    lesson.entitle(Text::tr("The items that are valid for %1", shown));
    ValidItemsNarrator(lesson, request, collection, panes, prefix, state).run();
    lesson.say(remarkOnUselessRules(request, collection));
}

} // namespace derivo::lessons
