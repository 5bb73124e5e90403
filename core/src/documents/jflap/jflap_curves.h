// JFLAP draws a transition as a quadratic curve, and saves its control point. The curve goes half as far out as that.
#pragma once

#include <derivo/internal/formats/automaton_drawing.h>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace derivo {

/// Of length 1, and to the left of the way from one to the other.
inline StatePosition leftOfWay(StatePosition from, StatePosition to) {
    const double length = std::max(std::hypot(to.x - from.x, to.y - from.y), 1.0);
    return {.x = (to.y - from.y) / length, .y = (from.x - to.x) / length};
}

inline StatePosition controlOfBend(StatePosition from, StatePosition to, double bend) {
    const StatePosition left = leftOfWay(from, to);
    return {.x = ((from.x + to.x) / 2) + (2 * bend * left.x), .y = ((from.y + to.y) / 2) + (2 * bend * left.y)};
}

inline double bendOfControl(StatePosition from, StatePosition to, StatePosition control) {
    const StatePosition left = leftOfWay(from, to);
    return (((control.x - from.x) * left.x) + ((control.y - from.y) * left.y)) / 2;
}

inline StatePosition controlOfLoop(StatePosition state, double degrees) {
    constexpr double reach = 90;
    const double angle = degrees * std::numbers::pi / 180;
    return {.x = state.x + (reach * std::cos(angle)), .y = state.y - (reach * std::sin(angle))};
}

/// From 0 up to 360 degrees.
inline double directionOfControl(StatePosition state, StatePosition control) {
    const double degrees = std::atan2(state.y - control.y, control.x - state.x) * 180 / std::numbers::pi;
    return std::fmod(std::round(degrees) + 360, 360);
}

} // namespace derivo
