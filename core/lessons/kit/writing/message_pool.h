// A long run says the same few things over and over. The pool lets its steps share one copy of each.
#pragma once

#include <derivo/internal/text/text.h>

namespace derivo::lessons {

class MessagePool {
public:
    /// A recent message with the same source and the very same arguments, or else `text` itself.
    [[nodiscard]] Text shared(Text text);

private:
    static constexpr std::size_t capacity = 1021;
    std::vector<Text> m_recent = std::vector<Text>(capacity);
};

} // namespace derivo::lessons
