#include "core/lessons/topics/chart/earley_lesson.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/request/source_input.h"
#include "core/lessons/kit/stories/derivation_story.h"
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/kit/writing/parse_story.h"
#include "core/lessons/topics/chart/earley_guide.h"

#include <derivo/chart/all_trees.h>

namespace derivo::lessons {
namespace {

/// Up to here the sets are the textbook's, and stand side by side.
constexpr std::size_t longestPlainWord = 100;

EarleyOptions earleyOptionsFor(const Request& request) {
    return {.looksAhead = request.input.size() > longestPlainWord};
}

Text earleyIntroduction(const Request& request) {
    return Text::sentences(
        {Text::tr("An item is a rule with a dot, and the set in which the rule was begun. Set j holds the items that "
                  "fit the first j symbols."),
         earleyOptionsFor(request).looksAhead
             ? Text::tr("The word is long, so a nonterminal is completed only before a symbol that can follow it.")
             : Text()});
}

struct EarleyPrinciples {
    PrincipleId frame, predict, scan, complete;

    [[nodiscard]] PrincipleId of(const EarleyItemAdded& event) const {
        if (event.item.dot == 0) {
            return event.because.isValid() ? predict : frame;
        }
        return event.child.isValid() ? complete : scan;
    }
};

EarleyPrinciples addEarleyPrinciples(LessonBuilder& lesson, const Text& dot) {
    return {
        .frame = lesson.addPrinciple(
            Text::tr("Set 0 starts with S' → %1S. The word is accepted if the last set holds S' → S%1.", dot)),
        .predict = lesson.addPrinciple(
            Text::tr("Predict: if set j holds A → α%1Bβ, add B → %1γ to it for each rule of B, begun in j.", dot)),
        .scan = lesson.addPrinciple(
            Text::tr("Scan: if set j holds A → α%1aβ and a comes next, add A → αa%1β to set j + 1.", dot)),
        .complete = lesson.addPrinciple(Text::tr(
            "Complete: if set j holds B → γ%1, begun in i, add A → αB%1β to it for each A → α%1Bβ in set i.", dot))};
}

class EarleyNarrator {
public:
    EarleyNarrator(LessonBuilder& lesson, const Request& request)
        : m_lesson(lesson), m_request(request), m_text(request.text),
          m_story(lesson, request, 1, earleyIntroduction(request)),
          m_sets(lesson, "sets", Text::tr("Item sets"), Table::Style::Grid),
          m_list(lesson, "items", Text::tr("Items and their reasons"), Table::Style::Rows),
          m_hasSets(request.input.size() <= longestPlainWord) {

        for (Text title : {Text::tr("Set"), Text::tr("Item"), Text::tr("Begun in"), Text::tr("Made by")}) {
            m_list.addColumn({std::move(title)});
        }
        for (std::size_t set = 0; m_hasSets && set <= request.input.size(); ++set) {
            m_sets.addColumn({set == 0 ? earleySetName(0)
                                       : Text::tr("%1, after %2", earleySetName(set), tokenText(request, set - 1)),
                              {},
                              {},
                              {},
                              Table::Use::Withheld});
        }
        lesson.entitle(parsingHeading(Text::tr("Earley"), request));
        lesson.show({{m_story.tape.id(), m_hasSets ? PaneRole::Current : PaneRole::Main}});
        if (m_hasSets) {
            lesson.show({{m_sets.id()}});
        }
        lesson.show({{m_list.id(), m_hasSets ? PaneRole::Extra : PaneRole::Main}});
        lesson.assign({.pane = m_hasSets ? m_sets.id() : m_list.id(),
                       .instruction = Text::tr("Construct Earley’s item sets for the word %1.", wordToParse(request)),
                       .question = Text::tr("Is %1 in the language?", shortWord(request)),
                       .rows = Assignment::Rows::ToFind});
    }

