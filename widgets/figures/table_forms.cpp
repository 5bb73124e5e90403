// The forms of a table: airy or tight, wrapped, without optional columns, folded into blocks, or a window.
#include "widgets/figures/table_figure.h"
#include "widgets/figures/table_window.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

/// A longer table fits no room whole, so few forms are worth measuring.
constexpr std::size_t mostRowsFolded = 100;
constexpr qreal narrowFormula = 250;

class TableForms {
public:
    TableForms(const Table& table, const FormRequest& request)
        : m_table(table), m_request(request),
          m_measures(std::make_shared<const TableMeasures>(table, request.renderer)), m_marked(request.markedPlaces()) {
    }

    std::vector<Form> list() {
        TableLook look{.lastStep = m_request.chapter.last};
        add(look, Loss::None);
        look.isTight = true;
        addWrappings(look, Loss::Air);
        const auto optional =
            static_cast<std::size_t>(std::ranges::count_if(m_table.columns, &Table::Column::isOptional));
        look.dropsTitles = m_table.hasOptionalTitles;
        for (std::size_t dropped = look.dropsTitles ? 0 : 1; dropped <= optional; ++dropped) {
            look.dropped = dropped;
            addWrappings(look, Loss::Optional);
        }
        TableLook interlocked = look;
        interlocked.interlocks = true;
        add(interlocked, Loss::Simplified);
        for (std::size_t blocks = 2; canFoldInto(blocks); ++blocks) {
            add(look, m_table.style == Table::Style::Listing ? Loss::Shape : Loss::Folded, blocks);
        }
        TableLook narrow = look;
        narrow.widestProse = narrow.widestFormula = narrowFormula;
        if (!m_table.isLarge()) {
            add(narrow, Loss::Folded);
        }
        addWindows(interlocked, narrow);
        return std::move(m_forms);
    }

private:
    [[nodiscard]] bool canFoldInto(std::size_t blocks) const {
        // A list that is there from the outset, as a grammar is, may even be a single line.
        const auto comesLater = [this](const Table::Row& row) { return row.lifetime.from > m_request.chapter.first; };
        const bool isGiven = m_table.style == Table::Style::Listing && std::ranges::none_of(m_table.rows, comesLater);
        const std::size_t leastRows = isGiven ? 1 : 4;
        const std::size_t mostBlocks = m_table.style == Table::Style::Listing ? 6 : 3;
        const auto goes = [](const Table::Row& row) { return row.lifetime.until.isValid(); };
        return blocks <= mostBlocks && m_table.rows.size() >= leastRows * blocks &&
               m_table.rows.size() <= mostRowsFolded && !m_table.isTriangle && std::ranges::none_of(m_table.rows, goes);
    }

    /// The rows in blocks of about the same height.
    [[nodiscard]] std::vector<TableLayout> layOut(const TableLook& look, std::size_t blocks) const {
        const TableLayout whole(m_measures, look, m_table.rows.ids());
        if (blocks == 1) {
            return {whole};
        }
        qreal rest = 0;
        for (const RowId row : m_table.rows.ids()) {
            rest += whole.height(row);
        }
        std::vector<TableLayout> layouts;
        for (std::size_t first = 0, end = 0; first < m_table.rows.size(); first = end) {
            const qreal share = rest / static_cast<qreal>(blocks - layouts.size());
            const auto goesOn = [&](qreal taken) {
                return taken < share - 0.1 || m_table.rows[RowId(end)].continuesGroup;
            };
            for (qreal taken = 0; end < m_table.rows.size() && goesOn(taken); ++end) {
                taken += whole.height(RowId(end));
                rest -= whole.height(RowId(end));
            }
            layouts.emplace_back(m_measures, look, IdRange<RowId>(first, end));
        }
        return layouts;
    }

    [[nodiscard]] QSizeF sizeOf(const std::vector<TableLayout>& layouts) const {
        QSizeF size(-tableBlockGap, 0);
        for (const TableLayout& layout : layouts) {
            size = {size.width() + tableBlockGap + layout.width(),
                    std::max(size.height(), layout.heightIn(m_request.chapter))};
        }
        return size;
    }

    /// Unless a richer form is as small already.
    void add(const TableLook& look, Loss loss, std::size_t blocks = 1) {
        std::vector<TableLayout> layouts = layOut(look, blocks);
        const QSizeF size = sizeOf(layouts);
        const auto isAsGood = [&](const Form& form) {
            return form.measurement.loss <= loss && form.measurement.size.expandedTo(size) == size;
        };
        if (std::ranges::any_of(m_forms, isAsGood)) {
            return;
        }
        m_forms.push_back(
            {{size, loss}, [layouts = std::move(layouts)](Confinement) { return makeTableFigure(layouts); }});
    }

