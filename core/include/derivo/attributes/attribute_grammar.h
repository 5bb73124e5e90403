// A context-free grammar with semantic rules, and all that can be said of it without a word.
#pragma once

#include <derivo/attributes/semantic_rule.h>
#include <derivo/grammar/budget.h>
#include <derivo/grammar/grammar.h>

namespace derivo {

enum class AttributeKind : std::uint8_t {
    Synthesised,
    Inherited,
    TokenText,  ///< A token's `text`, also called lexeme, name, entry, string, place or addr.
    TokenValue, ///< A token's `value`, also called val or lexval.
    Undefined,  ///< It is read, but no rule gives it a value.
};

struct Attribute {
    Symbol symbol;
    std::string name;
    AttributeKind kind = AttributeKind::Undefined;
    /// The first rule that defines it, which settles its kind. Invalid if there is none.
    SemanticRuleId definition{};

    [[nodiscard]] bool isOfToken() const {
        return kind == AttributeKind::TokenText || kind == AttributeKind::TokenValue;
    }
};

enum class AttributeClass : std::uint8_t { SAttributed, LAttributed, General };

/// Why a rule keeps the grammar from being L-attributed.
struct LeftToRightBar {
    enum class Reason : std::uint8_t {
        RightSibling,    ///< It reads a symbol to the right of the one that inherits.
        OwnSynthesised,  ///< It reads a synthesised attribute of the very symbol that inherits.
        HeadSynthesised, ///< It reads a synthesised attribute of the head.
        OwnCircle,       ///< The inherited attributes of one symbol need each other.
    };

    SemanticRuleId rule;
    /// An index in the rule's `reads`.
    std::size_t read = 0;
    Reason reason = Reason::RightSibling;
};

/// What keeps a grammar from being evaluated.
struct AttributeProblem {
    enum class Kind : std::uint8_t {
        NeverDefined,       ///< `rule` reads an attribute that no rule defines.
        MissingSynthesised, ///< `production` does not define it for its head.
        MissingInherited,   ///< `production` does not define it for its symbol at `occurrence`.
        DefinedTwice,       ///< `rule` defines what an earlier rule of its production does.
        BothKinds,          ///< `rule` defines as inherited what is synthesised, or the other way round.
        InheritedAtRoot,    ///< `rule` reads an inherited attribute of the start symbol, which the root cannot get.
        DefinedForToken,    ///< `rule` defines an attribute of a terminal.
        UnknownOfToken,     ///< `rule` reads from a terminal what is neither its text nor its value.
    };

    Kind kind = Kind::NeverDefined;
    AttributeId attribute;
    ProductionId production;
    std::size_t occurrence = 0;
    /// Invalid where a rule is missing.
    SemanticRuleId rule{};
    SemanticPlace place{};
};

/// Immutable. `parseAttributeGrammar` in <derivo/formats/parse_attributes.h> reads one.
class AttributeGrammar {
public:
    /// `places` says where each right side stands, and may be empty. Throws std::invalid_argument if the grammar is not
    /// context-free or a rule does not fit its production, and LimitReached and Cancelled. Time: the rules, plus the
    /// symbols of all productions times their attributes.
    AttributeGrammar(Grammar grammar, std::vector<SemanticRule> rules,
                     IdVector<ProductionId, SemanticPlace> places = {}, const Budget& budget = {});

    [[nodiscard]] const Grammar& grammar() const { return m_grammar; }

    /// In the order of the text.
    [[nodiscard]] const IdVector<SemanticRuleId, SemanticRule>& rules() const { return m_rules; }
    [[nodiscard]] std::span<const SemanticRuleId> rulesOf(ProductionId id) const { return m_rulesOf[id]; }
    const SemanticRule& operator[](SemanticRuleId id) const { return m_rules[id]; }

    /// In the order in which the text first names them.
    [[nodiscard]] const IdVector<AttributeId, Attribute>& attributes() const { return m_attributes; }
    [[nodiscard]] std::span<const AttributeId> attributesOf(Symbol symbol) const { return m_attributesOf[symbol]; }
    const Attribute& operator[](AttributeId id) const { return m_attributes[id]; }
    /// "E.val"
    [[nodiscard]] std::string name(AttributeId id) const;

    /// The head for 0, and else that symbol of the right side, counted from 1.
    [[nodiscard]] Symbol symbolAt(ProductionId id, std::size_t occurrence) const;
    /// The number by which the rules tell it from others of the same symbol: "1" for E1. Empty if it needs none.
    [[nodiscard]] std::string subscriptAt(ProductionId id, std::size_t occurrence) const;
    [[nodiscard]] SemanticPlace placeOf(ProductionId id) const { return m_places[id]; }

    /// The narrowest class that it is in. Only assignments count.
    [[nodiscard]] AttributeClass attributeClass() const;
    /// The rules that define an inherited attribute, each of which keeps it from being S-attributed.
    [[nodiscard]] std::span<const SemanticRuleId> barsToS() const { return m_barsToS; }
    /// At most one for a rule.
    [[nodiscard]] std::span<const LeftToRightBar> barsToL() const { return m_barsToL; }

    /// In the order of the text, and at most 100. An attribute that is read only in the productions that define it is
    /// their own, and the other productions need not define it.
    [[nodiscard]] std::span<const AttributeProblem> problems() const { return m_problems; }

private:
    void declare(AttributeUse& use, ProductionId production, SemanticRuleId definition);

    Grammar m_grammar;
    IdVector<ProductionId, SemanticPlace> m_places;
    IdVector<SemanticRuleId, SemanticRule> m_rules;
    IdVector<ProductionId, std::vector<SemanticRuleId>> m_rulesOf;
    IdVector<AttributeId, Attribute> m_attributes;
    IdVector<Symbol, std::vector<AttributeId>> m_attributesOf;
    std::vector<SemanticRuleId> m_barsToS;
    std::vector<LeftToRightBar> m_barsToL;
    std::vector<AttributeProblem> m_problems;
};

} // namespace derivo
