// What a lesson can ask, and what counts as an answer.
#pragma once

#include "core/lessons/model/timeline.h"

#include <derivo/internal/text/text.h>

#include <functional>
#include <set>

namespace derivo::lessons {

/// One thing that an answer must say: a move, or a member of a set.
struct Fact {
    /// The first is the usual one. Signs, ε and the end marker need no spellings of their own.
    std::vector<Text> spellings;
    /// These follow it in any order, as lookaheads follow an item, or right sides an arrow.
    std::vector<Text> tags{};
    /// It is true, but need not be said.
    bool isOptional = false;
    /// The step whose caption says why; by default the one that is asked about.
    StepId step{};
    /// With its tags, if a list after a comma will not do.
    Text whole{};
};

/// In any order.
using Answer = std::vector<Fact>;

/// See guidance.h. It is made only when a student needs it, from data that the function owns.
struct Guidance;
using Guide = std::function<Guidance()>;

struct Question {
    Text prompt;
    /// Any of them is right. The lesson goes on with the first.
    std::vector<Answer> answers;
    /// To click, instead of typing.
    std::vector<Text> choices{};
    /// The second hint, if there is no guide; by default the principle that the step applies.
    Text principle{};
    /// A click adds a member, instead of giving the whole answer.
    bool asksForSet = false;
    Guide guide{};
};

/// What is needed to read an answer. A name that is a symbol means nothing else.
struct Vocabulary {
    std::set<std::string> symbols;
    std::string endMarker;
    std::string dot;
};

/// A click in a practice.
struct PracticeMove {
    enum class Kind : std::uint8_t { SelectCell, ReviewMistake, ShowScore };
    Kind kind;
    std::size_t task = 0;
};

/// Every one of the members, each in one spelling.
inline Answer allOf(const std::vector<Text>& members) {
    Answer answer;
    for (const Text& member : members) {
        answer.push_back({{member}});
    }
    return answer;
}

} // namespace derivo::lessons
