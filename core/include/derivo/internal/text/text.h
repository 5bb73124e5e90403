// What the user reads, before it is put into a language and a format. A Text is a small immutable tree: messages with
// typed arguments, down to symbols and states. Copies share their nodes. See typesetting.h for how it is read.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <variant>
#include <vector>

namespace derivo {

/// What a piece of text is. Each role looks the same in every pane and export.
enum class Role : std::uint8_t { Prose, Terminal, Nonterminal, Marker, State, Sign, Index };

enum class Emphasis : std::uint8_t { None, Handle, Struck, Wrong, Fresh };

class TextChains;

class Text {
public:
    struct Node;

    Text() = default;

    /// Never translated, and never searched for placeholders.
    static Text verbatim(std::string text, Role role = Role::Prose);
    static Text sign(std::string text) { return verbatim(std::move(text), Role::Sign); }
    static Text number(std::size_t value) { return verbatim(std::to_string(value)); }

    /// A whole English sentence or label, with %1 to %9 for the arguments. Qt Linguist finds it by this name.
    template <class... Arguments> static Text tr(const char* source, const Arguments&... arguments) {
        return message(source, nullptr, 0, {toText(arguments)...});
    }
    /// The same with %n for `count`, which picks the form.
    template <class... Arguments>
    static Text plural(const char* one, const char* many, std::size_t count, const Arguments&... arguments) {
        return message(one, many, count, {toText(arguments)...});
    }

    static Text join(std::vector<Text> parts, Text separator = {});
    /// Whole sentences, one after the other.
    static Text sentences(std::vector<Text> parts) { return join(std::move(parts), verbatim(" ")); }
    static Text list(std::vector<Text> parts) { return join(std::move(parts), sign(", ")); }

    [[nodiscard]] Text emphasised(Emphasis emphasis) const;

    [[nodiscard]] bool empty() const { return m_node == nullptr; }
    /// Roughly how many characters it has, without typesetting it.
    [[nodiscard]] std::size_t length() const;
    [[nodiscard]] const Node* node() const { return m_node.get(); }

private:
    friend class TextChains;

    explicit Text(Node node);
    static Text message(const char* source, const char* many, std::size_t count, std::vector<Text> arguments);
    static Text toText(const Text& text) { return text; }
    static Text toText(const std::string& text) { return verbatim(text); }
    static Text toText(std::size_t value) { return number(value); }

    std::shared_ptr<const Node> m_node;
};

/// Lists that share their tails, so that the stack or the remaining input in every row of a trace costs constant
/// memory. A long list shows the links nearest its head, and an ellipsis for the rest.
class TextChains {
public:
    /// The head of a list. A default one is the empty list.
    struct Link {
        std::uint32_t index = 0;
        bool operator==(const Link&) const = default;
    };
    enum class Order : std::uint8_t { HeadFirst, HeadLast };

    struct Store {
        struct Entry {
            Text text;
            Link tail;
            std::uint32_t length = 0;
        };
        std::vector<Entry> entries{1};
        Text separator;
    };

    static constexpr std::size_t longestShown = 100;

    explicit TextChains(Text separator);

    Link push(Link tail, Text text);
    [[nodiscard]] Link pop(Link head, std::size_t count = 1) const;
    /// Asked for the same list twice running, it gives the same Text.
    [[nodiscard]] Text show(Link head, Order order) const;

private:
    std::shared_ptr<Store> m_store = std::make_shared<Store>();
    mutable Text m_shown;
};

struct Text::Node {
    struct Leaf {
        std::string text;
        Role role;
    };
    struct Message {
        const char* source;
        const char* many;
        std::size_t count;
        std::vector<Text> arguments;
    };
    struct Joined {
        std::vector<Text> parts;
        Text separator;
    };
    struct Emphasised {
        Text text;
        Emphasis emphasis;
    };
    struct Chain {
        std::shared_ptr<const TextChains::Store> store;
        TextChains::Link head;
        TextChains::Order order;
    };

    std::variant<Leaf, Message, Joined, Emphasised, Chain> content;
    std::size_t length = 0;
};

} // namespace derivo
