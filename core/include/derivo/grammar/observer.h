// How an algorithm reports its steps. Unwatched, it builds no step and pays one branch.
#pragma once

#include <concepts>
#include <functional>
#include <type_traits>
#include <utility>

namespace derivo {

/// Wraps any callable that takes a `Step`, which is a variant of small structs. A later release may add
/// alternatives to a step and members at the end of a struct, so ignore the steps that you do not know.
template <class Step> class Observer {
public:
    Observer() = default;

    template <std::invocable<const Step&> Listener> Observer(Listener listener) : m_listener(std::move(listener)) {}

    explicit operator bool() const { return static_cast<bool>(m_listener); }

    template <class Event, class... Members> void report(Members&&... members) const {
        if (m_listener) {
            m_listener(Step(Event{std::forward<Members>(members)...}));
        }
    }

private:
    std::function<void(const Step&)> m_listener;
};

} // namespace derivo
