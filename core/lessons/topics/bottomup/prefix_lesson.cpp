#include "core/lessons/topics/bottomup/prefix_lesson.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/verdicts/method_names.h"
#include "core/lessons/kit/writing/lesson_builder.h"
#include "core/lessons/topics/bottomup/item_nfa_story.h"
#include "core/lessons/topics/bottomup/lr_options.h"
#include "core/lessons/topics/bottomup/prefix_proofs.h"
#include "core/lessons/topics/bottomup/prefix_report.h"
#include "core/lessons/topics/bottomup/prefix_story.h"

#include <derivo/bottomup/lr_table.h>

#include <nlohmann/json.hpp>

namespace derivo::lessons {
namespace {

Collection collectionOfMethod(const Request& request) {
    const LrMethod method = lrMethodOf(request);
    return method == LrMethod::LrK ? buildLrkCollection(request.grammar, lrLookaheadOf(request), {}, request.budget)
                                   : collectionFor(request.grammar, method, request.budget);
}

/// LALR(1) is no subset construction, but it has the states of LR(0).
std::size_t lookaheadOfItemNfa(const Request& request, const Collection& collection) {
    return lrMethodOf(request) == LrMethod::Lalr ? 0 : lookaheadLengthOf(collection);
}

const char* optionWithPrefix(const Request& request) {
    if (!request.options.contains(prefixOption)) {
        return symbolsOption;
    }
    if (!request.option(symbolsOption).empty()) {
        throw OptionError(prefixOption, {},
                          Text::tr("%1 and %2 mean the same. Give only one of them.", std::string("--prefix"),
                                   std::string("--symbols")));
    }
    return prefixOption;
}

Lesson narrateViablePrefixes(const Request& request) {
    const Collection collection = collectionOfMethod(request);
    LessonBuilder lesson(request);
    narrateItemNfa(lesson, request, lookaheadOfItemNfa(request, collection));
    ItemPanes panes(lesson, request, collection);
    lesson.quietly([&] { panes.addAll(collection); });
    narratePrefix(lesson, request, optionWithPrefix(request), collection, panes);
    return lesson.finish();
}

Verdict reportViablePrefixes(const Request& request, Json& json) {
    const Collection collection = collectionOfMethod(request);
    json["method"] = methodKey(lrMethodOf(request));
    json["state_count"] = collection.states().size();
    const Verdict verdict = reportPrefix(request, optionWithPrefix(request), collection, json);
    if (!request.wantsSummary) {
        reportItemNfa(request, lookaheadOfItemNfa(request, collection), json);
    }
    return verdict;
}

} // namespace

OptionSpec prefixSpec() {
    return {.name = prefixOption,
            .kind = OptionSpec::Kind::Line,
            .label = Text::tr("Prefix"),
            .help = Text::tr("Terminals and nonterminals to follow through the item automaton"),
            .placement = OptionSpec::Placement::Transient,
            .chapter = prefixChapter};
}

LessonType viablePrefixesLesson() {
    OptionSpec method = lrMethodSpec();
    method.help = Text::tr("Which LR method's items to use");
    method.fallback = methodKey(LrMethod::Lr0);
    OptionSpec symbols = prefixSpec();
    symbols.name = symbolsOption;
    symbols.placement = OptionSpec::Placement::Bar;
    return {{prefixLessonName,
             Text::tr("Bottom-up"),
             Text::tr("Viable prefixes"),
             Text::tr("The NFA of items, its subset construction, and the items that are valid for a prefix"),
             {method, lrLookaheadSpec(), symbols, prefixSpec(), edgesSpec()}},
            noSidebarVerdict,
            reportViablePrefixes,
            narrateViablePrefixes};
}

} // namespace derivo::lessons
