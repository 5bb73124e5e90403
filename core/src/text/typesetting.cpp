#include <derivo/internal/text/typesetting.h>

#include <algorithm>
#include <string_view>

namespace derivo {
namespace {

using Node = Text::Node;

/// Where the subscript of a name such as q10 or A1' starts and ends; equal if it has none.
std::pair<std::size_t, std::size_t> subscriptOf(const Node::Leaf& leaf) {
    const std::string& name = leaf.text;
    const std::size_t begin = name.find_first_of("0123456789");
    const bool afterOneLetter = begin == 1 || (begin == 2 && name[1] == '_');
    if ((leaf.role != Role::State && leaf.role != Role::Nonterminal) || !afterOneLetter) {
        return {0, 0};
    }
    const std::size_t end = std::min(name.find_first_not_of("0123456789-", begin), name.size());
    return name.find_first_not_of('\'', end) == std::string::npos ? std::pair(begin, end) : std::pair(end, end);
}

/// A relation in a sentence is the same sign as in a matrix, where a font's own would be tiny.
void appendProse(std::vector<Text>& parts, std::string_view prose) {
    constexpr std::size_t signLength = std::string_view("⋖").size();
    while (true) {
        const std::size_t at = std::min({prose.find("⋖"), prose.find("≐"), prose.find("⋗")});
        parts.push_back(Text::verbatim(std::string(prose.substr(0, at))));
        if (at == std::string_view::npos) {
            return;
        }
        parts.push_back(Text::sign(std::string(prose.substr(at, signLength))));
        prose.remove_prefix(at + signLength);
    }
}

/// A comma that is a terminal gets quotes where it could pass for the punctuation of a list or a sentence.
void quoteCommas(std::vector<Span>& spans) {
    const auto blursComma = [](const Span& span) {
        return span.role == Role::Prose || (span.role != Role::Terminal && span.text.starts_with(','));
    };
    for (std::size_t i = 0; i < spans.size(); ++i) {
        if (spans[i].role != Role::Terminal || spans[i].text != ",") {
            continue;
        }
        const bool startsMember =
            i > 0 && spans[i - 1].role != Role::Terminal && (spans[i - 1].text == ", " || spans[i - 1].text == "{");
        if (startsMember || (i + 1 < spans.size() && blursComma(spans[i + 1]))) {
            const Span comma = spans[i];
            spans[i] = {.text = "‘", .role = Role::Sign, .emphasis = comma.emphasis};
            spans.insert(spans.begin() + static_cast<std::ptrdiff_t>(i + 1),
                         {comma, {.text = "’", .role = Role::Sign, .emphasis = comma.emphasis}});
        }
    }
}

/// Keeps its own stack of what is still to be set, the next piece last.
class Typesetter {
public:
    explicit Typesetter(const Translator& translator) : m_translator(translator) {}

    std::vector<Span> run(const Text& text, std::size_t mostSpans) {
        m_pending.push_back({text, Emphasis::None});
        while (!m_pending.empty() && m_spans.size() < mostSpans) {
            const Piece piece = std::move(m_pending.back());
            m_pending.pop_back();
            if (!piece.text.empty()) {
                std::visit([&](const auto& content) { set(content, piece.emphasis); }, piece.text.node()->content);
            }
        }
        quoteCommas(m_spans);
        return std::move(m_spans);
    }

private:
    struct Piece {
        Text text;
        Emphasis emphasis;
    };

    void set(const Node::Leaf& leaf, Emphasis emphasis) {
        const auto [begin, end] = subscriptOf(leaf);
        if (begin == end) {
            m_spans.push_back({leaf.text, leaf.role, emphasis, leaf.role == Role::Index});
            return;
        }
        m_spans.push_back({.text = leaf.text.substr(0, 1), .role = leaf.role, .emphasis = emphasis});
        m_spans.push_back({.text = leaf.text.substr(begin, end - begin),
                           .role = leaf.role,
                           .emphasis = emphasis,
                           .isSubscript = true});
        if (end < leaf.text.size()) {
            m_spans.push_back({.text = leaf.text.substr(end), .role = leaf.role, .emphasis = emphasis});
        }
    }

    void set(const Node::Message& message, Emphasis emphasis) {
        const char* english = message.many != nullptr && message.count != 1 ? message.many : message.source;
        const std::string pattern =
            (m_translator ? m_translator(message.source, message.many, message.count) : std::nullopt).value_or(english);
        std::vector<Text> parts;
        std::size_t done = 0;
        for (std::size_t at = pattern.find('%'); at < pattern.size() - 1; at = pattern.find('%', at + 1)) {
            const auto index = static_cast<std::size_t>(pattern[at + 1] - '1');
            const bool isCount = pattern[at + 1] == 'n' && message.many != nullptr;
            if (isCount || index < message.arguments.size()) {
                appendProse(parts, std::string_view(pattern).substr(done, at - done));
                parts.push_back(isCount ? Text::number(message.count) : message.arguments[index]);
                done = at + 2;
            }
        }
        appendProse(parts, std::string_view(pattern).substr(done));
        queue(parts, {}, emphasis);
    }

    void set(const Node::Joined& joined, Emphasis emphasis) { queue(joined.parts, joined.separator, emphasis); }

    void set(const Node::Emphasised& emphasised, Emphasis /*outer*/) {
        m_pending.push_back({emphasised.text, emphasised.emphasis});
    }

    void set(const Node::Chain& chain, Emphasis emphasis) {
        std::vector<Text> parts;
        TextChains::Link link = chain.head;
        for (; link != TextChains::Link() && parts.size() < TextChains::longestShown;
             link = chain.store->entries[link.index].tail) {
            parts.push_back(chain.store->entries[link.index].text);
        }
        if (link != TextChains::Link()) {
            parts.push_back(Text::sign("…"));
        }
        if (chain.order == TextChains::Order::HeadLast) {
            std::ranges::reverse(parts);
        }
        queue(parts, chain.store->separator, emphasis);
    }

    void queue(const std::vector<Text>& parts, const Text& separator, Emphasis emphasis) {
        for (std::size_t i = parts.size(); i-- > 0;) {
            m_pending.push_back({parts[i], emphasis});
            if (i > 0) {
                m_pending.push_back({separator, emphasis});
            }
        }
    }

    const Translator& m_translator;
    std::vector<Piece> m_pending;
    std::vector<Span> m_spans;
};

} // namespace

std::vector<Span> typeset(const Text& text, const Translator& translator, std::size_t mostSpans) {
    return Typesetter(translator).run(text, mostSpans);
}

std::string plainText(const Text& text, const Translator& translator) {
    std::string plain;
    bool isStruck = false;
    for (const Span& span : typeset(text, translator)) {
        if (isStruck != (span.emphasis == Emphasis::Struck)) {
            plain += '~';
            isStruck = !isStruck;
        }
        plain += span.text;
    }
    return isStruck ? plain + '~' : plain;
}

} // namespace derivo
