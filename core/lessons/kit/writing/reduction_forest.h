// The forest of a bottom-up parse: one tree for each symbol on the stack.
#pragma once

#include "core/lessons/kit/request/request.h"
#include "core/lessons/kit/writing/pane_writers.h"

namespace derivo::lessons {

class ReductionForest {
public:
    ReductionForest(ForestWriter& forest, const Request& request);

    void shift(Symbol terminal, bool wasInserted = false);
    void reduce(ProductionId id);
    /// Recovery throws the top tree away. It stays in the picture, faded.
    void discard();

private:
    ForestWriter& m_forest;
    const Request& m_request;
    std::vector<NodeId> m_roots;
};

} // namespace derivo::lessons
