// Which composition is kept depends on those before it. This brings back the one that the same panes last had in the
// same room, so that an undo or a return from another chapter looks as it did.
#pragma once

#include "widgets/composing/composer.h"

#include <algorithm>
#include <string>
#include <vector>

namespace derivo::widgets {

class CompositionMemory {
public:
    struct Occasion {
        std::vector<std::string> panes;
        /// Of all forms of all panes.
        std::vector<QSizeF> sizes;
        QSize room;

        bool operator==(const Occasion&) const = default;
    };

    void remember(Occasion occasion, Composition composition) {
        constexpr std::size_t mostKept = 64;
        std::erase_if(m_entries, [&](const Entry& entry) { return entry.occasion == occasion; });
        if (m_entries.size() == mostKept) {
            m_entries.erase(m_entries.begin());
        }
        m_entries.push_back({std::move(occasion), std::move(composition)});
    }

    [[nodiscard]] std::optional<Composition> recall(const Occasion& occasion) const {
        const auto found = std::ranges::find(m_entries, occasion, &Entry::occasion);
        return found == m_entries.end() ? std::nullopt : std::optional(found->composition);
    }

private:
    struct Entry {
        Occasion occasion;
        Composition composition;
    };

    /// The latest is last.
    std::vector<Entry> m_entries;
};

} // namespace derivo::widgets
