// A program written against the 18 headers of the first release. It must build and run unchanged: never edit it.
#include <derivo/bottomup/collection.h>
#include <derivo/bottomup/lalr.h>
#include <derivo/bottomup/lr_parser.h>
#include <derivo/bottomup/lr_table.h>
#include <derivo/formats/parse_grammar.h>
#include <derivo/grammar/budget.h>
#include <derivo/grammar/grammar.h>
#include <derivo/grammar/id.h>
#include <derivo/grammar/lookahead_sets.h>
#include <derivo/grammar/observer.h>
#include <derivo/grammar/parse_result.h>
#include <derivo/grammar/symbol_set.h>
#include <derivo/grammar/word_set.h>
#include <derivo/precedence/precedence_parser.h>
#include <derivo/precedence/precedence_table.h>
#include <derivo/topdown/ll_automaton.h>
#include <derivo/topdown/ll_parser.h>
#include <derivo/topdown/ll_table.h>

#include <iostream>

namespace {

using namespace derivo;

template <class Error> bool throws(const auto& work) {
    try {
        work();
        return false;
    } catch (const Error&) {
        return true;
    }
}

void showTopDown(const Grammar& grammar, const Word& word) {
    bool hasSteps = false;
    computeSets(grammar, 2, [&](const SetStep&) { hasSteps = true; });
    const LlTable table = buildLlTable(grammar);
    std::cout << hasSteps << table.conflicts.size() << parse(buildLlAutomaton(grammar, 1), word).accepted() << ' ';
    for (const ProductionId id : parse(table, word).productions) {
        std::cout << grammar.name(grammar[id].head()) << id.index();
    }
}

void showBottomUp(const Grammar& grammar, const Word& word) {
    const Collection merged = mergeCores(collectionFor(grammar, LrMethod::Lr1));
    const Collection related = addLookaheads(collectionFor(grammar, LrMethod::Lr0));
    std::cout << ' ' << merged.states().size() << related.states().size() << ' ';
    parse(buildLrTable(related, LrMethod::Lalr), word, [](const LrParseStep& step) {
        if (const auto* reduced = std::get_if<Reduced>(&step)) {
            std::cout << reduced->production.index();
        }
    });
}

} // namespace

int main() {
    try {
        const Grammar grammar = parseGrammar("S -> AA \n A -> aA | b");
        const Word word = parseWord(grammar, "abb");
        showTopDown(grammar, word);
        showBottomUp(grammar, word);
        const Grammar nested = parseGrammar("S -> aSb | c");
        const Budget small(Limits{.states = 2});
        std::cout << ' ' << parse(buildPrecedenceTable(nested), parseWord(nested, "acb")).accepted()
                  << throws<SyntaxError>([&] { parseWord(grammar, "x"); })
                  << throws<LimitReached>([&] { collectionFor(grammar, LrMethod::Lr1, small); }) << '\n';
    } catch (const std::exception& error) {
        std::cout << error.what() << '\n';
    }
}
