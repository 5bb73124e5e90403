// A graph in the DOT language, with those of its attributes that can bear on an automaton.
#pragma once

#include "core/src/formats/dot/dot_scanner.h"

#include <derivo/grammar/budget.h>

#include <array>
#include <map>
#include <memory>

namespace derivo {

enum class DotAttribute : std::uint8_t { Label, Xlabel, Shape, Peripheries, Style, Dir };

/// Cheap to copy, since each node and edge starts with the defaults of its subgraph.
class DotAttributes {
public:
    /// Other names are passed over.
    void set(std::u32string_view name, DotToken value);
    void overrideWith(const DotAttributes& others);
    /// Null if it is not set.
    [[nodiscard]] const DotToken* operator[](DotAttribute attribute) const {
        return m_values.at(static_cast<std::size_t>(attribute)).get();
    }
    /// Its start, which is enough for a keyword. Empty if it is not set.
    [[nodiscard]] std::u32string_view wordOf(DotAttribute attribute) const;

private:
    std::array<std::shared_ptr<const DotToken>, 6> m_values;
};

struct DotGraph {
    struct Node {
        /// Where it is first named.
        DotToken id;
        DotAttributes attributes;
    };
    struct Edge {
        std::size_t from;
        std::size_t to;
        /// Of its arrow.
        SourceRange range;
        DotAttributes attributes;
    };

    bool isDirected = true;
    std::vector<Node> nodes;
    std::vector<Edge> edges;
    /// Of the graph itself, not of its subgraphs.
    std::map<std::u32string, DotToken> attributes;
    /// Of its keyword.
    SourceRange range;
    std::vector<SourceRange> comments;
};

/// Throws InputError at the first fault.
DotGraph parseDot(const PlacedText& text, const Budget& budget);

} // namespace derivo
