#include "app/cli/course_commands.h"
#include "app/cli/huge_pages.h"
#include "app/cli/output.h"
#include "app/cli/progress.h"
#include "app/cli/selection.h"
#include "app/common/files.h"
#include "app/common/languages.h"
#include "core/formats/documents/document.h"
#include "widgets/painting/language.h"

#include <QFile>
#include <QGuiApplication>
#include <QLoggingCategory>

#include <iostream>

namespace derivo {
namespace {

void report(const std::string& source, const Diagnostic& diagnostic) {
    std::cerr << (source == "-" ? "<stdin>" : source) << ':' << toQString(describe(diagnostic)).toStdString() << '\n';
}

void report(const Text& message) {
    std::cerr << "derivo-cli: error: " << toQString(message).toStdString() << '\n';
}

/// Pictures need fonts, but never a display. Text needs neither, and starts faster without.
std::unique_ptr<QCoreApplication> makeApplication(const CliArguments& arguments, int& argc, char** argv) {
    const std::vector<ExportFormat> formats = exportFormats();
    const auto format = std::ranges::find(formats, chosenFormat(arguments), &ExportFormat::name);
    if (!chosenDeckFormat(arguments) && (format == formats.end() || !format->isPicture)) {
        return std::make_unique<QCoreApplication>(argc, argv);
    }
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    // Without a desktop session Qt warns of things that pictures do not need.
    QLoggingCategory::setFilterRules("default.warning=false");
    return std::make_unique<QGuiApplication>(argc, argv);
}

void deliver(const QByteArray& bytes, const std::string& path) {
    if (!path.empty() && path != "-") {
        saveFile(QString::fromStdString(path), bytes);
        return;
    }
    QFile out;
    if (!out.open(stdout, QIODevice::WriteOnly) || out.write(bytes) != bytes.size() || !out.flush()) {
        throw TextError(Text::tr("The output could not be written: %1", verbatim(out.errorString())));
    }
}

std::string textOf(const std::string& path, const CliArguments& arguments) {
    DecodedText decoded = readTextFile(QString::fromStdString(path), arguments.encoding, arguments.limits);
    if (decoded.guess) {
        report(path, *decoded.guess);
    }
    return std::move(decoded.text);
}

std::string sourceOf(const std::string& option, const CliArguments& arguments) {
    const std::map<std::string, std::string> files{{inputOption, arguments.inputFile},
                                                   {secondOption, arguments.secondFile}};
    const auto file = files.find(option);
    return file == files.end() || file->second.empty() ? "<" + option + ">" : file->second;
}

Output teach(const LessonType& type, const std::shared_ptr<const Reading>& reading, const CliArguments& arguments) {
    const Request request = makeRequest(type, reading, arguments.options, Budget(arguments.limits), arguments.notation);
    for (const Diagnostic& diagnostic : request.second ? request.second->diagnostics : std::vector<Diagnostic>()) {
        report(sourceOf(secondOption, arguments), diagnostic);
    }
    const ProgressWatch watch(request.budget);
    return makeOutput(type, request, arguments);
}

/// `source` names what is being read, for the place of an error.
ExitStatus perform(const Catalogue& catalogue, CliArguments arguments, std::string& source) {
    if (arguments.lesson == generateCommand) {
        deliver(generateExercises(arguments).bytes, arguments.output);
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
    for (const Diagnostic& diagnostic : reading->diagnostics) {
        report(source, diagnostic);
    }
    if (!reading->isWhole()) {
        return ExitStatus::BadInput;
    }
    const Output output = arguments.lesson == gradeCommand
                              ? gradeSubmissions(reading, arguments)
                              : teach(*catalogue.find(arguments.lesson), reading, arguments);
    if (!output.remark.empty()) {
        report(source, {Severity::Warning, {}, output.remark});
    }
    if (!output.isSaved) {
        deliver(output.bytes, arguments.output);
    }
    return output.isNegative ? ExitStatus::NegativeVerdict : ExitStatus::Success;
}

std::variant<CliArguments, ExitStatus> parseArguments(const Catalogue& catalogue, int argc, char** argv) {
    const std::vector<std::string> words = wordsOf(argc, argv);
    if (languageIn(words).empty()) {
        return parseCliArguments(catalogue, words);
    }
    int ownArguments = 1;
    const QCoreApplication application(ownArguments, argv);
    const Translations translations(languageIn(words));
    return parseCliArguments(catalogue, words);
}

ExitStatus run(int argc, char** argv) {
    const Catalogue catalogue;
    const auto parsed = parseArguments(catalogue, argc, argv);
    if (const auto* status = std::get_if<ExitStatus>(&parsed)) {
        return *status;
    }
    const auto& arguments = std::get<CliArguments>(parsed);
    // Qt must not take a word such as "-style" for an option of its own.
    int ownArguments = 1;
    std::unique_ptr<QCoreApplication> application;
    std::optional<Translations> translations;
    std::string source;
    try {
        application = makeApplication(arguments, ownArguments, argv);
        translations.emplace(arguments.language);
        return perform(catalogue, arguments, source);
    } catch (const OptionError& error) {
        report(sourceOf(error.option(), arguments), error.diagnostic());
    } catch (const InputError& error) {
        report(source, error.diagnostic());
    } catch (const TextError& error) {
        report(error.message());
    } catch (const LimitReached& reached) {
        report(describe(reached));
        return ExitStatus::LimitReached;
    } catch (const std::bad_alloc&) {
        report(Text::tr("There is not enough memory for this."));
        return ExitStatus::LimitReached;
    }
    return ExitStatus::BadInput;
}

} // namespace
} // namespace derivo

int main(int argc, char** argv) {
    derivo::preferHugePages();
    try {
        return static_cast<int>(derivo::run(argc, argv));
    } catch (const std::exception& error) {
        std::cerr << "derivo-cli: internal error: " << error.what() << '\n';
        return static_cast<int>(derivo::ExitStatus::BadInput);
    }
}
