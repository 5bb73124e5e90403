// Typed indices, so that a symbol, a state and a production cannot be mixed up.
#pragma once

// First, because Qt 6.4's moc cannot parse libstdc++'s <compare> without the macros that this defines.
#include <version>

#include <compare>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace derivo {

template <class Tag> class Id {
public:
    /// A default id names nothing and sorts after all others.
    constexpr Id() = default;
    constexpr explicit Id(std::size_t index) : m_index(static_cast<std::uint32_t>(index)) {}

    [[nodiscard]] constexpr std::size_t index() const { return m_index; }
    [[nodiscard]] constexpr bool isValid() const { return *this != Id(); }
    [[nodiscard]] constexpr Id next() const { return Id(index() + 1); }

    friend constexpr auto operator<=>(Id, Id) = default;

private:
    std::uint32_t m_index = std::numeric_limits<std::uint32_t>::max();
};

/// The ids from `first` up to, but without, `last`.
template <class Key> class IdRange {
public:
    struct Iterator {
        using value_type = Key;
        using difference_type = std::ptrdiff_t;

        Key key;
        Key operator*() const { return key; }
        Iterator& operator++() {
            key = key.next();
            return *this;
        }
        Iterator operator++(int) { return {std::exchange(key, key.next())}; }
        bool operator==(const Iterator&) const = default;
    };

    IdRange(std::size_t first, std::size_t last) : m_first(first), m_last(last) {}
    [[nodiscard]] Iterator begin() const { return {m_first}; }
    [[nodiscard]] Iterator end() const { return {m_last}; }
    [[nodiscard]] std::size_t size() const { return m_last.index() - m_first.index(); }

private:
    Key m_first;
    Key m_last;
};

/// A vector that only its own kind of id can index.
template <class Key, class Value> class IdVector {
public:
    IdVector() = default;
    explicit IdVector(std::size_t size, const Value& value = Value()) : m_values(size, value) {}

    decltype(auto) operator[](Key key) { return m_values[key.index()]; }
    decltype(auto) operator[](Key key) const { return m_values[key.index()]; }

    Key add(Value value) {
        m_values.push_back(std::move(value));
        return Key(m_values.size() - 1);
    }

    [[nodiscard]] std::size_t size() const { return m_values.size(); }
    [[nodiscard]] bool empty() const { return m_values.empty(); }
    [[nodiscard]] IdRange<Key> ids() const { return {0, size()}; }
    [[nodiscard]] auto begin() const { return m_values.begin(); }
    [[nodiscard]] auto end() const { return m_values.end(); }
    auto begin() { return m_values.begin(); }
    auto end() { return m_values.end(); }

private:
    std::vector<Value> m_values;
};

using Symbol = Id<struct SymbolTag>;
using ProductionId = Id<struct ProductionTag>;
using StateId = Id<struct StateTag>;

} // namespace derivo
