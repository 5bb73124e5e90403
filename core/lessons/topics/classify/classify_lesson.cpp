#include "core/lessons/topics/classify/classify_lesson.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/verdicts/ll_verdicts.h"
#include "core/lessons/kit/verdicts/lr_verdicts.h"
#include "core/lessons/kit/verdicts/method_names.h"
#include "core/lessons/kit/verdicts/precedence_text.h"
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/kit/writing/pane_writers.h"

#include <derivo/precedence/operator_table.h>

namespace derivo::lessons {
namespace {

Text boundedLrName(std::size_t maxK) {
    return Text::tr("LR(k), k ≤ %1", maxK);
}

/// The LR classes nest, and run from left to right. The LL classes and simple precedence are bands across them.
/// LL(k) lies within LR(k), LL(1) within LR(1), and simple precedence within SLR(1).
class ClassMap : public PaneWriter<RegionMap> {
public:
    ClassMap(LessonBuilder& lesson, std::size_t maxK) : PaneWriter(lesson, "classes", Text::tr("The classes")) {
        lr[LrMethod::LrK] = add({boundedLrName(maxK), {0, 0}, {(5 * columnWidth) + 1.2, top(8) + 2.2}, 0});
        for (const LrMethod method : {LrMethod::Lr1, LrMethod::Lalr, LrMethod::Slr, LrMethod::Lr0}) {
            const auto level = static_cast<double>(method);
            const double inset = (4 - level) * 0.2;
            // LR(0) ends above the title of simple precedence, which is wider than one column.
            const double bottom = top(8) + (method == LrMethod::Lr0 ? 0.05 : 2.2 - inset);
            lr[method] = add({methodName(method), {inset, inset}, {(level + 1) * columnWidth, bottom}, 0});
        }
        ll = add({Text::tr("LL(k), k ≤ %1", maxK), {1.2, top(1)}, {(5 * columnWidth) + 1, top(7)}, 1});
        strongLl = add({Text::tr("strong LL(k)"), {1.4, top(2)}, {(5 * columnWidth) + 0.8, top(6)}, 1});
        ll1 = add({Text::verbatim("LL(1)"), {1.6, top(3)}, {(4 * columnWidth) - 0.2, top(5)}, 1});
        precedence = add({.title = Text::tr("simple precedence"),
                          .topLeft = {1.0, top(4)},
                          .bottomRight = {(2 * columnWidth) - 0.2, top(8) + 1.35},
                          .family = 2,
                          .hasTitleBelow = true});
        content().pinLabel = Text::verbatim("G");
    }

    std::map<LrMethod, NodeId> lr;
    NodeId ll;
    NodeId strongLl;
    NodeId ll1;
    NodeId precedence;

    void judge(NodeId region, bool fits) {
        content().regions[region].tone.set(now(), fits ? Tone::Good : Tone::Bad);
        touch(region);
    }

