#include "core/lessons/course/grading.h"

#include "core/lessons/catalogue.h"
#include "core/lessons/kit/request/shared_options.h"

#include <derivo/internal/documents/document.h>
#include <derivo/internal/formats/source_reader.h>
#include <derivo/internal/text/text_error.h>
#include <derivo/internal/text/typesetting.h>

#include <nlohmann/json.hpp>

namespace derivo::lessons {
namespace {

/// The option's, or else those of the model's task.
std::vector<Requirement> requirementsFor(const Reading& model, const OptionValues& options) {
    const std::string name = options.contains("require") ? options.at("require") : "none";
    const std::vector<Requirement> all = allRequirements();
    const auto found = std::ranges::find(all, name, &Requirement::name);
    if (found == all.end()) {
        throw OptionError("require", {}, gradingOptions().back().objectionTo(name));
    }
    return found == all.begin() ? requirementsOf(model.settings) : std::vector{*found};
}

Text asSourceText(const Lexicon& lexicon, const std::vector<std::string>& terminals, const Budget& budget) {
    try {
        const std::optional<std::string> text = writeSource(lexicon, terminals, Budget(budget.limits()));
        return text ? Text::tr("As source text, that could be “%1”.", Text::verbatim(*text, Role::Terminal)) : Text();
    } catch (const LimitReached&) {
        return {};
    }
}

Text placed(const Diagnostic& diagnostic) {
    return Text::tr("Line %1: %2", diagnostic.range.begin.line, diagnostic.message);
}

template <class Value> Json valueOrNull(const std::optional<Value>& value) {
    return value ? Json(*value) : Json();
}

} // namespace

std::vector<OptionSpec> gradingOptions() {
    OptionSpec required{"require", OptionSpec::Kind::Choice, Text::tr("Required"),
                        Text::tr("The class or form that a submission must have"), "none"};
    for (const Requirement& each : allRequirements()) {
        required.choices.push_back({each.name, each.title});
    }
    return {maxLengthSpec("8"), required};
}

Limits gradingLimits(Limits limits) {
    for (const Limit limit : {Limit::Words, Limit::States, Limit::Forms, Limit::Work}) {
        limits.set(limit, limits.of(limit) == Limits().of(limit) ? limits.of(limit) / 5 : limits.of(limit));
    }
    return limits;
}

Grader::Grader(const std::shared_ptr<const Reading>& model, const OptionValues& options, const Budget& budget)
    : m_comparison(*Catalogue().find("compare")),
      m_request(makeRequest(m_comparison, model->task ? model->task : model, options, budget)),
      m_lexicon(model->lexicon), m_requirements(requirementsFor(*model, options)) {
    Grade own;
    compare(m_request.reading, own);
}

void Grader::compare(const std::shared_ptr<const Reading>& submission, Grade& grade) const {
    Request request = m_request;
    request.second = submission;
    Json json;
    m_comparison.report(request, json);
    if (!json["equivalent"].is_null()) {
        grade.isEquivalent = json["equivalent"].get<bool>();
    }
    if (!json["witness"].is_null()) {
        grade.witness = json["witness"].get<std::vector<std::string>>();
        grade.acceptsWitness = json["witness_in"] == "second";
    }
}

Grade Grader::grade(std::string file, const std::function<std::string()>& read) const {
    Grade grade{std::move(file)};
    try {
        const auto reading =
            std::make_shared<const Reading>(readDocument(read(), PlusMeaning::Guess, m_request.budget.limits()));
        if (const Diagnostic* error = reading->firstError()) {
            throw InputError(error->range, error->message);
        }
        if (reading->is<Unanswered>() || reading->is<SetLanguage>()) {
            throw TextError(Text::tr("It holds no grammar, automaton or expression."));
        }
        compare(reading, grade);
        if (!m_requirements.empty()) {
            grade.meetsRequirement = std::ranges::all_of(
                m_requirements, [&](const Requirement& each) { return each.holds(*reading, m_request.budget); });
        }
    } catch (const InputError& error) {
        grade.error = placed(error.diagnostic());
    } catch (const TextError& error) {
        grade.error = error.message();
    } catch (const LimitReached& reached) {
        grade.error = describe(reached);
    } catch (const std::bad_alloc&) {
        grade.error = Text::tr("There is not enough memory for this.");
    }
    return grade;
}

Text Grader::verdictOn(const Grade& grade) const {
    if (!grade.error.empty() || grade.witness) {
        return grade.witness ? Text::tr("wrong") : Text::tr("not graded");
    }
    if (!grade.passes()) {
        return Text::tr("wrong form");
    }
    return grade.isEquivalent ? Text::tr("right") : Text::tr("right up to length %1", m_request.count("max-length"));
}

Text Grader::reasonFor(const Grade& grade) const {
    std::vector<Text> symbols;
    const std::vector<std::string> names = grade.witness.value_or(std::vector<std::string>());
    symbols.reserve(names.size());
    for (const std::string& name : names) {
        symbols.push_back(Text::verbatim(name, Role::Terminal));
    }
    const bool areLetters = std::ranges::all_of(symbols, [](const Text& symbol) { return symbol.length() == 1; });
    const Text word =
        names.empty() ? m_request.text.emptyWord() : Text::join(symbols, Text::sign(areLetters ? "" : " "));
    const Text difference = grade.acceptsWitness ? Text::tr("It has the word %1, and should not.", word)
                                                 : Text::tr("It lacks the word %1.", word);
    return Text::sentences({grade.witness ? difference : Text(),
                            m_lexicon && !names.empty() ? asSourceText(*m_lexicon, names, m_request.budget) : Text(),
                            grade.meetsRequirement.value_or(true)
                                ? Text()
                                : Text::tr("It does not meet the requirement: %1.", titlesOf(m_requirements)),
                            grade.error});
}

std::string Grader::report(const std::vector<Grade>& grades) const {
    Json submissions = Json::array();
    for (const Grade& grade : grades) {
        const char* side = grade.acceptsWitness ? "submission" : "model";
        submissions.push_back({{"file", grade.file},
                               {"equivalent", valueOrNull(grade.isEquivalent)},
                               {"witness", valueOrNull(grade.witness)},
                               {"error", grade.error.empty() ? Json() : Json(plainText(grade.error))},
                               {"witness_in", grade.witness ? Json(side) : Json()},
                               {"meets_requirement", valueOrNull(grade.meetsRequirement)},
                               {"passed", grade.passes()}});
    }
    std::string required;
    for (const Requirement& each : m_requirements) {
        required += (required.empty() ? "" : " ") + each.name;
    }
    const Json json{{"format_version", jsonFormatVersion},
                    {"lesson", "grade"},
                    {"max_length", m_request.count("max-length")},
                    {"require", required.empty() ? "none" : required},
                    {"submissions", std::move(submissions)}};
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

} // namespace derivo::lessons
