#include "widgets/export/paper_pages.h"

#include "widgets/export/paper_table.h"
#include "widgets/figures/forms.h"
#include "widgets/figures/table_painter.h"

#include <derivo/internal/text/text_error.h>

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr qreal paperMargin = 15 * paperUnitsPerMillimetre;
constexpr std::size_t mostPaperPages = 300;
/// Under a lead, and under anything else.
constexpr qreal gapAfterLead = 7;
constexpr qreal gapAfterBlock = 20;

using Piece = PaperPages::Piece;

/// Its rules and headings must survive a photocopier.
Theme rulingTheme(Theme theme) {
    theme.rule = theme.line;
    theme.faded = theme.text;
    theme.shade = Qt::transparent;
    return theme;
}

/// Stacks pieces on pages.
class PageFlow {
public:
    std::vector<PaperPages::Page> pages{1};

    /// It is placed together with the next piece that is no lead.
    void lead(Piece piece) { m_leads.push_back(std::move(piece)); }

    /// Whether that much fits on this page, under the leads.
    [[nodiscard]] bool hasRoom(qreal height) const {
        return m_top == 0 || m_top + heightOfLeads() + height <= paperSize.height();
    }

    /// Places the leads, on a new page unless `least` fits under them. Returns the height that is left then.
    qreal makeRoom(qreal least) {
        if (!hasRoom(least)) {
            turnPage();
        }
        for (Piece& piece : std::exchange(m_leads, {})) {
            place(std::move(piece), gapAfterLead);
        }
        return paperSize.height() - m_top;
    }

    void finish() {
        if (!m_leads.empty()) {
            makeRoom(0);
        }
    }

    void place(Piece piece, qreal gap = gapAfterBlock) {
        piece.top = std::exchange(m_top, m_top + piece.height + gap);
        pages.back().push_back(std::move(piece));
    }

    void placeWhole(Piece piece) {
        makeRoom(piece.height);
        place(std::move(piece));
    }

    void turnPage() {
        if (pages.size() == mostPaperPages) {
            throw TextError(Text::tr("This would take more than %1 pages. Leave a part out, or take a smaller example.",
                                     mostPaperPages));
        }
        pages.emplace_back();
        m_top = 0;
    }

    /// What an empty page has left under the leads.
    [[nodiscard]] qreal mostRoom() const {
        return std::max(paperSize.height() - heightOfLeads(), paperSize.height() / 4);
    }

private:
    [[nodiscard]] qreal heightOfLeads() const {
        qreal height = 0;
        for (const Piece& piece : m_leads) {
            height += piece.height + gapAfterLead;
        }
        return height;
    }

    std::vector<Piece> m_leads;
    qreal m_top = 0;
};

/// How many of the rows from `first` on go into that height. At least one does, and the last is not left alone.
std::size_t rowsThatFit(const TableBlock& block, std::size_t first, qreal height) {
    std::size_t end = first;
    for (qreal taken = block.headerHeight; end < block.rows.size() && taken + block.rows[end].extent <= height + 0.01;
         ++end) {
        taken += block.rows[end].extent;
    }
    const bool leavesOne = end + 1 == block.rows.size() && end - first > 2;
    return std::max<std::size_t>(end - first - (leavesOne ? 1 : 0), 1);
}

/// Makes the pieces of each kind of block.
class PageSetter {
public:
    PageSetter(const Paper& paper, const TextRenderer& renderer, const TextRenderer& ruler, LayoutCache& layouts)
        : m_paper(paper), m_renderer(renderer), m_ruler(ruler), m_layouts(layouts) {}

    PageFlow flow;

    void setHead() {
        if (!m_paper.title.empty()) {
            flow.place(textPiece(m_paper.title, Weight::Bold, 1.5), gapAfterLead);
        }
        if (!m_paper.nameLabel.empty() || !m_paper.total.empty()) {
            flow.place(namePiece());
        }
    }

    void operator()(const Paper::Heading& heading) {
        m_continued = heading.text;
        flow.lead(textPiece(heading.text, Weight::Bold, 1.25));
    }

    void operator()(const Paper::Caption& caption) {
        m_continued = caption.text;
        flow.lead(textPiece(caption.text, Weight::Bold));
    }

    void operator()(const Paper::Problem& problem) {
        constexpr qreal indent = 28;
        const qreal width = paperSize.width() - indent - m_renderer.widthOf(problem.marks) - indent;
        const Paragraph words = m_renderer.layOut(problem.instruction, width);
        m_continued = Text::tr("Task %1", problem.number);
        flow.lead({0, words.size.height(), [=, &renderer = m_renderer](QPainter& painter) {
                       const QRectF line(0, 0, paperSize.width(), TextRenderer::lineHeight);
                       renderer.drawFitted(painter, problem.label(), line, {}, Weight::Bold);
                       renderer.draw(painter, words, {QPointF(indent, 0), words.size});
                       renderer.drawFitted(painter, problem.marks, line, {Qt::AlignRight | Qt::AlignVCenter});
                   }});
    }

