// A set of symbols as a bit set. Sets that are combined must have been made with the same size.
#pragma once

#include <derivo/grammar/id.h>

#include <algorithm>
#include <bit>

namespace derivo {

class SymbolSet {
public:
    SymbolSet() = default;
    /// Room for the symbols below `size`. Terminals come first, so a set of terminals is short.
    explicit SymbolSet(std::size_t size) : m_blocks((size + blockBits - 1) / blockBits) {}

    [[nodiscard]] bool contains(Symbol symbol) const {
        const std::size_t block = symbol.index() / blockBits;
        return block < m_blocks.size() && (m_blocks[block] & bit(symbol)) != 0;
    }

    /// True if the symbol is new.
    bool insert(Symbol symbol) {
        const bool isNew = !contains(symbol);
        m_blocks[symbol.index() / blockBits] |= bit(symbol);
        return isNew;
    }

    void erase(Symbol symbol) { m_blocks[symbol.index() / blockBits] &= ~bit(symbol); }
    void clear() { std::ranges::fill(m_blocks, 0); }

    /// True if the set grew.
    bool unite(const SymbolSet& other) {
        Block gained = 0;
        for (std::size_t i = 0; i < other.m_blocks.size(); ++i) {
            gained |= other.m_blocks[i] & ~m_blocks[i];
            m_blocks[i] |= other.m_blocks[i];
        }
        return gained != 0;
    }

    [[nodiscard]] SymbolSet without(const SymbolSet& other) const {
        SymbolSet rest = *this;
        for (std::size_t i = 0; i < other.m_blocks.size(); ++i) {
            rest.m_blocks[i] &= ~other.m_blocks[i];
        }
        return rest;
    }

    [[nodiscard]] SymbolSet commonWith(const SymbolSet& other) const {
        SymbolSet common = *this;
        for (std::size_t i = 0; i < m_blocks.size(); ++i) {
            common.m_blocks[i] &= i < other.m_blocks.size() ? other.m_blocks[i] : 0;
        }
        return common;
    }

    [[nodiscard]] bool intersects(const SymbolSet& other) const {
        for (std::size_t i = 0; i < std::min(m_blocks.size(), other.m_blocks.size()); ++i) {
            if ((m_blocks[i] & other.m_blocks[i]) != 0) {
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] bool empty() const {
        return std::ranges::all_of(m_blocks, [](Block block) { return block == 0; });
    }

    [[nodiscard]] std::size_t size() const {
        std::size_t count = 0;
        for (const Block block : m_blocks) {
            count += static_cast<std::size_t>(std::popcount(block));
        }
        return count;
    }

    /// In ascending order.
    [[nodiscard]] std::vector<Symbol> members() const {
        std::vector<Symbol> symbols;
        symbols.reserve(size());
        for (std::size_t i = 0; i < m_blocks.size(); ++i) {
            for (Block rest = m_blocks[i]; rest != 0; rest &= rest - 1) {
                symbols.emplace_back((i * blockBits) + static_cast<std::size_t>(std::countr_zero(rest)));
            }
        }
        return symbols;
    }

    [[nodiscard]] std::size_t hash() const {
        Block hash = 0;
        for (const Block block : m_blocks) {
            hash = (std::rotl(hash, 29) ^ block) * 0x9e3779b97f4a7c15U;
        }
        return static_cast<std::size_t>(hash ^ (hash >> 32U));
    }

    bool operator==(const SymbolSet&) const = default;

private:
    using Block = std::uint64_t;
    static constexpr std::size_t blockBits = 64;
    static Block bit(Symbol symbol) { return Block{1} << (symbol.index() % blockBits); }

    std::vector<Block> m_blocks;
};

} // namespace derivo
