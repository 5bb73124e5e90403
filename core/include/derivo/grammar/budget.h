// Limits and cancellation. Every loop that can blow up checks its budget.
#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <stdexcept>

namespace derivo {

enum class Limit : std::uint8_t {
    Lookahead,
    Words,
    States,
    Steps,
    Cells,
    Search,
    Rules,
    Forms,
    Work,
    Bytes,
    Characters
};

struct Limits {
    std::size_t lookahead = 100;        ///< The largest k.
    std::size_t words = 3'000'000;      ///< Words that one construction holds.
    std::size_t states = 400'000;       ///< States of one automaton.
    std::size_t steps = 100'000;        ///< Steps recorded for one chapter of a lesson.
    std::size_t cells = 5'000'000;      ///< Entries in the panes of one lesson, or in one JSON trace.
    std::size_t search = 100'000;       ///< Configurations that one search may visit.
    std::size_t rules = 100'000;        ///< Rules of a grammar, as it is read or transformed.
    std::size_t forms = 1'000'000;      ///< Sentential forms that the search for a derivation may hold.
    std::size_t work = 200'000'000;     ///< Small operations of a general parser, or of a listing of words.
    std::size_t bytes = 32'000'000;     ///< Of one file.
    std::size_t characters = 1'000'000; ///< Of one grammar, automaton or expression.

    [[nodiscard]] std::size_t of(Limit limit) const;
    void set(Limit limit, std::size_t value);
};

class LimitReached : public std::runtime_error {
public:
    LimitReached(Limit limit, std::size_t value);
    [[nodiscard]] Limit limit() const { return m_limit; }
    [[nodiscard]] std::size_t value() const { return m_value; }

private:
    Limit m_limit;
    std::size_t m_value;
};

class Cancelled : public std::runtime_error {
public:
    Cancelled() : std::runtime_error("cancelled") {}
};

/// What the work counted last.
struct Progress {
    Limit counted = Limit::Work;
    std::size_t done = 0;
};

/// Copies share their cancellation and progress, so another thread can watch and stop the work through its own copy.
class Budget {
public:
    Budget() = default;
    explicit Budget(Limits limits) : m_limits(limits) {}

    [[nodiscard]] const Limits& limits() const { return m_limits; }
    /// The same cancellation flag under other limits.
    [[nodiscard]] Budget with(Limits limits) const;

    void cancel() const { m_shared->isCancelled.store(true, std::memory_order_relaxed); }
    [[nodiscard]] bool isCancelled() const { return m_shared->isCancelled.load(std::memory_order_relaxed); }
    /// Any thread may ask while the work goes on.
    [[nodiscard]] Progress progress() const;

    /// Throws Cancelled once `cancel` was called.
    void poll() const {
        if (isCancelled()) {
            throw Cancelled();
        }
    }

    /// Polls, and throws LimitReached when `used` is past the limit.
    void check(Limit limit, std::size_t used) const;

private:
    struct Shared {
        std::atomic<bool> isCancelled = false;
        /// The count, with the limit in its lowest byte.
        std::atomic<std::uint64_t> progress = 0;
    };

    Limits m_limits;
    std::shared_ptr<Shared> m_shared = std::make_shared<Shared>();
};

} // namespace derivo
