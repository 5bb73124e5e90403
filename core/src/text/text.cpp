#include <derivo/internal/text/text.h>

#include <algorithm>
#include <cstring>

namespace derivo {
namespace {

std::size_t lengthOf(const std::vector<Text>& parts) {
    std::size_t length = 0;
    for (const Text& part : parts) {
        length += part.length();
    }
    return length;
}

} // namespace

Text::Text(Node node) : m_node(std::make_shared<const Node>(std::move(node))) {}

Text Text::verbatim(std::string text, Role role) {
    const auto isContinuation = [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; };
    const std::size_t length = text.size() - static_cast<std::size_t>(std::ranges::count_if(text, isContinuation));
    return text.empty() ? Text() : Text({Node::Leaf{std::move(text), role}, length});
}

Text Text::message(const char* source, const char* many, std::size_t count, std::vector<Text> arguments) {
    const std::size_t length = std::strlen(source) + lengthOf(arguments);
    return Text({Node::Message{source, many, count, std::move(arguments)}, length});
}

Text Text::join(std::vector<Text> parts, Text separator) {
    std::erase_if(parts, [](const Text& part) { return part.empty(); });
    if (parts.size() < 2) {
        return parts.empty() ? Text() : parts.front();
    }
    const std::size_t length = lengthOf(parts) + ((parts.size() - 1) * separator.length());
    return Text({Node::Joined{std::move(parts), std::move(separator)}, length});
}

Text Text::emphasised(Emphasis emphasis) const {
    return empty() ? Text() : Text({Node::Emphasised{*this, emphasis}, length()});
}

std::size_t Text::length() const {
    return m_node ? m_node->length : 0;
}

TextChains::TextChains(Text separator) {
    m_store->separator = std::move(separator);
}

TextChains::Link TextChains::push(Link tail, Text text) {
    const std::size_t length = m_store->entries[tail.index].length + text.length() + m_store->separator.length();
    m_store->entries.push_back({std::move(text), tail, static_cast<std::uint32_t>(length)});
    return {static_cast<std::uint32_t>(m_store->entries.size() - 1)};
}

TextChains::Link TextChains::pop(Link head, std::size_t count) const {
    for (; count > 0; --count) {
        head = m_store->entries[head.index].tail;
    }
    return head;
}

Text TextChains::show(Link head, Order order) const {
    if (head == Link()) {
        return {};
    }
    const auto* last = m_shown.empty() ? nullptr : std::get_if<Text::Node::Chain>(&m_shown.node()->content);
    if (last == nullptr || last->head != head || last->order != order) {
        m_shown = Text({Text::Node::Chain{m_store, head, order}, m_store->entries[head.index].length});
    }
    return m_shown;
}

} // namespace derivo
