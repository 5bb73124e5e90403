#include <derivo/languages/set_words.h>

#include "core/src/languages/value_search.h"

#include <map>
#include <set>
#include <utility>

namespace derivo {
namespace {

PatternFit fitOf(SetId set, const PatternWalk& walk, FoundValues found) {
    PatternFit fit{.set = set, .pieces = {}, .values = std::move(found.values), .measures = std::move(found.measures)};
    const std::vector<std::size_t>& cuts = walk.bindings().cuts;
    for (std::size_t i = 0; i < cuts.size(); ++i) {
        const std::size_t end = i + 1 < cuts.size() ? cuts[i + 1] : walk.word().size();
        const WordView piece = WordView(walk.word()).subspan(cuts[i], end - cuts[i]);
        fit.pieces.emplace_back(piece.begin(), piece.end());
    }
    return fit;
}

void reportFailure(const PatternSet& set, SetId id, const PatternWalk& walk, const Observer<MembershipStep>& observer,
                   WorkMeter& meter) {
    FoundValues found = searchValues(set, walk.bindings(), Wanted::Counts, meter);
    if (const ConditionId failed = found.failed; failed.isValid()) {
        observer.report<RequirementFails>(fitOf(id, walk, std::move(found)), failed);
    } else if (found.exist == Truth::No) {
        observer.report<CountsClash>(fitOf(id, walk, {}));
    }
}

} // namespace

std::optional<PatternFit> findFit(const SetLanguage& language, WordView word, const Observer<MembershipStep>& observer,
                                  const Budget& budget) {
    WorkMeter meter(budget);
    // One way that cannot be settled does not matter if another fits.
    std::optional<std::pair<SetId, VariableId>> undecided;
    for (const SetId id : language.sets.ids()) {
        const PatternSet& set = language.sets[id];
        PatternWalk walk(set, set.pattern, word, {}, meter);
        bool hasShape = false;
        while (walk.next()) {
            hasShape = true;
            FoundValues found = searchValues(set, walk.bindings(), Wanted::CountsAndRequirements, meter);
            if (found.exist == Truth::Yes) {
                PatternFit fit = fitOf(id, walk, std::move(found));
                observer.report<WordFits>(fit);
                return fit;
            }
            if (found.exist == Truth::Maybe) {
                undecided = {id, found.open};
            } else if (observer) {
                reportFailure(set, id, walk, observer, meter);
            }
        }
        if (!hasShape) {
            observer.report<PatternFails>(id, walk.farthest());
        }
    }
    if (undecided) {
        throw UndecidedVariable(undecided->first, undecided->second);
    }
    return std::nullopt;
}

std::vector<Word> wordsOfLength(const SetLanguage& language, std::size_t length, const Budget& budget) {
    WorkMeter meter(budget);
    std::set<Word> words;
    std::map<Word, std::pair<SetId, VariableId>> undecided;
    for (const SetId id : language.sets.ids()) {
        const PatternSet& set = language.sets[id];
        for (PatternWalk walk(set, set.pattern, length, {}, meter); walk.next();) {
            if (words.contains(walk.word())) {
                continue;
            }
            const FoundValues found = searchValues(set, walk.bindings(), Wanted::CountsAndRequirements, meter);
            if (found.exist == Truth::Yes) {
                words.insert(walk.word());
                undecided.erase(walk.word());
                budget.check(Limit::Words, words.size());
            } else if (found.exist == Truth::Maybe) {
                undecided[walk.word()] = {id, found.open};
            }
        }
    }
    if (!undecided.empty()) {
        throw UndecidedVariable(undecided.begin()->second.first, undecided.begin()->second.second);
    }
    return {words.begin(), words.end()};
}

} // namespace derivo
