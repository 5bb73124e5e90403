#include "core/lessons/kit/writing/message_pool.h"

#include <algorithm>
#include <functional>

namespace derivo::lessons {
namespace {

const Text::Node::Message* messageIn(const Text& text) {
    return text.empty() ? nullptr : std::get_if<Text::Node::Message>(&text.node()->content);
}

bool areIdentical(const Text::Node::Message& one, const Text::Node::Message& other) {
    return one.source == other.source && one.many == other.many && one.count == other.count &&
           std::ranges::equal(one.arguments, other.arguments, {}, &Text::node, &Text::node);
}

} // namespace

Text MessagePool::shared(Text text) {
    const Text::Node::Message* message = messageIn(text);
    if (message == nullptr) {
        return text;
    }
    std::size_t hash = std::hash<const char*>()(message->source);
    for (const Text& argument : message->arguments) {
        hash = (hash * 31) + std::hash<const Text::Node*>()(argument.node());
    }
    Text& recent = m_recent[hash % capacity];
    if (const Text::Node::Message* kept = messageIn(recent); kept == nullptr || !areIdentical(*kept, *message)) {
        recent = std::move(text);
    }
    return recent;
}

} // namespace derivo::lessons
