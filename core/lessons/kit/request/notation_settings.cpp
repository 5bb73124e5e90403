#include "core/lessons/kit/request/notation_settings.h"

#include <derivo/internal/formats/source_text.h>

namespace derivo::lessons {
namespace {

OptionSpec signSetting(const char* name, Text label, Text help, const std::vector<std::string>& signs) {
    OptionSpec spec{name, OptionSpec::Kind::Line, std::move(label), std::move(help), signs.front()};
    for (const std::string& sign : signs) {
        spec.choices.push_back({sign, Text::verbatim(sign)});
    }
    return spec;
}

} // namespace

std::vector<OptionSpec> notationSettings() {
    return {signSetting("end-marker", Text::tr("End marker"), Text::tr("How the end marker is shown"),
                        {"#", "$", "EOF", "⊣"}),
            signSetting("empty-word", Text::tr("Empty word"), Text::tr("How the empty word is shown"), {"ε", "λ", "Λ"}),
            signSetting("dot", Text::tr("Dot"), Text::tr("How the dot of an item is shown"), {"•", "·", "."}),
            {"stack-top",
             OptionSpec::Kind::Choice,
             Text::tr("Top of a stack"),
             Text::tr("The side on which a trace writes the top of the stack"),
             "right",
             {{"right", Text::tr("On the right")}, {"left", Text::tr("On the left")}}},
            {"entries",
             OptionSpec::Kind::Choice,
             Text::tr("Table entries"),
             Text::tr("Whether an LR table says s3 or shift 3"),
             "short",
             {{"short", Text::verbatim("s3, r1")}, {"long", Text::tr("shift 3, reduce 1")}}}};
}

OptionValues notationValues(const DocumentSettings& document, const OptionValues& given) {
    const std::vector<OptionSpec> specs = notationSettings();
    OptionValues values;
    for (const OptionSpec& spec : specs) {
        values[spec.name] = spec.fallback.value_or("");
    }
    values["end-marker"] = document.endMarker.value_or(values["end-marker"]);
    for (const std::string& setting : document.notation) {
        const std::size_t equals = std::min(setting.find('='), setting.size());
        const auto spec = std::ranges::find(specs, setting.substr(0, equals), &OptionSpec::name);
        const std::string value = setting.substr(std::min(equals + 1, setting.size()));
        if (spec == specs.end() || value.empty() || !spec->objectionTo(value).empty()) {
            throw InputError(document.notationRange,
                             Text::tr("“%1” is no setting. They are written like this: %2", setting,
                                      std::string("end-marker=$ empty-word=λ dot=· stack-top=left entries=long")));
        }
        values[spec->name] = value;
    }
    for (const auto& [name, value] : given) {
        values[name] = value.empty() ? values[name] : value;
    }
    return values;
}

Notation notationFrom(const OptionValues& values) {
    return {values.at("end-marker"), values.at("empty-word"), values.at("dot"), values.at("stack-top") == "left",
            values.at("entries") == "long"};
}

TextEdit editToSet(const Reading& reading, const std::string& name, const std::string& value) {
    const DocumentSettings& settings = reading.settings;
    std::string line = "%notation";
    for (const std::string& setting : settings.notation) {
        const char* quote = setting.find(' ') == std::string::npos ? "" : "\"";
        if (!setting.starts_with(name + '=')) {
            line.append(" ").append(quote).append(setting).append(quote);
        }
    }
    line.append(" ").append(name).append("=").append(value);
    if (settings.notationRange.end != Position()) {
        return {settings.notationRange, line};
    }
    const Position end = SourceText(reading.source).whole().end;
    return {{end, end}, (end.column == 1 ? "" : "\n") + line + '\n'};
}

} // namespace derivo::lessons
