#include "core/src/scanning/char_edges.h"

#include <map>

namespace derivo {

std::vector<CharEdge> edgesOver(const CharClasses& classes, std::span<const StateId> targets) {
    std::map<StateId, std::vector<CharRange>> ranges;
    std::vector<CharEdge> edges;
    for (const CharClassId id : classes.ids()) {
        if (const StateId to = targets[id.index()]; to.isValid()) {
            std::vector<CharRange>& known = ranges[to];
            if (known.empty()) {
                edges.push_back({.on = {}, .to = to});
            }
            known.insert(known.end(), classes[id].ranges().begin(), classes[id].ranges().end());
        }
    }
    for (CharEdge& edge : edges) {
        edge.on = CharSet(std::move(ranges[edge.to]));
    }
    return edges;
}

} // namespace derivo
