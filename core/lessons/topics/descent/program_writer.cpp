#include "core/lessons/topics/descent/program_writer.h"

#include <derivo/internal/text/unicode.h>

#include <array>
#include <set>

namespace derivo::lessons {
namespace {

/// Right in both languages. Control characters become octal escapes, which never swallow what follows.
std::string literal(const std::string& text) {
    std::string quoted(1, '"');
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        if (byte < ' ' || byte == 0x7f || (c == '?' && quoted.back() == '?')) {
            quoted.append({'\\', static_cast<char>('0' + (byte >> 6U)), static_cast<char>('0' + ((byte >> 3U) & 7U)),
                           static_cast<char>('0' + (byte & 7U))});
        } else {
            quoted.append(c == '"' || c == '\\' ? "\\" : "").push_back(c);
        }
    }
    return quoted + '"';
}

/// What both writers need: names for the procedures, tokens, and rules as comments.
class ProgramNames {
public:
    ProgramNames(const Grammar& grammar, const std::vector<Procedure>& procedures)
        : m_grammar(grammar), m_functions(grammar.symbolCount()) {
        std::set<std::string> taken;
        for (const Procedure& procedure : procedures) {
            std::string stem = "parse_";
            for (const char32_t c : toCodePoints(grammar.name(procedure.nonterminal))) {
                const bool fits = c < 0x80 && (isLetter(c) || isDigit(c));
                stem.append(fits || stem.back() == '_' ? "" : "_")
                    .append(fits ? std::string(1, static_cast<char>(c)) : std::string(c == U'\'' ? "prime" : ""));
            }
            std::string name = stem;
            for (std::size_t number = 2; !taken.insert(name).second; ++number) {
                name = stem + std::to_string(number);
            }
            m_functions[procedure.nonterminal] = name;
        }
    }

    [[nodiscard]] const std::string& function(Symbol nonterminal) const { return m_functions[nonterminal]; }

    [[nodiscard]] std::string tokens(WordView terminals) const {
        std::string list;
        for (const Symbol terminal : terminals) {
            list.append(list.empty() ? "" : ", ")
                .append(terminal == m_grammar.endMarker() ? "END" : literal(m_grammar.name(terminal)));
        }
        return list;
    }

    [[nodiscard]] std::string comment(ProductionId id) const {
        std::string text = "(" + std::to_string(id.index()) + ") " + safe(m_grammar[id].head()) + " ->";
        for (const Symbol symbol : m_grammar[id].rhs) {
            text.append(" ").append(safe(symbol));
        }
        return m_grammar[id].rhs.empty() ? text + " (empty)" : text;
    }

    [[nodiscard]] std::string statement(Symbol symbol) const {
        return m_grammar.isTerminal(symbol) ? "expect(" + literal(m_grammar.name(symbol)) + ")"
                                            : function(symbol) + "()";
    }

private:
    /// A backslash at the end of a C++ comment would continue it.
    [[nodiscard]] std::string safe(Symbol symbol) const {
        const std::string quoted = literal(m_grammar.name(symbol));
        return quoted.find('\\') == std::string::npos ? m_grammar.name(symbol) : quoted;
    }

    const Grammar& m_grammar;
    IdVector<Symbol, std::string> m_functions;
};

Word allLookaheads(const Procedure& procedure) {
    Word all;
    for (const Branch& branch : procedure.branches) {
        all.insert(all.end(), branch.lookaheads.begin(), branch.lookaheads.end());
    }
    return all;
}

constexpr const char* pythonOpening = R"(#!/usr/bin/env python3
"""A recursive-descent parser. Give the tokens as arguments; it exits with 0 if they form a word, else with 1."""
import sys
from typing import NoReturn, Optional

END = None
tokens: list[Optional[str]] = [*sys.argv[1:], END]
position = 0


def fail(*expected: Optional[str]) -> NoReturn:
    names = ", ".join("the end" if token is END else token for token in expected)
    sys.exit(f"token {position + 1}: expected {names or 'nothing, since the language is empty'}")


def next_is(*candidates: Optional[str]) -> bool:
    return tokens[position] in candidates


def expect(token: Optional[str]) -> None:
    global position
    if not next_is(token):
        fail(token)
    position += 1
)";

constexpr const char* cppOpening =
    R"code(// A recursive-descent parser. Give the tokens as arguments; it exits with 0 if they form a word, else with 1.
#include <cstdlib>
#include <cstring>
#include <initializer_list>
#include <iostream>

using Token = const char*;
constexpr Token END = nullptr;

char** tokens = nullptr;
int position = 0;

[[noreturn]] void fail(std::initializer_list<Token> expected) {
    std::cerr << "token " << position + 1 << ": expected one of";
    for (Token token : expected) {
        std::cerr << ' ' << (token == END ? "(the end)" : token);
    }
    std::cerr << '\n';
    std::exit(1);
}

bool next_is(std::initializer_list<Token> candidates) {
    Token next = tokens[position];
    for (Token token : candidates) {
        if (token == END || next == END ? token == next : std::strcmp(token, next) == 0) {
            return true;
        }
    }
    return false;
}

void expect(Token token) {
    if (!next_is({token})) {
        fail({token});
    }
    ++position;
}

)code";

} // namespace

std::string writePython(const Grammar& grammar, const std::vector<Procedure>& procedures) {
    const ProgramNames names(grammar, procedures);
    std::string text = pythonOpening;
    for (const Procedure& procedure : procedures) {
        text.append("\n\ndef ").append(names.function(procedure.nonterminal)).append("() -> None:\n");
        for (const Branch& branch : procedure.branches) {
            text.append(&branch == procedure.branches.data() ? "    if" : "    elif")
                .append(" next_is(")
                .append(names.tokens(branch.lookaheads));
            text.append("):  # ")
                .append(names.comment(branch.production))
                .append(grammar[branch.production].rhs.empty() ? "\n        pass\n" : "\n");
            for (const Symbol symbol : grammar[branch.production].rhs) {
                text.append("        ").append(names.statement(symbol)).append("\n");
            }
        }
        text.append(procedure.branches.empty() ? "" : "    else:\n    ")
            .append("    fail(")
            .append(names.tokens(allLookaheads(procedure)))
            .append(")\n");
    }
    return text + "\n\n# Each token can nest the calls by every procedure once.\nsys.setrecursionlimit(1000 + " +
           std::to_string(procedures.size()) + " * len(tokens))\n" + names.statement(grammar.start()) +
           "\nexpect(END)\n";
}

std::string writeCpp(const Grammar& grammar, const std::vector<Procedure>& procedures) {
    const ProgramNames names(grammar, procedures);
    std::string text = cppOpening;
    for (const Procedure& procedure : procedures) {
        text.append("void ").append(names.function(procedure.nonterminal)).append("();\n");
    }
    for (const Procedure& procedure : procedures) {
        text.append("\nvoid ").append(names.function(procedure.nonterminal)).append("() {\n    ");
        for (const Branch& branch : procedure.branches) {
            text.append("if (next_is({")
                .append(names.tokens(branch.lookaheads))
                .append("})) { // ")
                .append(names.comment(branch.production))
                .append("\n");
            for (const Symbol symbol : grammar[branch.production].rhs) {
                text.append("        ").append(names.statement(symbol)).append(";\n");
            }
            text.append("    } else ");
        }
        text.append("{\n        fail({").append(names.tokens(allLookaheads(procedure))).append("});\n    }\n}\n");
    }
    return text + "\nint main(int, char** argv) {\n    tokens = argv + 1;\n    " + names.statement(grammar.start()) +
           ";\n    expect(END);\n}\n";
}

} // namespace derivo::lessons
