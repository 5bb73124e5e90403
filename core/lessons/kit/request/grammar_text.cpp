#include "core/lessons/kit/request/grammar_text.h"

#include <derivo/internal/text/unicode.h>

namespace derivo::lessons {
namespace {

/// One character, perhaps with primes and, for a nonterminal, a subscript.
bool isOneLetter(const Grammar& grammar, Symbol symbol) {
    const std::u32string name = toCodePoints(grammar.name(symbol));
    return name.find_first_not_of(grammar.isTerminal(symbol) ? U"'" : U"'0123456789", 1) == std::u32string::npos;
}

template <class Members>
Text shortList(const GrammarText& text, const Members& members, const Text& separator,
               std::size_t most = GrammarText::longestList) {
    std::vector<Text> parts;
    for (const auto& member : members) {
        if (parts.size() == most && members.size() > most + 1) {
            const std::size_t more = members.size() - most;
            parts.push_back(Text::plural("… %n more", "… %n more", more));
            break;
        }
        parts.push_back(text(member));
    }
    return Text::join(std::move(parts), separator);
}

} // namespace

GrammarText::GrammarText(Grammar grammar, const Notation& notation)
    : m_grammar(std::move(grammar)), m_notation(notation),
      m_emptyWord(Text::verbatim(notation.emptyWord, Role::Marker)), m_dot(Text::sign(notation.dot)) {
    for (const Symbol symbol : IdRange<Symbol>(0, m_grammar.symbolCount())) {
        const bool isEnd = symbol == m_grammar.endMarker();
        const Role role = m_grammar.isTerminal(symbol) ? Role::Terminal : Role::Nonterminal;
        const std::string& name = m_grammar.name(symbol);
        const bool needsBrackets = role == Role::Nonterminal && name.find(' ') != std::string::npos;
        m_symbols.add(isEnd ? Text::verbatim(notation.endMarker, Role::Marker)
                            : Text::verbatim(needsBrackets ? "<" + name + ">" : name, role));
        if (isEnd ? m_symbols[symbol].length() > 1 : !isOneLetter(m_grammar, symbol)) {
            m_gap = Text::sign(" ");
        }
    }
}

const GrammarText::ProductionText& GrammarText::textOf(ProductionId id) const {
    std::call_once(m_productions->isMade, [this] {
        for (const ProductionId each : IdRange<ProductionId>(0, m_grammar.productionCount())) {
            const Text rightSide = (*this)(m_grammar[each].rhs);
            const Text whole = Text::join({symbolsOf(m_grammar[each].lhs), m_arrow, rightSide});
            m_productions->all.add({Text::number(each.index()), rightSide, whole,
                                    Text::join({Text::verbatim("(" + std::to_string(each.index()) + ") "), whole})});
        }
    });
    return m_productions->all[id];
}

Text GrammarText::symbolsOf(WordView word) const {
    std::vector<Text> parts;
    parts.reserve(word.size());
    for (const Symbol symbol : word) {
        parts.push_back(m_symbols[symbol]);
    }
    return Text::join(std::move(parts), m_gap);
}

Text GrammarText::operator()(WordView word) const {
    return word.empty() ? m_emptyWord : symbolsOf(word);
}

Text GrammarText::concatenated(std::vector<Text> parts) const {
    const Text whole = Text::join(std::move(parts), m_gap);
    return whole.empty() ? m_emptyWord : whole;
}

Text GrammarText::numbered(std::span<const ProductionId> ids) const {
    std::vector<Text> parts;
    for (const ProductionId id : ids.first(std::min(ids.size(), longestList))) {
        parts.push_back(numbered(id));
    }
    parts.push_back(ids.size() > longestList ? Text::sign("…") : Text());
    return Text::list(std::move(parts));
}

Text GrammarText::dotted(WordView word, std::size_t dot) const {
    return Text::join({symbolsOf(word.first(dot)), m_dot, symbolsOf(word.subspan(dot))}, m_gap);
}

Text GrammarText::marked(WordView word, std::size_t begin, std::size_t length, Emphasis emphasis) const {
    const WordView before = word.first(begin).last(std::min(begin, TextChains::longestShown));
    const WordView rest = word.subspan(begin + length);
    const WordView after = rest.first(std::min(rest.size(), TextChains::longestShown));
    const Text cut = Text::sign("…");
    return concatenated({before.size() < begin ? cut : Text(), symbolsOf(before),
                         (*this)(word.subspan(begin, length)).emphasised(emphasis), symbolsOf(after),
                         after.size() < rest.size() ? cut : Text()});
}

Text GrammarText::shortened(WordView word) const {
    constexpr std::size_t longest = 40;
    return word.size() <= longest ? (*this)(word) : Text::join({symbolsOf(word.first(longest)), Text::sign("…")});
}

Text GrammarText::item(ProductionId id, std::size_t dot) const {
    return Text::join({m_symbols[m_grammar[id].head()], m_arrow, dotted(m_grammar[id].rhs, dot)});
}

Text GrammarText::alternatives(const SymbolSet& symbols, std::size_t most) const {
    return shortList(*this, symbols.members(), Text::sign("|"), most);
}

Text GrammarText::list(const WordSet& words) const {
    return shortList(*this, words, Text::sign(", "));
}

Text GrammarText::list(const SymbolSet& symbols) const {
    return shortList(*this, symbols.members(), Text::sign(", "));
}

Text indexed(const Text& name, std::size_t k) {
    return k == 1 ? name : Text::join({name, Text::verbatim(std::to_string(k), Role::Index)});
}

Text applied(const Text& name, const Text& argument) {
    return Text::join({name, Text::verbatim("("), argument, Text::verbatim(")")});
}

} // namespace derivo::lessons
