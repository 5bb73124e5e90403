#include "core/lessons/kit/writing/json_report.h"

#include "core/lessons/kit/request/source_input.h"
#include "core/lessons/kit/writing/parse_story.h"

namespace derivo::lessons {
namespace {

Json errorJson(const Request& request, const ParseError& error) {
    Json json{{"position", error.position}, {"expected", toJson(request.grammar, error.expected)}};
    if (request.source) {
        const auto [line, column] = request.source->rangeOf(error.position).begin;
        json.update({{"offset", request.source->offsetOf(error.position)}, {"line", line}, {"column", column}});
    }
    return json;
}

void addFailure(const Request& request, const ParseResult& result, Json& parse) {
    if (!result.errors.empty()) {
        parse["error"] = errorJson(request, result.errors.front());
        for (const ParseError& error : result.errors) {
            parse["errors"].push_back(errorJson(request, error));
        }
    }
    if (result.outcome != Outcome::Rejected) {
        constexpr std::array reasons{"", "", "conflict", "loop", "empty-production"};
        parse["stopped"] = {{"reason", reasons.at(static_cast<std::size_t>(result.outcome))},
                            {"position", result.position}};
    }
}

} // namespace

Json toJson(const Grammar& grammar, WordView word) {
    Json names = Json::array();
    for (const Symbol symbol : word) {
        names.push_back(grammar.name(symbol));
    }
    return names;
}

Json toJson(const Grammar& grammar, const WordSet& words) {
    Json list = Json::array();
    for (const Word& word : words) {
        list.push_back(toJson(grammar, word));
    }
    return list;
}

Json toJson(const Grammar& grammar, const std::vector<Word>& words) {
    Json list = Json::array();
    for (const Word& word : words) {
        list.push_back(toJson(grammar, word));
    }
    return list;
}

Json toJson(const Grammar& grammar, const SymbolSet& symbols) {
    return toJson(grammar, symbols.members());
}

Json toJson(std::span<const ProductionId> productions) {
    Json numbers = Json::array();
    for (const ProductionId id : productions) {
        numbers.push_back(id.index());
    }
    return numbers;
}

Json orNull(std::optional<std::size_t> number) {
    return number ? Json(*number) : Json();
}

void append(Json& object, const std::string& key, Json value) {
    object.get_ref<Json::object_t&>().emplace_back(key, std::move(value));
}

void JsonTrace::record() {
    if (m_request.wantsTrace) {
        m_cells += stack.size() + 1;
        m_request.budget.check(Limit::Cells, m_cells);
    }
    m_rows.push_back({{"stack", stack}, {"position", position}});
    if (state) {
        m_rows.back()["state"] = state->index();
    }
}

void JsonTrace::finish(const ParseResult& result, Json& report, Verdict& verdict) {
    reportParse(m_request, result, report, verdict);
    if (m_request.wantsTrace) {
        report["parse"]["trace"] = std::move(m_rows);
    }
}

Json countJson(const std::string& digits) {
    const std::optional<std::size_t> count = parseCount(digits);
    return count ? Json(*count) : Json(digits);
}

std::pair<Verdict, std::string> reportAsText(const LessonType& type, const Request& request) {
    Json json{{"format_version", jsonFormatVersion}, {"lesson", type.info.name}};
    const Verdict verdict = type.report(request, json);
    const Json count = json.contains("parse") ? json["parse"].value(treeCountKey, Json()) : Json();
    std::string text = json.dump();
    if (count.is_string() && count != "infinite") {
        const std::string key = Json(treeCountKey).dump() + ':';
        text.replace(text.rfind(key + count.dump()) + key.size(), count.dump().size(), count.get<std::string>());
    }
    return {verdict, std::move(text)};
}

void reportParse(const Request& request, const ParseResult& result, Json& report, Verdict& verdict) {
    const Grammar& grammar = request.grammar;
    Json parse{{"accepted", result.accepted()}};
    if (!result.accepted()) {
        addFailure(request, result, parse);
        verdict.tone = Tone::Bad;
    } else if (!request.wantsSummary) {
        parse["productions"] = toJson(result.productions);
    }
    parse["repairs"] = Json::array();
    for (const Repair& repair : result.repairs) {
        constexpr std::array kinds{"insert", "skip", "pop"};
        parse["repairs"].push_back({{"kind", kinds.at(static_cast<std::size_t>(repair.kind))},
                                    {"position", repair.position},
                                    {"symbol", grammar.name(repair.symbol)}});
    }

    report["parse"] = std::move(parse);
    verdict.full = Text::sentences({verdict.full, describeOutcome(request, result)});
}

} // namespace derivo::lessons
