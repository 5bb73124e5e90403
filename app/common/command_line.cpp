#include "app/common/command_line.h"

#include "widgets/export/export.h"
#include "widgets/painting/language.h"

#include "app/common/languages.h"
#include "core/lessons/course/fresh_exercise.h"
#include "core/lessons/course/grading.h"
#include "core/lessons/notation_settings.h"
#include "core/text/text_error.h"
#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace derivo {
namespace {

std::string say(const Text& text) {
    return toQString(text).toStdString();
}

CLI::Option* addOption(CLI::App& app, const std::string& flag, const std::string& type, const Text& help,
                       const std::function<void(const std::string&)>& take) {
    return app.add_option_function<std::string>(flag, take, say(help))->type_name(type);
}

CLI::Option* addText(CLI::App& app, const std::string& flag, const std::string& type, const Text& help,
                     std::string& value) {
    return addOption(app, flag, type, help, [&value](const std::string& given) { value = given; });
}

void addSwitch(CLI::App& app, const std::string& flag, const Text& help, bool& value) {
    app.add_flag_callback(flag, [&value] { value = true; }, say(help));
}

std::string typeOf(const OptionSpec& spec) {
    std::string choices;
    for (const OptionSpec::Choice& choice : spec.choices) {
        choices.append(choices.empty() ? "" : "|").append(choice.value);
    }
    if (spec.kind == OptionSpec::Kind::Choice) {
        return choices;
    }
    return spec.kind == OptionSpec::Kind::Count ? "N" : "TEXT";
}

CLI::Option* addLessonOption(CLI::App& app, const OptionSpec& spec, OptionValues& values) {
    if (spec.kind == OptionSpec::Kind::Flag) {
        return app.add_flag_callback(
            spec.flag(), [&values, name = spec.name] { values[name] = flagOn; }, say(spec.help));
    }
    const Text help = spec.fallback ? Text::tr("%1 (default: %2)", spec.help, *spec.fallback) : spec.help;
    return addOption(app, spec.flag(), typeOf(spec), help,
                     [&values, name = spec.name](const std::string& value) { values[name] = value; });
}

std::size_t countOf(const std::string& flag, const std::string& text) {
    if (const auto count = parseCount(text)) {
        return *count;
    }
    throw CLI::ValidationError(say(Text::tr("%1 needs a whole number, not “%2”.", flag, text)));
}

void takeLimit(Limits& limits, const std::string& setting) {
    try {
        setLimit(limits, setting);
    } catch (const TextError& error) {
        throw CLI::ValidationError(say(error.message()));
    }
}

void addPlaceOptions(CLI::App& app, Arguments& arguments) {
    addText(app, "--chapter", "NAME",
            Text::tr("The chapter in which steps are counted; for slides, a list with commas or “all”"),
            arguments.chapter);
    addOption(app, "--step", "N", Text::tr("The step to show; 0 is the chapter's starting point"),
              [&](const std::string& value) { arguments.step = countOf("--step", value); });
    addOption(app, "--grain", "fine|coarse", Text::tr("Count small or big steps"), [&](const std::string& value) {
        arguments.grain = value == "coarse" ? Grain::Coarse : Grain::Fine;
    })->check(CLI::IsMember({"fine", "coarse"}).description(""));
}

void addLookOptions(CLI::App& app, Arguments& arguments) {
    for (const OptionSpec& spec : notationSettings()) {
        addLessonOption(app, spec, arguments.notation)
            ->check([spec](const std::string& value) { return say(spec.objectionTo(value)); }, "");
    }
    std::vector<std::string> themes;
    std::ranges::transform(allThemes(), std::back_inserter(themes), &NamedTheme::name);
    addText(app, "--theme", "NAME", Text::tr("The colours"), arguments.theme)->check(CLI::IsMember(themes));
    std::vector<std::string> codes;
    std::ranges::transform(languages(), std::back_inserter(codes), &Language::code);
    addText(app, "--language", "CODE", Text::tr("The language of captions and messages"), arguments.language)
        ->check(CLI::IsMember(codes));
}

void addReadingOptions(CLI::App& app, Arguments& arguments) {
    addOption(app, "--regex", "R", Text::tr("A regular expression, in place of FILE"),
              [&](const std::string& value) { arguments.regex = value; });
    addText(app, "--plus", "union|repeat", Text::tr("What + means in an expression, instead of a guess"),
            arguments.plus)
        ->check(CLI::IsMember({"union", "repeat"}).description(""));
    addText(app, "--encoding", "NAME", Text::tr("The file's encoding, such as windows-1250, instead of a guess"),
            arguments.encoding);
    addOption(app, "--limit", "NAME=N", Text::tr("Change a limit; may be repeated"), [](const std::string&) {})
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast)
        ->each([&](const std::string& setting) { takeLimit(arguments.limits, setting); })
        ->trigger_on_parse();
}

void addSharedOptions(CLI::App& app, Arguments& arguments) {
    addPlaceOptions(app, arguments);
    addLookOptions(app, arguments);
    addReadingOptions(app, arguments);
}

