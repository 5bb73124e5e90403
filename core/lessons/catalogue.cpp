#include "core/lessons/catalogue.h"

#include "core/lessons/topics/attributes/attributes_lesson.h"
#include "core/lessons/topics/automata/automata_lessons.h"
#include "core/lessons/topics/bottomup/lr_lesson.h"
#include "core/lessons/topics/bottomup/prefix_lesson.h"
#include "core/lessons/topics/chart/cyk_lesson.h"
#include "core/lessons/topics/chart/earley_lesson.h"
#include "core/lessons/topics/classify/classify_lesson.h"
#include "core/lessons/topics/derivation/derive_lesson.h"
#include "core/lessons/topics/descent/descent_lesson.h"
#include "core/lessons/topics/language/language_lessons.h"
#include "core/lessons/topics/overview/overview_lesson.h"
#include "core/lessons/topics/precedence/operator_lesson.h"
#include "core/lessons/topics/precedence/precedence_lesson.h"
#include "core/lessons/topics/pushdown/pda_lesson.h"
#include "core/lessons/topics/scanning/scan_lesson.h"
#include "core/lessons/topics/sets/sets_lesson.h"
#include "core/lessons/topics/topdown/ll_automaton_lesson.h"
#include "core/lessons/topics/topdown/ll_table_lesson.h"
#include "core/lessons/topics/transform/transform_lesson.h"

namespace derivo::lessons {

Catalogue::Catalogue()
    : m_lessons{
          overviewLesson(),
          setsLesson(),
          classifyLesson(),
          transformLesson(),
          llTableLesson(),
          llAutomatonLesson(),
          descentLesson(),
          lrLesson(),
          viablePrefixesLesson(),
          precedenceLesson(),
          operatorPrecedenceLesson(),
          deriveLesson(),
          wordsLesson(),
          memberLesson(),
          ambiguityLesson(),
          compareLesson(),
          taskLesson(),
          earleyLesson(),
          cykLesson(),
          pdaLesson(),
          runLesson(),
          nfaLesson(),
          dfaLesson(),
          minimizeLesson(),
          regexLesson(),
          regularGrammarLesson(),
          combineLesson(),
          scanLesson(),
          attributesLesson(),
      } {}

const LessonType* Catalogue::find(std::string_view name) const {
    const auto found = std::ranges::find_if(m_lessons, [&](const LessonType& type) { return type.info.name == name; });
    return found == m_lessons.end() ? nullptr : &*found;
}

Text Catalogue::objectionTo(const std::string& lesson, const std::string& option, const std::string& value) const {
    Text objection = Text::tr("The lesson “%1” has no option %2.", lesson, option);
    for (const LessonType& type : m_lessons) {
        const OptionSpec* spec = lesson.empty() || lesson == type.info.name ? type.info.find(option) : nullptr;
        if (spec != nullptr && !objection.empty()) {
            objection = spec->objectionTo(value);
        }
    }
    return objection;
}

Catalogue::Opening Catalogue::openingOf(const DocumentSettings& settings) const {
    Opening opening;
    if (settings.input) {
        opening.options[inputOption] = *settings.input;
    }
    if (settings.tests) {
        opening.options["tests"] = *settings.tests;
    }
    const std::vector<std::string>& words = settings.lesson;
    if (words.empty()) {
        opening.lesson = settings.task.empty() ? "" : "task";
        return opening;
    }
    const LessonType* type = find(words.front());
    if (type == nullptr) {
        throw InputError(settings.lessonRange, Text::tr("There is no lesson “%1”.", words.front()));
    }
    opening.lesson = words.front();
    for (std::size_t i = 1; i < words.size(); ++i) {
        const auto spec = std::ranges::find(type->info.options, words[i], &OptionSpec::flag);
        if (spec == type->info.options.end()) {
            throw InputError(settings.lessonRange,
                             Text::tr("The lesson “%1” has no option %2.", words.front(), words[i]));
        }
        if (spec->kind != OptionSpec::Kind::Flag && ++i == words.size()) {
            throw InputError(settings.lessonRange, Text::tr("%1 needs a value after it.", spec->flag()));
        }
        const std::string value = spec->kind == OptionSpec::Kind::Flag ? flagOn : words[i];
        if (const Text objection = spec->objectionTo(value); !objection.empty()) {
            throw InputError(settings.lessonRange, objection);
        }
        opening.options[spec->name] = value;
    }
    return opening;
}

} // namespace derivo::lessons
