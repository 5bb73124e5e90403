#include "core/lessons/kit/transform/transform_text.h"

namespace derivo::lessons {
namespace {

Text symbolList(const GrammarText& text, WordView symbols) {
    WordSet words;
    for (const Symbol symbol : symbols) {
        words.insert({symbol});
    }
    return text.list(words);
}

/// The arguments that the captions of a change share.
struct ChangeWords {
    Text symbol;
    Text word;
    Text list;
    Text removed;
    Text added;
};

Text cleaningCaption(const GrammarText& text, const RulesChanged& change, const ChangeWords& the) {
    switch (change.reason) {
    case ChangeReason::Duplicate:
        return Text::tr("%1 is there twice, and once is enough.", the.removed);
    case ChangeReason::Unproductive:
        return Text::tr("%1 derives no word, so every rule with it goes: %2.", the.symbol, the.removed);
    case ChangeReason::Unreachable:
        return Text::tr("The start symbol does not lead to %1, so its rules go: %2.", the.symbol, the.removed);
    case ChangeReason::Ruleless:
        return Text::tr("%1 has no rule left, so the rules that use it go too: %2.", the.symbol, the.removed);
    case ChangeReason::OnlyEmpty:
        return Text::tr("%1 derives nothing but %2, so it disappears from every rule.", the.symbol, text.emptyWord());
    case ChangeReason::Omissions:
        return Text::tr("%1 can vanish, so we add the rule with each choice left out: %2.", the.list, the.added);
    case ChangeReason::EmptyRule:
        return Text::tr("Wherever %1 could vanish there is now a rule without it, so %2 goes.", the.symbol,
                        the.removed);
    case ChangeReason::EmptyWordKept:
        return change.word.empty()
                   ? Text::tr("The empty word is in the language, so the start symbol keeps it: %1.", the.added)
                   : Text::tr("The empty word is in the language, but %1 stands on a right side, so a new start symbol "
                              "keeps it: %2.",
                              the.word, the.added);
    default:
        return change.added.empty()
                   ? Text::tr("%1 leads to no rule that %2 lacks, so it goes.", the.removed, the.symbol)
                   : Text::tr("By unit rules %1 reaches %2, and takes their other rules: %3 gives way to %4.",
                              the.symbol, the.list, the.removed, the.added);
    }
}

Text directCaption(const RulesChanged& change, const ChangeWords& the) {
    if (change.word.empty()) {
        return Text::tr("%1 never gets anywhere but back to %2, so it goes.", the.removed, the.symbol);
    }
    return Text::tr(
        "%1 starts with itself. It now starts with one of its other alternatives, and %2 repeats what followed %1: %3.",
        the.symbol, the.word, the.added);
}

Text recursionCaption(const GrammarText& text, const RulesChanged& change, const ChangeWords& the) {
    switch (change.reason) {
    case ChangeReason::HiddenByPrefix:
        return Text::tr("In %1 the recursion hides behind %2, which can vanish. The case in which it does gets a rule "
                        "of its own: %3.",
                        the.removed, the.symbol, the.added);
    case ChangeReason::HiddenBySuffix:
        return Text::tr("%1 lies on a cycle, because %2 can vanish. The case in which it does gets a rule of its own.",
                        the.removed, the.word);
    case ChangeReason::NonEmptyCopy:
        return Text::tr("%1 derives the words of %2 except %3: %4.", the.symbol, the.word, text.emptyWord(), the.added);
    case ChangeReason::UnitCycle:
        return change.word.size() == 1 ? Text::tr("%1 adds no word, so it goes.", the.removed)
                                       : Text::tr("%1 derive each other, and so the same words. %2 takes all their "
                                                  "rules, and the others stand for it.",
                                                  the.list, the.symbol);
    case ChangeReason::Earlier:
        return Text::tr(
            "%1 starts with %2, which comes earlier in the order, so the alternatives of %2 take its place: %3.",
            the.removed, the.symbol, change.added.empty() ? Text::tr("nothing new") : the.added);
    default:
        return directCaption(change, the);
    }
}

Text splittingCaption(const GrammarText& text, const RulesChanged& change, const ChangeWords& the) {
    const Text added = change.added.empty() ? Text::tr("nothing new") : the.added;
    switch (change.reason) {
    case ChangeReason::CommonPrefix:
        return Text::tr(
            "The longest common prefix in %1 is %2. It is written once, and %3 chooses among the rests: %4.",
            the.removed, the.word, the.symbol, added);
    case ChangeReason::Substitution:
        return Text::tr("In %1, the alternatives of %2 take its place: %3.", the.removed, the.symbol, added);
    case ChangeReason::Exposure:
        return Text::tr(
            "There is a conflict on %1, and %2 may hide a common prefix. In %3 its alternatives take its place: %4.",
            the.word, the.symbol, the.removed, added);
    case ChangeReason::StandIn:
        return Text::tr("The new %1 derives just %2, and stands in for it where no terminal may stand.", the.symbol,
                        the.word);
    case ChangeReason::LongRule:
        return Text::tr("%1 is too long, so it is cut into pairs: %2.", the.removed, added);
    case ChangeReason::LessConflict:
        return Text::tr("Both %1 ≐ %2 and %1 ⋖ %2 hold. The part from %2 on becomes %3, which takes the ≐ away: %4.",
                        text(change.word.front()), text(change.word.back()), the.symbol, added);
    default:
        return Text::tr(
            "%1 ⋗ %2 holds, and %3 adds another relation. The part up to %1 becomes %4, so that only ⋗ is left: %5.",
            text(change.word.front()), text(change.word.back()), the.removed, the.symbol, added);
    }
}

} // namespace

Text rulesText(const GrammarText& text, std::span<const Rule> rules) {
    constexpr std::size_t most = 8;
    std::vector<Text> parts;
    for (std::size_t i = 0; i < std::min(rules.size(), most); ++i) {
        if (i > 0 && rules[i].head == rules[i - 1].head) {
            parts.push_back(Text::sign(" | "));
        } else {
            parts.insert(parts.end(), {i > 0 ? Text::sign(", ") : Text(), text(rules[i].head), Text::sign(" → ")});
        }
        parts.push_back(text(rules[i].rhs));
    }
    parts.push_back(rules.size() > most ? Text::sign(" …") : Text());
    return Text::join(std::move(parts));
}

Text captionOf(const GrammarText& text, TransformPhase phase) {
    switch (phase) {
    case TransformPhase::Unproductive:
        return Text::tr("We look for the productive nonterminals, starting from the rules that have only terminals.");
    case TransformPhase::Unreachable:
        return Text::tr(
            "We look for what the start symbol reaches. This comes second, since dropping rules can cut symbols off.");
    case TransformPhase::EmptyRules:
        return Text::tr("To remove the %1-rules, we first find every nonterminal that can vanish.", text.emptyWord());
    case TransformPhase::UnitRules:
        return Text::tr("Now the unit rules go, whose right side is a single nonterminal.");
    case TransformPhase::Obstacles:
        return Text::tr("The ordered algorithm would leave recursion behind here: it cannot see through a nullable "
                        "prefix or a cycle. We remove that obstacle first.");
    case TransformPhase::LeftRecursion:
        return Text::tr("The left-recursive nonterminals are taken in order. Each loses the rules that start with an "
                        "earlier one, and then its direct recursion.");
    case TransformPhase::Factoring:
        return Text::tr("Now common prefixes are factored out, the longest first.");
    case TransformPhase::Substitution:
        return Text::tr("Substituting a nonterminal changes the rules, but not the words.");
    case TransformPhase::StandIns:
        return Text::tr("Now each terminal that stands where the form allows none gets a nonterminal of its own.");
    case TransformPhase::LongRules:
        return Text::tr("Now right sides of more than two symbols are cut into pairs.");
    case TransformPhase::EarlyLongRules:
        return Text::tr("A rule has many nullable symbols. Cutting it into pairs first keeps the number of rules from "
                        "doubling with each of them.");
    case TransformPhase::LeadingTerminals:
        return Text::tr("Without left recursion, we can substitute leading nonterminals from the innermost outwards, "
                        "until each rule starts with a terminal.");
    case TransformPhase::Stratification:
        break;
    }
    return Text::tr(
        "We look for neighbours in a rule that take part in a conflict: first those with ⋗, then ≐ with ⋖.");
}

Text captionOf(const GrammarText& text, const RulesChanged& change) {
    const ChangeWords words{text(change.symbol), text(change.word), symbolList(text, change.word),
                            rulesText(text, change.removed), rulesText(text, change.added)};
    if (change.reason <= ChangeReason::UnitRules) {
        return cleaningCaption(text, change, words);
    }
    return change.reason <= ChangeReason::DirectRecursion ? recursionCaption(text, change, words)
                                                          : splittingCaption(text, change, words);
}

Text captionOf(const GrammarText& text, const SymbolFound& found) {
    const Text& symbol = text(found.symbol);
    if (!found.because.head.isValid()) {
        return Text::tr("%1 is the start symbol, so it is reachable.", symbol);
    }
    const Text rule = rulesText(text, {&found.because, 1});
    if (found.property == SymbolProperty::Nullable) {
        return found.because.rhs.empty()
                   ? Text::tr("%1 is nullable, by %2.", symbol, rule)
                   : Text::tr("Everything on the right of %1 is nullable, so %2 is too.", rule, symbol);
    }
    return found.property == SymbolProperty::Productive
               ? Text::tr("Everything on the right of %1 derives a word, so %2 is productive.", rule, symbol)
               : Text::tr("%1 is reachable through %2.", symbol, rule);
}

Text nameOf(SymbolProperty property) {
    if (property == SymbolProperty::Nullable) {
        return Text::tr("nullable");
    }
    return property == SymbolProperty::Productive ? Text::tr("productive") : Text::tr("reachable");
}

} // namespace derivo::lessons
