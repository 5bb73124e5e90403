// The parser of Cocke, Younger and Kasami, for a grammar in Chomsky normal form.
#pragma once

#include <derivo/grammar/budget.h>
#include <derivo/grammar/observer.h>
#include <derivo/grammar/parse_tree.h>
#include <derivo/grammar/symbol_set.h>

#include <variant>

namespace derivo {

/// A part of the word.
struct Substring {
    std::size_t begin;
    std::size_t length;
};

/// The head of `production` derives the substring. Its first symbol derives `split` tokens of it.
struct CykEntryAdded {
    Substring substring;
    ProductionId production;
    std::size_t split;
};

struct CykCellFinished {
    Substring substring;
};

using CykStep = std::variant<CykEntryAdded, CykCellFinished>;

struct CykTable {
    /// By length − 1 and begin: the nonterminals that derive that substring.
    std::vector<std::vector<SymbolSet>> rows;
    /// One of the word's trees, if it is accepted.
    std::optional<ParseTree> tree;

    [[nodiscard]] const SymbolSet& at(Substring substring) const { return rows[substring.length - 1][substring.begin]; }
};

/// The triangle, and a tree if the word is accepted. The grammar must satisfy isInChomskyForm. Throws LimitReached and
/// Cancelled. Time: the cube of the word times the rules.
CykTable parseCyk(const Grammar& grammar, WordView word, const Observer<CykStep>& observer = {},
                  const Budget& budget = {});

} // namespace derivo
