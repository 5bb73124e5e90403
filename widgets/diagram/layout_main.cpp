// derivo-layout: the only code that calls Graphviz. libgvc is not thread safe, cannot be cancelled, changes the numeric
// locale and may call exit, so it runs in a process of its own that can be killed.
//
// It reads DOT that holds sizes and no user text, and prints JSON in points, with y downwards:
// {"size": [w, h], "nodes": {name: [x, y]}, "edges": {id: {"spline": [[x, y]…], "tip": [x, y], "label": [x, y]}}}.
// A graph that comes out very wide or very tall is also laid out downwards, and the better shape wins.

#include <gvc.h>
#include <nlohmann/json.hpp>

#include <iostream>
#include <iterator>
#include <memory>
#include <span>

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
    Json result{{"size", {bounds.UR.x - bounds.LL.x, bounds.UR.y - bounds.LL.y}},
                {"nodes", Json::object()},
                {"edges", Json::object()}};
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

Json layOut(GVC_t* context, const std::string& dot, std::string direction) {
    const std::unique_ptr<Agraph_t, decltype(&agclose)> graph(agmemread(dot.c_str()), agclose);
    std::string name = "rankdir";
    std::string none;
    if (!graph || agsafeset(graph.get(), name.data(), direction.data(), none.data()) != 0 ||
        gvLayout(context, graph.get(), "dot") != 0) {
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

/// How many panes of 4:3 it would span.
double extent(const Json& geometry) {
    return std::max(geometry["size"][0].get<double>() / 4, geometry["size"][1].get<double>() / 3);
}

} // namespace

int main() {
    try {
        const std::string dot(std::istreambuf_iterator<char>(std::cin), {});
        const std::unique_ptr<GVC_t, decltype(&gvFreeContext)> context(gvContext(), gvFreeContext);
        const Json across = layOut(context.get(), dot, "LR");
        // Automata are read from left to right, so going down must be clearly better.
        const double aspect = across["size"][0].get<double>() / across["size"][1].get<double>();
        const Json down = aspect > 0.9 && aspect < 2.2 ? across : layOut(context.get(), dot, "TB");
        std::cout << (extent(down) * 1.15 < extent(across) ? down : across);
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
