#include "core/lessons/topics/bottomup/lookahead_text.h"

#include "core/lessons/kit/stories/sets_table.h"

namespace derivo::lessons {

Text joinedLookaheads(const GrammarText& text, const Grammar& grammar, std::vector<Text> lookaheads, std::size_t k) {
    if (k <= 1 || text.gap().empty() || lookaheads.empty()) {
        return Text::join(std::move(lookaheads), Text::sign("|"));
    }
    const char* separator = grammar.findTerminal(",") ? " | " : ", ";
    return Text::join({Text::sign("{"), Text::join(std::move(lookaheads), Text::sign(separator)), Text::sign("}")});
}

Text LookaheadText::operator()(LookaheadSymbol lookahead) const {
    return k() == 1 ? m_text(lookahead) : m_text(m_collection.lookaheads().word(lookahead));
}

Text LookaheadText::alternatives(const SymbolSet& lookaheads, std::size_t most) const {
    if (k() == 1) {
        return m_text.alternatives(lookaheads, most);
    }
    const std::vector<LookaheadSymbol> members = lookaheads.members();
    const std::size_t shown = members.size() > most + 1 ? most : members.size();
    std::vector<Text> parts;
    parts.reserve(shown + 1);
    for (const LookaheadSymbol member : std::span(members).first(shown)) {
        parts.push_back((*this)(member));
    }
    if (shown < members.size()) {
        parts.push_back(Text::plural("… %n more", "… %n more", members.size() - shown));
    }
    return joinedLookaheads(m_text, m_collection.grammar(), std::move(parts), k());
}

Text LookaheadText::set(const SymbolSet& lookaheads) const {
    return m_text.set(m_collection.lookaheads().wordsOf(lookaheads));
}

Text LookaheadText::setOf(SetKind kind, WordView rest, const SymbolSet& lookaheads) const {
    return applied(setName(kind, k()),
                   Text::join({rest.empty() ? Text() : m_text.shortened(rest), set(lookaheads)}, Text::sign(" ")));
}

} // namespace derivo::lessons
