#include "core/src/transform/construction_draft.h"

#include <algorithm>

namespace derivo {
namespace {

/// A terminal that looks like the punctuation of a name is quoted.
std::string partOfName(const Grammar& grammar, Symbol symbol) {
    const std::string& name = grammar.name(symbol);
    const bool misleads = name.find_first_of(",[]") != std::string::npos || name == "ε" || name == "·";
    return grammar.isTerminal(symbol) && misleads ? "'" + name + "'" : name;
}

/// One character each, perhaps with primes.
bool hasOnlyLettersAsNames(const Grammar& grammar) {
    const auto startsLetter = [](char c) { return c != '\'' && (static_cast<unsigned char>(c) & 0xC0U) != 0x80U; };
    return std::ranges::all_of(IdRange<Symbol>(0, grammar.symbolCount()), [&](Symbol symbol) {
        return symbol == grammar.endMarker() || std::ranges::count_if(grammar.name(symbol), startsLetter) <= 1;
    });
}

/// In a grammar of single letters they stand side by side. In any other, all symbols have a dot between them: a space
/// would part the whole name.
std::string partOfName(const Grammar& grammar, WordView word, std::string_view afterFirst = {}) {
    const bool areLetters = word.size() < 2 || hasOnlyLettersAsNames(grammar);
    std::string text;
    for (std::size_t i = 0; i < word.size(); ++i) {
        text.append(i == 0 || areLetters ? "" : "·").append(partOfName(grammar, word[i]));
        text.append(i == 0 ? afterFirst : "");
    }
    return word.empty() ? "ε" : text;
}

} // namespace

std::string nameOf(const Grammar& grammar, const Meaning& meaning) {
    const auto part = [&](WordView word) { return partOfName(grammar, word); };
    switch (meaning.kind) {
    case Meaning::Kind::Original:
        return grammar.name(meaning.symbols.front());
    case Meaning::Kind::Start:
        return grammar.name(meaning.symbols.front()) + "'";
    case Meaning::Kind::Piece:
        return "[" + part(meaning.symbols) + "]";
    case Meaning::Kind::NonEmptyPiece:
        return "[" + partOfName(grammar, meaning.symbols, "⁺") + "]";
    case Meaning::Kind::Rest:
        return "[" + part(meaning.symbols) + "," + part(meaning.before) + "]";
    case Meaning::Kind::Triple:
        break;
    }
    return "[" + part(meaning.before) + "," + part(meaning.symbols) + "," + part(meaning.after) + "]";
}

ConstructionDraft::ConstructionDraft(const Grammar& grammar, Observer<LookaheadConstructionStep> observer,
                                     const Budget& budget)
    : m_grammar(grammar), m_observer(std::move(observer)), m_working(grammar.restrictedTo({}), {}, budget) {}

Symbol ConstructionDraft::symbolFor(const Meaning& meaning) {
    const bool isOriginal = meaning.kind == Meaning::Kind::Original;
    if (isOriginal && m_grammar.isTerminal(meaning.symbols.front())) {
        return meaning.symbols.front();
    }
    const auto [entry, isNew] = m_symbols.try_emplace(meaning, meaning.symbols.front());
    if (isNew) {
        m_reached.emplace_back(entry);
        if (!isOriginal) {
            std::string name = nameOf(m_grammar, meaning);
            spend(0, name.size());
            entry->second = m_working.addCalled(std::move(name));
        }
    }
    return entry->second;
}

void ConstructionDraft::add(Clause clause, ProductionId production, Alternatives rightSides) {
    m_current.insert(m_current.end(), rightSides.begin(), rightSides.end());
    m_observer.report<RulesMade>(clause, m_head, production, std::move(rightSides));
}

Constructed ConstructionDraft::build(const Meaning& start, const std::function<void(const Meaning&)>& define) {
    m_working.setStart(symbolFor(start));
    Word heads;
    std::map<Symbol, Meaning> meanings;
    while (heads.size() < m_reached.size()) {
        const auto& [meaning, head] = *m_reached[heads.size()];
        m_head = heads.emplace_back(head);
        define(meaning);
        m_working.change(ChangeReason::Substitution, head, {}, {{head, std::exchange(m_current, {})}});
        if (meaning.kind != Meaning::Kind::Original) {
            meanings.emplace(head, meaning);
        }
    }
    m_working.keepOnly(heads);
    return {{m_working.result(), m_working.snapshot(), std::move(heads)}, std::move(meanings)};
}

} // namespace derivo
