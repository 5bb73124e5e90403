#include "core/src/formats/yacc/yacc_symbols.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/text/unicode.h>

#include <array>

namespace derivo {
namespace {

bool fitsIdentifier(char32_t c) {
    return c < 0x80 && (isLetter(c) || isDigit(c) || c == U'_');
}

std::string identifierFor(const std::string& name, const std::string& prefix) {
    std::string identifier;
    for (const char32_t c : toCodePoints(name)) {
        if (fitsIdentifier(c)) {
            identifier += static_cast<char>(c);
        } else if (c == U'\'') {
            identifier += "_prime";
        } else if (!identifier.empty() && identifier.back() != '_') {
            identifier += '_';
        }
    }
    const bool startsWell = !identifier.empty() && isLetter(static_cast<char32_t>(identifier.front()));
    return startsWell && !identifier.starts_with("YY") && !identifier.starts_with("yy") ? identifier
                                                                                        : prefix + identifier;
}

class YaccWriter {
public:
    explicit YaccWriter(const Grammar& grammar) : m_grammar(grammar), m_spellings(grammar.symbolCount()) {}

    std::string run() {
        for (const Symbol terminal : m_grammar.terminals()) {
            declareTerminal(terminal);
        }
        for (const Symbol nonterminal : m_grammar.nonterminals()) {
            m_spellings[nonterminal] = unique(identifierFor(m_grammar.name(nonterminal), "n"));
            if (m_grammar.productionsOf(nonterminal).empty()) {
                m_text += "%nterm " + m_spellings[nonterminal] + "\n";
            }
        }
        declarePrecedence();
        m_text += "%start " + m_spellings[m_grammar.start()] + "\n%%\n";
        writeRules();
        return std::move(m_text);
    }

private:
    std::string unique(const std::string& wanted) {
        std::string identifier = wanted;
        for (std::size_t& suffix = m_suffixes[wanted]; !m_taken.insert(identifier).second;) {
            identifier = wanted + "_" + std::to_string(++suffix + 1);
        }
        return identifier;
    }

    void declareTerminal(Symbol terminal) {
        const std::string& name = m_grammar.name(terminal);
        const bool isEscape =
            name.size() == 2 && name[0] == '\\' && std::string_view("abtnvfr").find(name[1]) != std::string_view::npos;
        if (name == "error") {
            m_spellings[terminal] = name;
        } else if (name.size() == 1 || isEscape) {
            m_spellings[terminal] = yaccLiteral(name, '\'');
        } else {
            // Token names become constants in the generated C, where `if` or `int` would not compile.
            const std::string identifier = identifierFor(name, "TOKEN");
            const bool isUpperCase = identifier.find_first_of("abcdefghijklmnopqrstuvwxyz") == std::string::npos;
            const std::string spelling = unique(isUpperCase ? identifier : "T_" + identifier);
            m_spellings[terminal] = spelling == name ? spelling : yaccLiteral(name, '"');
            m_text += "%token " + spelling + (spelling == name ? "" : " " + m_spellings[terminal]) + "\n";
        }
    }

    void declarePrecedence() {
        constexpr std::array keywords{"%precedence", "%left", "%right", "%nonassoc"};
        std::map<std::uint32_t, std::string> lines;
        for (const Symbol terminal : m_grammar.terminals()) {
            if (const Precedence precedence = m_grammar.precedence(terminal); precedence.level > 0) {
                const char* keyword = keywords.at(static_cast<std::size_t>(precedence.associativity));
                lines.try_emplace(precedence.level, keyword).first->second += " " + m_spellings[terminal];
            }
        }
        for (const auto& [level, line] : lines) {
            m_text += line + "\n";
        }
    }

    void writeRules() {
        Symbol head;
        for (const ProductionId id : m_grammar.productions()) {
            const Production& rule = m_grammar[id];
            if (rule.head() == head) {
                m_text += "  |";
            } else {
                m_text += (head.isValid() ? "  ;\n" : "") + m_spellings[rule.head()] + "\n  :";
            }
            head = rule.head();
            for (const Symbol symbol : rule.rhs) {
                m_text += " " + m_spellings[symbol];
            }
            m_text += rule.rhs.empty() ? " %empty" : "";
            m_text +=
                rule.precedenceOverride.isValid() ? " %prec " + m_spellings[rule.precedenceOverride] + "\n" : "\n";
        }
        m_text += "  ;\n";
    }

    const Grammar& m_grammar;
    IdVector<Symbol, std::string> m_spellings;
    std::set<std::string> m_taken{"error"};
    std::map<std::string, std::size_t> m_suffixes;
    std::string m_text;
};

} // namespace

std::string writeYacc(const Grammar& grammar) {
    return YaccWriter(grammar).run();
}

} // namespace derivo
