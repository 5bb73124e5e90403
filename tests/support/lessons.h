// Lessons from short text.
#pragma once
#include "core/lessons/catalogue.h"
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/model/moment.h"
#include "tests/support/namespaces.h"

#include <derivo/internal/documents/document.h>
#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/text/typesetting.h>

#include <QStringList>

namespace derivo::testing {

inline Request requestFor(const LessonType& type, const std::string& text, const OptionValues& options,
                          const Limits& limits = {}) {
    return makeRequest(type, std::make_shared<const Reading>(readDocument(text)), options, Budget(limits));
}

inline Lesson lessonOn(const std::string& text, const std::string& name, const OptionValues& options = {},
                       const Limits& limits = {}) {
    const Catalogue catalogue;
    const LessonType& type = *catalogue.find(name);
    return type.narrate(requestFor(type, text, options, limits));
}

/// Every option at one of its values, by the seed.
inline OptionValues someOptions(const LessonInfo& info, unsigned seed, const std::string& input) {
    OptionValues values;
    for (const OptionSpec& spec : info.options) {
        seed = (seed * 31) + 7;
        const unsigned pick = seed / 4;
        if (spec.kind == OptionSpec::Kind::Choice) {
            values[spec.name] = spec.choices[pick % spec.choices.size()].value;
        } else if (spec.kind == OptionSpec::Kind::Count) {
            values[spec.name] = std::to_string(spec.placement == OptionSpec::Placement::Transient ? 1 : 1 + (pick % 2));
        } else if (spec.kind == OptionSpec::Kind::Flag) {
            values[spec.name] = pick % 3 == 0 ? "" : flagOn;
        } else if (spec.kind == OptionSpec::Kind::Document) {
            values[spec.name] = "S -> aS | b | c";
        } else if (spec.placement != OptionSpec::Placement::Transient && !spec.shownWhen && spec.name != "eliminate") {
            values[spec.name] = input;
        }
    }
    // Most random automata have too many subsets.
    values.erase("all-subsets");
    // Recovery looks at one terminal.
    if (values.contains("method") && values.at("method") == "lrk" && values.at("k") != "1") {
        values.erase("recover");
        values.erase("show-repairs");
    }
    // That construction takes expressions only.
    std::erase_if(values, [](const auto& option) { return option.second == "followpos"; });
    // Random grammars have no error token.
    std::erase_if(values, [](const auto& option) { return option.second == "error"; });
    return values;
}

/// Without those that need a set or a task.
inline std::vector<LessonType> lessonsForGrammars() {
    std::vector<LessonType> types = Catalogue().lessons();
    std::erase_if(types, [](const LessonType& type) {
        return type.info.subject == Subject::SetNotation || type.info.name == "task";
    });
    return types;
}

inline QString plain(const Text& text) {
    return QString::fromStdString(plainText(text));
}

inline const Table& tableIn(const Lesson& lesson, const char* chapter, const char* name) {
    return std::get<Table>(
        lesson.panes[lesson.findPane(*lesson.findChapter(chapter), name).value_or(PaneId())].content);
}

/// One column at the end of a chapter, with its cells parted by semicolons.
inline QString columnOf(const Lesson& lesson, const char* chapter, const char* name, std::size_t column) {
    const Table& table = tableIn(lesson, chapter, name);
    const StepId step = lesson.findChapter(chapter)->last;
    QStringList cells;
    for (const RowId row : table.rowsAt(step)) {
        cells << plain(Text::join(table.linesAt(row, ColumnId(column), step), Text::verbatim(" / ")));
    }
    return cells.join(';');
}

inline QString captionOf(const Lesson& lesson, const char* chapter, std::size_t step, Grain grain = Grain::Fine) {
    const std::vector<Moment> moments = momentsOf(lesson, *lesson.findChapter(chapter), grain);
    return plain(captionAt(lesson, moments[std::min(step, moments.size() - 1)]));
}

inline QString allCaptions(const Lesson& lesson) {
    QString all;
    for (const Step& step : lesson.steps) {
        all += plain(step.caption) + '\n';
    }
    return all;
}

inline std::string edited(std::string text, const Offer& offer) {
    for (const TextEdit& edit : offer.edits) {
        text = SourceText(text).edited({edit});
    }
    return text;
}

/// The lesson's JSON.
inline QString reportOn(const std::string& text, const std::string& name, const OptionValues& options = {}) {
    const Catalogue catalogue;
    const LessonType& type = *catalogue.find(name);
    return QString::fromStdString(reportAsText(type, requestFor(type, text, options)).second);
}

inline QString outputFileOf(const std::string& text, const std::string& name, const OptionValues& options = {}) {
    const Catalogue catalogue;
    const LessonType& type = *catalogue.find(name);
    return QString::fromStdString(type.produce(requestFor(type, text, options)).value_or(OutputFile()).text);
}

} // namespace derivo::testing
