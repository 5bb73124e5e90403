#include "app/window/examples.h"

#include "widgets/painting/language.h"

#include <QFile>

#include <algorithm>

namespace derivo::app {

using namespace widgets;

namespace {

struct ListedExample {
    const char* file;
    Text title;
    Text summary;
    const char* chapter = "";
};

struct Topic {
    Text title;
    std::vector<ListedExample> examples;
};

Topic grammarTopic() {
    return {Text::tr("Grammar"),
            {
                {"overview", Text::tr("Overview: useless, nullable and recursive symbols"),
                 Text::tr("One small grammar with an unproductive, an unreachable and two nullable nonterminals.")},
                {"sets", Text::tr("FIRST, FOLLOW and EFF of expressions"),
                 Text::tr("The three sets grow word by word, until a pass over the rules adds nothing.")},
            }};
}

Topic transformationTopic() {
    return {Text::tr("Transformations"),
            {
                {"left-recursion", Text::tr("Indirect left recursion"),
                 Text::tr("S leads to A and A back to S; substituting makes that direct, and then it is removed.")},
                {"hidden-recursion", Text::tr("Left recursion behind a nullable prefix"),
                 Text::tr("S → PSx starts with S once P vanishes, so that case is split off first.")},
                {"factoring", Text::tr("Left factoring"),
                 Text::tr("Two alternatives both start with Y; writing it once makes the grammar LL(1).")},
                {"substitution", Text::tr("Substitution"),
                 Text::tr("B gives way to its two alternatives in one rule, and the language stays the same.")},
                {"epsilon-rules", Text::tr("Removing ε-rules"),
                 Text::tr("Nullable symbols are left out in every way, and a new start symbol keeps the empty word.")},
                {"epsilon-raises-k", Text::tr("Expressions made ε-free: k rises"),
                 Text::tr("An LL(1) grammar loses its ε-rules, and is then not even LL(3).")},
                {"factoring-lowers-k", Text::tr("The ε-free expressions factored: k falls"),
                 Text::tr("Four common prefixes are written once, and the grammar is LL(1) again.")},
                {"ll-without-epsilon", Text::tr("From LL(1) to LL(2) without ε-rules"),
                 Text::tr("Nullable symbols are tied to the symbol before them, which costs one symbol of lookahead.")},
                {"ll-lower-k", Text::tr("From LL(3) without ε-rules to LL(2)"),
                 Text::tr("Each nonterminal reads a terminal before it chooses, and ε-rules are the price.")},
                {"lr2-to-lr1", Text::tr("From LR(2) to LR(1)"),
                 Text::tr("The choice between A → a and B → a waits until the first b has been read.")},
                {"unit-rules", Text::tr("Removing unit rules"),
                 Text::tr("E → T and T → F give way to the rules that they lead to.")},
                {"useless-symbols", Text::tr("Removing useless symbols"),
                 Text::tr("Dropping the unproductive B cuts A off, which shows why the order matters.")},
                {"chomsky-form", Text::tr("Chomsky normal form"),
                 Text::tr("Five rules become nine, each with two nonterminals or one terminal on the right.")},
                {"greibach-form", Text::tr("Greibach normal form"),
                 Text::tr("Four rules with left recursion become seventeen that each start with a terminal.")},
                {"stratify", Text::tr("Stratifying for simple precedence"),
                 Text::tr("Two new nonterminals remove the double relations, but leave two equal right sides.")},
                {"towards-ll1", Text::tr("Towards LL(1): a hidden common prefix"),
                 Text::tr("Left recursion goes, a substitution uncovers the shared a, and factoring does the rest.")},
            }};
}

Topic languageTopic() {
    return {Text::tr("Language"),
            {
                {"binary-numbers", Text::tr("Derivations and handles: 0110"),
                 Text::tr("One tree for a binary number, derived leftmost and rightmost, and then reduced.")},
                {"many-trees", Text::tr("Five trees: n+n*n+n"),
                 Text::tr("Without precedence, three operators can be grouped in five ways. Page through them.")},
                {"type-1", Text::tr("A derivation of type 1: aaabbbccc"),
                 Text::tr("Rules with several symbols on the left take six steps, and no form ever gets shorter.")},
                {"type-0", Text::tr("A derivation of type 0: aaaabbbb"),
                 Text::tr("Some rules shorten the form, and a search finds the word in eleven steps.")},
                {"words-blocks", Text::tr("Words: blocks of aⁿbⁿ"),
                 Text::tr("The fifteen words of up to eight symbols, length by length.")},
                {"words-two-halves", Text::tr("Words: aⁿbⁿ and then bᵐaᵐ"),
                 Text::tr("Two nested parts that grow independently give ten words of up to ten symbols.")},
                {"words-type-0", Text::tr("Words of a grammar of type 0"),
                 Text::tr("A bounded search finds f, ff, fff and so on, but cannot promise that it missed none.")},
                {"ambiguity", Text::tr("A shortest ambiguous word"),
                 Text::tr("A search by length stops at abab, and shows its two trees side by side.")},
                {"set-notation", Text::tr("A language in set notation: aabbbc"),
                 Text::tr("The word is split along the pattern, which gives n = 2 and m = 1.")},
                {"compare", Text::tr("Comparing two grammars"),
                 Text::tr("They agree on all words of up to five symbols, but only the first derives aabbab.")},
            }};
}

Topic topDownTopic() {
    return {Text::tr("Top-down"),
            {
                {"ll-expressions", Text::tr("LL(1) table: id+id*id"),
                 Text::tr("FIRST and FOLLOW fill the table, which then drives a predictive parse.")},
                {"ll-lists", Text::tr("LL(1) table with pop rows: a(a*)*"),
                 Text::tr("Rows for the terminals and the end marker put every move of the parser in the table.")},
                {"bcaa", Text::tr("LL(3) automaton: bcaa#"),
                 Text::tr("It takes three symbols of lookahead to choose between Y → c and Y → ca.")},
                {"zeros-then-one", Text::tr("LL(1) automaton: 001#"),
                 Text::tr("A small start: seven situations, and a run that reads, pushes and pops.")},
                {"nested-k1", Text::tr("One symbol of lookahead is too little: 0011"),
                 Text::tr("Both rules of S start with 0, so the pushes clash and the run has to guess.")},
                {"nested-k2", Text::tr("LL(2) automaton: 0011"),
                 Text::tr("A second symbol of lookahead tells S → 0S1 from S → 01, so the run never guesses.")},
                {"backtracking", Text::tr("Backtracking with k = 1: 01#"),
                 Text::tr("The first guess leads to a dead end, so the run goes back and tries the other rule.")},
                {"descent", Text::tr("Recursive descent: a(a*)*"),
                 Text::tr("Four procedures call each other, and their open calls are the parser's stack.")},
            }};
}

Topic bottomUpTopic() {
    return {
        Text::tr("Bottom-up"),
        {
            {"lalr-merge", Text::tr("LALR(1) by merging states: abab"),
             Text::tr("Ten LR(1) states become seven, and the table still has no conflict.")},
            {"lr-expressions", Text::tr("SLR(1) expressions: id*(id+id)"),
             Text::tr("Twelve item sets, a table that reduces on FOLLOW, and a shift-reduce parse.")},
            {"lr2", Text::tr("LR(2): bcaa#"),
             Text::tr("After bc, one a cannot tell a shift from a reduction, but two symbols can.")},
            {"viable-prefixes", Text::tr("Viable prefixes and the NFA of items"),
             Text::tr("Eight items become six states, and three derivations prove the items of one prefix.")},
            {"aiiib", Text::tr("Simple precedence: aiiib"),
             Text::tr("The relations ⋖, ≐ and ⋗ between neighbours mark each handle in turn.")},
            {"operator-functions", Text::tr("Operator precedence: id+id*id"),
             Text::tr("Relations between terminals alone, and two functions that stand for the whole matrix.")},
            {"operator-declared", Text::tr("Operator precedence with declarations: n-n^n"),
             Text::tr("Precedence and associativity settle the four conflicts in the matrix of an ambiguous grammar.")},
            {"operator-outside", Text::tr("Operator precedence accepts too much: x=x;x"),
             Text::tr("The parser does not tell nonterminals apart, so it takes a variable for an assignment.")},
            {"operator-cycle", Text::tr("A matrix without precedence functions"),
             Text::tr("No pair has two relations, but a cycle in the graph rules out f and g."), "graph"},
        }};
}

Topic conflictTopic() {
    return {Text::tr("Conflicts and errors"),
            {
                {"operator-precedence", Text::tr("Precedence settles four conflicts: n+n*n+n"),
                 Text::tr("Two %left lines make an ambiguous grammar group to the left, with * binding tighter.")},
                {"dangling-else", Text::tr("The dangling else"),
                 Text::tr("One shift/reduce conflict: an else could belong to either of two ifs.")},
                {"lr1-not-lalr", Text::tr("LR(1) but not LALR(1)"),
                 Text::tr("Merging two states with the same core makes two reduce/reduce conflicts.")},
                {"recovery", Text::tr("Error recovery: n+*n"),
                 Text::tr("The parser reports the missing operand, inserts an n, and goes on to the end.")},
            }};
}

Topic generalTopic() {
    return {Text::tr("Any context-free grammar"),
            {
                {"earley", Text::tr("Earley: id+id*id"),
                 Text::tr("Predict, scan and complete parse a left-recursive grammar without any table.")},
                {"cyk", Text::tr("CYK: baaba"),
                 Text::tr("The triangle fills from single symbols upwards, until S appears in the top cell.")},
                {"pushdown", Text::tr("The pushdown automaton of a grammar: bcaa"),
                 Text::tr("One state and eight transitions guess a leftmost derivation on the stack.")},
            }};
}

Topic attributeTopic() {
    return {
        Text::tr("Attribute grammars"),
        {
            {"desk-calculator", Text::tr("A desk calculator: 3 * 5 + 4"),
             Text::tr("Every attribute is synthesised, so the values flow up from the leaves to the root.")},
            {"inherited-calculator", Text::tr("The calculator without left recursion"),
             Text::tr("An inherited attribute carries the value so far to the right, and the result comes back up.")},
            {"binary-fractions", Text::tr("Binary fractions: 10.01"),
             Text::tr("The length of the part after the point says by how much to divide it.")},
            {"declared-types", Text::tr("Declarations with an inherited type"),
             Text::tr("The type goes across to the list, and down it to each name.")},
            {"infix-to-postfix", Text::tr("Infix to postfix: 9 - 5 + 2"),
             Text::tr("Actions hang in the tree like leaves, and print when the walk comes to them.")},
            {"three-address-code", Text::tr("Three-address code: x = a + b * c"),
             Text::tr("Each operator gets a new temporary, and adds one line to the code of its operands.")},
            {"syntax-tree", Text::tr("A syntax tree: a - 4 + c"),
             Text::tr("The rules build a term, which keeps the operators and drops the rest of the parse tree.")},
            {"circular-attributes", Text::tr("Attributes in a circle"),
             Text::tr(
                 "For ab each attribute waits for another. For ac there is an order, but not from left to right.")},
            {"let-language", Text::tr("A small language, from text to value"),
             Text::tr("One document scans let x = 6 in x * 7, parses it, and works out 42.")},
        }};
}

Topic automataTopic() {
    return {
        Text::tr("Automata and expressions"),
        {
            {"even-zeros", Text::tr("Draw and run: an even number of zeros"),
             Text::tr("A DFA of two states that you can edit, with five test words judged at once.")},
            {"ends-in-abb", Text::tr("An NFA that guesses: aabb"),
             Text::tr("Several states are live at once, since any a might begin the final abb.")},
            {"thompson", Text::tr("Thompson's construction: (a|b)*abb"),
             Text::tr("Small automata for the parts are joined by ε-moves into one of fourteen states.")},
            {"direct-nfa", Text::tr("Without ε-moves: (ab|b)*a"),
             Text::tr("The parts are joined by copying the moves of their start states.")},
            {"right-linear", Text::tr("From a right-linear grammar"),
             Text::tr("Each rule becomes a way from its head, with new states between its terminals.")},
            {"left-linear", Text::tr("From a left-linear grammar with ε"),
             Text::tr("Rules lead towards their heads, and P → ε makes P a start state.")},
            {"subsets", Text::tr("The subset construction with ε-moves"),
             Text::tr("Three states become five sets of states, one of them the empty, dead one.")},
            {"followpos", Text::tr("From an expression straight to a DFA"),
             Text::tr("The six positions of (a|b)*abb and their followpos give four states, without any NFA.")},
            {"minimise", Text::tr("Minimising a transition table"),
             Text::tr("Seven states become three: one is unreachable, and the rest merge into blocks.")},
            {"elimination", Text::tr("Eliminating states: multiples of three"),
             Text::tr("The three remainders of a binary number go one by one, leaving (0|1(01*0)*1)*.")},
            {"arden", Text::tr("Equations and Arden’s lemma"),
             Text::tr("Three equations for the words without bb are solved one by one, leaving (a|ba)*(ε|b).")},
            {"to-grammar", Text::tr("From an automaton to a grammar"),
             Text::tr("Five moves and one accepting state become six right-linear rules.")},
            {"product", Text::tr("An intersection, pair by pair"),
             Text::tr("Two automata run side by side, for the words that end in b and have an even number of a's.")},
            {"equal-expressions", Text::tr("Are two expressions equal?"),
             Text::tr("Their automata run side by side until ab, which only the second accepts.")},
            {"palindromes", Text::tr("A pushdown automaton for palindromes: abba"),
             Text::tr("It pushes the first half, guesses the middle, and pops while it reads the second half.")},
        }};
}

Topic frontEndTopic() {
    return {Text::tr("Front end"),
            {
                {"scan-keyword", Text::tr("A keyword and a name: if ifs"),
                 Text::tr("The keyword wins the tie with a name, but a longer name wins over the keyword.")},
                {"scan-retreat", Text::tr("A scanner that goes back: 25em"),
                 Text::tr("The e might begin an exponent, and only the m shows that the number has already ended.")},
            }};
}

Topic grammarTaskTopic() {
    return {
        Text::tr("Tasks: grammars"),
        {
            {"task-ends-in-ab", Text::tr("Type 3: words that end in ab"),
             Text::tr("Let one nonterminal read anything, and decide when the ending begins.")},
            {"task-noswsos", Text::tr("Type 3: (noswsos)ᵏ"),
             Text::tr("One block of seven letters, repeated at least once.")},
            {"task-multiples-of-five", Text::tr("Type 3: signed decimal numbers divisible by 5"),
             Text::tr("The sign may be left out, and the last digit decides.")},
            {"task-anbn", Text::tr("Type 2: aⁿbⁿ"), Text::tr("The first language that no finite automaton accepts.")},
            {"task-palindromes", Text::tr("Type 2: palindromes"),
             Text::tr("Mind the empty word, and the words of odd length.")},
            {"task-two-halves", Text::tr("Type 2: aᵏbᵏ⁺ˡaˡ"),
             Text::tr("Cut the word in two, so that each part has one variable.")},
            {"task-unequal", Text::tr("Type 2: aⁿbᵐ with n ≠ m"),
             Text::tr("Unequal means that one of the two is larger.")},
            {"task-equal-counts", Text::tr("Type 2: as many a's as b's"),
             Text::tr("The letters may come in any order.")},
            {"task-ll1", Text::tr("Type 2: an LL(1) grammar for aⁿbⁿc"),
             Text::tr("The obvious grammar has two rules that start alike.")},
            {"task-anbncn", Text::tr("Type 1: aⁿbⁿcⁿ"), Text::tr("Make equally many of each, and then sort them.")},
            {"task-powers-of-two", Text::tr("Type 0: a^(2ⁿ)"),
             Text::tr("Send a marker through the word that doubles each letter.")},
        }};
}

Topic automatonTaskTopic() {
    return {Text::tr("Tasks: automata"),
            {
                {"task-even-zeros", Text::tr("A DFA for an even number of zeros"), Text::tr("Two states are enough.")},
                {"task-third-from-end", Text::tr("An NFA for words whose third letter from the end is a"),
                 Text::tr("An NFA may guess where the last three letters begin.")},
                {"task-contains-aba", Text::tr("The minimal DFA for words that contain aba"),
                 Text::tr("Let each state remember how much of aba has just been read.")},
                {"task-no-aa", Text::tr("An expression for words without aa"),
                 Text::tr("Every a is followed by b, unless it is the last letter.")},
                {"task-twice-as-many", Text::tr("A pushdown automaton for aⁿb²ⁿ"),
                 Text::tr("Push two symbols for each a.")},
            }};
}

} // namespace

std::string BundledExample::text() const {
    QFile file(path());
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : std::string();
}

std::vector<BundledExample> bundledExamples() {
    std::vector<BundledExample> examples;
    for (const Topic& topic : {grammarTopic(), transformationTopic(), languageTopic(), topDownTopic(), bottomUpTopic(),
                               conflictTopic(), generalTopic(), automataTopic(), frontEndTopic(), attributeTopic(),
                               grammarTaskTopic(), automatonTaskTopic()}) {
        for (const auto& [name, title, summary, chapter] : topic.examples) {
            examples.push_back({name, toQString(topic.title), toQString(title), toQString(summary), chapter});
        }
    }
    return examples;
}

BundledExample firstExample() {
    const std::vector<BundledExample> examples = bundledExamples();
    return *std::ranges::find(examples, "bcaa", &BundledExample::name);
}

} // namespace derivo::app
