#include "app/common/command_line.h"

#include "app/common/languages.h"
#include "core/lessons/course/fresh_exercise.h"
#include "core/lessons/course/grading.h"
#include "core/lessons/kit/request/notation_settings.h"
#include "widgets/plain/formats.h"

#include <derivo/internal/text/text_error.h>
#include <derivo/internal/text/unicode.h>

#include <CLI/CLI.hpp>

#include <sstream>

namespace derivo::app {

using namespace lessons;
using namespace widgets;

namespace {

/// A program or one of its subcommands, and the language of its help.
struct Command {
    CLI::App& app;
    const Translator& translator;

    [[nodiscard]] std::string say(const Text& text) const { return plainText(text, translator); }
    [[nodiscard]] Command subcommand(const std::string& name, const Text& help, const Text& group) const {
        return {*app.add_subcommand(name, say(help))->group(say(group)), translator};
    }
};

CLI::Option* addOption(const Command& command, const std::string& flag, const std::string& type, const Text& help,
                       const std::function<void(const std::string&)>& take) {
    return command.app.add_option_function<std::string>(flag, take, command.say(help))->type_name(type);
}

CLI::Option* addText(const Command& command, const std::string& flag, const std::string& type, const Text& help,
                     std::string& value) {
    return addOption(command, flag, type, help, [&value](const std::string& given) { value = given; });
}

void addSwitch(const Command& command, const std::string& flag, const Text& help, bool& value) {
    command.app.add_flag_callback(flag, [&value] { value = true; }, command.say(help));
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

CLI::Option* addLessonOption(const Command& command, const OptionSpec& spec, OptionValues& values) {
    if (spec.kind == OptionSpec::Kind::Flag) {
        return command.app.add_flag_callback(
            spec.flag(), [&values, name = spec.name] { values[name] = flagOn; }, command.say(spec.help));
    }
    const Text help = spec.fallback ? Text::tr("%1 (default: %2)", spec.help, *spec.fallback) : spec.help;
    return addOption(command, spec.flag(), typeOf(spec), help,
                     [&values, name = spec.name](const std::string& value) { values[name] = value; });
}

std::size_t countOf(const std::string& flag, const std::string& text) {
    if (const auto count = parseCount(text)) {
        return *count;
    }
    throw TextError(Text::tr("%1 needs a whole number, not “%2”.", flag, text));
}

std::uint32_t seedOf(const std::string& text) {
    constexpr std::size_t most = std::numeric_limits<std::uint32_t>::max();
    if (const auto seed = parseCount(text); seed && *seed <= most) {
        return static_cast<std::uint32_t>(*seed);
    }
    throw TextError(Text::tr("--seed takes a whole number from 0 to %1, not “%2”.", most, text));
}

void addPlaceOptions(const Command& command, Arguments& arguments) {
    addText(command, "--chapter", "NAME",
            Text::tr("The chapter in which steps are counted; for slides, a list with commas or “all”"),
            arguments.chapter);
    addOption(command, "--step", "N", Text::tr("The step to show; 0 is the chapter's starting point"),
              [&](const std::string& value) { arguments.step = countOf("--step", value); });
    addOption(command, "--grain", "fine|coarse", Text::tr("Count small or big steps"), [&](const std::string& value) {
        arguments.grain = value == "coarse" ? Grain::Coarse : Grain::Fine;
    })->check(CLI::IsMember({"fine", "coarse"}).description(""));
}

void addLookOptions(const Command& command, Arguments& arguments) {
    for (const OptionSpec& spec : notationSettings()) {
        addLessonOption(command, spec, arguments.notation)
            ->check([spec, translator = command.translator](
                        const std::string& value) { return plainText(spec.objectionTo(value), translator); },
                    "");
    }

    addText(command, "--theme", "NAME", Text::tr("The colours"), arguments.theme)->check(CLI::IsMember(themeNames()));
    std::vector<std::string> codes;
    std::ranges::transform(languages(), std::back_inserter(codes), &Language::code);
    addText(command, "--language", "CODE", Text::tr("The language of captions and messages"), arguments.language)
        ->check(CLI::IsMember(codes));
}

void addReadingOptions(const Command& command, Arguments& arguments) {
    addOption(command, "--regex", "R", Text::tr("A regular expression, in place of FILE"),
              [&](const std::string& value) { arguments.regex = value; });
    addText(command, "--plus", "union|repeat", Text::tr("What + means in an expression, instead of a guess"),
            arguments.plus)
        ->check(CLI::IsMember({"union", "repeat"}).description(""));
    addText(command, "--encoding", "NAME", Text::tr("The file's encoding, such as windows-1250, instead of a guess"),
            arguments.encoding);
    addOption(command, "--limit", "NAME=N", Text::tr("Change a limit; may be repeated"), [](const std::string&) {})
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast)
        ->each([&](const std::string& setting) { setLimit(arguments.limits, setting); })
        ->trigger_on_parse();
}

void addSharedOptions(const Command& command, Arguments& arguments) {
    addPlaceOptions(command, arguments);
    addLookOptions(command, arguments);
    addReadingOptions(command, arguments);
}

void addFormatOptions(const Command& command, CliArguments& arguments) {
    std::vector<std::string> formats{"json", "yacc", "jff", "derivo", "pptx", "beamer", "moodle"};
    std::ranges::transform(exportFormats(), std::back_inserter(formats), &ExportFormat::name);
    addText(command, "--format", "F", Text::tr("Without it, the extension of -o decides, else text"), arguments.format)
        ->check(CLI::IsMember(formats));
    addText(command, "-o,--output", "FILE", Text::tr("Write there instead of to standard output"), arguments.output);
    addSwitch(command, "--bom", Text::tr("Start CSV with a byte order mark, which Excel needs"), arguments.wantsBom);
}

void setMarks(SheetChoice& choice, const std::string& list) {
    constexpr std::size_t mostMarks = 1000;
    for (const std::string& setting : listedIn(list)) {
        const std::size_t sign = setting.find('=');
        const auto marks = sign == std::string::npos ? std::nullopt : parseCount(setting.substr(sign + 1));
        if (!marks || *marks == 0 || *marks > mostMarks) {
            throw TextError(Text::tr("--marks takes a task and from 1 to %1 marks, such as table=6, not “%2”.",
                                     mostMarks, setting));
        }
        choice.marks[setting.substr(0, sign)] = *marks;
    }
}

void addSheetOptions(const Command& command, CliArguments& arguments) {
    command.app.add_flag_callback(
        "--worksheet", [&] { arguments.sheet = SheetKind::Blank; },
        command.say(Text::tr("With the tables blank, to fill in by hand")));
    command.app.add_flag_callback(
        "--answers", [&] { arguments.sheet = SheetKind::Answers; }, command.say(Text::tr("The same sheet, filled in")));
    SheetChoice& choice = arguments.sheetChoice;
    addOption(command, "--ask", "PANES",
              Text::tr("What the sheet asks for, in place of its usual tasks: a list with commas"),
              [&](const std::string& list) { choice.asked = listedIn(list); });
    addOption(command, "--give", "PANES", Text::tr("What the sheet prints filled in: a list with commas"),
              [&](const std::string& list) { choice.given = listedIn(list); });
    addOption(command, "--marks", "PANE=N,…", Text::tr("The marks for these tasks"),
              [&](const std::string& list) { setMarks(choice, list); });
    addText(command, "--title", "TEXT", Text::tr("The title of the sheet"), arguments.sheetTitle);
}

void addOutputOptions(const Command& command, CliArguments& arguments) {
    addFormatOptions(command, arguments);
    addSheetOptions(command, arguments);
    addText(command, "--pane", "NAME",
            Text::tr("Only this pane, such as tree or automaton; for slides, a list with commas"), arguments.pane);
    addText(command, "--steps", "all|A-B", Text::tr("Make a slide of each of these steps, or print its caption"),
            arguments.steps)
        ->excludes("--step");
    addText(command, "--aspect", "16:9|4:3", Text::tr("The shape of the slides"), arguments.aspect)
        ->check(CLI::IsMember({"16:9", "4:3"}).description(""));
    addSwitch(command, "--no-captions", Text::tr("Leave the captions off the slides"), arguments.hidesCaptions);
    addSwitch(command, "--transparent", Text::tr("Leave a picture's background out"), arguments.isTransparent);
    addSwitch(command, "--handout", Text::tr("The whole lesson on A4 pages, as PDF"), arguments.wantsHandout);
    addSwitch(command, "--trace", Text::tr("Add each configuration of the parse to JSON"), arguments.wantsTrace);
    addSwitch(command, "--summary", Text::tr("Verdicts and counts only"), arguments.wantsSummary);
    addSwitch(command, "--check", Text::tr("Exit with 1 on a conflict or a rejected word"), arguments.checks);
}

template <class Parsed>
std::variant<Parsed, ExitStatus> parse(const Command& command, std::vector<std::string> words, const Parsed& parsed) {
    command.app.set_version_flag("--version", command.app.get_name() + " " DERIVO_VERSION);
    command.app.failure_message([&](const CLI::App* failed, const CLI::Error& error) {
        return failed->get_name() + ": error: " + error.what() + "\n" +
               command.say(Text::tr("Run with --help for the options.")) + "\n";
    });
    try {
        std::ranges::reverse(words);
        command.app.parse(words);
        return parsed;
    } catch (const TextError& error) {
        command.app.exit(CLI::ValidationError(command.say(error.message())));
        return ExitStatus::BadInput;
    } catch (const CLI::ParseError& error) {
        return command.app.exit(error) == 0 ? ExitStatus::Success : ExitStatus::BadInput;
    }
}

/// With --regex, a file can only be the second one.
void settleFiles(const LessonInfo& info, CliArguments& arguments) {
    if (arguments.regex && info.find(secondOption) != nullptr && arguments.secondFile.empty() &&
        !arguments.options.contains(secondOption)) {
        std::swap(arguments.file, arguments.secondFile);
    }
    if (arguments.regex.has_value() != arguments.file.empty()) {
        throw TextError(Text::tr("Give either a FILE or --regex."));
    }
}

void addGenerateCommand(const Command& program, CliArguments& arguments) {
    const Command command = program.subcommand(
        generateCommand, Text::tr("A fresh exercise, or variants of one for an exam"), Text::tr("For a course"));
    command.app.callback([&] { arguments.lesson = generateCommand; });
    std::vector<std::string> kinds;
    std::ranges::transform(exerciseKinds(), std::back_inserter(kinds), &ExerciseKind::name);
    addText(command, "--class", "NAME", Text::tr("What it is to be, and no weaker"), arguments.exercise)
        ->required()
        ->check(CLI::IsMember(kinds));
    addOption(command, "--seed", "N", Text::tr("The same seed gives the same exercise; without one, any"),
              [&](const std::string& value) { arguments.seed = seedOf(value); });
    addOption(command, "--variants", "N", Text::tr("How many different ones"),
              [&](const std::string& value) { arguments.variants = countOf("--variants", value); });
    addSwitch(command, "--even", Text::tr("Variants of one size"), arguments.wantsEvenVariants);
    addSheetOptions(command, arguments);
    addLookOptions(command, arguments);
    addFormatOptions(command, arguments);
}

void addGradeCommand(const Command& program, CliArguments& arguments) {
    const Command command = program.subcommand(gradeCommand, Text::tr("Holds submissions against a model answer"),
                                               Text::tr("For a course"));
    command.app.callback([&] {
        arguments.lesson = gradeCommand;
        if (arguments.regex && !arguments.file.empty()) {
            arguments.submissions.insert(arguments.submissions.begin(), std::exchange(arguments.file, {}));
        }
        if (arguments.submissions.empty()) {
            throw TextError(Text::tr("Give the model answer, and then the submissions."));
        }
    });
    addText(command, "FILE", "", Text::tr("The model answer"), arguments.file);
    command.app.add_option("SUBMISSIONS", arguments.submissions, command.say(Text::tr("Files, or folders of them")))
        ->allow_extra_args(true);
    for (const OptionSpec& spec : gradingOptions()) {
        addLessonOption(command, spec, arguments.options);
    }
    addSwitch(command, "--check", Text::tr("Exit with 1 unless every submission passes"), arguments.checks);
    addReadingOptions(command, arguments);
    addLookOptions(command, arguments);
    addFormatOptions(command, arguments);
}

void addLessonArguments(const Command& command, const LessonInfo& info, CliArguments& arguments) {
    command.app.callback([&] {
        arguments.lesson = info.name;
        settleFiles(info, arguments);
    });
    addText(command, "FILE", "", Text::tr("The grammar, automaton or expression, or - for standard input"),
            arguments.file);
    for (const OptionSpec& spec : info.options) {
        addLessonOption(command, spec, arguments.options);
    }
    if (info.find(secondOption) != nullptr) {
        addText(command, "SECOND_FILE", "", Text::tr("The second grammar, automaton or expression"),
                arguments.secondFile)
            ->excludes("--second");
    }
    if (info.find(inputOption) != nullptr) {
        addText(command, "--input-file", "FILE", Text::tr("Read the word or the source text from a file"),
                arguments.inputFile)
            ->excludes("--input");
    }
    if (info.find("k") == nullptr) {
        addOption(command, "-k", "", {}, [](const std::string&) {})->check(CLI::IsMember({"1"}))->group("");
    }
    addSharedOptions(command, arguments);
    addOutputOptions(command, arguments);
}

Text lessonNames(const Catalogue& catalogue) {
    std::vector<Text> names;
    std::ranges::transform(catalogue.lessons(), std::back_inserter(names),
                           [](const LessonType& type) { return Text::verbatim(type.info.name); });
    return Text::list(names);
}

} // namespace

std::vector<std::string> listedIn(const std::string& list) {
    std::vector<std::string> names;
    std::istringstream stream(list);
    for (std::string name; std::getline(stream, name, ',');) {
        if (!name.empty()) {
            names.push_back(toUtf8(trimmed(toCodePoints(name))));
        }
    }
    return names;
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

std::variant<CliArguments, ExitStatus> parseCliArguments(const Catalogue& catalogue, std::vector<std::string> words,
                                                         const Translator& translator) {
    const std::string first = words.empty() ? "" : words.front();
    const LessonType* lesson = catalogue.find(first);
    if (lesson == nullptr && !first.starts_with('-') && first != generateCommand && first != gradeCommand) {
        std::cerr << "derivo-cli: error: "
                  << plainText(Text::tr("Start with a lesson, one of %1, and then a file. Run with --help for more.",
                                        lessonNames(catalogue)),
                               translator)
                  << '\n';
        return ExitStatus::BadInput;
    }
    CliArguments arguments;
    arguments.translator = translator;
    CLI::App parser(
        plainText(Text::tr("Runs a lesson on a grammar. For a lesson's options: derivo-cli LESSON --help"), translator),
        "derivo-cli");
    parser.require_subcommand(1);
    const Command program{parser, translator};
    // Declaring every command with its options would take longer than most lessons do.
    if (lesson != nullptr) {
        addLessonArguments(program.subcommand(first, lesson->info.summary, Text::tr("Lessons")), lesson->info,
                           arguments);
    } else {
        for (const LessonType& type : catalogue.lessons()) {
            static_cast<void>(program.subcommand(type.info.name, type.info.summary, Text::tr("Lessons")));
        }
        addGenerateCommand(program, arguments);
        addGradeCommand(program, arguments);
    }
    return parse(program, std::move(words), arguments);
}

std::variant<Arguments, ExitStatus> parseWindowArguments(const Catalogue& catalogue, std::vector<std::string> words) {
    Arguments arguments;
    const Translator english;
    CLI::App parser(plainText(Text::tr("A workbench for grammars and parsing")), "derivo");
    const Command command{parser, english};
    addText(command, "FILE", "", Text::tr("The grammar to open"), arguments.file);
    addText(command, "--lesson", "NAME", Text::tr("One of %1", lessonNames(catalogue)), arguments.lesson);
    for (const LessonType& type : catalogue.lessons()) {
        for (const OptionSpec& spec : type.info.options) {
            if (command.app.get_option_no_throw(spec.flag()) == nullptr) {
                addLessonOption(command, spec, arguments.options);
            }
        }
    }
    addSharedOptions(command, arguments);
    addSwitch(command, "--present", Text::tr("Open on the whole screen"), arguments.presents);
    command.app.callback([&] {
        if (!arguments.lesson.empty() && catalogue.find(arguments.lesson) == nullptr) {
            throw TextError(Text::tr("There is no lesson “%1”.", arguments.lesson));
        }
        for (const auto& [name, value] : arguments.options) {
            if (const Text objection = catalogue.objectionTo(arguments.lesson, name, value); !objection.empty()) {
                throw TextError(objection);
            }
        }
    });
    return parse(command, std::move(words), arguments);
}

} // namespace derivo::app
