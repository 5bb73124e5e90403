// How a lesson describes itself. The sidebar, the option bar and --help are made from this.
#pragma once
#include <derivo/internal/documents/subject.h>
#include <derivo/internal/formats/diagnostic.h>

#include <map>
#include <optional>

namespace derivo::lessons {

/// By option name, spelled as on the command line. A flag that is on has the value "on".
using OptionValues = std::map<std::string, std::string, std::less<>>;

inline constexpr const char* flagOn = "on";
inline constexpr const char* inputOption = "input";
inline constexpr const char* secondOption = "second";

struct OptionSpec {
    /// A Document is the text of a second grammar, automaton or expression.
    enum class Kind : std::uint8_t { Count, Choice, Flag, Line, Document };
    enum class Placement : std::uint8_t {
        Bar,
        Menu,
        /// Set by offers only, and forgotten when the grammar or another option changes.
        Transient,
    };
    struct Choice {
        std::string value;
        Text label;
    };

    std::string name;
    Kind kind;
    Text label;
    Text help;
    /// Without one, the option may be absent.
    std::optional<std::string> fallback{};
    std::vector<Choice> choices{};
    Placement placement = Placement::Bar;
    std::optional<std::string> fallbackInWindow{};
    /// The chapter that shows its effect, for the window to go to.
    std::string chapter{};
    /// Of a count.
    std::size_t least = 1;
    /// The window shows it only while that other option has one of these values.
    struct Condition {
        std::string option;
        std::vector<std::string> values;
    };
    std::optional<Condition> shownWhen{};
    /// It starts a long search, so a result that must come quickly is made without it.
    bool isSlow = false;

    /// `-k` or `--input`.
    [[nodiscard]] std::string flag() const { return (name.size() == 1 ? "-" : "--") + name; }
    /// Why the value will not do; empty if it will.
    [[nodiscard]] Text objectionTo(const std::string& value) const;
};

struct LessonInfo {
    std::string name;
    Text group;
    Text title;
    Text summary;
    std::vector<OptionSpec> options;
    Subject subject = Subject::ContextFreeGrammar;
    /// Its result matters more than the way there, so the window opens it on its last step.
    bool opensAtEnd = false;

    [[nodiscard]] const OptionSpec* find(std::string_view option) const;
    /// The values of this lesson's own options, with the window's fallbacks for the missing ones.
    [[nodiscard]] OptionValues forWindow(const OptionValues& values) const;
};

/// An option's value is wrong. The range is within that value.
class OptionError : public InputError {
public:
    OptionError(std::string option, SourceRange range, const Text& message)
        : InputError(range, message), m_option(std::move(option)) {}
    [[nodiscard]] const std::string& option() const { return m_option; }

private:
    std::string m_option;
};

/// A whole number without a sign.
std::optional<std::size_t> parseCount(std::string_view text);

} // namespace derivo::lessons
