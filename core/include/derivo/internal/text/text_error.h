// An error with a message for the user.
#pragma once

#include <derivo/internal/text/typesetting.h>

#include <stdexcept>

namespace derivo {

/// `what` is the message in English.
class TextError : public std::runtime_error {
public:
    explicit TextError(Text message) : std::runtime_error(plainText(message)), m_message(std::move(message)) {}
    [[nodiscard]] const Text& message() const { return m_message; }

private:
    Text m_message;
};

} // namespace derivo
