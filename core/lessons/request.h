// What a lesson is given, and what it must provide.
#pragma once

#include "core/formats/reading.h"
#include "core/grammar/budget.h"
#include "core/lessons/model/lesson.h"
#include "core/lessons/writing/grammar_text.h"

#include <nlohmann/json_fwd.hpp>

namespace derivo {

using Json = nlohmann::ordered_json;

struct Request {
    Grammar grammar;
    GrammarText text;
    std::shared_ptr<const Reading> reading;
    /// Valid, and with fallbacks for the missing ones.
    OptionValues options;
    bool hasInput = false;
    Word input;
    Budget budget;

    bool wantsSummary = false;
    bool wantsTrace = false;
    /// Leave slow searches out of the lesson, and mark it provisional.
    bool isHurried = false;

    /// Empty if the option is absent.
    [[nodiscard]] std::string option(std::string_view name) const;
    [[nodiscard]] std::size_t count(std::string_view name) const { return parseCount(option(name)).value_or(0); }
    [[nodiscard]] bool flag(std::string_view name) const { return option(name) == flagOn; }
};

struct LessonType {
    LessonInfo info;
    /// For the sidebar: whether the method fits, with whatever options suit the grammar best.
    Verdict (*glance)(const Request&);
    /// Runs unwatched, and adds the lesson's keys to the JSON object.
    Verdict (*report)(const Request&, Json&);
    Lesson (*narrate)(const Request&);
};

/// The reading must have a grammar. Throws OptionError for a bad value, and InputError if the lesson does not apply.
Request makeRequest(const LessonType& type, std::shared_ptr<const Reading> reading, const OptionValues& values,
                    Budget budget = {}, const std::optional<std::string>& endMarker = {});

/// Names the limit and says how to raise it.
Text describe(const LimitReached& reached);
/// By the names that --limit takes.
std::map<std::string, Limit> limitNames();

/// Combines lambdas into a visitor of a step.
template <class... Cases> struct Overloaded : Cases... {
    using Cases::operator()...;
};
template <class... Cases> Overloaded(Cases...) -> Overloaded<Cases...>;

/// Observes an algorithm with a narrator that has a `tell` for each kind of step.
template <class Narrator> auto tellingTo(Narrator& narrator) {
    return [&narrator](const auto& step) { std::visit([&](const auto& event) { narrator.tell(event); }, step); };
}

} // namespace derivo
