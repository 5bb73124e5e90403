// The transformations that --op names.
#pragma once

#include "core/lessons/kit/request/request.h"
#include "core/lessons/kit/transform/transform_principles.h"

#include <derivo/transform/transformations.h>

namespace derivo::lessons {

struct Operation {
    std::string name;
    Text title;
    /// On a worksheet.
    Text task;
    /// What it is for, before the first step.
    Text purpose;
    TransformPrinciples (*addPrinciples)(LessonBuilder&, const Request&);
    Transformed (*run)(const Request&, const Observer<TransformStep>&);
    /// What it reached, or what remains.
    Verdict (*judge)(const Request& after);
};

std::vector<Operation> operations();
Operation operationOf(const Request& request);

/// The value of --at for that place.
std::string placeName(ProductionId id, std::size_t position);

} // namespace derivo::lessons
