#include "core/lessons/topics/language/word_source.h"

namespace derivo::lessons {

PrincipleId addLengthPrinciple(LessonBuilder& lesson) {
    return lesson.addPrinciple(Text::tr("List the words of each length in turn, from 0 up to the bound."));
}

WordSource::WordSource(const Grammar& grammar, std::size_t maxLength, const Budget& budget) : m_grammar(grammar) {
    budget.check(Limit::Steps, maxLength);
    if (grammar.isContextFree()) {
        m_lister.emplace(grammar, maxLength, budget);
        return;
    }
    m_found = searchWords(grammar, maxLength, {}, budget);
    for (const Word& word : m_found.words) {
        m_byLength[word.size()].push_back({word});
    }
}

std::vector<ListedWord> WordSource::next() {
    if (m_lister) {
        return m_lister->next();
    }
    std::vector<ListedWord> words = std::move(m_byLength[m_length++]);
    sortByName(m_grammar, words);
    return words;
}

} // namespace derivo::lessons
