// The words of any document, length by length.
#pragma once
#include "core/lessons/kit/request/request.h"
#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/writing/lesson_builder.h"

#include <derivo/derivation/rewriting.h>
#include <derivo/derivation/word_lister.h>
#include <derivo/languages/set_words.h>

namespace derivo::lessons {

/// The principle that all searches by length share.
PrincipleId addLengthPrinciple(LessonBuilder& lesson);

/// What to tell the user, at the place of the variable.
InputError errorFor(const UndecidedVariable& undecided, const Reading& reading);

class WordSource {
public:
    /// The reading must outlive it. This and `next` throw InputError and LimitReached.
    WordSource(const Reading& reading, const Request& request, std::size_t maxLength);

    /// Its terminals are the document's symbols. For set notation it has no rules.
    [[nodiscard]] const Grammar& grammar() const { return m_grammar; }
    /// In the order of their names.

    std::vector<ListedWord> next();
    /// False for a grammar of type 0, where a bounded search may miss words.
    [[nodiscard]] bool isComplete() const { return m_lister || m_reading->is<SetLanguage>() || m_found.isComplete; }
    [[nodiscard]] std::size_t formsSeen() const { return m_found.formsSeen; }

private:
    const Reading* m_reading;
    Budget m_budget;
    Grammar m_grammar;

    std::optional<WordLister> m_lister;
    FoundWords m_found;
    std::map<std::size_t, std::vector<ListedWord>> m_byLength;
    std::size_t m_length = 0;
};

} // namespace derivo::lessons