    void tell(const EarleyItemAdded& event) {
        if (event.set != m_set) {
            m_lesson.endGroup(Text::plural("%1 is complete, with %n item.", "%1 is complete, with %n items.", m_size,
                                           earleySetName(m_set)));
        }
        const Text item = m_text.item(event.item.production, event.item.dot);
        m_lesson.step(reasonFor(event, item), event.item.production);
        m_lesson.follows(m_principles.of(event));
        if (event.set != m_set) {
            m_story.advance();
            m_set = event.set;
            m_size = 0;
        }
        m_items.add({item, event.item, RowId(m_size), ColumnId(m_set), m_lesson.now()});
        m_list.addRow(Text::number(event.id.index() + 1),
                      {earleySetName(m_set), item, earleySetName(event.item.origin), makerOf(event)});
        if (m_hasSets) {
            if (m_size == m_sets.content().rows.size()) {
                m_sets.addRow();
            }
            m_sets.put(RowId(m_size), ColumnId(m_set),
                       Text::join({item, Text::sign(", "), Text::number(event.item.origin)}));
        }
        if (m_asked.size() < Lesson::mostStepsAsked || m_asked[EarleyItemId(m_asked.size() - 1)].set == event.set) {
            m_asked.add(event);
        }
        ++m_size;
        read(event.because);
        read(event.child);
    }

    void conclude(const Chart& chart) {
        askForItems(chart.grammar);
        const ParseResult& result = chart.result;
        const Text reason =
            result.accepted()
                ? Text::tr("The last set holds %1, begun in %2, so the start symbol derives the whole word.",
                           m_items[chart.root].text, earleySetName(0))
                : Text();
        m_lesson.conclude({Tone::Plain, {}, Text::sentences({reason, describeOutcome(m_request, result)})});
        m_lesson.follows(m_principles.frame);
        if (m_request.source && !result.errors.empty()) {
            m_lesson.pointAtInput(m_request.source->rangeOf(result.errors.front().position));
        }
        m_lesson.ask([&] {
            const Text last = earleySetName(m_request.input.size());
            return acceptOrReject(result.accepted(), Text::tr("Look at the last set."),
                                  Text::tr("The word is accepted only if %1 holds %2, begun in %3.", last,
                                           m_text.item(startProduction, 1), earleySetName(0)),
                                  result.accepted() ? reason
                                                    : Text::tr("There is no set %1 that holds %2.", last,
                                                               m_text.item(startProduction, 1)));
        });
        if (!result.accepted()) {
            m_story.blame(result.position);
        } else if (m_hasSets) {
            m_sets.flag(m_items[chart.root].row, m_items[chart.root].column, Tone::Good);
        }
        read(chart.root);
    }

private:
    struct ShownItem {
        Text text;
        EarleyItem item;
        RowId row;
        ColumnId column;
        StepId step;
    };

    /// Whatever the set has still to get is a right answer.
    void askForItems(const Grammar& grammar) {
        const auto guide = std::make_shared<const EarleyGuide>(grammar, m_text, m_request.input, std::move(m_asked),
                                                               earleyOptionsFor(m_request).looksAhead);
        std::vector<Answer> later;
        for (std::size_t i = std::min(m_items.size(), Lesson::mostStepsAsked); i-- > 1;) {
            const ShownItem& each = m_items[EarleyItemId(i)];
            later.insert(later.begin(),
                         {{.spellings = {each.text}, .tags = {Text::number(each.item.origin)}, .step = each.step}});
            m_lesson.ask(each.step, {Text::tr("Which item joins %1 now? After a comma, say in which set it was begun.",
                                              earleySetName(each.column.index())),
                                     later,
                                     {},
                                     {},
                                     false,
                                     [guide, id = EarleyItemId(i)] { return guide->onItem(id); }});
            later.resize(each.row == RowId(0) ? 0 : later.size());
        }
    }

    void read(EarleyItemId id) const {
        if (id.isValid()) {
            m_list.read(RowId(id.index()));
            if (m_hasSets) {
                m_sets.read(m_items[id].row, m_items[id].column);
            }
        }
    }

