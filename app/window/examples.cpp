#include "app/window/examples.h"

#include "app/common/files.h"
#include "widgets/painting/language.h"

namespace derivo {
namespace {

struct Topic {
    Text title;
    /// Each with its file's name.
    std::vector<std::pair<const char*, Text>> examples;
};

std::vector<Topic> grammarTopics() {
    return {
        {Text::tr("Grammar"),
         {
             {"overview", Text::tr("Overview: useless, nullable and recursive symbols")},
             {"sets", Text::tr("FIRST, FOLLOW and EFF of expressions")},
         }},
        {Text::tr("Transformations"),
         {
             {"left-recursion", Text::tr("Indirect left recursion")},
             {"hidden-recursion", Text::tr("Left recursion behind a nullable prefix")},
             {"factoring", Text::tr("Left factoring")},
             {"substitution", Text::tr("Substitution")},
             {"epsilon-rules", Text::tr("Removing ε-rules")},
             {"epsilon-raises-k", Text::tr("Expressions made ε-free: k rises")},
             {"factoring-lowers-k", Text::tr("The ε-free expressions factored: k falls")},
             {"unit-rules", Text::tr("Removing unit rules")},
             {"useless-symbols", Text::tr("Removing useless symbols")},
             {"chomsky-form", Text::tr("Chomsky normal form")},
             {"greibach-form", Text::tr("Greibach normal form")},
             {"stratify", Text::tr("Stratifying for simple precedence")},
             {"towards-ll1", Text::tr("Towards LL(1): a hidden common prefix")},
         }},
        {Text::tr("Language"),
         {
             {"binary-numbers", Text::tr("Derivations and handles: 0110")},
             {"many-trees", Text::tr("Five trees: n+n*n+n")},
             {"type-1", Text::tr("A derivation of type 1: aaabbbccc")},
             {"type-0", Text::tr("A derivation of type 0: aaaabbbb")},
             {"words-blocks", Text::tr("Words: blocks of aⁿbⁿ")},
             {"words-two-halves", Text::tr("Words: aⁿbⁿ and then bᵐaᵐ")},
             {"words-type-0", Text::tr("Words of a grammar of type 0")},
             {"ambiguity", Text::tr("A shortest ambiguous word")},
             {"compare", Text::tr("Comparing two grammars")},
         }},
    };
}

std::vector<Topic> parsingTopics() {
    return {
        {Text::tr("Top-down"),
         {
             {"ll-expressions", Text::tr("LL(1) table: id+id*id")},
             {"ll-lists", Text::tr("LL(1) table with pop rows: a(a*)*")},
             {"bcaa", Text::tr("LL(3) automaton: bcaa#")},
             {"zeros-then-one", Text::tr("LL(1) automaton: 001#")},
             {"nested-k1", Text::tr("One symbol of lookahead is too little: 0011")},
             {"nested-k2", Text::tr("LL(2) automaton: 0011")},
             {"backtracking", Text::tr("Backtracking with k = 1: 01#")},
             {"descent", Text::tr("Recursive descent: a(a*)*")},
         }},
        {Text::tr("Bottom-up"),
         {
             {"lalr-merge", Text::tr("LALR(1) by merging states: abab")},
             {"lr-expressions", Text::tr("SLR(1) expressions: id*(id+id)")},
             {"aiiib", Text::tr("Simple precedence: aiiib")},
         }},
        {Text::tr("Conflicts and errors"),
         {
             {"operator-precedence", Text::tr("Precedence settles four conflicts: n+n*n+n")},
             {"dangling-else", Text::tr("The dangling else")},
             {"lr1-not-lalr", Text::tr("LR(1) but not LALR(1)")},
             {"recovery", Text::tr("Error recovery: n+*n")},
         }},
        {Text::tr("Any context-free grammar"),
         {
             {"earley", Text::tr("Earley: id+id*id")},
             {"cyk", Text::tr("CYK: baaba")},
             {"pushdown", Text::tr("The pushdown automaton of a grammar: bcaa")},
         }},
    };
}

std::vector<Topic> automataTopics() {
    return {{Text::tr("Automata and expressions"),
             {
                 {"even-zeros", Text::tr("Draw and run: an even number of zeros")},
                 {"ends-in-abb", Text::tr("An NFA that guesses: aabb")},
                 {"thompson", Text::tr("Thompson's construction: (a|b)*abb")},
                 {"direct-nfa", Text::tr("Without ε-moves: (ab|b)*a")},
                 {"right-linear", Text::tr("From a right-linear grammar")},
                 {"left-linear", Text::tr("From a left-linear grammar with ε")},
                 {"subsets", Text::tr("The subset construction with ε-moves")},
                 {"minimise", Text::tr("Minimising a transition table")},
                 {"elimination", Text::tr("Eliminating states: multiples of three")},
                 {"to-grammar", Text::tr("From an automaton to a grammar")},
                 {"product", Text::tr("An intersection, pair by pair")},
                 {"equal-expressions", Text::tr("Are two expressions equal?")},
                 {"palindromes", Text::tr("A pushdown automaton for palindromes: abba")},
             }}};
}

} // namespace

std::string BundledExample::text() const {
    return readTextFile(":/examples/" + name + ".derivo").text;
}

std::vector<BundledExample> bundledExamples() {
    std::vector<BundledExample> examples;
    for (const auto& topics : {grammarTopics(), parsingTopics(), automataTopics()}) {
        for (const Topic& topic : topics) {
            for (const auto& [name, title] : topic.examples) {
                examples.push_back({name, toQString(topic.title), toQString(title)});
            }
        }
    }
    return examples;
}

BundledExample firstExample() {
    const std::vector<BundledExample> examples = bundledExamples();
    return *std::ranges::find(examples, "bcaa", &BundledExample::name);
}

} // namespace derivo
