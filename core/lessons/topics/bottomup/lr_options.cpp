#include "core/lessons/topics/bottomup/lr_options.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/verdicts/method_names.h"

#include <algorithm>
#include <array>

namespace derivo::lessons {
namespace {

constexpr std::array lrMethods{LrMethod::Lr0, LrMethod::Slr, LrMethod::Lalr, LrMethod::Lr1, LrMethod::LrK};

} // namespace

OptionSpec lrMethodSpec() {
    OptionSpec method{"method", OptionSpec::Kind::Choice, Text::tr("Method"),
                      Text::tr("Which LR method builds the table"), "lalr"};
    for (const LrMethod each : lrMethods) {
        method.choices.push_back({methodKey(each), methodName(each)});
    }
    return method;
}

OptionSpec lrLookaheadSpec() {
    OptionSpec k = lookaheadSpec();
    k.help = Text::tr("How many symbols of lookahead the method lrk has");
    k.shownWhen = {"method", {methodKey(LrMethod::LrK)}};
    return k;
}

LrMethod lrMethodOf(const Request& request) {
    return *std::ranges::find(lrMethods, request.option("method"), methodKey);
}

std::size_t lrLookaheadOf(const Request& request) {
    return lrMethodOf(request) == LrMethod::LrK ? request.count("k") : 1;
}

void requireOneLookahead(const Request& request, const std::string& option) {
    if (lrLookaheadOf(request) > 1) {
        throw OptionError(option, {}, Text::tr("Error recovery looks at one terminal. Turn it off, or use k = 1."));
    }
}

} // namespace derivo::lessons
