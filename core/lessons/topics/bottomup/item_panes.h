// The item sets in two panes that change together: the automaton, and a list that is easier to read.
#pragma once

#include "core/lessons/kit/writing/pane_writers.h"
#include "core/lessons/topics/bottomup/lr_text.h"

namespace derivo::lessons {

class ItemPanes {
public:
    ItemPanes(LessonBuilder& lesson, const Request& request, const Collection& collection);

    GraphWriter diagram;
    TableWriter list;
    LrText text;

    /// Where the list has that item.
    static Table::Exercise::Cell cellOf(StateId state, Item item);
    static bool isKernelColumn(ColumnId column);

    /// States must come in the order of their numbers.
    void addState(StateId state, const std::vector<LrItem>& items);
    void addItem(StateId state, const LrItem& item);
    /// Returns the lookaheads that are new to the item.
    SymbolSet addLookaheads(StateId state, const LrItem& item);
    void addTransition(StateId from, Transition transition);
    /// The state's transitions, and the states that they find, with all their items unless the collection is large.
    void addSuccessors(const Collection& collection, StateId state);
    void addAll(const Collection& collection);

    /// Folds a state into another, whose edges it gets.
    void mergeInto(StateId survivor, StateId member);
    void rename(StateId state, const Text& name);

    [[nodiscard]] bool has(StateId state, Item item) const { return m_states[state].items.contains(item); }
    [[nodiscard]] LrItem current(StateId state, Item item) const {
        return {item, m_states[state].items.at(item).lookaheads};
    }
    void readState(StateId state) const;
    /// Falls back to the state, if the item is not shown.
    void readItem(StateId state, Item item) const;
    void readTransition(StateId from, Symbol on) const;

private:
    struct ShownItem {
        SymbolSet lookaheads;
        std::size_t line;
        TableWriter::EntryId entry;
    };
    struct ShownState {
        std::map<Item, ShownItem> items{};
        std::vector<std::pair<Symbol, EdgeId>> edges{};
        TableWriter::EntryId name;
    };

    /// The first line of the state in which the dot stands before the symbol. A large collection shows kernels only.
    [[nodiscard]] std::optional<std::size_t> lineBefore(StateId state, Symbol symbol) const;
    /// Makes the transitions of `from` name the survivor wherever they name the member.
    void redirect(StateId from, StateId survivor, StateId member);

    Grammar m_grammar;
    const GrammarText& m_grammarText;
    bool m_isLarge;
    IdVector<StateId, ShownState> m_states;
};

} // namespace derivo::lessons