    void pin(const Classification& found, const LrkClass& lrk) {
        const auto column = static_cast<double>(std::ranges::count(found.lr, false, &LrClass::fits));
        const int depth = (found.ll.k ? 1 : 0) + (found.strongLl.k ? 1 : 0) + (found.ll.k == 1U ? 1 : 0);
        const int row = found.precedence.none() ? 7 - depth : depth;
        const double x =
            lrk.k || found.ll.k ? (column * columnWidth) + (column == 0 ? 3 : 2.3) : (5 * columnWidth) + 2.1;
        content().pin.set(now(), RegionMap::Point{x, top(row + 1) - 0.65});
    }

private:
    static constexpr double columnWidth = 5.1;
    /// The first four rows have a title above the place for the pin.
    static double top(int row) { return 0.9 + (row * 1.4) + (std::min(row, 4) * 1.0); }
    NodeId add(RegionMap::Region region) { return content().regions.add(std::move(region)); }
};

struct ClassPrinciples {
    PrincipleId strongLl, ll, lr, precedence, operatorPrecedence;
};

ClassPrinciples addClassPrinciples(LessonBuilder& lesson) {
    return {
        .strongLl = lesson.addPrinciple(
            Text::tr("Strong LL(k): the next k symbols alone decide between the rules of each nonterminal.")),
        .ll = lesson.addPrinciple(
            Text::tr("LL(k): the next k symbols decide between them, given all that the parser has seen before.")),
        .lr = lesson.addPrinciple(
            Text::tr("LR(0), SLR(1), LALR(1), LR(1), LR(k): no cell of that method's table has two actions.")),
        .precedence = lesson.addPrinciple(Text::tr(
            "Simple precedence: each pair of symbols has at most one of ⋖, ≐ and ⋗, and four more conditions hold.")),
        .operatorPrecedence =
            lesson.addPrinciple(Text::tr("Operator precedence: no empty rule, no adjacent nonterminals, and at most "
                                         "one relation for two terminals."))};
}

/// By the rules alone, as for the other classes.
Verdict operatorClassVerdict(const Request& request) {
    const OperatorTable table = buildOperatorTable(request.grammar, {}, request.budget);
    const OperatorViolations& violations = table.violations;
    const GrammarText& text = request.text;
    Verdict verdict{.tone = Tone::Bad,
                    .brief = {},
                    .full = {},
                    .offers = {{.label = violations.isOperatorGrammar() ? Text::tr("Open the precedence matrix")
                                                                        : Text::tr("Operator precedence"),
                                .lesson = "operator-precedence",
                                .chapter = violations.isOperatorGrammar() ? "matrix" : "conditions",
                                .step = Offer::lastStep}}};
    if (!violations.adjacentNonterminals.empty()) {
        const auto [id, position] = violations.adjacentNonterminals.front();
        const Word& rhs = table.grammar[id].rhs;
        verdict.full = Text::tr("In %1, %2 stands just before %3.", text.numbered(id), text(rhs[position]),
                                text(rhs[position + 1]));
    } else if (!violations.emptyProductions.empty()) {
        verdict.full = Text::tr("%1 has an empty right side.", text.numbered(violations.emptyProductions.front()));
    } else if (!violations.conflictingPairs.empty()) {
        const auto [left, right] = violations.conflictingPairs.front();
        verdict.full = Text::tr("There are several relations between %1 and %2.", text(left), text(right));
    } else if (!table.settled.empty()) {
        verdict.full =
            Text::plural("Precedence settles %n conflict.", "Precedence settles %n conflicts.", table.settled.size());
    } else {
        verdict.tone = Tone::Good;
        verdict.brief = Text::tr("operator precedence");
        verdict.full = Text::tr("It is an operator grammar, and no pair of terminals has two relations.");
    }
    return verdict;
}

class ClassNarrator {
public:
    ClassNarrator(LessonBuilder& lesson, const Request& request)
        : map(lesson, maxKOf(request)), m_lesson(lesson), m_request(request),
          m_table(lesson, "verdicts", Text::tr("Verdicts"), Table::Style::Rows, Text::tr("Class")) {
        m_table.addColumn({Text::tr("Fits")});
        m_table.addColumn({Text::tr("States"), Table::Align::Right});
        m_table.addOptionalColumn({Text::tr("Why"), Table::Align::Left, Table::Join::Paragraphs});
        lesson.entitle(Text::tr("Which parsing methods fit the grammar?"));
        lesson.show({{m_table.id()}, {map.id()}});
        lesson.assign(
            {m_table.id(),
             Text::tr("Say of each class whether the grammar is in it, and how many states its parser has.")});
    }

    ClassMap map;
    LrkClass lrk;

    void tell(const LlDecided& event) {
        const LlClass& found = event.found;
        const Text withK = Text::tr("k = %1", found.k.value_or(0));
        if (event.method == LlMethod::Strong) {
            add(Text::tr("strong LL(k)"), strongLlVerdict(m_request, found), withK, {}, map.strongLl);
            m_lesson.follows(m_principles.strongLl);
            map.judge(map.ll1, found.k == 1U);
        } else {
            add(Text::verbatim("LL(k)"), fullLlVerdict(m_request, found), withK, found.stateCount, map.ll);
            m_lesson.follows(m_principles.ll);
        }
    }

    void tell(const LrDecided& event) {
        const LrClass& found = event.found;
        add(methodName(found.method), verdictOn(m_request, found), Text::tr("yes"), found.stateCount,
            map.lr.at(found.method));
        m_lesson.follows(m_principles.lr);
        if (found.method == LrMethod::Lr1) {
            tellLookahead(found);
        }
    }

    void tell(const PrecedenceDecided& event) {
        add(Text::tr("simple precedence"), verdictOn(m_request, event.violations), Text::tr("yes"), {}, map.precedence);
        m_lesson.follows(m_principles.precedence);
    }

    static void tell(const LookaheadTried& /*event*/) {}

    /// It has no region: it cuts across all the others, and even holds ambiguous grammars.
    void tellOperatorPrecedence(const Verdict& verdict) {
        add(Text::tr("operator precedence"), verdict, Text::tr("yes"), {}, {});
        m_lesson.follows(m_principles.operatorPrecedence);
    }

private:
    void tellLookahead(const LrClass& lr1) {
        lrk = classifyLrk(m_request.grammar, lr1, maxKOf(m_request), m_request.budget);
        const Verdict verdict = verdictOn(m_request, lrk);
        const Text name = boundedLrName(maxKOf(m_request));
        if (verdict.tone == Tone::Plain) {
            m_lesson.step(verdict.full);
            m_lesson.endGroup();
            addRow(name, verdict, Text::tr("unknown"), {});
        } else {
            add(name, verdict, Text::tr("k = %1", lrk.k.value_or(0)), lrk.stateCount, map.lr.at(LrMethod::LrK));
        }
        m_lesson.follows(m_principles.lr);
    }

