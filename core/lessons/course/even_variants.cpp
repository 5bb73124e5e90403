#include "core/lessons/course/even_variants.h"

#include "core/lessons/course/exercise_draft.h"

#include <derivo/automata/minimisation.h>
#include <derivo/automata/subsets.h>
#include <derivo/bottomup/lr_table.h>
#include <derivo/chart/earley.h>
#include <derivo/derivation/word_lister.h>
#include <derivo/exercises/fresh_grammar.h>
#include <derivo/grammar/properties.h>
#include <derivo/internal/text/text_error.h>
#include <derivo/precedence/operator_table.h>
#include <derivo/precedence/precedence_table.h>
#include <derivo/topdown/ll_table.h>
#include <derivo/transform/lookahead_constructions.h>
#include <derivo/transform/transformations.h>

#include <algorithm>
#include <limits>
#include <map>
#include <set>

namespace derivo::lessons {
namespace {

using SizeCounts = std::vector<std::size_t>;

struct ExerciseSize {
    /// Each may differ by one between variants.
    SizeCounts counts;
    /// What the student writes before the parse: items, cells, relations or rules.
    std::size_t entries = 0;
};

struct MeasuredWord {
    Word word;
    /// One for each symbol that is read, and each rule that is used.
    std::size_t moves = 0;
};

struct VariantCandidate {
    ExerciseDraft draft;
    ExerciseSize size;
    /// The first is its usual one.
    std::vector<MeasuredWord> words;
};

ExerciseSize sizeForLr(const Collection& collection) {
    ExerciseSize size{.counts = {collection.states().size(), collection.grammar().productions().size()}};
    for (const StateId state : collection.states()) {
        size.entries += collection.items(state).size();
    }
    return size;
}

ExerciseSize sizeForLl(const Grammar& grammar, std::size_t k) {
    ExerciseSize size{.counts = {grammar.productions().size(), grammar.nonterminals().size()}};
    for (const LlTable table = buildLlTable(grammar, k); const LlTable::Row& row : table.rows) {
        size.entries += row.size();
    }
    return size;
}

ExerciseSize sizeForPrecedence(const Grammar& grammar, const PrecedenceMatrix& matrix) {
    ExerciseSize size{
        .counts = {grammar.productions().size(), grammar.nonterminals().size() + grammar.terminals().size()}};
    for (const auto& row : matrix) {
        for (const SymbolSet& related : row) {
            size.entries += related.size();
        }
    }
    return size;
}

ExerciseSize sizeForTransformation(const Grammar& grammar, const Grammar& result) {
    return {.counts = {grammar.productions().size(), grammar.nonterminals().size()},
            .entries = result.productions().size()};
}

ExerciseSize sizeOfGrammarExercise(const Grammar& grammar, GrammarClass wanted) {
    switch (wanted) {
    case GrammarClass::Ll1:
        return sizeForLl(grammar, 1);
    case GrammarClass::Ll2:
        return sizeForLl(grammar, 2);
    case GrammarClass::Lr0:
    case GrammarClass::Slr:
    case GrammarClass::Lalr:
        return sizeForLr(collectionFor(grammar, LrMethod::Lr0));
    case GrammarClass::Lr1:
        return sizeForLr(collectionFor(grammar, LrMethod::Lr1));
    case GrammarClass::Lr2:
        return sizeForLr(buildLrkCollection(grammar, 2));
    case GrammarClass::Ll1WithEmptyRules:
        return sizeForTransformation(grammar, removeEmptyRulesKeepingLl(grammar).result.grammar);
    case GrammarClass::Ll2WithoutEmptyRules:
        return sizeForTransformation(grammar, lowerLlLookahead(grammar).result.grammar);
    case GrammarClass::OperatorPrecedence:
        return sizeForPrecedence(grammar, buildOperatorTable(grammar).matrix);
    case GrammarClass::SimplePrecedence:
        return sizeForPrecedence(grammar, buildPrecedenceTable(grammar).matrix);
    case GrammarClass::LeftRecursive:
        break;
    }
    return {.counts = {grammar.productions().size(), leftRecursiveSymbols(grammar).size()},
            .entries = removeLeftRecursion(grammar).grammar.productions().size()};
}

ExerciseSize sizeOfAutomatonExercise(const Automaton& automaton) {
    const Dfa dfa = toDfa(automaton);
    return {.counts = {automaton.states.size(), dfa.size(), refineByHopcroft(dfa).size},
            .entries = automaton.transitions.size()};
}

/// Its usual word, and a few of each length that can be parsed by hand. Those with many different symbols use many
/// rules.
std::vector<MeasuredWord> wordsToChooseFrom(const Grammar& grammar, SeededRandom& random) {
    constexpr std::size_t shortest = 4;
    constexpr std::size_t longest = 8;
    constexpr std::size_t ofEachLength = 4;
    constexpr std::size_t plenty = 100;
    const auto variety = [](const Word& word) { return std::set(word.begin(), word.end()).size(); };
    std::vector<Word> words{freshWord(grammar, random)};
    const std::size_t leastVariety = std::min<std::size_t>(variety(words.front()), 3);
    WordLister lister(grammar, longest, {});
    for (std::size_t length = 0, listed = 0; length <= longest && listed < plenty; ++length) {
        std::vector<ListedWord> next = lister.next();
        listed = next.size();
        std::erase_if(next, [&](const ListedWord& each) { return variety(each.word) < leastVariety; });
        for (std::size_t taken = 0; length >= shortest && taken < ofEachLength && !next.empty(); ++taken) {
            const auto chosen = next.begin() + static_cast<std::ptrdiff_t>(random.below(next.size()));
            words.push_back(chosen->word);
            next.erase(chosen);
        }
    }
    std::vector<MeasuredWord> measured;
    measured.reserve(words.size());
    for (const Word& word : words) {
        measured.push_back({word, word.size() + parseEarley(grammar, word).result.productions.size()});
    }
    return measured;
}

std::size_t squaredGap(std::size_t left, std::size_t right) {
    const std::size_t gap = std::max(left, right) - std::min(left, right);
    return gap * gap;
}

std::size_t unlikeness(const MeasuredWord& left, const MeasuredWord& right) {
    return (2 * squaredGap(left.moves, right.moves)) + squaredGap(left.word.size(), right.word.size());
}

const MeasuredWord& wordNearest(const VariantCandidate& candidate, const MeasuredWord& model) {
    return *std::ranges::min_element(candidate.words, {},
                                     [&](const MeasuredWord& word) { return unlikeness(word, model); });
}

std::size_t unlikeness(const VariantCandidate& candidate, const VariantCandidate& model) {
    // A state or a rule more is as much work as two or three entries.
    constexpr std::size_t weightOfCount = 6;
    std::size_t sum = squaredGap(candidate.size.entries, model.size.entries) +
                      unlikeness(wordNearest(candidate, model.words.front()), model.words.front());
    for (std::size_t i = 0; i < model.size.counts.size(); ++i) {
        sum += weightOfCount * squaredGap(candidate.size.counts[i], model.size.counts[i]);
    }
    return sum;
}

/// The candidates that were drawn, in bands within which no count differs by more than one.
class VariantPool {
public:
    /// Some candidates, in the order in which they were drawn, and the one that they resemble.
    struct Choice {
        std::vector<std::size_t> members{};
        std::size_t model = 0;
        std::size_t cost = std::numeric_limits<std::size_t>::max();
    };

