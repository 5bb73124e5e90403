#include "core/lessons/kit/writing/input_text.h"

#include "core/lessons/kit/request/source_input.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo::lessons {

Text inputAsTyped(const Request& request) {
    constexpr std::size_t longest = 48;
    if (!request.source || request.input.empty()) {
        return request.text.shortened(request.input);
    }
    std::u32string shown(trimmed(request.source->text).substr(0, longest + 1));
    std::ranges::replace_if(shown, isSpace, U' ');
    return sourceExcerpt(shown, longest);
}

Text howInputIsRead(const Request& request) {
    constexpr std::size_t longest = 40;
    if (request.source) {
        return Text::tr("These are the tokens of the text “%1”.",
                        sourceExcerpt(trimmed(request.source->text), longest));
    }
    return request.reading && request.reading->lexicon && !request.input.empty()
               ? Text::tr("The input is read as names of tokens, not as source text.")
               : Text();
}

} // namespace derivo::lessons
