#include "core/lessons/topics/sets/sets_principles.h"

#include "core/lessons/kit/stories/sets_table.h"

namespace derivo::lessons {
namespace {

void addTerminalSetPrinciple(LessonBuilder& lesson, const Text& name) {
    lesson.addPrinciple(Text::tr("The %1 set of a terminal holds just that terminal.", name));
}

SetPrinciples addFirstPrinciples(LessonBuilder& lesson, const Text& empty, std::size_t k) {
    const Text first = setName(SetKind::First, k);
    SetPrinciples principles;
    if (k == 1) {
        principles.terminal =
            lesson.addPrinciple(Text::tr("If A → αaβ and α is empty or can vanish, the terminal a is in FIRST(A)."));
        principles.joined = lesson.addPrinciple(
            Text::tr("If A → αBβ and α is empty or can vanish, everything in FIRST(B) but %1 is in FIRST(A).", empty));
    } else {
        addTerminalSetPrinciple(lesson, first);
        principles.joined = lesson.addPrinciple(
            Text::tr("If A → X₁…Xₙ, join a word from the %1 set of each X, and cut that to length %2. It is in %1(A).",
                     first, k));
    }
    principles.vanishing =
        lesson.addPrinciple(Text::tr("If A → α and α is empty or can vanish, %1 is in %2(A).", empty, first));
    return principles;
}

SetPrinciples addFollowPrinciples(LessonBuilder& lesson, const GrammarText& text, std::size_t k) {
    const Text follow = setName(SetKind::Follow, k);
    SetPrinciples principles;
    principles.start = lesson.addPrinciple(
        Text::tr("The end marker %1 is in %2(S), where S is the start symbol.", text.endMarker(), follow));
    principles.joined = lesson.addPrinciple(
        k == 1
            ? Text::tr("If A → αBβ, everything in FIRST(β) but %1 is in FOLLOW(B).", text.emptyWord())
            : Text::tr("If A → αBβ, join a word of %1(β) and one of %2(A), and cut that to length %3. It is in %2(B).",
                       setName(SetKind::First, k), follow, k));
    principles.inherited = lesson.addPrinciple(
        Text::tr("If A → αBβ and β is empty or can vanish, everything in %1(A) is in %1(B).", follow));
    return principles;
}

SetPrinciples addEffPrinciples(LessonBuilder& lesson, std::size_t k) {
    const Text eff = setName(SetKind::Eff, k);
    SetPrinciples principles;
    addTerminalSetPrinciple(lesson, eff);
    principles.joined = lesson.addPrinciple(
        Text::tr("If A → Xβ, join a word of %1(X) and one of %2(β), and cut that to length %3. It is in %1(A).", eff,
                 setName(SetKind::First, k), k));
    return principles;
}

} // namespace

PrincipleId SetPrinciples::of(const WordAdded& event, const Grammar& grammar) const {
    if (event.production == startProduction) {
        return start;
    }
    const auto leading =
        std::ranges::find_if(event.because, [](const Contribution& part) { return !part.word.empty(); });
    if (leading == event.because.end()) {
        return vanishing;
    }
    if (leading->kind == SetKind::Follow) {
        return inherited;
    }
    return terminal.isValid() && grammar.isTerminal(leading->symbol) ? terminal : joined;
}

SetPrinciples addSetPrinciples(LessonBuilder& lesson, const GrammarText& text, SetKind kind, std::size_t k) {
    if (kind == SetKind::Follow) {
        SetPrinciples principles = addFollowPrinciples(lesson, text, k);
        principles.repeat =
            lesson.addPrinciple(Text::tr("Pass over the rules until a pass adds nothing. Useless rules are left out."));
        return principles;
    }
    SetPrinciples principles =
        kind == SetKind::First ? addFirstPrinciples(lesson, text.emptyWord(), k) : addEffPrinciples(lesson, k);
    principles.repeat = lesson.addPrinciple(
        Text::tr("Pass over the rules until a pass adds nothing. Rules that derive no word are left out."));
    return principles;
}

StringSetPrinciples addStringSetPrinciples(LessonBuilder& lesson, std::size_t k) {
    return {.first = lesson.addPrinciple(
                Text::tr("For %1(X₁…Xₙ), join a word from the %1 set of each X, and cut that to length %2.",
                         setName(SetKind::First, k), k)),
            .eff = lesson.addPrinciple(Text::tr("For %1(X₁…Xₙ), do the same, but take the first word from %1(X₁).",
                                                setName(SetKind::Eff, k)))};
}

} // namespace derivo::lessons