    explicit VariantPool(const ExerciseKind& kind, std::uint32_t seed) : m_kind(kind), m_random(seed) {}

    [[nodiscard]] std::size_t largestBand() const { return m_largestBand; }
    [[nodiscard]] const VariantCandidate& operator[](std::size_t index) const { return m_candidates[index]; }

    void draw() {
        ExerciseDraft draft = draftExercise(m_kind, m_random);
        if (!m_seen.insert(draft.text).second) {
            return;
        }
        ExerciseSize size = draft.automaton
                                ? sizeOfAutomatonExercise(*draft.automaton)
                                : sizeOfGrammarExercise(draft.grammar, m_kind.grammarClass.value_or(GrammarClass::Ll1));
        enterInBands(size.counts);
        std::vector<MeasuredWord> words = wordsToChooseFrom(draft.grammar, m_random);
        m_candidates.push_back({std::move(draft), std::move(size), std::move(words)});
    }

    /// Some band must have that many.
    [[nodiscard]] Choice mostAlike(std::size_t count) const {
        Choice best;
        for (const auto& [most, members] : m_bands) {
            for (std::size_t i = 0; members.size() >= count && i < members.size(); ++i) {
                if (Choice choice = nearestTo(members[i], members, count); choice.cost < best.cost) {
                    best = std::move(choice);
                }
            }
        }
        return best;
    }

private:
    /// A band is named by the largest counts that it allows, so each count lies in two.
    void enterInBands(const SizeCounts& counts) {
        for (std::size_t raised = 0; raised < std::size_t{1} << counts.size(); ++raised) {
            SizeCounts most = counts;
            for (std::size_t i = 0; i < most.size(); ++i) {
                most[i] += (raised >> i) & 1U;
            }
            std::vector<std::size_t>& band = m_bands[most];
            band.push_back(m_candidates.size());
            m_largestBand = std::max(m_largestBand, band.size());
        }
    }

