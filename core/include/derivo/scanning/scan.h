// Cuts a text into tokens by the longest match. The scanner remembers each state and position from which it once had to
// retreat, and never goes that way again (Reps, "Maximal-munch" tokenization in linear time, 1998).
#pragma once

#include <derivo/scanning/scanner.h>

#include <optional>
#include <string_view>
#include <variant>

namespace derivo {

/// Offsets and lengths count characters from 0.
struct ScannedToken {
    TokenRuleId rule;
    std::size_t offset = 0;
    std::size_t length = 0;

    [[nodiscard]] std::u32string_view in(std::u32string_view text) const { return text.substr(offset, length); }
    bool operator==(const ScannedToken&) const = default;
};

/// No rule matches anything that begins at `offset`.
struct ScanError {
    std::size_t offset = 0;
    /// How far the head came. Past `offset`, a token was begun and not finished.
    std::size_t reached = 0;
    /// The state there.
    StateId state{};
};

struct ScanResult {
    /// Without what is skipped. After an error, those before it.
    std::vector<ScannedToken> tokens{};
    std::optional<ScanError> error{};
    /// The moves that the DFA made, with those that it took back.
    std::size_t moves = 0;
};

/// The DFA read the character at `offset`.
struct HeadMoved {
    std::size_t offset;
    StateId from;
    StateId to;
};

enum class HeadStop : std::uint8_t {
    EndOfText,
    NoMove,
    KnownDeadEnd, ///< An earlier lexeme went on from this state at this position, and met no accepting state.
};

/// The head stopped before the character at `head`, and goes back to the end of the lexeme. Skipped ones are reported
/// too.
struct LexemeCut {
    ScannedToken lexeme;
    StateId acceptedIn;
    std::size_t head;
    StateId stoppedIn;
    HeadStop stop;
};

struct ScanFailed {
    ScanError error;
};

using ScanStep = std::variant<HeadMoved, LexemeCut, ScanFailed>;

/// Stops at the first error. Throws Cancelled, and LimitReached if it takes back more moves than the limit on work.
/// Time: linear in the text, with at most one move for each state and position.
ScanResult scan(const Scanner& scanner, std::u32string_view text, const Observer<ScanStep>& observer = {},
                const Budget& budget = {});

} // namespace derivo
