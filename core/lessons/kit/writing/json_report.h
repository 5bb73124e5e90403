// The parts of the JSON output that lessons share. Keys and values never depend on language or notation.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <derivo/grammar/observer.h>
#include <derivo/grammar/parse_result.h>
#include <derivo/grammar/symbol_set.h>

#include <nlohmann/json.hpp>

namespace derivo::lessons {

Json toJson(const Grammar& grammar, WordView word);
Json toJson(const Grammar& grammar, const WordSet& words);
Json toJson(const Grammar& grammar, const std::vector<Word>& words);
Json toJson(const Grammar& grammar, const SymbolSet& symbols);
Json toJson(std::span<const ProductionId> productions);
Json orNull(std::optional<std::size_t> number);

/// The one number that can be too large for a Json value. It is then kept as digits, which reportAsText unquotes.
inline constexpr const char* treeCountKey = "tree_count";
Json countJson(const std::string& digits);

/// The lesson's keys as one line of JSON, after the format's version and the lesson's name.
std::pair<Verdict, std::string> reportAsText(const LessonType& type, const Request& request);

/// Adds `parse` to the report, and the outcome to the verdict.
void reportParse(const Request& request, const ParseResult& result, Json& report, Verdict& verdict);

/// Adds a key that is known to be new, without the search that would make a large object quadratic.
void append(Json& object, const std::string& key, Json value);

/// {nonterminal: value}
template <class Sets> Json byNonterminal(const Grammar& grammar, const Sets& sets) {
    Json object = Json::object();
    for (const Symbol nonterminal : grammar.nonterminals()) {
        append(object, grammar.name(nonterminal), toJson(grammar, sets[nonterminal]));
    }
    return object;
}

/// The configurations of a parse. A visitor of the parser's steps keeps the public members up to date.
class JsonTrace {
public:
    explicit JsonTrace(const Request& request) : m_request(request) {}

    std::vector<Json> stack;
    std::optional<StateId> state;
    std::size_t position = 0;

    void record();
    /// Records a row after `follow` has seen each step. Watches nothing unless a trace is wanted.
    template <class Step, class Visitor> Observer<Step> watch(const Visitor& follow) {
        const auto listener = [this, follow](const Step& step) {
            if (std::visit([&](const auto& event) { return visit(follow, event); }, step)) {
                record();
            }
        };
        return m_request.wantsTrace ? Observer<Step>(listener) : Observer<Step>();
    }

    /// As reportParse, with the trace.
    void finish(const ParseResult& result, Json& report, Verdict& verdict);

private:
    /// A step that the visitor does not take makes no row.
    template <class Visitor, class Event> static bool visit(const Visitor& follow, const Event& event) {
        if constexpr (std::invocable<Visitor, Event>) {
            follow(event);
        }
        return std::invocable<Visitor, Event>;
    }

    const Request& m_request;
    Json m_rows = Json::array();
    std::size_t m_cells = 0;
};

} // namespace derivo::lessons