    [[nodiscard]] static Text makerOf(const EarleyItemAdded& event) {
        if (event.item.dot == 0) {
            return event.because.isValid() ? Text::tr("predict from %1", event.because.index() + 1)
                                           : Text::tr("the start");
        }
        return event.child.isValid()
                   ? Text::tr("complete %1 with %2", event.because.index() + 1, event.child.index() + 1)
                   : Text::tr("scan from %1", event.because.index() + 1);
    }

    [[nodiscard]] Text reasonFor(const EarleyItemAdded& event, const Text& item) const {
        if (!event.because.isValid()) {
            return Text::tr("We start with %1 in %2: a whole word is expected, and nothing is read yet.", item,
                            earleySetName(0));
        }
        const ShownItem& from = m_items[event.because];
        const Text& awaited = m_text(m_request.grammar[from.item.production].rhs[from.item.dot]);
        if (event.item.dot == 0) {
            return Text::tr("Predict: %1 waits for %2, so a rule of %2 may begin here. Add %3.", from.text, awaited,
                            item);
        }
        if (!event.child.isValid()) {
            return Text::tr("Scan: %1 waits for %2, and %2 comes next. The dot moves over it, into %3: %4.", from.text,
                            awaited, earleySetName(event.set), item);
        }
        const ShownItem& child = m_items[event.child];
        return child.item.origin == event.set
                   ? Text::tr("Complete: by %1, %2 can vanish here, and %3 waits for it. Add %4.", child.text, awaited,
                              from.text, item)
                   : Text::tr("Complete: %1 has found %2, begun in %3. There %4 waits for it, so add %5.", child.text,
                              awaited, earleySetName(child.item.origin), from.text, item);
    }

    LessonBuilder& m_lesson;
    const Request& m_request;
    const GrammarText& m_text;
    ParseStory m_story;
    TableWriter m_sets;
    TableWriter m_list;
    bool m_hasSets;
    IdVector<EarleyItemId, ShownItem> m_items;
    /// The items that practice asks for, and the rest of their last set.
    IdVector<EarleyItemId, EarleyItemAdded> m_asked;
    std::size_t m_set = 0;
    std::size_t m_size = 0;
    EarleyPrinciples m_principles = addEarleyPrinciples(m_lesson, m_text.dot());
};

Lesson narrateEarley(const Request& request) {
    requireInput(request);
    LessonBuilder lesson(request);
    EarleyNarrator narrator(lesson, request);
    const Chart chart =
        parseEarley(request.grammar, request.input, tellingTo(narrator), request.budget, earleyOptionsFor(request));
    narrator.conclude(chart);
    if (chart.result.accepted()) {
        narrateTreeFound(lesson, request, firstTree(chart, request.budget));
    }
    return lesson.finish();
}

Verdict reportEarley(const Request& request, Json& json) {
    requireInput(request);
    const bool listsSets = !request.wantsSummary && !earleyOptionsFor(request).looksAhead;
    Json sets = Json::array();
    const auto record = [&](const EarleyStep& step) {
        const auto& event = std::get<EarleyItemAdded>(step);
        sets[event.set].push_back(
            {{"production", event.item.production.index()}, {"dot", event.item.dot}, {"origin", event.item.origin}});
    };
    const Chart chart =
        parseEarley(request.grammar, request.input, listsSets ? Observer<EarleyStep>(record) : Observer<EarleyStep>(),
                    request.budget, earleyOptionsFor(request));
    json["item_count"] = chart.items.size();
    if (listsSets) {
        json["sets"] = std::move(sets);
    }
    Verdict verdict;
    reportParse(request, chart.result, json, verdict);
    return verdict;
}

} // namespace

LessonType earleyLesson() {
    return {{"earley",
             Text::tr("Any context-free language"),
             Text::tr("Earley"),
             Text::tr("Earley's item sets, for any context-free grammar"),
             {inputSpec()}},
            noSidebarVerdict,
            reportEarley,
            narrateEarley};
}

} // namespace derivo::lessons
