#include <derivo/attributes/value.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <limits>
#include <optional>
#include <stdexcept>
#include <utility>

namespace derivo {

struct AttributeValue::Compound {
    std::string name;
    std::vector<AttributeValue> arguments;
    std::size_t size = 0;

    Compound() = default;
    Compound(const Compound&) = delete;
    Compound(Compound&&) = delete;
    Compound& operator=(const Compound&) = delete;
    Compound& operator=(Compound&&) = delete;

    /// Empties each term that dies with this one first, so that no destructor runs within another's.
    ~Compound() {
        std::vector<std::shared_ptr<Compound>> open;
        for (giveTermsTo(open); !open.empty();) {
            const std::shared_ptr<Compound> last = std::move(open.back());
            open.pop_back();
            if (last.use_count() == 1) {
                last->giveTermsTo(open);
            }
        }
    }

    void giveTermsTo(std::vector<std::shared_ptr<Compound>>& terms) {
        for (AttributeValue& argument : arguments) {
            if (auto* term = std::get_if<std::shared_ptr<Compound>>(&argument.m_content)) {
                terms.push_back(std::move(*term));
            }
        }
        arguments.clear();
    }
};

namespace {

enum class Quoting : std::uint8_t { Bare, Quoted };

/// Fifteen digits hide the noise of binary fractions: 0.1 + 0.2 is 0.3.
std::string realText(double value) {
    constexpr int digits = 15;
    std::array<char, 32> buffer{};
    char* const end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value == 0 ? 0.0 : value,
                                    std::chars_format::general, digits)
                          .ptr;
    const std::string text(buffer.data(), end);
    return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

std::string stringLiteral(std::string_view text) {
    constexpr std::string_view escaped = "\n\t\"\\";
    constexpr std::string_view letters = "nt\"\\";
    std::string literal = "\"";
    for (const char c : text) {
        if (const std::size_t index = escaped.find(c); index != std::string_view::npos) {
            literal += {'\\', letters[index]};
        } else {
            literal += c;
        }
    }
    return literal + '"';
}

/// All of a value but a term's arguments. A string is cut after `mostBytes`.
std::string headText(const AttributeValue& value, Quoting quoting, std::size_t mostBytes) {
    switch (value.type()) {
    case ValueType::Integer:
        return std::to_string(value.integer());
    case ValueType::Real:
        return realText(value.real());
    case ValueType::Boolean:
        return value.boolean() ? "true" : "false";
    case ValueType::Term:
        return value.termName();
    case ValueType::String:
        break;
    }
    const std::string_view shown = std::string_view(value.string()).substr(0, mostBytes);
    return quoting == Quoting::Quoted ? stringLiteral(shown) : std::string(shown);
}

/// It may stop once it has more than `mostBytes`.
std::string valueText(const AttributeValue& value, Quoting quoting, std::size_t mostBytes) {
    std::string text = headText(value, quoting, mostBytes);
    std::vector<std::pair<const AttributeValue*, std::size_t>> open{{&value, 0}};
    while (!open.empty() && text.size() <= mostBytes) {
        const std::span<const AttributeValue> arguments = open.back().first->arguments();
        const std::size_t next = open.back().second++;
        if (next == arguments.size()) {
            text += arguments.empty() ? "" : ")";
            open.pop_back();
        } else {
            text += (next == 0 ? "(" : ", ") + headText(arguments[next], quoting, mostBytes);
            open.emplace_back(&arguments[next], 0);
        }
    }
    return text;
}

template <class Number, class... Base> std::optional<Number> numberSpelt(std::string_view text, Base... base) {
    Number number{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number, base...);
    if (end != text.data() + text.size() || error == std::errc::invalid_argument) {
        return std::nullopt;
    }
    if (error != std::errc()) {
        throw std::out_of_range("the number is too large");
    }
    return number;
}

std::optional<AttributeValue> numberInLexeme(std::string_view text) {
    constexpr int hexadecimal = 16;
    text.remove_prefix(text.starts_with('+') && !text.starts_with("+-") ? 1 : 0);
    if (text.empty()) {
        return std::nullopt;
    }
    const bool isHex = (text.starts_with("0x") || text.starts_with("0X")) && !text.substr(2).starts_with('-');
    if (const auto whole =
            isHex ? numberSpelt<std::int64_t>(text.substr(2), hexadecimal) : numberSpelt<std::int64_t>(text)) {
        return AttributeValue::ofInteger(*whole);
    }
    // The names inf and nan are no numbers here.
    const bool isDecimal = text.find_first_not_of("0123456789.eE+-") == std::string_view::npos;
    const std::optional<double> real = isDecimal ? numberSpelt<double>(text) : std::nullopt;
    return real ? std::optional(AttributeValue::ofReal(*real)) : std::nullopt;
}

const std::string* nameSpeltBy(const AttributeValue& value) {
    if (value.type() == ValueType::String) {
        return &value.string();
    }
    return value.type() == ValueType::Term ? &value.termName() : nullptr;
}

bool haveEqualHeads(const AttributeValue& left, const AttributeValue& right) {
    if (left.type() == ValueType::Integer && right.type() == ValueType::Integer) {
        return left.integer() == right.integer();
    }
    if (left.isNumber() && right.isNumber()) {
        return left.real() == right.real();
    }
    if (left.type() == ValueType::Boolean && right.type() == ValueType::Boolean) {
        return left.boolean() == right.boolean();
    }
    const std::string* leftName = nameSpeltBy(left);
    const std::string* rightName = nameSpeltBy(right);
    return leftName != nullptr && rightName != nullptr && *leftName == *rightName &&
           left.arguments().size() == right.arguments().size();
}

} // namespace

AttributeValue AttributeValue::ofInteger(std::int64_t value) {
    AttributeValue made;
    made.m_content = value;
    return made;
}

AttributeValue AttributeValue::ofReal(double value) {
    AttributeValue made;
    made.m_content = value;
    return made;
}

AttributeValue AttributeValue::ofBoolean(bool value) {
    AttributeValue made;
    made.m_content = value;
    return made;
}

AttributeValue AttributeValue::ofString(std::string value) {
    AttributeValue made;
    made.m_content = std::make_shared<const std::string>(std::move(value));
    return made;
}

AttributeValue AttributeValue::ofTerm(std::string name, std::vector<AttributeValue> arguments) {
    // Shared arguments can double the size at each level.
    constexpr std::size_t largest = std::numeric_limits<std::size_t>::max() / 4;
    auto term = std::make_shared<Compound>();
    term->size = name.size();
    for (const AttributeValue& argument : arguments) {
        term->size = std::min(term->size + argument.size() + 2, largest);
    }
    term->name = std::move(name);
    term->arguments = std::move(arguments);
    AttributeValue made;
    made.m_content = std::move(term);
    return made;
}

AttributeValue AttributeValue::ofLexeme(std::string_view text) {
    if (const std::optional<AttributeValue> number = numberInLexeme(text)) {
        return *number;
    }
    if (text == "true" || text == "false") {
        return ofBoolean(text == "true");
    }
    const bool isQuoted =
        text.size() > 1 && (text.front() == '"' || text.front() == '\'') && text.back() == text.front();
    return ofString(std::string(isQuoted ? text.substr(1, text.size() - 2) : text));
}

std::int64_t AttributeValue::integer() const {
    return std::get<std::int64_t>(m_content);
}

double AttributeValue::real() const {
    return type() == ValueType::Integer ? static_cast<double>(integer()) : std::get<double>(m_content);
}

bool AttributeValue::boolean() const {
    return std::get<bool>(m_content);
}

const std::string& AttributeValue::string() const {
    return *std::get<std::shared_ptr<const std::string>>(m_content);
}

const std::string& AttributeValue::termName() const {
    return std::get<std::shared_ptr<Compound>>(m_content)->name;
}

std::span<const AttributeValue> AttributeValue::arguments() const {
    if (type() != ValueType::Term) {
        return {};
    }
    return std::get<std::shared_ptr<Compound>>(m_content)->arguments;
}

const void* AttributeValue::identity() const {
    return type() == ValueType::Term ? std::get<std::shared_ptr<Compound>>(m_content).get() : nullptr;
}

std::size_t AttributeValue::size() const {
    if (type() == ValueType::Term) {
        return std::get<std::shared_ptr<Compound>>(m_content)->size;
    }
    return type() == ValueType::String ? string().size() : headText(*this, Quoting::Bare, 0).size();
}

std::string AttributeValue::text() const {
    return valueText(*this, Quoting::Bare, std::string::npos);
}

std::string AttributeValue::literal(std::size_t longest) const {
    constexpr std::size_t widest = 4;
    const bool isBounded = longest < (std::string::npos / widest) - 1;
    std::string text = valueText(*this, Quoting::Quoted, isBounded ? widest * (longest + 1) : std::string::npos);
    std::size_t characters = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const bool startsCharacter = (static_cast<unsigned char>(text[at]) & 0xC0U) != 0x80U;
        if (startsCharacter && ++characters > longest) {
            return text.substr(0, at) + "…";
        }
    }
    return text;
}

bool operator==(const AttributeValue& left, const AttributeValue& right) {
    for (std::vector<std::pair<const AttributeValue*, const AttributeValue*>> open{{&left, &right}}; !open.empty();) {
        const auto [one, other] = open.back();
        open.pop_back();
        if (!haveEqualHeads(*one, *other)) {
            return false;
        }
        for (std::size_t i = 0; one->identity() != other->identity() && i < one->arguments().size(); ++i) {
            open.emplace_back(&one->arguments()[i], &other->arguments()[i]);
        }
    }
    return true;
}

} // namespace derivo
