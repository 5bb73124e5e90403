#include "core/lessons/topics/bottomup/prefix_guide.h"

#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/model/guidance.h"
#include "core/lessons/topics/bottomup/lr_text.h"
#include "core/lessons/topics/bottomup/prefix_proofs.h"

#include <algorithm>
#include <map>
#include <set>

namespace derivo::lessons {
namespace {

/// `propose` is given the list to add to.
Guide guideProposing(Guidance hints, std::function<void(ProposalList&)> propose) {
    hints.proposals = [propose = std::move(propose)](const Mentions& mentions) {
        ProposalList proposals(mentions);
        propose(proposals);
        return proposals.take();
    };
    return fixedGuide(std::move(hints));
}

std::vector<Item> usefulItemsOf(const Grammar& grammar) {
    std::vector<Item> items{{startProduction, 0}, {startProduction, 1}};
    for (const ProductionId id : grammar.productions()) {
        for (std::uint32_t dot = 0; dot <= grammar[id].rhs.size(); ++dot) {
            items.push_back({id, dot});
        }
    }
    return items;
}

Text howToTypeItems(bool hasLookaheads) {
    return hasLookaheads
               ? Text::tr("Type the dot as a full stop, then lookaheads, and part items with semicolons: X -> y.Z, "
                          "u/v; Z -> .w, u")
               : Text::tr("Type the dot as a full stop, and part items with semicolons: X -> y.Z; Z -> .w");
}

Text noItemExpects(const Text& state, const Text& symbol) {
    return Text::tr("No item of state %1 has the dot before %2.", state, symbol);
}

Text whyNotValid(const GrammarText& text, const Grammar& grammar, WordView prefix, Item item) {
    const WordView seen = WordView(grammar[item.production].rhs).first(item.dot);
    if (seen.size() > prefix.size() || !std::ranges::equal(seen, prefix.last(seen.size()))) {
        return Text::tr("It has %1 before the dot, but the prefix does not end in that.", text(seen));
    }
    return Text::tr("No rightmost derivation of a word rewrites %1 when exactly %2 stands before it.",
                    text(grammar[item.production].head()), text.shortened(prefix.first(prefix.size() - seen.size())));
}

/// The lookaheads of each item that an edge leads to.
std::map<Item, WordSet> targetsOfItem(const ItemNfa& nfa, ItemId id) {
    std::vector<ItemId> targets = nfa.nodes[id].predicted;
    targets.push_back(nfa.nodes[id].moved);
    std::map<Item, WordSet> items;
    for (const ItemId target : targets) {
        items[nfa.nodes[target].item.item].insert(nfa.nodes[target].item.lookahead);
    }
    return items;
}

Text whyNoEdge(const GrammarText& text, const ItemNfa& nfa, const ItemNfa::Node& from, Item to) {
    if (to.dot > 0) {
        return Text::tr("An edge moves the dot over one symbol of the same rule, and no further.");
    }
    return Text::tr("That is a rule of %1, but the dot stands before %2.", text(nfa.grammar[to.production].head()),
                    text(from.on));
}

} // namespace

Text numberedState(std::size_t number) {
    return Text::verbatim(std::to_string(number), Role::State);
}

Text subsetName(StateId subset) {
    return Text::verbatim("I" + std::to_string(subset.index()), Role::State);
}

PrefixQuestions::PrefixQuestions(const GrammarText& text, Collection collection, Word prefix)
    : m_data(std::make_shared<const Data>(Data{text, std::move(collection), std::move(prefix)})) {}

Question PrefixQuestions::onMove(StateId from, Symbol on) const {
    const StateId to = m_data->collection.successor(from, on);
    const Text name = stateName(m_data->collection, from);
    const Text& symbol = m_data->text(on);
    const Fact none{{Text::tr("no edge")}};
    const std::vector<Answer> orNothing{Answer{none}, Answer()};
    const auto propose = [data = m_data, to, name, symbol, none](ProposalList& proposals) {
        proposals.add(none, [&] {
            return to.isValid() ? Text::tr("An item of state %1 has the dot before %2.", name, symbol) : Text();
        });
        for (const StateId state : data->collection.states()) {
            const Text other = stateName(data->collection, state);
            proposals.add({{other}}, [&] {
                if (!to.isValid()) {
                    return noItemExpects(name, symbol);
                }
                return state == to
                           ? Text()
                           : Text::tr("The kernel of state %1 is not what moving the dot over %2 in state %3 gives.",
                                      other, symbol, name);
            });
        }
    };
    return {
        .prompt = Text::tr("Which state does %1 lead to from state %2?", symbol, name),
        .answers = to.isValid() ? std::vector<Answer>{allOf({stateName(m_data->collection, to)})} : orNothing,
        .guide = guideProposing(
            {.where = Text::tr("Look at what stands right after each dot in state %1.", name),
             .rule = Text::tr("Move the dot over %1 wherever you can, and find the state with that kernel.", symbol),
             .form = Text::tr("Type the number of a state, or “no edge”.")},
            propose)};
}

Question PrefixQuestions::onContinuations(StateId state) const {
    const Text name = stateName(m_data->collection, state);
    std::vector<Text> symbols;
    for (const Transition& transition : m_data->collection.transitions(state)) {
        symbols.push_back(m_data->text(transition.on));
    }
    const auto propose = [data = m_data, state, name](ProposalList& proposals) {
        for (const Symbol symbol : IdRange<Symbol>(0, data->collection.grammar().symbolCount())) {
            proposals.add({{data->text(symbol)}}, [&] {
                return data->collection.successor(state, symbol).isValid() ? Text()
                                                                           : noItemExpects(name, data->text(symbol));
            });
        }
    };
    return {.prompt = m_data->prefix.empty() ? Text::tr("Which symbols can a viable prefix start with?")
                                             : Text::tr("Which symbols could have stood there?"),
            .answers = {allOf(symbols)},
            .asksForSet = true,
            .guide =
                guideProposing({.where = Text::tr("Look at what stands right after each dot in state %1.", name),
                                .rule = Text::tr("Each symbol after a dot, terminal or not, keeps the prefix viable."),
                                .form = Text::tr("Type the symbols, with commas between them.")},
                               propose)};
}

Question PrefixQuestions::onValidItems(StateId state) const {
    std::set<Item> valid;
    std::vector<Text> shown;
    for (const LrItem& held : m_data->collection.items(state)) {
        valid.insert(held.item);
        shown.push_back(m_data->text.item(held.item.production, held.item.dot));
    }
    const auto propose = [data = m_data, valid](ProposalList& proposals) {
        const Grammar& grammar = data->collection.grammar();
        for (const Item item : usefulItemsOf(grammar)) {
            proposals.add({{data->text.item(item.production, item.dot)}}, [&] {
                return valid.contains(item) ? Text() : whyNotValid(data->text, grammar, data->prefix, item);
            });
        }
    };
    const Text prefix = m_data->text.shortened(m_data->prefix);
    return {.prompt =
                Text::sentences({Text::tr("Which items are valid for %1?", prefix),
                                 m_data->collection.hasLookaheads() ? Text::tr("Leave out the lookaheads.") : Text()}),
            .answers = {allOf(shown)},
            .guide = guideProposing({.where = Text::tr("Follow %1 through the automaton.", prefix),
                                     .rule = Text::tr("Take the state where it ends: its kernel, and its closure too."),
                                     .form = howToTypeItems(false)},
                                    propose)};
}

Question PrefixQuestions::onLeftContext(Item item) const {
    const GrammarText& text = m_data->text;
    const WordView prefix = m_data->prefix;
    const std::size_t right = prefix.size() - item.dot;
    const auto propose = [data = m_data, item, right](ProposalList& proposals) {
        const WordView whole = data->prefix;
        for (std::size_t length = 0; length <= whole.size(); ++length) {
            proposals.add({{data->text(whole.first(length))}}, [&] {
                return length == right
                           ? Text()
                           : Text::tr("Then the rule would have to supply %1, but it has %2 before the dot.",
                                      data->text(whole.subspan(length)), data->text(whole.last(item.dot)));
            });
        }
    };
    return {.prompt = Text::tr("The proof that %1 is valid for %2 ends by rewriting %3. What stands before that %3?",
                               text.item(item.production, item.dot), text.shortened(prefix),
                               text(m_data->collection.grammar()[item.production].head())),
            .answers = {allOf({text(prefix.first(right))})},
            .guide = guideProposing(
                {.where = Text::tr("Compare the end of the prefix with what stands before the dot."),
                 .rule = Text::tr(
                     "The rule supplies what stands before the dot. The rest of the prefix was there already."),
                 .form = Text::tr("Type the symbols, or %1 if there are none.", text.emptyWord())},
                propose)};
}

Question PrefixQuestions::onLookahead(const SingleItem& item, bool isValid) const {
    const GrammarText& text = m_data->text;
    const Text prefix = text.shortened(m_data->prefix);
    const Text head = text(m_data->collection.grammar()[item.item.production].head());
    const Text before = text.shortened(WordView(m_data->prefix).first(m_data->prefix.size() - item.item.dot));
    Question question =
        yesOrNo(Text::tr("Is %1 valid for %2 itself?", singleItemText(text, item), prefix), isValid, {});
    const Proposal wrong{
        {{isValid ? Text::tr("no") : Text::tr("yes")}},
        {isValid ? Text::tr("Look again for a rightmost derivation with %1 right after that %2.", text(item.lookahead),
                            head)
                 : Text::tr("An LALR(1) state also has the lookaheads of the other prefixes that lead to it.")}};
    question.guide =
        fixedGuide({.where = Text::tr("The state cannot tell you. Derive from the start symbol."),
                    .rule = Text::tr("Which terminals can follow %1 when exactly %2 stands before it?", head, before),
                    .proposals = [wrong](const Mentions&) { return std::vector{wrong}; }});
    return question;
}

ItemNfaQuestions::ItemNfaQuestions(const GrammarText& text, ItemNfa nfa)
    : m_data(std::make_shared<const Data>(Data{text, std::move(nfa)})) {}

Question ItemNfaQuestions::onTransitions(ItemId id) const {
    const GrammarText& text = m_data->text;
    const ItemNfa::Node& node = m_data->nfa.nodes[id];
    const bool hasLookaheads = !node.item.lookahead.empty();
    const std::map<Item, WordSet> targets = targetsOfItem(m_data->nfa, id);
    Answer answer;
    for (const auto& [item, lookaheads] : targets) {
        Fact& fact = answer.emplace_back(Fact{{text.item(item.production, item.dot)}});
        for (const Word& lookahead : hasLookaheads ? lookaheads : WordSet()) {
            fact.tags.push_back(text(lookahead));
        }
    }
    const auto propose = [data = m_data, id, targets](ProposalList& proposals) {
        for (const Item item : usefulItemsOf(data->nfa.grammar)) {
            if (!targets.contains(item)) {
                proposals.add({{data->text.item(item.production, item.dot)}},
                              [&] { return whyNoEdge(data->text, data->nfa, data->nfa.nodes[id], item); });
            }
        }
    };
    const Text rule =
        Text::tr("Move the dot over %1. If %1 is a nonterminal, also start each of its rules.", text(node.on));
    return {.prompt = Text::tr("Which items do the edges from %1 lead to?", singleItemText(text, node.item)),
            .answers = {answer},
            .guide = guideProposing({.where = Text::tr("Look at the symbol right after the dot."),
                                     .rule = rule,
                                     .form = howToTypeItems(hasLookaheads)},
                                    propose)};
}

Question ItemNfaQuestions::onSubset(const ItemSubsetFound& found) const {
    std::vector<Text> members;
    members.reserve(found.subset.members.size());
    for (const ItemId id : found.subset.members) {
        members.push_back(numberedState(id.index()));
    }
    const auto propose = [data = m_data, found](ProposalList& proposals) {
        for (const ItemId id : data->nfa.nodes.ids()) {
            proposals.add({{numberedState(id.index())}}, [&] {
                const SingleItem& item = data->nfa.nodes[id].item;
                if (std::ranges::count(found.subset.members, id) > 0) {
                    return Text();
                }
                const Text shown = singleItemText(data->text, item);
                return item.item.dot == 0 || !found.from.isValid()
                           ? Text::tr("No ε-edge leads to %1 from an item of this subset.", shown)
                           : Text::tr("No edge on %1 leads to %2 from an item of %3.", data->text(found.on), shown,
                                      subsetName(found.from));
            });
        }
    };
    const bool isStart = !found.from.isValid();
    return {.prompt = isStart ? Text::tr("Which states of the NFA make up the first subset?")
                              : Text::tr("Which states of the NFA can be reached from those of %1 by reading %2?",
                                         subsetName(found.from), m_data->text(found.on)),
            .answers = {allOf(members)},
            .asksForSet = true,
            .guide =
                guideProposing({.where = isStart ? Text::tr("Begin at the start of the NFA.")
                                                 : Text::tr("First follow the edges on %1.", m_data->text(found.on)),
                                .rule = Text::tr("Then follow ε-edges for as long as they lead to anything new."),
                                .form = Text::tr("Type the numbers, with commas between them.")},
                               propose)};
}

} // namespace derivo::lessons
