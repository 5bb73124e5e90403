// The parser of Cocke, Younger and Kasami, for a grammar in Chomsky normal form.
#pragma once

#include "core/grammar/budget.h"
#include "core/grammar/observer.h"
#include "core/grammar/parse_tree.h"
#include "core/grammar/symbol_set.h"

#include <variant>
namespace derivo {

/// A part of the word.
struct Stretch {
    std::size_t begin;
    std::size_t length;
};

/// The head of `production` derives the stretch. Its first symbol derives `split` tokens of it.
struct CykEntryAdded {
    Stretch stretch;
    ProductionId production;
    std::size_t split;
};

struct CykCellFinished {
    Stretch stretch;
};

using CykStep = std::variant<CykEntryAdded, CykCellFinished>;

struct Triangle {
    /// By length − 1 and begin: the nonterminals that derive that stretch.
    std::vector<std::vector<SymbolSet>> rows;
    /// One of the word's trees, if it is accepted.
    std::optional<ParseTree> tree;

    [[nodiscard]] const SymbolSet& at(Stretch stretch) const { return rows[stretch.length - 1][stretch.begin]; }
};

Triangle parseCyk(const Grammar& grammar, WordView word, const Observer<CykStep>& observer = {},
                  const Budget& budget = {});

} // namespace derivo
