#include "core/grammar/budget.h"

#include <array>
#include <string>

namespace derivo {
namespace {

std::size_t Limits::* memberFor(Limit limit) {
    constexpr std::array members{&Limits::lookahead, &Limits::words, &Limits::states, &Limits::steps, &Limits::cells,
                                 &Limits::search,    &Limits::rules, &Limits::forms,  &Limits::work};
    return members.at(static_cast<std::size_t>(limit));
}

} // namespace

std::size_t Limits::of(Limit limit) const {
    return this->*memberFor(limit);
}

void Limits::set(Limit limit, std::size_t value) {
    this->*memberFor(limit) = value;
}

LimitReached::LimitReached(Limit limit, std::size_t value)
    : std::runtime_error("a limit of " + std::to_string(value) + " was reached"), m_limit(limit), m_value(value) {}

Budget Budget::with(Limits limits) const {
    Budget copy = *this;
    copy.m_limits = limits;
    return copy;
}

void Budget::check(Limit limit, std::size_t used) const {
    poll();
    if (used > m_limits.of(limit)) {
        throw LimitReached(limit, m_limits.of(limit));
    }
}

} // namespace derivo
