#include "core/lessons/bottomup/lr_rules.h"

namespace derivo {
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

CollectionRules addCollectionRules(LessonBuilder& lesson, const GrammarText& text, ItemKind kind) {
    const Text& dot = text.dot();
    CollectionRules rules;
    if (kind == ItemKind::Lr0) {
        lesson.rule(Text::tr("State 0 starts from the item S' → %1S.", dot));
        rules.closure =
            lesson.rule(Text::tr("Closure: if a state holds A → α%1Bβ, add B → %1γ for each rule of B.", dot));
    } else {
        lesson.rule(Text::tr("State 0 starts from the item [S' → %1S, %2].", dot, text.endMarker()));
        rules.closure = lesson.rule(
            Text::tr("Closure: for [A → α%1Bβ, a], add [B → %1γ, b] for each rule of B and each b in FIRST(βa).", dot));
    }
    rules.successor = lesson.rule(Text::tr(
        "Goto on X: turn each A → α%1Xβ of the state into A → αX%1β. These are the kernel of its successor.", dot));
    if (kind == ItemKind::Propagated) {
        rules.known = lesson.rule(
            Text::tr("If a state has that kernel but for the lookaheads, it is the successor, and gains them."));
        rules.again = lesson.rule(
            Text::tr("A state that gains lookaheads passes them on, through its closure, to its successors."));
    } else {
        rules.known = lesson.rule(
            Text::tr("If a state has just that kernel already, it is the successor, and no state is added."));
    }
    return rules;
}

RuleId addLalrRule(LessonBuilder& lesson) {
    return lesson.rule(
        Text::tr("LALR(1) has one state for each core, with the lookaheads of all the LR(1) states that share it."));
}

MergeRules addMergeRules(LessonBuilder& lesson) {
    const RuleId core =
        lesson.rule(Text::tr("States have the same core if their items differ only in the lookaheads."));
    const RuleId unite = addLalrRule(lesson);
    lesson.rule(Text::tr("Merging can make a new reduce/reduce conflict, but never a new shift/reduce conflict."));
    return {core, unite};
}

RelationRules addRelationRules(LessonBuilder& lesson, const GrammarText& text) {
    return {.direct = lesson.rule(
                Text::tr("Read(p, A) starts with the terminals that can be taken in the state that p reaches on A.")),
            .reads = lesson.rule(Text::tr(
                "(p, A) reads (r, C) if p goes to r on A, and C can vanish. Then Read(p, A) gains Read(r, C).")),
            .includes = lesson.rule(Text::tr(
                "(p, A) includes (q, B) if B → βAγ, where β leads from q to p, and γ is empty or can vanish.")),
            .follow = lesson.rule(
                Text::tr("Follow(p, A) is Read(p, A), and the Follow set of each transition that (p, A) includes.")),
            .lookback = lesson.rule(Text::tr(
                "If α leads from p to q, the item A → α%1β in state q gets Follow(p, A) as lookaheads.", text.dot()))};
}

RuleId LrTableRules::of(Action action) const {
    if (action.kind == Action::Kind::Shift) {
        return shift;
    }
    return action.kind == Action::Kind::Accept ? accept : reduce;
}

LrTableRules addLrTableRules(LessonBuilder& lesson, const GrammarText& text, const LrTable& table) {
    LrTableRules rules;
    rules.shift = lesson.rule(Text::tr("A transition on a terminal a to state j is a shift to j, under a."));
    rules.go = lesson.rule(Text::tr("A transition on a nonterminal A to state j is a goto to j, under A."));
    rules.reduce = lesson.rule(whereLrReduces(table.method(), text.dot()));
    rules.accept = lesson.rule(Text::tr("The item S' → S%1 does not reduce: it accepts, under the end marker %2.",
                                        text.dot(), text.endMarker()));
    rules.cell = lesson.rule(Text::tr("A cell with two entries is a conflict, and an empty cell is an error."));
    if (!table.resolutions().empty()) {
        rules.precedence = lesson.rule(Text::tr(
            "Between a rule and a terminal, the higher precedence wins. In a tie, left reduces and right shifts."));
    }
    return rules;
}

LrParseRules addLrParseRules(LessonBuilder& lesson, Recovery recovery) {
    LrParseRules rules;
    lesson.rule(Text::tr(
        "The state on top and the next terminal pick a cell: shift, reduce, accept, or an error if it is empty."));
    rules.shift = lesson.rule(Text::tr("Shift: read the terminal, and push it with the state that the cell names."));
    rules.reduce =
        lesson.rule(Text::tr("Reduce by A → α: pop α, and push A with the goto on A of the state that is uncovered."));
    if (recovery != Recovery::None) {
        rules.repair = lesson.rule(howLrRecovers(recovery));
    }
    return rules;
}

} // namespace derivo