    void addWrappings(TableLook look, Loss loss) {
        add(look, loss);
        const auto canWrap = [](const Table::Column& column) { return column.join != Table::Join::Lines; };
        if (m_table.rows.size() > mostRowsFolded || std::ranges::none_of(m_table.columns, canWrap)) {
            return;
        }
        for (const qreal width : {TableMeasures::widestText, 300.0, 220.0, 160.0}) {
            look.widestProse = width;
            add(look, width < 250 ? std::max(loss, Loss::Optional) : loss);
        }
    }

    /// Enough for what any one step marks, with a line for each run that is left out, but within reason.
    [[nodiscard]] QSizeF leastWindow(const TableLayout& layout) const {
        constexpr QSizeF reasonable(420, 200);
        const qreal gap = layout.plainRowHeight();
        // In the window, the reader also looks up what the step does not mark.
        QSizeF size = m_request.scrolls && isGrid() ? QSizeF(270, 5 * gap) : QSizeF(150, 4 * gap);
        for (const std::set<Place>& places : m_marked) {
            QSizeF needed(leftOutWidth, gap);
            std::set<RowId> rows;
            std::set<ColumnId> columns;
            for (const Place place : places) {
                const RowId row(place.element);
                const ColumnId column(place.part);
                needed.rheight() += rows.insert(row).second ? layout.height(row) + gap : 0;
                needed.rwidth() +=
                    column.isValid() && columns.insert(column).second ? layout.width(column) + leftOutWidth : 0;
            }
            size = size.expandedTo(needed.boundedTo(reasonable));
        }
        return size + QSizeF(layout.titleWidth(), layout.headerHeight());
    }

    /// `wanted` is the width with which nothing would be cut short.
    void addWindow(const TableLook& look, Loss loss, qreal wanted = 0) {
        // A view that scrolls needs room for its bars.
        const QSizeF bars = m_request.scrolls ? QSizeF(14, 14) : QSizeF(0, 0);
        const std::vector<TableLayout> layouts = layOut(look, 1);
        const QSizeF whole = sizeOf(layouts);
        QSizeF least = leastWindow(layouts.front()).boundedTo(whole);
        least.setWidth(loss == Loss::Rows ? whole.width() : least.width());
        const bool holdsMarks = (loss == Loss::Rows && !look.cutsFormulas) || isGrid();
        m_forms.push_back({{least + bars, loss, whole.expandedTo({wanted, 0}) + bars, holdsMarks},
                           [layouts](Confinement room) { return makeTableFigure(layouts, room); },
                           {},
                           look.cutsFormulas});
    }

    /// A grid is read one cell at a time, so it can do without columns. A trace would rather cut its lines short.
    void addWindows(const TableLook& wide, TableLook narrow) {
        const auto widthOf = [this](const TableLook& look) { return layOut(look, 1).front().width(); };
        const qreal wanted = widthOf(wide);
        addWindow(wide, Loss::Rows);
        if (isGrid()) {
            if (widthOf(narrow) < wanted) {
                addWindow(narrow, Loss::Rows);
            }
            addWindow(m_request.scrolls ? wide : narrow, Loss::Cropped);
            return;
        }
        qreal narrowest = wanted;
        for (const qreal width : {TableMeasures::widestText, 400.0, 300.0, 230.0, 180.0, 140.0}) {
            narrow.widestFormula = width;
            narrow.cutsFormulas = width < TableMeasures::widestText;
            if (const qreal own = widthOf(narrow); own < narrowest) {
                narrowest = own;
                addWindow(narrow, Loss::Rows, narrow.cutsFormulas ? wanted : 0);
            }
        }
        addWindow(m_request.scrolls ? wide : narrow, Loss::Cropped);
    }

    [[nodiscard]] bool isGrid() const { return m_table.style == Table::Style::Grid; }

    const Table& m_table;
    const FormRequest& m_request;
    std::shared_ptr<const TableMeasures> m_measures;
    std::vector<std::set<Place>> m_marked;
    std::vector<Form> m_forms;
};

} // namespace

Forms formsOf(const Table& table, const FormRequest& request) {
    return TableForms(table, request).list();
}

} // namespace derivo::widgets
