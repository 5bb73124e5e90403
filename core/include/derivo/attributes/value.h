// What an attribute holds. Values are immutable, and copies share their strings and terms.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace derivo {

enum class ValueType : std::uint8_t { Integer, Real, Boolean, String, Term };

class AttributeValue {
public:
    /// The integer 0.
    AttributeValue() = default;

    static AttributeValue ofInteger(std::int64_t value);
    static AttributeValue ofReal(double value);
    static AttributeValue ofBoolean(bool value);
    static AttributeValue ofString(std::string value);
    /// What an unknown function builds. A bare name, such as `integer`, is a term without arguments.
    static AttributeValue ofTerm(std::string name, std::vector<AttributeValue> arguments = {});
    /// A token's `value`: the number or boolean that its text spells, what is inside its quotes, or else the text.
    /// Throws std::out_of_range for a number that is too large.
    static AttributeValue ofLexeme(std::string_view text);

    [[nodiscard]] ValueType type() const { return static_cast<ValueType>(m_content.index()); }
    [[nodiscard]] bool isNumber() const { return type() == ValueType::Integer || type() == ValueType::Real; }

    /// These throw std::bad_variant_access for another type, but `real` takes an integer too.
    [[nodiscard]] std::int64_t integer() const;
    [[nodiscard]] double real() const;
    [[nodiscard]] bool boolean() const;
    [[nodiscard]] const std::string& string() const;
    [[nodiscard]] const std::string& termName() const;
    /// Empty for all but a term.
    [[nodiscard]] std::span<const AttributeValue> arguments() const;
    /// The same for copies of one term, so that a picture can share what the rules shared. Null for all but a term.
    [[nodiscard]] const void* identity() const;

    /// About the bytes of `text()`. Time: constant.
    [[nodiscard]] std::size_t size() const;
    /// As `print` writes it: 3, 2.5, true, t1 = a, Node(+, a, 4). Time: linear in its size.
    [[nodiscard]] std::string text() const;
    /// The same with a string in quotes and its line breaks as \n. Past `longest` characters it ends in an ellipsis.
    [[nodiscard]] std::string literal(std::size_t longest = std::string::npos) const;

    /// Numbers are equal by their value, terms by their structure, and a bare name is equal to the string that spells
    /// it. Time: linear in the smaller.
    friend bool operator==(const AttributeValue& left, const AttributeValue& right);

private:
    struct Compound;

    std::variant<std::int64_t, double, bool, std::shared_ptr<const std::string>, std::shared_ptr<Compound>> m_content;
};

} // namespace derivo
