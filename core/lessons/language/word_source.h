// The words of any grammar, length by length.
#pragma once

#include "core/general/rewriting.h"
#include "core/general/word_lister.h"
#include "core/lessons/request.h"
#include "core/lessons/writing/lesson_builder.h"
namespace derivo {

OptionSpec maxLengthSpec(const char* fallback);
/// The rule that all searches by length share.
RuleId addLengthRule(LessonBuilder& lesson);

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

} // namespace derivo
