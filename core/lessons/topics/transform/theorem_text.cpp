#include "core/lessons/topics/transform/theorem_text.h"

#include "core/lessons/kit/transform/transform_text.h"

namespace derivo::lessons {
namespace {

/// What the captions of a step are made of.
struct ClauseWords {
    Meaning meaning;
    Text head;
    Text first;
    /// The user's rule, with its number.
    Text source;
    Text rules;
};

Text pieceCaption(const TheoremRun& run, const RulesMade& made, const ClauseWords& the) {
    const WordView rhs = run.given[made.production].rhs;
    const WordView tail = WordView(the.meaning.symbols).subspan(1);
    if (made.rightSides.empty()) {
        return Text::tr("In %1, %2 must not vanish, so %3 gives it no rule.", the.head, the.first, the.source);
    }
    if (tail.empty() && std::ranges::equal(made.rightSides.front(), rhs)) {
        return Text::tr("Nothing on the right of %1 can vanish, so no symbols are tied together: %2.", the.source,
                        the.rules);
    }
    const Text taken = tail.empty() ? Text::tr("%1 takes the right side of %2.", the.head, the.source)
                                    : Text::tr("%1 takes the right side of %2, with %3 after it.", the.head, the.source,
                                               run.givenText(tail));
    if (made.rightSides.size() > 1) {
        return Text::sentences(
            {taken, Text::tr("Its start can vanish, so each symbol that can be the first to stay gets a rule: %1.",
                             the.rules)});
    }
    const auto isNew = [&](Symbol symbol) { return run.constructed.meanings.contains(symbol); };
    if (std::ranges::none_of(made.rightSides.front(), isNew)) {
        return Text::sentences({taken, Text::tr("Nothing that is left of it can vanish: %1.", the.rules)});
    }
    const bool isMarked = run.meaningOf(made.rightSides.front().front()).kind == Meaning::Kind::NonEmptyPiece;
    return Text::sentences(
        {taken, isMarked ? Text::tr("It must not vanish altogether, which the ⁺ forbids: %1.", the.rules)
                         : Text::tr("Each nullable symbol joins the one before it, so that no piece can vanish: %1.",
                                    the.rules)});
}

Text restCaption(const TheoremRun& run, const RulesMade& made, const ClauseWords& the) {
    const Symbol leading = run.given[made.production].rhs.front();
    const Text read = run.text(the.meaning.before);
    if (run.given.isNonterminal(leading)) {
        return Text::tr("In %1, the %2 that is read already was the start of %3, so the rest of %3 comes first: %4.",
                        the.source, read, run.text(leading), the.rules);
    }
    return made.rightSides.front().empty()
               ? Text::tr("%2 is read already, and is all of %1, so nothing is left: %3.", the.source, read, the.rules)
               : Text::tr("%1 starts with %2, which is read already, so the rest is left: %3.", the.source, read,
                          the.rules);
}

Text chainCaption(const TheoremRun& run, const RulesMade& made, const ClauseWords& the) {
    const std::size_t length = run.given[made.production].rhs.size();
    if (length == 0) {
        return Text::tr("By %1, %2 can vanish here, since what is read already is just what follows it: %3.",
                        the.source, the.first, the.rules);
    }
    if (length == 1) {
        return Text::tr(
            "In %1, one symbol takes the place of %2, so the same is read already and the same follows: %3.",
            the.source, the.first, the.rules);
    }
    return Text::tr(
        "Each symbol of %1 becomes a triple. What follows one is read already for the next, from %2 on to %3: %4.",
        the.source, run.text(the.meaning.before), run.text(the.meaning.after), the.rules);
}

Text movedTerminalCaption(const TheoremRun& run, const RulesMade& made, const ClauseWords& the) {
    return made.rightSides.front().empty()
               ? Text::tr("%1 is read already, and so is the rest of the input, so there is nothing to read in its "
                          "place: %2.",
                          the.first, the.rules)
               : Text::tr("%1 is read already. To stay ahead, the triple reads the next unread symbol, %2, in its "
                          "place: %3.",
                          the.first, run.text(made.rightSides.front()), the.rules);
}

Text tripleExplanation(const GrammarText& text, const Meaning& meaning) {
    const Text symbol = text(meaning.symbols);
    if (meaning.before.empty()) {
        return Text::tr("an empty %1 at the end", symbol);
    }
    return meaning.after.empty()
               ? Text::tr("%1 at the end, with %2 read", symbol, text(meaning.before))
               : Text::tr("%1 and then %2, with %3 read", symbol, text(meaning.after), text(meaning.before));
}

} // namespace

Meaning TheoremRun::meaningOf(Symbol symbol) const {
    const auto found = constructed.meanings.find(symbol);
    return found == constructed.meanings.end() ? Meaning{.symbols = {symbol}} : found->second;
}

Text principleOf(const TheoremRun& run, Clause clause) {
    const Text& empty = run.text.emptyWord();
    switch (clause) {
    case Clause::NonEmptyForms:
        return Text::tr(
            "For A → β, [Aγ] gets βγ from each symbol that can come first, cut before all that cannot vanish.");
    case Clause::TailBegins:
        return Text::tr(
            "For B → β, [aBγ] gets a, and then βγ from each symbol of β that can come first, cut into pieces.");
    case Clause::TailVanishes:
        return Text::tr("B may also vanish: [aBγ] → [aγ], where [a] is just a.");
    case Clause::EmptyWord:
        return Text::tr("Only a new start symbol can keep the empty word: S' → [S⁺] | %1.", empty);
    case Clause::FirstTerminal:
        return Text::tr("A → a[A,a] for each terminal a in FIRST(A).");
    case Clause::RestOfRule:
        return Text::tr("A → aβ gives [A,a] → β. If a is in FIRST(B), A → Bβ gives [A,a] → [B,a]β.");
    case Clause::FirstSymbols:
        return Text::tr(
            "S' → x[x,S,%1] for each x that a word can start with: k − 1 symbols, or all of a shorter word.", empty);
    case Clause::Chains:
        return Text::tr("A → XY gives each [x,A,z] → [x,X,y][y,Y,z] in which Yz can start with y, and Xy with x.");
    case Clause::MovedTerminal:
        break;
    }
    return Text::tr("For a terminal a, [x,a,y] gives the last symbol of y, or %1 if y has fewer than k − 1 symbols.",
                    empty);
}

Text captionOf(const TheoremRun& run, const RulesMade& made) {
    std::vector<Rule> rules;
    rules.reserve(made.rightSides.size());
    for (const Word& rhs : made.rightSides) {
        rules.push_back({made.head, rhs});
    }
    const Meaning meaning = run.meaningOf(made.head);
    const ClauseWords the{meaning, run.text(made.head), run.text(meaning.symbols.front()),
                          made.production.isValid() ? run.givenText.numbered(made.production) : Text(),
                          rulesText(run.text, rules)};
    switch (made.clause) {
    case Clause::NonEmptyForms:
        return pieceCaption(run, made, the);
    case Clause::TailBegins:
        return Text::tr("If %1 does not vanish, it may follow %2 by %3. That is now chosen before %2 is read: %4.",
                        run.text(meaning.symbols[1]), the.first, the.source, the.rules);
    case Clause::TailVanishes:
        return Text::tr("Or %1 vanishes. No empty rule is needed for that, since %2 is still there: %3.",
                        run.text(meaning.symbols[1]), the.first, the.rules);
    case Clause::EmptyWord:
        return Text::tr("The empty word is in the language, so the start symbol keeps it: %1.", the.rules);
    case Clause::FirstTerminal:
        return Text::tr("%1 reads its first terminal, and puts off the choice of a rule until after that: %2.",
                        the.head, the.rules);
    case Clause::RestOfRule:
        return restCaption(run, made, the);
    case Clause::FirstSymbols:
        return Text::tr("The new start symbol gets ahead: it reads what a word of %1 can start with, and a triple "
                        "remembers it: %2.",
                        the.first, the.rules);
    case Clause::Chains:
        return chainCaption(run, made, the);
    case Clause::MovedTerminal:
        break;
    }
    return movedTerminalCaption(run, made, the);
}

Text explanationOf(const TheoremRun& run, const Meaning& meaning) {
    const GrammarText& text = run.givenText;
    const Text& first = text(meaning.symbols.front());
    const Text tail = text(WordView(meaning.symbols).subspan(1));
    switch (meaning.kind) {
    case Meaning::Kind::Original:
    case Meaning::Kind::Start:
        return Text::tr("a whole word of %1", first);
    case Meaning::Kind::Piece:
        return Text::tr("%1 and then %2", first, tail);
    case Meaning::Kind::NonEmptyPiece:
        return meaning.symbols.size() == 1 ? Text::tr("a non-empty %1", first)
                                           : Text::tr("a non-empty %1 and then %2", first, tail);
    case Meaning::Kind::Rest:
        return Text::tr("the rest of %1 after a first %2", first, text(meaning.before));
    case Meaning::Kind::Triple:
        break;
    }
    return tripleExplanation(text, meaning);
}

} // namespace derivo::lessons
