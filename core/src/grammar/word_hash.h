// For hash tables of words, and of other lists of ids.
#pragma once

#include <derivo/grammar/id.h>

#include <bit>

namespace derivo {

struct WordHash {
    template <class Tag> std::size_t operator()(const std::vector<Id<Tag>>& ids) const {
        std::uint64_t hash = ids.size();
        for (const Id<Tag> id : ids) {
            hash = (std::rotl(hash, 23) ^ id.index()) * 0x9e3779b97f4a7c15U;
        }
        return static_cast<std::size_t>(hash ^ (hash >> 32U));
    }
};

} // namespace derivo
