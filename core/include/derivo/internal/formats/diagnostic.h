// Messages about a place in the user's text.
#pragma once

#include <derivo/internal/text/text.h>

#include <optional>
#include <stdexcept>

namespace derivo {

/// Both count from 1; columns count code points.
struct Position {
    std::size_t line = 1;
    std::size_t column = 1;

    auto operator<=>(const Position&) const = default;
};

struct SourceRange {
    Position begin;
    Position end;
};

enum class Severity : std::uint8_t { Note, Warning, Error };

/// Replaces a range, which may be empty.
struct TextEdit {
    SourceRange range;
    std::string text;
};

/// A change of the text that mends an error, or turns a guess the other way.
struct Fix {
    Text label;
    TextEdit edit;

    static Fix adding(Text label, const std::string& line) { return {std::move(label), {{}, line + '\n'}}; }
    static Fix replacing(SourceRange range, const std::string& text) {
        return {Text::tr("Write %1", text), {range, text}};
    }
};

struct Diagnostic {
    Severity severity;
    SourceRange range;
    Text message;
    std::optional<Fix> fix{};
};

/// Bad input. `what` is the message in English.
class InputError : public std::runtime_error {
public:
    InputError(SourceRange range, const Text& message);
    [[nodiscard]] const Diagnostic& diagnostic() const { return m_diagnostic; }

private:
    Diagnostic m_diagnostic;
};

/// `line:column: error: message`
Text describe(const Diagnostic& diagnostic);

} // namespace derivo
