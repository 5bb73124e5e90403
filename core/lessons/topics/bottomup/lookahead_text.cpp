#include "core/lessons/topics/bottomup/lookahead_text.h"

#include "core/lessons/kit/stories/sets_table.h"

namespace derivo::lessons {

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
    // The bar must part two words more plainly than a space parts their symbols.
    return Text::join(std::move(parts), Text::sign(m_text.gap().empty() ? "|" : " | "));
}

Text LookaheadText::set(const SymbolSet& lookaheads) const {
    return m_text.set(m_collection.lookaheads().wordsOf(lookaheads));
}

Text LookaheadText::setOf(SetKind kind, WordView rest, const SymbolSet& lookaheads) const {
    return applied(setName(kind, k()),
                   Text::join({rest.empty() ? Text() : m_text.shortened(rest), set(lookaheads)}, Text::sign(" ")));
}

} // namespace derivo::lessons
