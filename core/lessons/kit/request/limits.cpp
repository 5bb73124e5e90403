#include "core/lessons/kit/request/limits.h"

#include <derivo/internal/text/text_error.h>

#include <algorithm>

namespace derivo::lessons {
namespace {

std::string nameOfLimit(Limit limit) {
    const auto names = limitNames();
    return std::ranges::find(names, limit, [](const auto& entry) { return entry.second; })->first;
}

} // namespace

std::map<std::string, Limit> limitNames() {
    return {{"k", Limit::Lookahead}, {"words", Limit::Words},          {"states", Limit::States},
            {"steps", Limit::Steps}, {"cells", Limit::Cells},          {"search", Limit::Search},
            {"rules", Limit::Rules}, {"forms", Limit::Forms},          {"work", Limit::Work},
            {"bytes", Limit::Bytes}, {"characters", Limit::Characters}};
}

void setLimit(Limits& limits, const std::string& setting) {
    const std::map<std::string, Limit> names = limitNames();
    const std::size_t equals = setting.find('=');
    const auto named = names.find(setting.substr(0, equals));
    if (named == names.end() || equals == std::string::npos) {
        std::vector<Text> known;
        std::ranges::transform(names, std::back_inserter(known),
                               [](const auto& entry) { return Text::verbatim(entry.first); });
        throw TextError(Text::tr("--limit takes NAME=N, where NAME is one of %1.", Text::list(known)));
    }
    const std::optional<std::size_t> value = parseCount(setting.substr(equals + 1));
    if (!value) {
        throw TextError(
            Text::tr("%1 needs a whole number, not “%2”.", std::string("--limit"), setting.substr(equals + 1)));
    }
    limits.set(named->second, *value);
}

Text describe(const LimitReached& reached) {
    const std::size_t value = reached.value();
    const std::map<Limit, Text> causes{
        {Limit::Lookahead, Text::tr("k is above the limit of %1.", value)},
        {Limit::Words, Text::tr("This needs more words than the limit of %1. Try a smaller k or length.", value)},
        {Limit::States, Text::tr("The automaton has more states than the limit of %1.", value)},
        {Limit::Steps, Text::tr("This takes more steps than the limit of %1.", value)},
        {Limit::Cells, Text::tr("This has more entries than the limit of %1.", value)},
        {Limit::Search, Text::tr("The search went past its limit of %1.", value)},
        {Limit::Rules, Text::tr("This makes a grammar with more rules than the limit of %1.", value)},
        {Limit::Forms, Text::tr("The search needs more sentential forms than the limit of %1.", value)},
        {Limit::Work,
         Text::tr("This takes more operations than the limit of %1. Try a shorter word or length, or a smaller k.",
                  value)},
        {Limit::Bytes, Text::tr("The file has more bytes than the limit of %1.", value)},
        {Limit::Characters,
         Text::tr("The text, or a value of its attributes, has more characters than the limit of %1.", value)}};
    const std::string flag = "--limit " + nameOfLimit(reached.limit()) + "=N";
    return Text::sentences({causes.at(reached.limit()), Text::tr("To raise the limit, start with %1.", flag)});
}

Offer raising(const LimitReached& reached) {
    const std::size_t raised = std::max<std::size_t>(2 * reached.value(), 1);
    return {.label = Text::tr("Raise the limit to %1", raised), .command = RaiseLimit{reached.limit(), raised}};
}

Text describe(Progress progress) {
    switch (progress.done == 0 ? Limit::Work : progress.counted) {
    case Limit::States:
        return Text::plural("Working on it: %n state so far…", "Working on it: %n states so far…", progress.done);
    case Limit::Words:
        return Text::plural("Working on it: %n word so far…", "Working on it: %n words so far…", progress.done);
    case Limit::Rules:
        return Text::plural("Working on it: %n rule so far…", "Working on it: %n rules so far…", progress.done);
    case Limit::Cells:
        return Text::plural("Working on it: %n entry so far…", "Working on it: %n entries so far…", progress.done);
    default:
        return Text::tr("Working on it…");
    }
}

} // namespace derivo::lessons
