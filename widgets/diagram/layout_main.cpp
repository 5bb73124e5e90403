// derivo-layout: the only code that calls Graphviz. libgvc is not thread safe, cannot be cancelled, changes the numeric
// locale and may call exit, so it runs in a process of its own that can be killed. It makes only calls that exist in
// both Graphviz 2.42 and 14. We paint the result ourselves, because QSvgRenderer drops the subscripts in Graphviz's
// SVG.
//
// It reads DOT that holds sizes and no user text, and prints JSON in points, with y downwards:
// {"nodes": {name: [x, y]}, "edges": {id: {"spline": [[x, y]…], "tip": [x, y], "label": [x, y]}}}.

#include <gvc.h>
#include <nlohmann/json.hpp>

#include <iostream>
#include <iterator>
#include <memory>
#include <span>
#include <stdexcept>

namespace {

using Json = nlohmann::json;

/// Graphviz 2.42 wants char* where later versions take const char*.
std::string attribute(void* object, std::string name) {
    const char* value = agget(object, name.data());
    return value == nullptr ? "" : value;
}

Json geometryOf(Agraph_t* graph) {
    const boxf bounds = GD_bb(graph);
    const auto point = [&](pointf at) { return Json::array({at.x - bounds.LL.x, bounds.UR.y - at.y}); };
    Json result{{"nodes", Json::object()}, {"edges", Json::object()}};
    for (Agnode_t* node = agfstnode(graph); node != nullptr; node = agnxtnode(graph, node)) {
        result["nodes"][agnameof(node)] = point(ND_coord(node));
        for (Agedge_t* edge = agfstout(graph, node); edge != nullptr; edge = agnxtout(graph, edge)) {
            if (ED_spl(edge) == nullptr || ED_spl(edge)->size == 0) {
                continue;
            }
            Json& shape = result["edges"][attribute(edge, "id")];
            const bezier& curve = *ED_spl(edge)->list;
            for (const pointf& control : std::span(curve.list, static_cast<std::size_t>(curve.size))) {
                shape["spline"].push_back(point(control));
            }
            shape["tip"] = curve.eflag != 0 ? point(curve.ep) : shape["spline"].back();
            if (ED_label(edge) != nullptr) {
                shape["label"] = point(ED_label(edge)->pos);
            }
        }
    }
    return result;
}

Json layOut(GVC_t* context, const std::string& dot) {
    const std::unique_ptr<Agraph_t, decltype(&agclose)> graph(agmemread(dot.c_str()), agclose);
    if (!graph || gvLayout(context, graph.get(), "dot") != 0) {
        throw std::runtime_error("Graphviz could not lay out the graph");
    }
    Json geometry = geometryOf(graph.get());
    gvFreeLayout(context, graph.get());
    // gvLayout also returns 0 after some errors.
    if (agerrors() >= AGERR) {
        throw std::runtime_error("Graphviz reported an error");
    }
    return geometry;
}

} // namespace

int main() {
    try {
        const std::string dot(std::istreambuf_iterator<char>(std::cin), {});
        const std::unique_ptr<GVC_t, decltype(&gvFreeContext)> context(gvContext(), gvFreeContext);
        std::cout << layOut(context.get(), dot);
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