    void add(const Text& name, const Verdict& verdict, const Text& yes, std::optional<std::size_t> states,
             NodeId region) {
        const bool fits = verdict.tone == Tone::Good;
        m_lesson.step(Text::sentences(
            {fits ? Text::tr("The grammar is %1.", verdict.brief) : Text::tr("The grammar is not %1.", name),
             verdict.full}));
        m_lesson.endGroup();
        m_lesson.offer(verdict.offers.front());
        m_lesson.ask(m_lesson.now(), yesOrNo(Text::tr("Is the grammar in the class %1?", name), fits,
                                             Text::tr("It is if that method's table has no cell with two entries.")));
        addRow(name, verdict, fits ? yes : Text::tr("no"), states);
        if (region.isValid()) {
            map.judge(region, fits);
        }
    }

    void addRow(const Text& name, const Verdict& verdict, const Text& answer, std::optional<std::size_t> states) {
        const RowId row = m_table.addRow(name);
        m_table.putQuietly(row, ColumnId(0), answer);
        m_table.putQuietly(row, ColumnId(1), states ? Text::number(*states) : Text());
        m_table.putQuietly(row, ColumnId(2), verdict.full);
        m_table.flag(row, ColumnId(0), verdict.tone);
        m_table.touch(row);
    }

    LessonBuilder& m_lesson;
    const Request& m_request;
    TableWriter m_table;
    ClassPrinciples m_principles = addClassPrinciples(m_lesson);
};

Verdict overall(const Request& request, const Classification& found, const LrkClass& lrk, const Verdict& byOperators) {
    std::vector<Text> names;
    if (found.ll.k) {
        names.push_back(fullLlVerdict(request, found.ll).brief);
    }
    if (found.strongLl.k > 1U) {
        names.push_back(strongLlVerdict(request, found.strongLl).brief);
    }
    for (const LrClass& each : found.lr) {
        names.push_back(each.fits ? methodName(each.method) : Text());
    }
    names.push_back(lrk.k > 1U ? verdictOn(request, lrk).brief : Text());
    names.push_back(found.precedence.none() ? Text::tr("simple precedence") : Text());
    names.push_back(byOperators.brief);
    const Text list = Text::list(names);
    if (!list.empty()) {
        return {Tone::Good, {}, Text::tr("The grammar is in these classes: %1.", list)};
    }
    const auto settled = std::ranges::find(found.lr, true, &LrClass::isSettledByPrecedence);
    return {Tone::Bad,
            {},
            Text::sentences({lrk.failsUpTo < maxKOf(request)
                                 ? Text::tr("The grammar is in none of the classes that could be decided.")
                                 : Text::tr("The grammar is in none of these classes."),
                             settled == found.lr.end()
                                 ? Text()
                                 : Text::tr("But its precedence declarations settle every conflict of %1.",
                                            methodName(settled->method))})};
}

Lesson narrateClassesLesson(const Request& request) {
    LessonBuilder lesson(request);
    lesson.chapter("classes", Text::tr("Classes"),
                   Text::tr("Each method is tried in turn, without any precedence declarations. The LR classes lie one "
                            "inside the other; LL and simple precedence cut across them."));
    ClassNarrator narrator(lesson, request);
    const Classification found = classify(request.grammar, maxKOf(request), tellingTo(narrator), request.budget);
    const Verdict byOperators = operatorClassVerdict(request);
    narrator.tellOperatorPrecedence(byOperators);
    Verdict verdict = overall(request, found, narrator.lrk, byOperators);
    verdict.full = Text::sentences({verdict.full, Text::tr("G marks its place in the picture.")});
    lesson.conclude(verdict);
    narrator.map.pin(found, narrator.lrk);
    return lesson.finish();
}

Verdict reportClassesLesson(const Request& request, Json& json) {
    const Classification found = classify(request.grammar, maxKOf(request), {}, request.budget);
    json["ll"] = orNull(found.ll.k);
    json["strong_ll"] = orNull(found.strongLl.k);
    Json states{{"ll", orNull(found.ll.stateCount)}};
    Json settled = Json::array();
    for (const LrClass& each : found.lr) {
        json[methodKey(each.method)] = each.fits;
        states[methodKey(each.method)] = orNull(each.stateCount);
        if (each.isSettledByPrecedence) {
            settled.push_back(methodKey(each.method));
        }
    }
    const LrkClass lrk = classifyLrk(request.grammar, found.lr.back(), maxKOf(request), request.budget);
    json["lr"] = orNull(lrk.k);
    json["lr_fails_up_to"] = lrk.failsUpTo;
    json["lr_state_count"] = orNull(lrk.stateCount);
    json["simple_precedence"] = found.precedence.none();
    const Verdict byOperators = operatorClassVerdict(request);
    json["operator_precedence"] = byOperators.tone == Tone::Good;
    json["state_counts"] = std::move(states);
    json["settled_by_precedence"] = std::move(settled);
    return overall(request, found, lrk, byOperators);
}

} // namespace

LessonType classifyLesson() {
    return {{"classify",
             Text::tr("Grammar"),
             Text::tr("Classify"),
             Text::tr("Which parsing methods fit the grammar, and why"),
             {maxKSpec(OptionSpec::Placement::Bar)}},
            noSidebarVerdict,
            reportClassesLesson,
            narrateClassesLesson};
}

} // namespace derivo::lessons
