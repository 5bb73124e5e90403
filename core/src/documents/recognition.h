// The first stage of reading, which decides from the whole text what it is. The formats of other tools are tried
// first, each by a mark of its own. Any other text is in Derivo's notation, and the kinds of document are asked.
#pragma once

#include <derivo/internal/documents/document_kind.h>

#include <functional>

namespace derivo {

struct Format {
    /// For the line that says how a text was read. A format that is converted or only named has none.
    Text name{};
    /// What a text in it is taken for until it is read.
    const DocumentKind* kind = &kindOf<Grammar>();
    /// Takes linear time, and says no to whatever the manual documents as Derivo's own notation.
    std::function<bool(std::string_view text)> recognises;
    /// Sets the content unless there is an error, which it reports or throws as InputError.
    std::function<void(std::string_view text, const Budget& budget, Reading& reading)> read;
    /// The reader makes a text of Derivo's own, and the limit on length is for that one.
    bool isConverted = false;
};

/// None for Derivo's own notations.
std::optional<Format> recogniseFormat(std::string_view text);

Reading readAs(const Format& format, std::string_view text, const Budget& budget);
Reading readOwnNotation(std::string_view text, PlusMeaning plus, const Budget& budget);

} // namespace derivo