void addFormatOptions(CLI::App& app, CliArguments& arguments) {
    std::vector<std::string> formats{"json", "yacc", "jff", "derivo", "pptx", "beamer"};
    std::ranges::transform(exportFormats(), std::back_inserter(formats), &ExportFormat::name);
    addText(app, "--format", "F", Text::tr("Without it, the extension of -o decides, else text"), arguments.format)
        ->check(CLI::IsMember(formats));
    addText(app, "-o,--output", "FILE", Text::tr("Write there instead of to standard output"), arguments.output);
}

void addSheetOptions(CLI::App& app, CliArguments& arguments) {
    app.add_flag_callback(
        "--worksheet", [&] { arguments.sheet = SheetKind::Blank; },
        say(Text::tr("With the tables blank, to fill in by hand")));
    app.add_flag_callback(
        "--answers", [&] { arguments.sheet = SheetKind::Answers; }, say(Text::tr("The same sheet, filled in")));
}

void addOutputOptions(CLI::App& app, CliArguments& arguments) {
    addFormatOptions(app, arguments);
    addSheetOptions(app, arguments);
    addText(app, "--pane", "NAME",
            Text::tr("Only this pane, such as tree or automaton; for slides, a list with commas"), arguments.pane);
    addText(app, "--steps", "all|A-B", Text::tr("Make a slide of each of these steps, or print its caption"),
            arguments.steps)
        ->excludes("--step");
    addText(app, "--aspect", "16:9|4:3", Text::tr("The shape of the slides"), arguments.aspect)
        ->check(CLI::IsMember({"16:9", "4:3"}).description(""));
    addSwitch(app, "--no-captions", Text::tr("Leave the captions off the slides"), arguments.hidesCaptions);
    addSwitch(app, "--transparent", Text::tr("Leave a picture's background out"), arguments.isTransparent);
    addSwitch(app, "--handout", Text::tr("The whole lesson on A4 pages, as PDF"), arguments.wantsHandout);
    addSwitch(app, "--trace", Text::tr("Add each configuration of the parse to JSON"), arguments.wantsTrace);
    addSwitch(app, "--summary", Text::tr("Verdicts and counts only"), arguments.wantsSummary);
    addSwitch(app, "--check", Text::tr("Exit with 1 on a conflict or a rejected word"), arguments.checks);
}

template <class Parsed>
std::variant<Parsed, ExitStatus> parse(CLI::App& app, std::vector<std::string> words, const Parsed& parsed) {
    app.set_version_flag("--version", app.get_name() + " " DERIVO_VERSION);
    app.failure_message([](const CLI::App* failed, const CLI::Error& error) {
        return failed->get_name() + ": error: " + error.what() + "\n" +
               say(Text::tr("Run with --help for the options.")) + "\n";
    });
    try {
        std::ranges::reverse(words);
        app.parse(words);
        return parsed;
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? ExitStatus::Success : ExitStatus::BadInput;
    }
}

/// With --regex, a file can only be the second one.
void settleFiles(const LessonInfo& info, CliArguments& arguments) {
    if (arguments.regex && info.find(secondOption) != nullptr && arguments.secondFile.empty() &&
        !arguments.options.contains(secondOption)) {
        std::swap(arguments.file, arguments.secondFile);
    }
    if (arguments.regex.has_value() != arguments.file.empty()) {
        throw CLI::ValidationError(say(Text::tr("Give either a FILE or --regex.")));
    }
}

void addGenerateCommand(CLI::App& app, CliArguments& arguments) {
    CLI::App& command =
        *app.add_subcommand(generateCommand, say(Text::tr("A fresh exercise, or variants of one for an exam")))
             ->group(say(Text::tr("For a course")));
    command.callback([&] { arguments.lesson = generateCommand; });
    std::vector<std::string> kinds;
    std::ranges::transform(exerciseKinds(), std::back_inserter(kinds), &ExerciseKind::name);
    addText(command, "--class", "NAME", Text::tr("What it is to be, and no weaker"), arguments.exercise)
        ->required()
        ->check(CLI::IsMember(kinds));
    addOption(command, "--seed", "N", Text::tr("The same seed gives the same exercise; without one, any"),
              [&](const std::string& value) { arguments.seed = static_cast<std::uint32_t>(countOf("--seed", value)); });
    addOption(command, "--variants", "N", Text::tr("How many different ones"),
              [&](const std::string& value) { arguments.variants = countOf("--variants", value); });
    addSheetOptions(command, arguments);
    addLookOptions(command, arguments);
    addFormatOptions(command, arguments);
}

void addGradeCommand(CLI::App& app, CliArguments& arguments) {
    CLI::App& command = *app.add_subcommand(gradeCommand, say(Text::tr("Holds submissions against a model answer")))
                             ->group(say(Text::tr("For a course")));
    command.callback([&] {
        arguments.lesson = gradeCommand;
        if (arguments.regex && !arguments.file.empty()) {
            arguments.submissions.insert(arguments.submissions.begin(), std::exchange(arguments.file, {}));
        }
        if (arguments.submissions.empty()) {
            throw CLI::ValidationError(say(Text::tr("Give the model answer, and then the submissions.")));
        }
    });
    addText(command, "FILE", "", Text::tr("The model answer"), arguments.file);
    command.add_option("SUBMISSIONS", arguments.submissions, say(Text::tr("Files, or folders of them")))
        ->allow_extra_args(true);
    std::ranges::for_each(gradingOptions(),
                          [&](const OptionSpec& spec) { addLessonOption(command, spec, arguments.options); });
    addSwitch(command, "--check", Text::tr("Exit with 1 unless every submission passes"), arguments.checks);
    addReadingOptions(command, arguments);
    addLookOptions(command, arguments);
    addFormatOptions(command, arguments);
}

