// What a lesson is given, and what it must provide.
#pragma once
#include "core/lessons/kit/request/grammar_text.h"
#include "core/lessons/kit/request/limits.h"
#include "core/lessons/model/lesson.h"

#include <derivo/grammar/budget.h>
#include <derivo/internal/documents/document_kind.h>
#include <derivo/internal/formats/reading.h>

#include <nlohmann/json_fwd.hpp>

namespace derivo::lessons {

using Json = nlohmann::ordered_json;

inline constexpr int jsonFormatVersion = 1;

struct SourceInput;

struct Request {
    /// For an automaton or an expression, it has no rules and only holds the alphabet.
    Grammar grammar;
    GrammarText text;
    std::shared_ptr<const Reading> reading;
    /// Valid, and with fallbacks for the missing ones.
    OptionValues options;
    bool hasInput = false;
    Word input{};
    Budget budget;

    bool wantsSummary = false;
    bool wantsTrace = false;
    /// Leave slow searches out of the lesson, and mark it provisional.
    bool skipsSlowSearches = false;

    Notation notation{};
    /// The second document, if the lesson takes one and it is given.
    std::shared_ptr<const Reading> second{};
    /// The text that `input` was scanned from, with a lexeme for each of its symbols. Null if it was typed as a word.
    std::shared_ptr<const SourceInput> source{};

    /// Empty if the option is absent.
    [[nodiscard]] std::string option(std::string_view name) const;
    [[nodiscard]] std::size_t count(std::string_view name) const { return parseCount(option(name)).value_or(0); }
    [[nodiscard]] bool flag(std::string_view name) const { return option(name) == flagOn; }
};

/// A file that a lesson makes: a grammar, an expression or a program.
struct OutputFile {
    std::string text;
    /// What its user should know; may be empty.
    Text remark{};
};

struct LessonType {
    LessonInfo info;
    /// For the sidebar: whether the method fits, with whatever options suit the grammar best.
    Verdict (*sidebarVerdict)(const Request&);
    /// Runs unwatched, and adds the lesson's keys to the JSON object.
    Verdict (*report)(const Request&, Json&);
    Lesson (*narrate)(const Request&);
    /// What the command line prints as text, unless a pane or a step is asked for. Null, or none, for the panes.
    std::optional<OutputFile> (*produce)(const Request&) = nullptr;
    /// Its result as a document of Derivo's. Null if the result is none.
    std::string (*document)(const Request&) = nullptr;
    /// It reads the text of its input itself, so the request has no word, and a text that cannot be read is no error.
    bool readsOwnInput = false;
};

/// The reading must be whole. Throws OptionError for a bad value, and InputError if the lesson does not apply.
Request makeRequest(const LessonType& type, std::shared_ptr<const Reading> reading, const OptionValues& values,
                    Budget budget = {}, const OptionValues& notationGiven = {});

/// For slides and handouts: the document's own, else the lesson's.
Text titleOf(const Reading& reading, const LessonInfo& info);

/// The same request for a grammar that was made from the user's, with the same terminals.
Request withGrammar(Request request, const Grammar& grammar);

/// For an extra that must not hold up the lesson: the same request, with that limit no higher than `most`.
Request withinLimit(Request request, Limit limit, std::size_t most);

/// For a lesson that says nothing in the sidebar.
inline Verdict noSidebarVerdict(const Request& /*request*/) {
    return {};
}

/// What to give as the input, for this word to be read: with token rules, a source text that is scanned into it.
std::string inputFor(const Request& request, WordView word);

/// Opens the lesson that shows why the word is in the language.
Offer showing(const Request& request, WordView word);

/// Combines lambdas into a visitor of a step.
template <class... Cases> struct Overloaded : Cases... {
    using Cases::operator()...;
};
template <class... Cases> Overloaded(Cases...) -> Overloaded<Cases...>;

/// Observes an algorithm with a narrator that has a `tell` for each kind of step.
template <class Narrator> auto tellingTo(Narrator& narrator) {
    return [&narrator](const auto& step) { std::visit([&](const auto& event) { narrator.tell(event); }, step); };
}

} // namespace derivo::lessons
