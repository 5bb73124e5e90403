#include "app/cli/run.h"

#include "app/cli/course_commands.h"
#include "app/cli/message_catalogue.h"
#include "app/cli/output.h"
#include "app/cli/progress.h"
#include "app/cli/selection.h"
#include "app/common/files.h"
#include "app/common/platform.h"
#include "widgets/plain/saving.h"

#include <derivo/internal/documents/document.h>
#include <derivo/internal/formats/attribute_messages.h>
#include <derivo/internal/text/text_error.h>

#include <algorithm>
#include <iostream>

namespace derivo::app {

using namespace lessons;

namespace {

void report(const std::string& source, const Diagnostic& diagnostic, const CliArguments& arguments) {
    std::cerr << (source == "-" ? "<stdin>" : source) << ':' << plainText(describe(diagnostic), arguments.translator)
              << '\n';
}

void report(const Text& message, const Translator& translator) {
    std::cerr << "derivo-cli: error: " << plainText(message, translator) << '\n';
}

std::string textOf(const std::string& path, const CliArguments& arguments) {
    DecodedText decoded = readTextFile(path, arguments.encoding, arguments.limits);
    if (decoded.guess) {
        report(path, *decoded.guess, arguments);
    }
    return std::move(decoded.text);
}

std::string sourceOf(const std::string& option, const CliArguments& arguments) {
    const std::map<std::string, std::string> files{{inputOption, arguments.inputFile},
                                                   {secondOption, arguments.secondFile}};
    const auto file = files.find(option);
    return file == files.end() || file->second.empty() ? "<" + option + ">" : file->second;
}

/// The window hides such an option. Here it can be given, and must not seem to have been obeyed.
void warnOfIdleOptions(const LessonInfo& info, const Request& request, const CliArguments& arguments) {
    for (const OptionSpec& spec : info.options) {
        const std::optional<OptionSpec::Condition>& needed = spec.shownWhen;
        if (needed && arguments.options.contains(spec.name) &&
            std::ranges::count(needed->values, request.option(needed->option)) == 0) {
            const Text message = Text::tr("%1 has no effect with %2 %3.", spec.flag(),
                                          info.find(needed->option)->flag(), request.option(needed->option));
            std::cerr << "derivo-cli: warning: " << plainText(message, arguments.translator) << '\n';
        }
    }
}

Output runLesson(const LessonType& type, const std::shared_ptr<const Reading>& reading, const CliArguments& arguments,
                 const Exporter* exporter) {
    const Request request = makeRequest(type, reading, arguments.options, Budget(arguments.limits), arguments.notation);
    for (const Diagnostic& diagnostic : request.second ? request.second->diagnostics : std::vector<Diagnostic>()) {
        report(sourceOf(secondOption, arguments), diagnostic, arguments);
    }
    warnOfIdleOptions(type.info, request, arguments);
    const ProgressWatch watch(request.budget, arguments.translator);
    return makeOutput(type, request, arguments, exporter);
}

/// A lesson that needs the semantic rules makes an error of the warning about their first problem.
bool mayBecomeError(const Diagnostic& diagnostic, const Reading& reading) {
    return reading.isWhole() && reading.attributes && !reading.attributes->problems().empty() &&
           diagnostic.range.begin == rangeOf(reading.attributes->problems().front().place).begin;
}

/// Gives the warnings that were held back, but for one that `work` throws as its error.
Output reportingAfter(const std::function<Output()>& work, std::vector<Diagnostic> held, const std::string& source,
                      const CliArguments& arguments) {
    const auto release = [&] {
        for (const Diagnostic& diagnostic : held) {
            report(source, diagnostic, arguments);
        }
    };
    try {
        Output output = work();
        release();
        return output;
    } catch (const InputError& error) {
        const std::string message = plainText(error.diagnostic().message);
        std::erase_if(held, [&](const Diagnostic& each) { return plainText(each.message) == message; });
        release();
        throw;
    } catch (...) {
        release();
        throw;
    }
}

void deliver(const Output& output, const CliArguments& arguments) {
    if (arguments.wantsBom) {
        writeOutput(arguments.output, widgets::utf8Mark + output.bytes);
    } else if (!output.isSaved) {
        writeOutput(arguments.output, output.bytes);
    }
}

/// `source` names what is being read, for the place of an error.
ExitStatus perform(const Catalogue& catalogue, CliArguments arguments, const Exporter* exporter, std::string& source) {
    if (arguments.lesson == generateCommand) {
        deliver(generateExercises(arguments, exporter), arguments);
        return ExitStatus::Success;
    }
    if (std::ranges::count(std::array{arguments.file, arguments.secondFile, arguments.inputFile}, "-") > 1) {
        throw TextError(Text::tr("Only one of the files can come from standard input."));
    }
    for (const auto& [option, path] :
         {std::pair(inputOption, arguments.inputFile), std::pair(secondOption, arguments.secondFile)}) {
        if (!path.empty()) {
            source = path;
            // An empty file must not pass for a missing option.
            arguments.options[option] = textOf(path, arguments) + (option == secondOption ? "\n" : "");
        }
    }
    source = arguments.regex ? "<regex>" : arguments.file;
    const PlusMeaning plus = plusMeaningOf(arguments.plus);
    const auto reading = std::make_shared<const Reading>(
        arguments.regex ? readExpression(*arguments.regex, plus)
                        : readDocument(textOf(source, arguments), plus, arguments.limits));
    std::vector<Diagnostic> held;
    for (const Diagnostic& diagnostic : reading->diagnostics) {
        if (mayBecomeError(diagnostic, *reading)) {
            held.push_back(diagnostic);
        } else {
            report(source, diagnostic, arguments);
        }
    }
    if (!reading->isWhole()) {
        return ExitStatus::BadInput;
    }
    const auto work = [&] {
        return arguments.lesson == gradeCommand
                   ? gradeSubmissions(reading, arguments, exporter)
                   : runLesson(*catalogue.find(arguments.lesson), reading, arguments, exporter);
    };
    const Output output = reportingAfter(work, std::move(held), source, arguments);
    if (!output.remark.empty()) {
        report(source, {Severity::Warning, {}, output.remark}, arguments);
    }
    deliver(output, arguments);
    return output.isNegative ? ExitStatus::NegativeVerdict : ExitStatus::Success;
}

} // namespace
ExitStatus runCommand(const Catalogue& catalogue, const CliArguments& arguments, const Exporter* exporter) {
    std::string source;
    try {
        return perform(catalogue, arguments, exporter, source);
    } catch (const OptionError& error) {
        report(sourceOf(error.option(), arguments), error.diagnostic(), arguments);
    } catch (const InputError& error) {
        report(source, error.diagnostic(), arguments);
    }
    return ExitStatus::BadInput;
}

int runCommandLine(int argc, char** argv,
                   const std::function<ExitStatus(const Catalogue&, const CliArguments&)>& perform) {
    Translator translator;
    try {
        useBinaryStreams();
        const std::vector<std::string> words = wordsOf(argc, argv);
        translator = translatorFor(languageIn(words));
        const Catalogue catalogue;
        const auto parsed = parseCliArguments(catalogue, words, translator);
        const auto* status = std::get_if<ExitStatus>(&parsed);
        return static_cast<int>(status != nullptr ? *status : perform(catalogue, std::get<CliArguments>(parsed)));
    } catch (const TextError& error) {
        report(error.message(), translator);
    } catch (const LimitReached& reached) {
        report(describe(reached), translator);
        return static_cast<int>(ExitStatus::LimitReached);
    } catch (const std::bad_alloc&) {
        report(Text::tr("There is not enough memory for this."), translator);
        return static_cast<int>(ExitStatus::LimitReached);
    } catch (const std::exception& error) {
        std::cerr << "derivo-cli: internal error: " << error.what() << '\n';
    }
    return static_cast<int>(ExitStatus::BadInput);
}

} // namespace derivo::app