Text lessonNames(const Catalogue& catalogue) {
    std::vector<Text> names;
    std::ranges::transform(catalogue.lessons(), std::back_inserter(names),
                           [](const LessonType& type) { return Text::verbatim(type.info.name); });
    return Text::list(names);
}

} // namespace

std::vector<std::string> wordsOf(int argc, char** argv) {
    std::vector<std::string> words;
    for (const char* word : std::span(argv, static_cast<std::size_t>(argc)).subspan(1)) {
        words.push_back(QString::fromLocal8Bit(word).toStdString());
    }
    return words;
}

std::string languageIn(const std::vector<std::string>& words) {
    const std::string flag = "--language";
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (words[i].starts_with(flag + '=')) {
            return words[i].substr(flag.size() + 1);
        }
        if (words[i] == flag && i + 1 < words.size()) {
            return words[i + 1];
        }
    }
    return {};
}

std::variant<CliArguments, ExitStatus> parseCliArguments(const Catalogue& catalogue, std::vector<std::string> words) {
    const auto isCommand = [&](const std::string& word) {
        return catalogue.find(word) != nullptr || word == generateCommand || word == gradeCommand;
    };
    if (words.empty() || (!words.front().starts_with('-') && !isCommand(words.front()))) {
        std::cerr << "derivo-cli: error: "
                  << say(Text::tr("Start with a lesson, one of %1, and then a file. Run with --help for more.",
                                  lessonNames(catalogue)))
                  << '\n';
        return ExitStatus::BadInput;
    }
    CliArguments arguments;
    CLI::App app(say(Text::tr("Runs a lesson on a grammar. For a lesson's options: derivo-cli LESSON --help")),
                 "derivo-cli");
    app.require_subcommand(1);
    for (const LessonType& type : catalogue.lessons()) {
        CLI::App& command =
            *app.add_subcommand(type.info.name, say(type.info.summary))->group(say(Text::tr("Lessons")));
        // Declaring every option of every lesson would take longer than most lessons do.
        if (type.info.name != words.front()) {
            continue;
        }
        command.callback([&] {
            arguments.lesson = type.info.name;
            settleFiles(type.info, arguments);
        });
        addText(command, "FILE", "", Text::tr("The grammar, automaton or expression, or - for standard input"),
                arguments.file);
        for (const OptionSpec& spec : type.info.options) {
            addLessonOption(command, spec, arguments.options);
        }
        if (type.info.find(secondOption) != nullptr) {
            addText(command, "SECOND_FILE", "", Text::tr("The second grammar, automaton or expression"),
                    arguments.secondFile)
                ->excludes("--second");
        }
        if (type.info.find(inputOption) != nullptr) {
            addText(command, "--input-file", "FILE", Text::tr("Read the word from a file"), arguments.inputFile)
                ->excludes("--input");
        }
        if (type.info.find("k") == nullptr) {
            addOption(command, "-k", "", {}, [](const std::string&) {})->check(CLI::IsMember({"1"}))->group("");
        }
        addSharedOptions(command, arguments);
        addOutputOptions(command, arguments);
    }
    addGenerateCommand(app, arguments);
    addGradeCommand(app, arguments);
    return parse(app, std::move(words), arguments);
}

std::variant<Arguments, ExitStatus> parseWindowArguments(const Catalogue& catalogue, std::vector<std::string> words) {
    Arguments arguments;
    CLI::App app(say(Text::tr("A workbench for grammars and parsing")), "derivo");
    addText(app, "FILE", "", Text::tr("The grammar to open"), arguments.file);
    addText(app, "--lesson", "NAME", Text::tr("One of %1", lessonNames(catalogue)), arguments.lesson);
    for (const LessonType& type : catalogue.lessons()) {
        for (const OptionSpec& spec : type.info.options) {
            if (app.get_option_no_throw(spec.flag()) == nullptr) {
                addLessonOption(app, spec, arguments.options);
            }
        }
    }
    addSharedOptions(app, arguments);
    addSwitch(app, "--present", Text::tr("Open on the whole screen"), arguments.presents);
    app.callback([&] {
        if (!arguments.lesson.empty() && catalogue.find(arguments.lesson) == nullptr) {
            throw CLI::ValidationError(say(Text::tr("There is no lesson “%1”.", arguments.lesson)));
        }
        for (const auto& [name, value] : arguments.options) {
            if (const Text objection = catalogue.objectionTo(arguments.lesson, name, value); !objection.empty()) {
                throw CLI::ValidationError(say(objection));
            }
        }
    });
    return parse(app, std::move(words), arguments);
}

} // namespace derivo
