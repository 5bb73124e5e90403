// Another exercise for a lesson on the user's own token rules or semantic rules, which no fresh grammar would have.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <cstdint>
#include <optional>

namespace derivo::lessons {

/// Whether the lesson is about the document's token rules or semantic rules.
bool practisesOwnRules(const LessonInfo& info, const Reading& reading);

/// A short input in the language, other than the one among the options, with its digits chosen by the seed. None if
/// there is no other, or the lesson does not take the document. Time: bounded, whatever the grammar.
std::optional<std::string> freshInput(const LessonType& type, const std::shared_ptr<const Reading>& reading,
                                      OptionValues options, std::uint32_t seed);

} // namespace derivo::lessons
