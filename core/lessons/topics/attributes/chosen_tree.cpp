#include "core/lessons/topics/attributes/chosen_tree.h"

#include "core/lessons/kit/writing/parse_story.h"

#include <derivo/bottomup/lr_parser.h>
#include <derivo/chart/all_trees.h>

namespace derivo::lessons {
namespace {

ParseTree treeOfReductions(const Grammar& grammar, std::span<const ProductionId> reductions) {
    ParseTree tree;
    tree.root = tree.addLeaf(grammar.start());
    // Backwards, they are a rightmost derivation.
    std::vector<TreeNodeId> open{tree.root};
    for (std::size_t i = reductions.size(); i-- > 0;) {
        const TreeNodeId node = open.back();
        open.pop_back();
        tree.expand(node, grammar, reductions[i]);
        std::ranges::copy_if(tree.nodes[node].children, std::back_inserter(open),
                             [&](TreeNodeId child) { return grammar.isNonterminal(tree.nodes[child].symbol); });
    }
    return tree;
}

struct PrecedenceParse {
    ParseResult result;
    /// It met no conflict that the declarations leave open.
    bool isSettled = false;
};

/// As Yacc parses, but going back over the conflicts that are left. None if that takes too many tries.
std::optional<PrecedenceParse> parseByPrecedence(const Request& request) {
    constexpr std::size_t mostTries = 200;
    const LrTable table = buildLrTable(collectionFor(request.grammar, LrMethod::Lalr, request.budget), LrMethod::Lalr,
                                       {}, request.budget);
    ConflictPolicy policy{.choices = {}, .takeFirst = true};
    for (std::size_t tries = 0; tries < mostTries; ++tries) {
        std::vector<std::size_t> moveCounts;
        const auto note = [&](const LrParseStep& step) {
            std::visit(Overloaded{[](const LrRepaired&) {},
                                  [&](const auto& move) {
                                      if (move.wasConflict) {
                                          moveCounts.push_back(table.actions(move.cell).size());
                                      }
                                  }},
                       step);
        };
        ParseResult result = parse(table, request.input, note, request.budget, {.conflicts = policy});
        const bool isSettled = moveCounts.empty() && tries == 0;
        policy.choices.resize(moveCounts.size());
        while (!policy.choices.empty() && ++policy.choices.back() == moveCounts[policy.choices.size() - 1]) {
            policy.choices.pop_back();
        }
        if (result.accepted() || (policy.choices.empty() && result.outcome == Outcome::Rejected)) {
            return PrecedenceParse{std::move(result), isSettled};
        }
        if (policy.choices.empty()) {
            break;
        }
    }
    return std::nullopt;
}

Text sentenceOnTreeCount(const Request& request, const std::string& count) {
    constexpr std::size_t mostDigits = 20;
    if (count == "infinite") {
        return Text::tr("%1 has infinitely many parse trees.", shortWord(request));
    }
    return count.size() > mostDigits ? Text::tr("%1 has very many parse trees.", shortWord(request))
                                     : Text::tr("%1 has %2 parse trees.", shortWord(request), count);
}

void takePrecedenceParse(const Request& request, PrecedenceParse parsed, ChosenTree& chosen) {
    Text choice = Text::tr("The precedence declarations allow none of them.");
    chosen.tree.reset();
    if (parsed.result.accepted()) {
        chosen.tree = treeOfReductions(request.grammar, parsed.result.productions);
        parsed.result.productions = leftmostOf(*chosen.tree);
        choice = parsed.isSettled
                     ? Text::tr("The precedence declarations choose this tree.")
                     : Text::tr("The precedence declarations leave a choice, and this tree shifts where it can.");
    }
    chosen.result = std::move(parsed.result);
    chosen.number = 0;
    chosen.remark =
        Text::sentences({chosen.count.empty() ? Text() : sentenceOnTreeCount(request, chosen.count), choice});
}

} // namespace

ChosenTree chooseTree(const Request& request) {
    // Counting the trees of an ambiguous word takes cubic time.
    constexpr std::size_t longestCounted = 100;
    const Grammar& grammar = request.grammar;
    const bool usesPrecedence =
        request.option(treeOption).empty() &&
        std::ranges::any_of(grammar.terminals(), [&](Symbol each) { return grammar.precedence(each).level > 0; });
    const std::optional<PrecedenceParse> parsed = usesPrecedence ? parseByPrecedence(request) : std::nullopt;
    ChosenTree chosen;
    if (parsed && parsed->result.accepted() && request.input.size() > longestCounted) {
        takePrecedenceParse(request, *parsed, chosen);
        return chosen;
    }
    const Chart chart = parseEarley(grammar, request.input, {}, request.budget, {.keepsAllTrees = true});
    chosen.result = chart.result;
    if (!chart.result.accepted()) {
        return chosen;
    }
    chosen.count = countTrees(chart, request.budget).value_or("infinite");
    if (parsed && chosen.count != "1") {
        takePrecedenceParse(request, *parsed, chosen);
        return chosen;
    }
    chosen.number = std::max<std::size_t>(request.count(treeOption), 1);
    chosen.tree = nthTree(chart, chosen.number - 1, request.budget);
    if (!chosen.tree) {
        throw OptionError(treeOption, {},
                          Text::plural("The word has only %n tree.", "The word has only %n trees.",
                                       parseCount(chosen.count).value_or(0)));
    }
    chosen.result.productions = leftmostOf(*chosen.tree);
    if (chosen.count != "1") {
        chosen.remark =
            Text::sentences({sentenceOnTreeCount(request, chosen.count),
                             Text::tr("This is tree %1, and another may give other values.", chosen.number)});
    }
    return chosen;
}

std::vector<Offer> offersOfOtherTrees(const ChosenTree& chosen) {
    std::vector<Offer> offers;
    const auto offer = [&](Text label, std::size_t other) {
        offers.push_back(
            {std::move(label), {}, {{treeOption, std::to_string(other)}}, {}, parseChapter, Offer::lastStep});
    };
    if (chosen.number > 1) {
        offer(Text::tr("Previous tree"), chosen.number - 1);
    }
    if (!chosen.count.empty() && chosen.count != std::to_string(chosen.number)) {
        offer(chosen.number == 0 ? Text::tr("Ignore precedence") : Text::tr("Next tree"), chosen.number + 1);
    }
    return offers;
}

} // namespace derivo::lessons
