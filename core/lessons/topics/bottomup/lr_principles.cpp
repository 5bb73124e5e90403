#include "core/lessons/topics/bottomup/lr_principles.h"

#include "core/lessons/kit/stories/sets_table.h"

namespace derivo::lessons {
namespace {

Text whereLrReduces(LrMethod method, const Text& dot) {
    if (method == LrMethod::Lr0) {
        return Text::tr("A complete item A → α%1 reduces by its rule under every terminal.", dot);
    }
    return method == LrMethod::Slr
               ? Text::tr("A complete item A → α%1 reduces by its rule under everything in FOLLOW(A).", dot)
               : Text::tr("A complete item A → α%1 reduces by its rule under each of its lookaheads.", dot);
}

Text howLrRecovers(Recovery recovery) {
    if (recovery == Recovery::Insert) {
        return Text::tr("At an error, insert a few terminals after which the next one fits. If that fails, skip it.");
    }
    return recovery == Recovery::Skip ? Text::tr("At an error, skip terminals until one has an action.")
                                      : Text::tr("At an error, pop down to a state that can take the error token, "
                                                 "supply it, and skip input until it fits.");
}

} // namespace

CollectionPrinciples addCollectionPrinciples(LessonBuilder& lesson, const GrammarText& text, ItemKind kind,
                                             std::size_t k) {
    const Text& dot = text.dot();
    CollectionPrinciples principles;
    if (kind == ItemKind::Lr0) {
        lesson.addPrinciple(Text::tr("State 0 starts from the item S' → %1S.", dot));
        principles.closure =
            lesson.addPrinciple(Text::tr("Closure: if a state holds A → α%1Bβ, add B → %1γ for each rule of B.", dot));
    } else {
        lesson.addPrinciple(Text::tr("State 0 starts from the item [S' → %1S, %2].", dot, text.endMarker()));
        principles.closure = lesson.addPrinciple(
            k == 1
                ? Text::tr("Closure: for [A → α%1Bβ, a], add [B → %1γ, b] for each rule of B and each b in FIRST(βa).",
                           dot)
                : Text::tr("Closure: for [A → α%1Bβ, u], add [B → %1γ, v] for each rule of B and each v in %2(βu).",
                           dot, setName(SetKind::First, k)));
    }
    principles.successor = lesson.addPrinciple(Text::tr(
        "Goto on X: turn each A → α%1Xβ of the state into A → αX%1β. These are the kernel of its successor.", dot));
    if (kind == ItemKind::Propagated) {
        principles.known = lesson.addPrinciple(
            Text::tr("If a state has that kernel but for the lookaheads, it is the successor, and gains them."));
        principles.again = lesson.addPrinciple(
            Text::tr("A state that gains lookaheads passes them on, through its closure, to its successors."));
    } else {
        principles.known = lesson.addPrinciple(
            Text::tr("If a state has just that kernel already, it is the successor, and no state is added."));
    }
    return principles;
}

PrincipleId addLalrPrinciple(LessonBuilder& lesson) {
    return lesson.addPrinciple(
        Text::tr("LALR(1) has one state for each core, with the lookaheads of all the LR(1) states that share it."));
}

MergePrinciples addMergePrinciples(LessonBuilder& lesson) {
    const PrincipleId core =
        lesson.addPrinciple(Text::tr("States have the same core if their items differ only in the lookaheads."));
    const PrincipleId unite = addLalrPrinciple(lesson);
    lesson.addPrinciple(
        Text::tr("Merging can make a new reduce/reduce conflict, but never a new shift/reduce conflict."));
    return {core, unite};
}

RelationPrinciples addRelationPrinciples(LessonBuilder& lesson, const GrammarText& text) {
    return {.direct = lesson.addPrinciple(
                Text::tr("Read(p, A) starts with the terminals that can be taken in the state that p reaches on A.")),
            .reads = lesson.addPrinciple(Text::tr(
                "(p, A) reads (r, C) if p goes to r on A, and C can vanish. Then Read(p, A) gains Read(r, C).")),
            .includes = lesson.addPrinciple(Text::tr(
                "(p, A) includes (q, B) if B → βAγ, where β leads from q to p, and γ is empty or can vanish.")),
            .follow = lesson.addPrinciple(
                Text::tr("Follow(p, A) is Read(p, A), and the Follow set of each transition that (p, A) includes.")),
            .lookback = lesson.addPrinciple(Text::tr(
                "If α leads from p to q, the item A → α%1β in state q gets Follow(p, A) as lookaheads.", text.dot()))};
}

PrincipleId LrTablePrinciples::of(Action action) const {
    if (action.kind == Action::Kind::Shift) {
        return shift;
    }
    return action.kind == Action::Kind::Accept ? accept : reduce;
}

LrTablePrinciples addLrTablePrinciples(LessonBuilder& lesson, const GrammarText& text, const LrTable& table) {
    LrTablePrinciples principles;
    const std::size_t k = table.lookaheads().k();
    principles.shift = lesson.addPrinciple(
        k == 1 ? Text::tr("A transition on a terminal a to state j is a shift to j, under a.")
               : Text::tr("An item [A → α%1aβ, u] shifts to the successor on a, under each word of %2(aβu).",
                          text.dot(), setName(SetKind::Eff, k)));
    principles.go =
        lesson.addPrinciple(Text::tr("A transition on a nonterminal A to state j is a goto to j, under A."));
    principles.reduce = lesson.addPrinciple(whereLrReduces(table.method(), text.dot()));
    principles.accept = lesson.addPrinciple(Text::tr(
        "The item S' → S%1 does not reduce: it accepts, under the end marker %2.", text.dot(), text.endMarker()));
    principles.cell =
        lesson.addPrinciple(Text::tr("A cell with two entries is a conflict, and an empty cell is an error."));
    if (!table.resolutions().empty()) {
        principles.precedence = lesson.addPrinciple(Text::tr(
            "Between a rule and a terminal, the higher precedence wins. In a tie, left reduces and right shifts."));
    }
    return principles;
}

LrParsePrinciples addLrParsePrinciples(LessonBuilder& lesson, Recovery recovery, std::size_t k) {
    LrParsePrinciples principles;
    lesson.addPrinciple(k == 1 ? Text::tr("The state on top and the next terminal pick a cell: shift, reduce, accept, "
                                          "or an error if it is empty.")
                               : Text::tr("The state on top and the lookahead pick a cell: shift, reduce, accept, or "
                                          "an error if it is empty."));
    principles.shift = lesson.addPrinciple(
        k == 1 ? Text::tr("Shift: read the terminal, and push it with the state that the cell names.")
               : Text::tr("Shift: read one terminal only, and push it with the state that the cell names."));
    principles.reduce = lesson.addPrinciple(
        Text::tr("Reduce by A → α: pop α, and push A with the goto on A of the state that is uncovered."));
    if (recovery != Recovery::None) {
        principles.repair = lesson.addPrinciple(howLrRecovers(recovery));
    }
    return principles;
}

} // namespace derivo::lessons
