// The typed arguments of messages: symbols, words, productions, items and sets, as one course writes them.
#pragma once
#include <derivo/grammar/symbol_set.h>
#include <derivo/grammar/word_set.h>
#include <derivo/internal/text/text.h>

#include <memory>
#include <mutex>

namespace derivo::lessons {

struct Notation {
    std::string endMarker = "#";
    std::string emptyWord = "ε";
    std::string dot = "•";
    bool hasStackTopLeft = false;
    /// "shift 3" for s3.
    bool hasLongEntries = false;
};

class GrammarText {
public:
    static constexpr std::size_t longestList = 24;

    GrammarText(Grammar grammar, const Notation& notation);

    const Text& operator()(Symbol symbol) const { return m_symbols[symbol]; }
    /// ε if it is empty.
    Text operator()(WordView word) const;
    /// A → α
    const Text& operator()(ProductionId id) const { return textOf(id).whole; }
    [[nodiscard]] const Text& rightSide(ProductionId id) const { return textOf(id).rightSide; }
    [[nodiscard]] const Text& number(ProductionId id) const { return textOf(id).number; }
    /// (3) A → α
    [[nodiscard]] const Text& numbered(ProductionId id) const { return textOf(id).numbered; }
    [[nodiscard]] Text numbered(std::span<const ProductionId> ids) const;
    /// A → α•β
    [[nodiscard]] Text item(ProductionId id, std::size_t dot) const;
    /// α•β
    [[nodiscard]] Text dotted(WordView word, std::size_t dot) const;

    /// With `length` symbols from `begin` on emphasised, or an ε there if that is none.
    [[nodiscard]] Text marked(WordView word, std::size_t begin, std::size_t length,
                              Emphasis emphasis = Emphasis::Handle) const;
    /// For a sentence: only the start of a long word.
    [[nodiscard]] Text shortened(WordView word) const;
    [[nodiscard]] bool isTerminal(Symbol symbol) const { return m_grammar.isTerminal(symbol); }

    /// a|b|#, cut short after `most`.
    [[nodiscard]] Text alternatives(const SymbolSet& symbols, std::size_t most = longestList) const;
    /// a, b, c, cut short if there are very many.
    [[nodiscard]] Text list(const WordSet& words) const;
    [[nodiscard]] Text list(const SymbolSet& symbols) const;
    template <class Members> [[nodiscard]] Text set(const Members& members) const {
        return members.empty() ? Text::sign("∅") : Text::join({Text::sign("{"), list(members), Text::sign("}")});
    }

    [[nodiscard]] const Notation& notation() const { return m_notation; }
    [[nodiscard]] const Text& emptyWord() const { return m_emptyWord; }
    [[nodiscard]] const Text& endMarker() const { return m_symbols[m_grammar.endMarker()]; }
    [[nodiscard]] const Text& dot() const { return m_dot; }
    /// Between symbols: nothing where every name is one letter, else a space.
    [[nodiscard]] const Text& gap() const { return m_gap; }
    /// Parts that are words already, side by side; ε if all are empty.
    [[nodiscard]] Text concatenated(std::vector<Text> parts) const;

private:
    /// Made once, since a long parse mentions them at every step.
    struct ProductionText {
        Text number;
        Text rightSide;
        Text whole;
        Text numbered;
    };
    /// Made at the first use, since a summary of a large grammar has none. Copies share them, also between threads.
    struct ProductionTexts {
        std::once_flag isMade;
        IdVector<ProductionId, ProductionText> all;
    };

    [[nodiscard]] const ProductionText& textOf(ProductionId id) const;

    [[nodiscard]] Text symbolsOf(WordView word) const;

    Grammar m_grammar;
    Notation m_notation;
    Text m_emptyWord;
    Text m_dot;
    Text m_gap;
    Text m_arrow = Text::sign(" → ");
    IdVector<Symbol, Text> m_symbols;
    std::shared_ptr<ProductionTexts> m_productions = std::make_shared<ProductionTexts>();
};

/// FIRST with a subscript k, unless k is 1.
Text indexed(const Text& name, std::size_t k);
/// name(argument)
Text applied(const Text& name, const Text& argument);

} // namespace derivo::lessons