    void operator()(const Paper::Remark& remark) { flow.placeWhole(textPiece(remark.text, Weight::Normal)); }

    void operator()(const Paper::Exhibit& exhibit) {
        if (const auto* table = std::get_if<Table>(&m_paper.content.panes[exhibit.pane].content)) {
            setTable(*table, exhibit.step);
        } else {
            setFigure(exhibit);
        }
    }

    void operator()(const Paper::Room& room) {
        if (!room.question.empty()) {
            const Piece question = textPiece(room.question, Weight::Normal);
            if (!flow.hasRoom(question.height + gapAfterLead + (static_cast<qreal>(room.lines) * writtenLineHeight))) {
                continueOverleaf();
            }
            flow.lead(question);
        }
        if (room.kind == Paper::Room::Kind::ToDraw) {
            setBox(static_cast<qreal>(room.lines) * writtenLineHeight);
        } else {
            setLines(room.lines);
        }
    }

private:
    /// One that is taller than a page shrinks.
    [[nodiscard]] Piece textPiece(const Text& text, Weight weight, qreal scale = 1) const {
        const Paragraph paragraph = m_renderer.layOut(text, paperSize.width() / scale, weight);
        scale = std::min(scale, flow.mostRoom() / std::max(paragraph.size.height(), 1.0));
        const QRectF box(0, 0, paperSize.width(), paragraph.size.height() * scale);
        return {0, box.height(), [=, &renderer = m_renderer](QPainter& painter) {
                    renderer.draw(painter, paragraph, box, {Ink().alignment, {}, scale});
                }};
    }

    [[nodiscard]] Piece namePiece() const {
        const qreal height = m_paper.nameLabel.empty() ? TextRenderer::lineHeight : 1.2 * writtenLineHeight;
        return {0, height, [height, &paper = m_paper, &renderer = m_renderer](QPainter& painter) {
                    constexpr qreal lineEnd = 0.68 * paperSize.width();
                    const QRectF line(0, height - TextRenderer::lineHeight, paperSize.width(),
                                      TextRenderer::lineHeight);
                    if (paper.nameLabel.empty()) {
                        renderer.drawFitted(painter, paper.total, line);
                        return;
                    }
                    const qreal left = renderer.widthOf(paper.nameLabel) + 8;
                    renderer.drawFitted(painter, paper.nameLabel, line);
                    painter.fillRect(QRectF(left, height - 4, lineEnd - left, 1), renderer.theme().line);
                    renderer.drawFitted(painter, paper.total, line, {Qt::AlignRight | Qt::AlignVCenter});
                }};
    }

    void continueOverleaf() {
        flow.turnPage();
        flow.lead(textPiece(Text::tr("%1, continued", m_continued), Weight::Bold));
    }

    /// Rather than leave much of a page empty, it makes do with two thirds.
    void setBox(qreal wanted) {
        wanted = std::min(wanted, flow.mostRoom());
        const qreal height = std::min(wanted, flow.makeRoom(wanted * 2 / 3));
        flow.place({0, height, [height, colour = m_ruler.theme().rule](QPainter& painter) {
                        painter.setPen(QPen(colour, 1));
                        painter.setBrush(Qt::NoBrush);
                        painter.drawRect(QRectF(0.5, 0.5, paperSize.width() - 1, height - 1));
                    }});
    }

    void setLines(std::size_t count) {
        constexpr std::size_t mostUnbroken = 12;
        while (count > 0) {
            const qreal room = flow.makeRoom(static_cast<qreal>(std::min(count, mostUnbroken)) * writtenLineHeight);
            const std::size_t lines =
                std::clamp<std::size_t>(static_cast<std::size_t>((room + 0.01) / writtenLineHeight), 1, count);
            flow.place({0, static_cast<qreal>(lines) * writtenLineHeight,
                        [lines, colour = m_ruler.theme().rule](QPainter& painter) {
                            for (std::size_t line = 1; line <= lines; ++line) {
                                painter.fillRect(
                                    QRectF(0, (static_cast<qreal>(line) * writtenLineHeight) - 1, paperSize.width(), 1),
                                    colour);
                            }
                        }});
            count -= lines;
            if (count > 0) {
                continueOverleaf();
            }
        }
    }

