#include "core/lessons/topics/language/word_source.h"

#include "core/lessons/kit/automata/languages.h"

#include <algorithm>
#include <iterator>

namespace derivo::lessons {

PrincipleId addLengthPrinciple(LessonBuilder& lesson) {
    return lesson.addPrinciple(Text::tr("List the words of each length in turn, from 0 up to the bound."));
}

InputError errorFor(const UndecidedVariable& undecided, const Reading& reading) {
    if (!undecided.variable().isValid()) {
        return {{}, Text::tr("The numbers in this set grow too large for Derivo to tell which words belong to it.")};
    }
    const Variable& variable = reading.as<SetLanguage>()->sets[undecided.set()].variables[undecided.variable()];
    return {reading.variablePlaces[undecided.set()][undecided.variable()],
            Text::tr("A word does not limit %1, so Derivo cannot tell which words belong to this set. Give it an upper "
                     "bound, as in %2.",
                     variable.name, (variable.isWord() ? '|' + variable.name + '|' : variable.name) + " ≤ 5")};
}

WordSource::WordSource(const Reading& reading, const Request& request, std::size_t maxLength)
    : m_reading(&reading), m_budget(request.budget),
      m_grammar(reading.is<SetLanguage>() ? reading.kind->symbols(reading) : grammarOf(reading, request)) {
    m_budget.check(Limit::Steps, maxLength);
    if (reading.is<SetLanguage>()) {
        return;
    }
    if (m_grammar.isContextFree()) {
        m_lister.emplace(m_grammar, maxLength, m_budget);
        return;
    }
    m_found = searchWords(m_grammar, maxLength, {}, m_budget);
    for (const Word& word : m_found.words) {
        m_byLength[word.size()].push_back({word});
    }
}

std::vector<ListedWord> WordSource::next() {
    if (m_lister) {
        return m_lister->next();
    }
    std::vector<ListedWord> words = std::move(m_byLength[m_length]);
    if (const auto* language = m_reading->as<SetLanguage>()) {
        try {
            std::ranges::transform(wordsOfLength(*language, m_length, m_budget), std::back_inserter(words),
                                   [](const Word& word) { return ListedWord{word}; });
        } catch (const UndecidedVariable& undecided) {
            throw errorFor(undecided, *m_reading);
        }
    }
    ++m_length;
    sortByName(m_grammar, words);
    return words;
}

} // namespace derivo::lessons
