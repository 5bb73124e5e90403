// What a form of a figure gives up to be smaller, in the order in which the composer gives it up.
#pragma once

#include <cstdint>

namespace derivo::widgets {

enum class Loss : std::uint8_t {
    None,
    Air,      ///< Less space around the text.
    Shape,    ///< The same content another way round: a grammar in columns, a stack that lies.
    Optional, ///< Without the optional columns.
    // The text shrinks to its least size before any of the rest is given up.
    Simplified, ///< All is there, but less plainly: tags for edges, or a chain that turns.
    Excerpt,    ///< Of a pane that is only consulted, the part in use.
    Folded,     ///< A table in blocks side by side, or a tree with many long edges.
    Kernels,    ///< An item automaton without its closures.
    Names,      ///< One without any items, but for those of the state in play.
    Rows,       ///< A window of whole rows, or one state of an item automaton.
    Cropped,    ///< A part of a diagram, or a window of rows and columns.
};

/// The reader can see all that matters, so nobody needs to be warned.
inline bool isHarmless(Loss loss) {
    return loss <= Loss::Folded;
}

} // namespace derivo::widgets
