// The hints for a scanner's subsets and its run, and the objections to wrong answers. The view and the text must
// outlive what these return.
#pragma once

#include "core/lessons/model/guidance.h"
#include "core/lessons/topics/scanning/scanner_view.h"

namespace derivo::lessons {

/// For the subset that these characters lead to, or for the first subset if `from` is invalid. The first `named` states
/// of the DFA may be given by their names.
Guidance guidanceOnSubset(const ScannerView& view, StateId from, const CharSet& on, std::size_t named);
/// For the token that a state of the DFA accepts.
Guidance guidanceOnWinner(const ScannerView& view, StateId state);

/// Where a run stands.
struct ScanSituation {
    StateId state{0};
    /// None at the end of the text.
    std::optional<char32_t> ahead{};
    /// The last accepting state of this lexeme; invalid if there was none.
    StateId accepted{};
};

/// What a run says when no rule matches.
Text scanErrorAnswer();
/// For the next state, or else the token.
Guidance guidanceOnScanMove(const ScannerView& view, ScanSituation situation);
Guidance guidanceOnLexeme(const ScannerView& view, std::u32string_view text, ScannedToken token);
Guidance guidanceOnToken(const ScannerView& view, std::u32string_view lexeme);

/// As it is shown, and as it is typed.
Fact lexemeFact(std::u32string_view lexeme);
/// Each name once, or none if they are too many to click.
std::vector<Text> tokenChoices(const ScannerView& view);

} // namespace derivo::lessons
