#include "app/common/code_pages.h"

#include <derivo/internal/formats/decoding.h>
#include <derivo/internal/text/text_error.h>
#include <derivo/internal/text/unicode.h>

#include <iconv.h>
#include <uchardet.h>

#include <bit>
#include <cstdint>

namespace derivo::app {
namespace {

std::string converted(std::string bytes, const std::string& encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding.c_str());
    if (std::bit_cast<std::intptr_t>(converter) == -1) {
        throw TextError(Text::tr("There is no encoding “%1”.", encoding));
    }
    constexpr std::size_t mostBytesForOne = 4;
    std::string text(bytes.size() * mostBytesForOne, '\0');
    char* in = bytes.data();
    char* out = text.data();
    std::size_t inLeft = bytes.size();
    std::size_t outLeft = text.size();
    iconv(converter, &in, &inLeft, &out, &outLeft);
    // Some code pages hold a letter back in case an accent follows.
    iconv(converter, nullptr, nullptr, &out, &outLeft);
    iconv_close(converter);
    text.resize(text.size() - outLeft);
    if (inLeft > 0) {
        throw InputError(
            placeAfter(text),
            Text::tr(
                "This is not a character of %1. Name the right encoding with --encoding, or save the file as UTF-8.",
                encoding));
    }
    return text;
}

/// All that is not ASCII is ε, λ or Λ of the Greek code pages, and in no word. That is too little for uchardet.
bool hasOnlyGreekEmptyWords(const std::string& bytes) {
    const auto isAscii = [](char byte) { return static_cast<unsigned char>(byte) < 0x80; };
    const auto isInWord = [&](std::size_t at) {
        return at < bytes.size() && (!isAscii(bytes[at]) || isLetter(static_cast<char32_t>(bytes[at])));
    };
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        const bool isEmptyWord = bytes[at] == '\xE5' || bytes[at] == '\xEB' || bytes[at] == '\xCB';
        if (!isAscii(bytes[at]) && (!isEmptyWord || isInWord(at - 1) || isInWord(at + 1))) {
            return false;
        }
    }
    return true;
}

std::string guessedEncoding(const std::string& bytes) {
    if (hasOnlyGreekEmptyWords(bytes)) {
        return "WINDOWS-1253";
    }
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(), bytes.size());
    uchardet_data_end(detector.get());
    const std::string name = uchardet_get_charset(detector.get());
    return name.empty() ? "WINDOWS-1252" : name;
}

} // namespace

DecodedText decodeAnyText(const std::string& bytes, const std::string& encoding) {
    if (!encoding.empty()) {
        return {decodeText(converted(bytes, encoding))};
    }
    try {
        return {decodeText(bytes)};
    } catch (const InputError& error) {
        // Control characters mean a binary file or damaged UTF-16, and a real arrow means damaged UTF-8.
        if (findBinary(bytes) != std::string::npos || bytes.find("→") != std::string::npos) {
            throw;
        }
        const std::string guess = guessedEncoding(bytes);
        const Text note = Text::tr("This file is not in UTF-8, and is read as %1. If that is wrong, use File ▸ Reopen "
                                   "with Encoding, or --encoding.",
                                   guess);
        return {decodeText(converted(bytes, guess)), Diagnostic{Severity::Note, error.diagnostic().range, note}};
    }
}

} // namespace derivo::app
