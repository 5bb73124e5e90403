// Finds the table of an automaton among rows of cells, and what each of its columns is for.
#pragma once
#include "core/src/formats/tables/grid.h"
#include "core/src/formats/tables/state_cells.h"

namespace derivo {

enum class ColumnUse : std::uint8_t {
    Ignored,
    /// → and *, or words for them, in a column of their own.
    Marks,
    State,
    IsStart,
    Accepts,
    /// Its heading is the symbol, and its cells are the targets.
    Targets,
    /// Such as `a → q / b → p`.
    Moves,
    // A table of edges has one move in each row.
    Label,
    Pop,
    Push,
    Target,
};

struct StateTable {
    GridRow header;
    std::vector<ColumnUse> uses;
    GridRows rows;
    /// The other rows, each as one line: a title, or such as `accept q`.
    std::vector<PlacedText> notes;
    /// Some state has a mark, or the headings say what it is.
    bool isEvident = false;

    [[nodiscard]] bool has(ColumnUse use) const;
    /// Empty if there is no such column, or the row is short of it.
    [[nodiscard]] PlacedText cell(const GridRow& row, ColumnUse use) const;
    [[nodiscard]] std::size_t fittingRows() const;
};

/// The headings of an automaton's table, with no row below them.
bool isBareHeader(const GridRows& rows);
/// None if the rows are no automaton's.
std::optional<StateTable> stateTableIn(GridRows rows);

/// A line beside a table, such as `accept q`, `Final states: p, q`, `stack Z0` or `ε = e`.
struct TableNote {
    /// None for another spelling of ε.
    std::optional<Keyword> keyword;
    LabelTokens rest;
    SourceRange range;
};

std::optional<TableNote> tableNoteIn(const PlacedText& line);

} // namespace derivo
