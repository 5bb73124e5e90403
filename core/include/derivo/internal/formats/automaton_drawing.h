// The %draw lines, which say where the states of a diagram stand and how its edges bend:
//
//     %draw q0 at 80, 120
//     %draw q0 -> q1 bend 30
//     %draw q1 loop 90
//
// Those of a computed automaton begin with its name, as in `%draw dfa: A at 80, 120`.
#pragma once

#include <derivo/internal/formats/reading.h>

#include <map>
#include <string>

namespace derivo {

/// Of its centre. y grows downwards.
struct StatePosition {
    /// No number in a %draw line is further from 0.
    static constexpr double farthest = 20'000;

    double x = 0;
    double y = 0;

    bool operator==(const StatePosition&) const = default;
};

/// By the names of the states. It may lack some states, and name some that there are not.
struct Drawing {
    using Ends = std::pair<std::string, std::string>;

    std::map<std::string, StatePosition> states{};
    /// How far the middle of an edge lies to the left of the straight way. Of a loop, its direction: degrees
    /// anticlockwise from the right.
    std::map<Ends, double> bends{};

    bool operator==(const Drawing&) const = default;
};

/// Both are empty for the document's own automaton.
struct DiagramName {
    std::string name{};
    /// A digest of its states and edges. The line `%draw dfa: shape 3f2a9c` ties a drawing to it, so that the drawing
    /// is not used once the computation gives another automaton.
    std::string shape{};
};

/// The drawing that has the diagram's shape, or else the one that has its name and no shape. Bad lines are passed over.
Drawing drawingOf(const Reading& reading, const DiagramName& diagram = {});

/// The text with that drawing in place of any that has the diagram's name or shape. Numbers are rounded, and lines that
/// still hold stay as typed.
std::string withDrawing(std::string_view text, const Drawing& drawing, const DiagramName& diagram = {});

} // namespace derivo
