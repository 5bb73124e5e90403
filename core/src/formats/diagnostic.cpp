#include <derivo/internal/formats/diagnostic.h>

#include <derivo/internal/text/typesetting.h>

namespace derivo {

InputError::InputError(SourceRange range, const Text& message)
    : std::runtime_error(plainText(message)), m_diagnostic{Severity::Error, range, message} {}

Text describe(const Diagnostic& diagnostic) {
    // Editors and scripts look for the English severities, so these stay.
    const char* severity = diagnostic.severity == Severity::Warning ? "warning" : "note";
    const Position place = diagnostic.range.begin;
    return Text::join({Text::verbatim(std::to_string(place.line) + ":" + std::to_string(place.column) + ": " +
                                      (diagnostic.severity == Severity::Error ? "error" : severity) + ": "),
                       diagnostic.message});
}

} // namespace derivo
