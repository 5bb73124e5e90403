// The forms that a task or --require can demand of an answer.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <functional>
#include <string>
#include <vector>

namespace derivo::lessons {

struct Requirement {
    std::string name;
    Text title;
    std::function<bool(const Reading&, const Budget&)> holds;
    /// What is at fault in the request's document, which does not meet it. It may be null, or give nothing.
    Text (*fault)(const Request&) = nullptr;
    /// The lesson that tells more, if there is one.
    std::string lesson{};
};

/// The first is "none".
std::vector<Requirement> allRequirements();

/// Those of the document's %require lines. Throws InputError.
std::vector<Requirement> requirementsOf(const DocumentSettings& settings);

/// "a regular grammar, LL(1)"
Text titlesOf(const std::vector<Requirement>& requirements);

} // namespace derivo::lessons
