// Ranges of whole numbers, with arithmetic whose result holds every value that the operands can give (R. E. Moore's
// interval arithmetic). The ends are doubles, for their infinities. They are exact up to 10¹⁵, and are moved outwards
// past that.
#pragma once

#include <limits>

namespace derivo {

struct Interval {
    static constexpr double infinity = std::numeric_limits<double>::infinity();

    double least = 0;
    double most = infinity;

    static Interval of(double value) { return {value, value}; }
    /// Of what has no value.
    static Interval none() { return {1, 0}; }

    [[nodiscard]] bool isEmpty() const { return least > most; }
    [[nodiscard]] bool isPoint() const { return least == most; }
};

Interval intersectionOf(Interval one, Interval other);

// The operands must not be empty.
Interval sumOf(Interval left, Interval right);
Interval differenceOf(Interval left, Interval right);
Interval productOf(Interval left, Interval right);
Interval powerOf(Interval base, Interval exponent);
/// From 0 to below the divisor, also for a negative dividend.
Interval remainderOf(Interval dividend, Interval divisor);
Interval factorialOf(Interval number);

} // namespace derivo
