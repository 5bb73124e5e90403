#include <derivo/grammar/budget.h>

#include <array>
#include <string>

namespace derivo {
namespace {

std::size_t Limits::* memberFor(Limit limit) {
    constexpr std::array members{&Limits::lookahead, &Limits::words,  &Limits::states,    &Limits::steps,
                                 &Limits::cells,     &Limits::search, &Limits::rules,     &Limits::forms,
                                 &Limits::work,      &Limits::bytes,  &Limits::characters};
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

Progress Budget::progress() const {
    const std::uint64_t packed = m_shared->progress.load(std::memory_order_relaxed);
    return {static_cast<Limit>(packed & 0xFFU), static_cast<std::size_t>(packed >> 8U)};
}

void Budget::check(Limit limit, std::size_t used) const {
    poll();
    // Small operations are counted far too often to be worth telling.
    if (limit != Limit::Work) {
        m_shared->progress.store((std::uint64_t{used} << 8U) | static_cast<std::uint64_t>(limit),
                                 std::memory_order_relaxed);
    }
    if (used > m_limits.of(limit)) {
        throw LimitReached(limit, m_limits.of(limit));
    }
}

} // namespace derivo
