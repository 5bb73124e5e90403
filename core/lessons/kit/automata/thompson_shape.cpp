#include "core/lessons/kit/automata/thompson_shape.h"

namespace derivo::lessons {
namespace {

/// The rows that an arch adds to what it goes round, and those between the two branches of a union.
constexpr double archRise = 0.75;
constexpr double branchGap = 1.1;

/// One part of the automaton. Its start and its end lie on its axis.
struct Outline {
    StateId start;
    StateId end;
    /// In columns from the start to the end, and in rows on each side of the axis.
    double length = 1;
    double above = 0;
    double below = 0;
    Graph::Position origin{};
};

bool repeats(const Term& term) {
    return term.kind == Term::Kind::Star || term.kind == Term::Kind::Plus;
}

bool skips(const Term& term) {
    return term.kind == Term::Kind::Star || term.kind == Term::Kind::Optional;
}

/// The branches of a union lie equally far from its axis.
double branchOffset(const Outline& upper, const Outline& lower) {
    return (upper.below + lower.above + branchGap) / 2;
}

void measure(Outline& whole, const Term& term, const IdVector<TermId, Outline>& outlines) {
    const Outline& first = outlines[term.parts.front()];
    const Outline& last = outlines[term.parts.back()];
    if (term.kind == Term::Kind::Concatenation) {
        whole.length = first.length + last.length + (first.end == last.start ? 0 : 1);
        whole.above = std::max(first.above, last.above);
        whole.below = std::max(first.below, last.below);
        return;
    }
    const double offset = term.kind == Term::Kind::Union ? branchOffset(first, last) : 0;
    whole.length = std::max(first.length, last.length) + 2;
    whole.above = offset + first.above + (repeats(term) ? archRise : 0);
    whole.below = offset + last.below + (skips(term) ? archRise : 0);
}

void placeParts(const Outline& whole, const Term& term, IdVector<TermId, Outline>& outlines) {
    Outline& first = outlines[term.parts.front()];
    Outline& last = outlines[term.parts.back()];
    const auto [column, row] = whole.origin;
    if (term.kind == Term::Kind::Concatenation) {
        first.origin = whole.origin;
        last.origin = {column + whole.length - last.length, row};
        return;
    }
    const double offset = term.kind == Term::Kind::Union ? branchOffset(first, last) : 0;
    first.origin = {column + ((whole.length - first.length) / 2), row - offset};
    last.origin = {column + ((whole.length - last.length) / 2), row + offset};
}

} // namespace

ThompsonShape thompsonShapeOf(const Regex& regex, NfaConstruction construction) {
    IdVector<TermId, Outline> outlines;
    toNfa(regex, construction, [&](const RegexStep& step) {
        const auto& built = std::get<FragmentBuilt>(step);
        Outline outline{built.start, built.end};
        if (const Term& term = regex.terms[built.term]; !term.parts.empty()) {
            measure(outline, term, outlines);
        }
        outlines.add(outline);
    });
    ThompsonShape shape;
    // Backwards, each whole comes before its parts.
    for (std::size_t i = regex.terms.size(); i-- > 0;) {
        const Term& term = regex.terms[TermId(i)];
        const Outline whole = outlines[TermId(i)];
        shape.positions[whole.start] = whole.origin;
        shape.positions[whole.end] = {whole.origin.column + whole.length, whole.origin.row};
        if (!term.parts.empty()) {
            placeParts(whole, term, outlines);
        }
        if (repeats(term)) {
            const Outline& part = outlines[term.parts.front()];
            shape.archRows[{part.end, part.start}] = whole.origin.row - whole.above;
        }
        if (skips(term)) {
            shape.archRows[{whole.start, whole.end}] = whole.origin.row + whole.below;
        }
    }
    return shape;
}

} // namespace derivo::lessons