    [[nodiscard]] Choice nearestTo(std::size_t model, const std::vector<std::size_t>& band, std::size_t count) const {
        std::vector<std::pair<std::size_t, std::size_t>> ranked;
        ranked.reserve(band.size());
        for (const std::size_t member : band) {
            ranked.emplace_back(unlikeness(m_candidates[member], m_candidates[model]), member);
        }
        std::ranges::sort(ranked);
        ranked.resize(count);
        Choice choice{.model = model, .cost = 0};
        for (const auto& [cost, member] : ranked) {
            choice.members.push_back(member);
            choice.cost += cost;
        }
        std::ranges::sort(choice.members);
        return choice;
    }

    const ExerciseKind& m_kind;
    SeededRandom m_random;
    std::set<std::string> m_seen;
    std::vector<VariantCandidate> m_candidates;
    std::map<SizeCounts, std::vector<std::size_t>> m_bands;
    std::size_t m_largestBand = 0;
};

} // namespace

std::vector<std::string> evenExercises(const ExerciseKind& kind, std::uint32_t seed, std::size_t count,
                                       const Budget& budget) {
    requireVariantCount(count);
    if (count == 1) {
        return {freshExercise(kind, seed)};
    }
    // The more there are to choose from, the more alike are the chosen. A quarter or more share the commonest size.
    const std::size_t leastDraws = 32 + (2 * count);
    const std::size_t mostDraws = 100 + (10 * count);
    VariantPool pool(kind, seed);
    for (std::size_t draws = 0; draws < leastDraws || pool.largestBand() < count; ++draws) {
        budget.poll();
        if (draws == mostDraws) {
            throw TextError(Text::tr("Not enough variants of one size were found: %1 of %2. Ask for fewer, or try "
                                     "another seed.",
                                     pool.largestBand(), count));
        }
        pool.draw();
    }
    const VariantPool::Choice choice = pool.mostAlike(count);
    std::vector<std::string> exercises;
    exercises.reserve(count);
    for (const std::size_t member : choice.members) {
        const std::string origin = "seed " + std::to_string(seed) + ", even, variant " +
                                   std::to_string(exercises.size() + 1) + " of " + std::to_string(count);
        const MeasuredWord& word = wordNearest(pool[member], pool[choice.model].words.front());
        exercises.push_back(exerciseDocument(kind, pool[member].draft, word.word, origin));
    }
    return exercises;
}

} // namespace derivo::lessons
