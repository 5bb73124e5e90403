#include "core/lessons/kit/request/shared_options.h"

namespace derivo::lessons {
namespace {

using OptionKind = OptionSpec::Kind;
using Placement = OptionSpec::Placement;

constexpr std::size_t usualMaxK = 3;

} // namespace

OptionSpec lookaheadSpec() {
    return {"k", OptionKind::Count, Text::verbatim("k"), Text::tr("How many symbols of lookahead"), "1"};
}

OptionSpec maxKSpec(Placement placement) {
    return {
        "max-k", OptionKind::Count, Text::tr("Largest k"), Text::tr("The largest k to try"), std::to_string(usualMaxK),
        {},      placement};
}

OptionSpec maxLengthSpec(const char* fallback) {
    OptionSpec spec{"max-length", OptionSpec::Kind::Count, Text::tr("Up to length"),
                    Text::tr("The length of the longest words to look at"), fallback};
    spec.least = 0;
    return spec;
}

OptionSpec inputSpec() {
    return {
        inputOption,
        OptionKind::Line,
        Text::tr("Input"),
        Text::tr("The word to parse, where spaces and the end marker are optional; with token rules, the source text"),
        {},
        {},
        Placement::Bar,
        ""};
}

OptionSpec examplesSpec() {
    return {.name = "examples",
            .kind = OptionKind::Flag,
            .label = Text::tr("Explain conflicts"),
            .help = Text::tr("Explain each conflict with example inputs"),
            .placement = Placement::Menu,
            .fallbackInWindow = flagOn,
            .isSlow = true};
}

OptionSpec onConflictSpec() {
    return {"on-conflict",
            OptionKind::Choice,
            Text::tr("At a conflict"),
            Text::tr("Stop at a conflict, or take the first move as Yacc does"),
            "stop",
            {{"stop", Text::tr("Stop and ask")}, {"first", Text::tr("Take the first move, as Yacc does")}},
            Placement::Menu};
}

OptionSpec chooseSpec() {
    return {"choose",
            OptionKind::Line,
            Text::tr("Choices"),
            Text::tr("The move to take at each conflict in turn, counted from 1, such as 2,1"),
            {},
            {},
            Placement::Transient};
}

OptionSpec secondSpec() {
    return {secondOption, OptionKind::Document, Text::tr("Second language"),
            Text::tr("The text of a second grammar, automaton, expression or set, in place of a second file")};
}

OptionSpec edgesSpec() {
    return {
        "edges",
        OptionSpec::Kind::Choice,
        Text::tr("Edges of the automaton"),
        Text::tr("Draw every transition, or only the first into each state and tags for the others"),
        "auto",
        {{"auto", Text::tr("All, if none cross")}, {"tree", Text::tr("A tree, with tags")}, {"all", Text::tr("All")}},
        OptionSpec::Placement::Menu};
}

Graph::EdgeStyle edgeStyleOf(const Request& request) {
    if (request.option("edges") == "tree") {
        return Graph::EdgeStyle::Tree;
    }
    return request.option("edges") == "all" ? Graph::EdgeStyle::All : Graph::EdgeStyle::Auto;
}

void requireInput(const Request& request) {
    if (!request.hasInput) {
        throw OptionError(inputOption, {}, Text::tr("This lesson needs a word. Give one with --input."));
    }
}

std::size_t maxKOf(const Request& request) {
    return std::max(request.options.contains("max-k") ? request.count("max-k") : usualMaxK, request.count("k"));
}

ConflictPolicy conflictPolicyOf(const Request& request) {
    ConflictPolicy policy{{}, request.option("on-conflict") == "first"};
    const std::string text = request.option("choose");
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t end = std::min(text.find(',', at), text.size());
        const std::size_t number = parseCount(std::string_view(text).substr(at, end - at)).value_or(0);
        if (number == 0) {
            throw OptionError("choose", {{1, at + 1}, {1, end + 1}},
                              Text::tr("Choices are numbers from 1 up, with commas between them."));
        }
        policy.choices.push_back(number - 1);
        at = end + 1;
    }
    return policy;
}

OptionValues choosing(const std::vector<std::size_t>& choices) {
    std::string text;
    for (const std::size_t choice : choices) {
        text.append(text.empty() ? "" : ",").append(std::to_string(choice + 1));
    }
    return {{"choose", text}};
}

OptionValues takingFirstMoves() {
    return {{"on-conflict", "first"}};
}

} // namespace derivo::lessons
