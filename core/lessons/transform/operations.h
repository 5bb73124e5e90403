// The transformations that --op names.
#pragma once

#include "core/lessons/request.h"
#include "core/lessons/transform/transform_rules.h"
#include "core/transform/cleaning.h"
namespace derivo {

struct Operation {
    std::string name;
    Text title;
    /// What it is for, before the first step.
    Text purpose;
    TransformRules (*addRules)(LessonBuilder&, const Request&);
    void (*run)(Workpiece&, const Request&);
    /// What it reached, or what remains.
    Verdict (*judge)(const Request& after);
};

std::vector<Operation> operations();
Operation operationOf(const Request& request);

/// The value of --at for that place.
std::string placeName(ProductionId id, std::size_t position);

} // namespace derivo
