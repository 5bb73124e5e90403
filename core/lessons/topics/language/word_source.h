// The words of any grammar, length by length.
#pragma once
#include "core/lessons/kit/request/request.h"
#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/writing/lesson_builder.h"

#include <derivo/derivation/rewriting.h>
#include <derivo/derivation/word_lister.h>

namespace derivo::lessons {

/// The principle that all searches by length share.
PrincipleId addLengthPrinciple(LessonBuilder& lesson);

class WordSource {
public:
    WordSource(const Grammar& grammar, std::size_t maxLength, const Budget& budget);

    std::vector<ListedWord> next();
    /// False for a grammar of type 0, where a bounded search may miss words.
    [[nodiscard]] bool isComplete() const { return m_lister || m_found.isComplete; }
    [[nodiscard]] std::size_t formsSeen() const { return m_found.formsSeen; }

private:
    Grammar m_grammar;

    std::optional<WordLister> m_lister;
    FoundWords m_found;
    std::map<std::size_t, std::vector<ListedWord>> m_byLength;
    std::size_t m_length = 0;
};

} // namespace derivo::lessons
