// The values of an S-attributed grammar, which an LR parser keeps beside its stack.
#pragma once

#include "core/lessons/kit/writing/semantic_text.h"

#include <derivo/attributes/value_stack.h>
#include <derivo/bottomup/lr_parser.h>

namespace derivo::lessons {

inline constexpr const char* valuesOption = "values";

OptionSpec lrValuesSpec();

/// Why the document's rules cannot run on the stack. Empty if they can.
Text objectionToLrValues(const Request& request);

/// Follows a parse. After a repair or a rule that fails, it knows no more values.
class LrValues {
public:
    /// There must be no objection. The request must outlive it.
    explicit LrValues(const Request& request);

    void follow(const Shifted& event);
    /// Returns what the rules did, in whole sentences.
    Text follow(const Reduced& event);
    void follow(const LrRepaired& /*event*/) { m_isLost = true; }

    /// What the top of the stack holds; empty if nothing.
    [[nodiscard]] Text top() const;
    /// The same in brackets and with the names of the attributes: (val = 15).
    [[nodiscard]] Text namedTop() const;
    [[nodiscard]] const std::string& output() const { return m_stack.output(); }
    /// After the word is accepted: the values of the start symbol, and the output.
    [[nodiscard]] Text outcome() const;
    /// Throws InputError if a rule has failed.
    void report(const ParseResult& result, Json& json) const;

private:
    const Request& m_request;
    const AttributeGrammar& m_grammar;
    SemanticText m_text;
    ValueStack m_stack;
    std::size_t m_position = 0;
    bool m_isLost = false;
    std::optional<Diagnostic> m_error;
};

/// Adds `values` and `output` to the report of a parse.
void reportLrValues(const Request& request, const LrTable& table, const LrParseOptions& options, Json& json,
                    Verdict& verdict);

} // namespace derivo::lessons
