// The command lines of both programs, made from the catalogue. This is the only place that knows CLI11.
#pragma once
#include "core/lessons/catalogue.h"
#include "core/lessons/model/moment.h"
#include "core/lessons/practice/worksheet.h"

#include <derivo/internal/text/typesetting.h>

namespace derivo::app {

enum class ExitStatus : std::uint8_t { Success = 0, NegativeVerdict = 1, BadInput = 2, LimitReached = 3 };

/// The commands of derivo-cli that are no lessons.
inline constexpr const char* generateCommand = "generate";
inline constexpr const char* gradeCommand = "grade";

/// What both programs take.
struct Arguments {
    std::string file;
    /// In place of the file.
    std::optional<std::string> regex;
    std::string plus;
    std::string lesson;
    lessons::OptionValues options;
    std::string chapter;
    std::optional<std::size_t> step;
    lessons::Grain grain = lessons::Grain::Fine;
    lessons::OptionValues notation;
    std::string encoding;
    std::string theme;
    std::string language;
    Limits limits;
    bool presents = false;
};

struct CliArguments : Arguments {
    /// For the language that was asked for.
    Translator translator;
    std::string secondFile;
    std::string inputFile;
    std::string format;
    std::string output;
    std::string pane;
    std::string steps;
    std::optional<lessons::SheetKind> sheet;
    lessons::SheetChoice sheetChoice;
    std::string sheetTitle;
    /// For generate.
    std::string exercise;
    std::optional<std::uint32_t> seed;
    std::size_t variants = 1;
    bool wantsEvenVariants = false;
    /// For grade.
    std::vector<std::string> submissions;
    std::string aspect;
    bool hidesCaptions = false;
    bool isTransparent = false;
    bool wantsHandout = false;
    bool wantsBom = false;
    bool wantsTrace = false;
    bool wantsSummary = false;
    bool checks = false;
};

/// For before they are parsed, so that the help is in that language too. Empty if none is given.
std::string languageIn(const std::vector<std::string>& words);

/// A status means that there is nothing more to do: help, the version or an error has been printed.
std::variant<CliArguments, ExitStatus> parseCliArguments(const lessons::Catalogue& catalogue,
                                                         std::vector<std::string> words, const Translator& translator);
std::variant<Arguments, ExitStatus> parseWindowArguments(const lessons::Catalogue& catalogue,
                                                         std::vector<std::string> words);

/// The names in a list with commas.
std::vector<std::string> listedIn(const std::string& list);

} // namespace derivo::app
