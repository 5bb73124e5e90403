#include "core/lessons/topics/language/answer_check.h"

#include "core/lessons/kit/automata/languages.h"
#include "core/lessons/topics/language/word_source.h"

#include <derivo/automata/product.h>
#include <derivo/automata/subsets.h>

#include <algorithm>
#include <deque>
#include <set>
#include <utility>

namespace derivo::lessons {
namespace {

constexpr std::size_t mostWrongWordsShown = 4;

/// Breadth first. A state need not be left more often than words are wanted: any later way through it is beaten by so
/// many earlier ones.
std::vector<Word> firstWordsOf(const Dfa& dfa, const Budget& budget) {
    std::vector<Word> words;
    // By name, so that the order does not change with the answer.
    Word symbols(dfa.alphabet.size());
    std::ranges::generate(symbols, [next = std::size_t{0}]() mutable { return Symbol(next++); });
    std::ranges::sort(symbols, {}, [&](Symbol symbol) { return dfa.alphabet[symbol]; });
    IdVector<StateId, std::size_t> visits(dfa.size());
    std::deque<std::pair<StateId, Word>> queue{{dfa.start, {}}};
    for (std::size_t work = 0; !queue.empty() && words.size() < mostWrongWordsShown; queue.pop_front()) {
        const auto& [state, word] = queue.front();
        budget.check(Limit::Work, work += dfa.alphabet.size() * (word.size() + 1));
        if (dfa.accepts[state] != 0) {
            words.push_back(word);
        }
        for (const Symbol symbol : symbols) {
            if (const StateId next = dfa.next(state, symbol); visits[next]++ < mostWrongWordsShown) {
                queue.emplace_back(next, word).second.push_back(symbol);
            }
        }
    }
    return words;
}

void checkExactly(const Request& request, AnswerCheck& check) {
    const Dfa answer = toDfa(automatonOf(request).over(check.alphabet), request.budget);
    const Dfa wanted = toDfa(automatonOf(*request.reading->task, request).over(check.alphabet), request.budget);
    const auto onlyIn = [&](const Dfa& one, const Dfa& other) {
        return firstWordsOf(buildProduct(one, other, ProductKind::Difference, {}, request.budget).dfa, request.budget);
    };
    check.missing.words = onlyIn(wanted, answer);
    check.extra.words = onlyIn(answer, wanted);
    check.samples = firstWordsOf(wanted, request.budget);
}

/// The next words of the source, over the common alphabet.
std::vector<Word> nextWordsOver(const Alphabet& alphabet, WordSource& source) {
    IdVector<Symbol, Symbol> common;
    for (const std::string& name : alphabetOf(source.grammar())) {
        common.add(Symbol(static_cast<std::size_t>(std::ranges::find(alphabet, name) - alphabet.begin())));
    }
    std::vector<Word> words;
    for (ListedWord& each : source.next()) {
        std::ranges::transform(each.word, each.word.begin(), [&](Symbol symbol) { return common[symbol]; });
        words.push_back(std::move(each.word));
    }
    return words;
}

void addFirstOf(const std::vector<Word>& words, const std::vector<Word>& except, std::vector<Word>& to) {
    const std::set<Word> excepted(except.begin(), except.end());
    for (const Word& word : words) {
        if (to.size() < mostWrongWordsShown && !excepted.contains(word)) {
            to.push_back(word);
        }
    }
}

/// Sets `checkedLength` as it goes, so that what was found stands if a limit ends it.
void checkUpTo(std::size_t maxLength, const Request& request, AnswerCheck& check) {
    WordSource task(*request.reading->task, request, maxLength);
    std::optional<WordSource> answer;
    if (check.obstacle.empty()) {
        answer.emplace(*request.reading, request, maxLength);
    }
    check.missing.areCertain = !answer || answer->isComplete();
    check.extra.areCertain = task.isComplete();
    for (std::size_t length = 0; length <= maxLength; ++length) {
        const std::vector<Word> wanted = nextWordsOver(check.alphabet, task);
        const std::vector<Word> given = answer ? nextWordsOver(check.alphabet, *answer) : std::vector<Word>();
        addFirstOf(wanted, {}, check.samples);
        addFirstOf(wanted, given, check.missing.words);
        addFirstOf(given, wanted, check.extra.words);
        check.checkedLength = length;
        if (check.missing.words.size() == mostWrongWordsShown &&
            (!answer || check.extra.words.size() == mostWrongWordsShown)) {
            return;
        }
    }
}

void checkByLength(const Request& request, AnswerCheck& check) {
    // The check follows the typing, so it would rather stop early than take long.
    const Request quick = withinLimit(withinLimit(request, Limit::Words, request.budget.limits().words / 20),
                                      Limit::Work, request.budget.limits().work / 4);
    for (std::size_t maxLength = request.count("max-length"); !check.checkedLength; maxLength = maxLength * 2 / 3) {
        try {
            checkUpTo(maxLength, quick, check);
        } catch (const LimitReached&) {
            if (maxLength == 0) {
                throw;
            }
        }
    }
}

Text obstacleIn(const Reading& answer) {
    const auto lacksStart = [](const auto* automaton) {
        return automaton != nullptr && std::ranges::none_of(automaton->states, &State::isStart);
    };
    if (lacksStart(answer.as<Automaton>()) || lacksStart(answer.as<Pushdown>())) {
        return Text::tr("Your automaton has no start state yet. Click a state to make it one.");
    }
    if (answer.is<SetLanguage>()) {
        return Text::tr("The answer must be a grammar, an automaton or an expression, not another set.");
    }
    return answer.is<Unanswered>()
               ? Text::tr("Type your answer in the editor, below the lines of the task. It is checked as you type.")
               : Text();
}

} // namespace

AnswerCheck checkAnswer(const Request& request) {
    const Reading& task = *request.reading->task;
    AnswerCheck check{.alphabet = united(alphabetOf(request.grammar), alphabetOf(task.kind->symbols(task))),
                      .obstacle = obstacleIn(*request.reading)};
    const bool areRegular =
        check.obstacle.empty() && task.kind->isRegular(task) && request.reading->kind->isRegular(*request.reading);
    (areRegular ? checkExactly : checkByLength)(request, check);
    return check;
}

} // namespace derivo::lessons
