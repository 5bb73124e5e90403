#include "core/src/languages/interval.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace derivo {
namespace {

constexpr double largestExact = 1e15;
constexpr Interval anyInteger{-Interval::infinity, Interval::infinity};

Interval widenedPastExact(double least, double most) {
    return {least < -largestExact ? anyInteger.least : std::min(least, largestExact),
            most > largestExact ? anyInteger.most : std::max(most, -largestExact)};
}

/// An infinite end stands for finite numbers, so 0 times it is 0.
double endProduct(double one, double other) {
    return one == 0 || other == 0 ? 0 : one * other;
}

double endPower(double base, double exponent) {
    return std::round(std::pow(base, exponent));
}

double factorial(double number) {
    double result = 1;
    for (int factor = 2; factor <= number && result <= largestExact; ++factor) {
        result *= factor;
    }
    return result;
}

} // namespace

Interval intersectionOf(Interval one, Interval other) {
    return {std::max(one.least, other.least), std::min(one.most, other.most)};
}

Interval sumOf(Interval left, Interval right) {
    return widenedPastExact(left.least + right.least, left.most + right.most);
}

Interval differenceOf(Interval left, Interval right) {
    return widenedPastExact(left.least - right.most, left.most - right.least);
}

Interval productOf(Interval left, Interval right) {
    const auto [least, most] = std::minmax({endProduct(left.least, right.least), endProduct(left.least, right.most),
                                            endProduct(left.most, right.least), endProduct(left.most, right.most)});
    return widenedPastExact(least, most);
}

// Where only some operands give a value, the next three say “any number”, so that no comparison counts as settled.

Interval powerOf(Interval base, Interval exponent) {
    if (exponent.least < 0) {
        return exponent.most < 0 ? Interval::none() : anyInteger;
    }
    if (base.least < 0 && !(base.isPoint() && exponent.isPoint())) {
        return anyInteger;
    }
    const auto [least, most] = std::minmax({endPower(base.least, exponent.least), endPower(base.least, exponent.most),
                                            endPower(base.most, exponent.least), endPower(base.most, exponent.most)});
    return widenedPastExact(least, most);
}

Interval remainderOf(Interval dividend, Interval divisor) {
    if (divisor.least <= 0) {
        return divisor.most <= 0 ? Interval::none() : anyInteger;
    }
    if (dividend.isPoint() && divisor.isPoint()) {
        return Interval::of(std::fmod(std::fmod(dividend.least, divisor.least) + divisor.least, divisor.least));
    }
    if (dividend.least >= 0 && dividend.most < divisor.least) {
        return dividend;
    }
    // The dividend may have been widened from what has a value in part only.
    return dividend.least == anyInteger.least ? anyInteger : Interval{0, divisor.most - 1};
}

Interval factorialOf(Interval number) {
    if (number.least < 0) {
        return number.most < 0 ? Interval::none() : anyInteger;
    }
    return widenedPastExact(factorial(number.least), factorial(number.most));
}

} // namespace derivo
