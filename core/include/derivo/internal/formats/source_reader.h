// Source text as the input of a grammar with token rules.
#pragma once
#include <derivo/internal/formats/lexicon.h>
#include <derivo/scanning/scan.h>

#include <variant>

namespace derivo {

/// An input that starts with this lists terminals by name, which serves where no source text gives them.
inline constexpr std::string_view terminalsMark = "%tokens";

struct ScannedWord {
    Word word;
    /// With a token for each symbol.
    ScanResult scanned;
};

/// The terminals are those of the document's grammar. A token that it does not use is an error too.
std::variant<ScannedWord, Diagnostic> readSource(const Lexicon& lexicon, std::u32string_view text,
                                                 const Budget& budget);

/// A short text of one line that is scanned into the terminals of these names, if one is found.
std::optional<std::string> writeSource(const Lexicon& lexicon, const std::vector<std::string>& terminals,
                                       const Budget& budget);

/// Line ends part the texts of a list. So do commas if no token can hold one, or else semicolons if none can hold
/// those.
std::vector<std::string> splitSourceList(const Lexicon& lexicon, std::string_view text, const Budget& budget);

} // namespace derivo