    /// It shrinks a little, if that keeps it on this page.
    void setFigure(const Paper::Exhibit& exhibit) {
        constexpr qreal leastScale = 0.8;
        const Lesson& content = m_paper.content;
        const Form form = wholeFormOf({content, content.chapterOf(exhibit.step), exhibit.pane, m_renderer, m_layouts});
        if (!form.key.empty()) {
            flow.lead(textPiece(form.key, Weight::Normal, 0.9));
        }
        const std::shared_ptr<Figure> figure = form.make({});
        figure->show({.moment = exhibit.moment()});
        const QSizeF size = figure->size().expandedTo({1, 1});
        const qreal whole = std::min({1.0, paperSize.width() / size.width(), flow.mostRoom() / size.height()});
        const qreal scale = std::min(whole, flow.makeRoom(size.height() * std::min(whole, leastScale)) / size.height());
        flow.place({0, size.height() * scale, [=](QPainter& painter) {
                        painter.scale(scale, scale);
                        figure->paint(painter, {{0, 0}, size});
                    }});
    }

    static Piece tablePiece(const std::shared_ptr<const PaperTable>& table, const std::vector<TableBlock>& blocks,
                            StepId step) {
        qreal height = 0;
        for (const TableBlock& block : blocks) {
            height = std::max(height, sizeOf(block).height() * table->scale);
        }
        return {0, height, [=](QPainter& painter) {
                    painter.scale(table->scale, table->scale);
                    for (const TableBlock& block : blocks) {
                        painter.translate(block.origin);
                        paintTable(painter, TableGrid(block), table->layout, {.moment = {step, step}},
                                   {{0, 0}, sizeOf(block)});
                        painter.translate(-block.origin);
                    }
                }};
    }

    void setTable(const Table& content, StepId step) {
        const auto table = std::make_shared<const PaperTable>(content, step, m_ruler);
        if (table->isFolded) {
            flow.placeWhole(tablePiece(table, table->blocks, step));
            return;
        }
        for (const TableBlock& block : table->blocks) {
            setRows(table, block, step);
        }
    }

    void setRows(const std::shared_ptr<const PaperTable>& table, const TableBlock& block, StepId step) {
        qreal room = flow.makeRoom(leastHeightOf(block, table->scale));
        TableBlock part = block;
        for (std::size_t first = 0;; room = flow.makeRoom(0)) {
            const auto rows = std::span(block.rows)
                                  .subspan(first, std::min(rowsThatFit(block, first, room / table->scale),
                                                           block.rows.size() - first));
            part.rows.assign(rows.begin(), rows.end());
            flow.place(tablePiece(table, {part}, step));
            first += rows.size();
            if (first == block.rows.size()) {
                return;
            }
            continueOverleaf();
        }
    }

    const Paper& m_paper;
    const TextRenderer& m_renderer;
    const TextRenderer& m_ruler;
    LayoutCache& m_layouts;
    /// What a block that goes on overleaf belongs to.
    Text m_continued;
};

} // namespace

Theme paperTheme(const Theme& theme) {
    return theme.isDark() ? Theme::light() : theme;
}

PaperPages::PaperPages(const Paper& paper, const Theme& theme, LayoutCache& layouts, Glyphs glyphs)
    : m_title(paper.title), m_renderer(paperTheme(theme), glyphs), m_ruler(rulingTheme(paperTheme(theme)), glyphs) {
    PageSetter setter(paper, m_renderer, m_ruler, layouts);
    setter.setHead();
    for (const Paper::Block& block : paper.blocks) {
        std::visit(setter, block);
    }
    setter.flow.finish();
    m_pages = std::move(setter.flow.pages);
}

QSizeF PaperPages::size() {
    return QSizeF(210, 297) * paperUnitsPerMillimetre;
}

void PaperPages::paint(QPainter& painter, std::size_t index) const {
    constexpr qreal footScale = 0.85;
    for (const Piece& piece : page(index)) {
        painter.save();
        painter.translate(paperMargin, paperMargin + piece.top);
        piece.paint(painter);
        painter.restore();
    }
    const QRectF foot(paperMargin, paperMargin + paperSize.height() + gapAfterBlock, paperSize.width(),
                      TextRenderer::lineHeight);
    const QColor faded = m_renderer.theme().faded;
    // A loose page must still say which variant it belongs to.
    m_renderer.drawFitted(painter, m_title, foot.adjusted(0, 0, -foot.width() / 4, 0),
                          {Ink().alignment, faded, footScale});
    m_renderer.drawFitted(painter, Text::tr("Page %1 of %2", index + 1, count()), foot,
                          {Qt::AlignRight | Qt::AlignVCenter, faded, footScale});
}

} // namespace derivo::widgets
