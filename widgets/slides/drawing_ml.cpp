#include "widgets/slides/drawing_ml.h"

#include "widgets/export/markup.h"
#include "widgets/painting/language.h"

#include <array>
#include <numeric>

namespace derivo::widgets {

using namespace lessons;

namespace {

QString solid(const QColor& colour) {
    return colour.isValid() ? "<a:solidFill><a:srgbClr val=\"" + hexOf(colour) + "\"/></a:solidFill>" : "<a:noFill/>";
}

QString offsetAndExtent(const QRectF& box) {
    return QString(R"(<a:off x="%1" y="%2"/><a:ext cx="%3" cy="%4"/>)")
        .arg(emu(box.x()), emu(box.y()), emu(box.width()), emu(box.height()));
}

QString rectangle(const QRectF& box, const QColor& fill) {
    return "<p:spPr><a:xfrm>" + offsetAndExtent(box) + R"(</a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom>)" +
           solid(fill) + "</p:spPr>";
}

/// Fonts that every system has, and that are no wider than those the slide was measured in.
const char* typefaceOf(Role role) {
    if (role == Role::Terminal) {
        return "Courier New";
    }
    return role == Role::Nonterminal ? "Times New Roman" : "Arial";
}

QString runOf(const Span& span, const ShapeTree::Lettering& lettering, const QString& size, const Theme& theme) {
    const Emphasis emphasis = span.emphasis;
    QString attributes =
        size + (lettering.isBold || span.role == Role::Terminal || isRelation(span) ? R"( b="1")" : R"( b="0")") +
        (span.role == Role::Nonterminal ? R"( i="1")" : "");
    attributes += emphasis == Emphasis::Handle || emphasis == Emphasis::Wrong ? R"( u="sng")" : "";
    attributes += emphasis == Emphasis::Struck ? R"( strike="sngStrike")" : "";
    attributes += span.isSubscript ? R"( baseline="-25000")" : "";
    const QColor colour = span.role == Role::Prose ? lettering.prose : theme.colourOf(span.role);
    const QString highlight = emphasis == Emphasis::Fresh
                                  ? "<a:highlight><a:srgbClr val=\"" + hexOf(theme.freshFill) + "\"/></a:highlight>"
                                  : QString();
    return "<a:r><a:rPr" + attributes + '>' + solid(emphasis == Emphasis::Wrong ? theme.bad : colour) + highlight +
           "<a:latin typeface=\"" + typefaceOf(span.role) + "\"/></a:rPr><a:t>" +
           xmlEscaped(QString::fromStdString(span.text)) + "</a:t></a:r>";
}

/// In hundredths of a point, to half a point.
QString fontSizeOf(qreal scale) {
    return QString::number(qRound(TextRenderer::textSize * scale * 2) * 50);
}

QString runsOf(const Text& text, const ShapeTree::Lettering& lettering, const Theme& theme) {
    QString xml;
    for (const Span& span : typeset(text, qtTranslator())) {
        xml += runOf(span, lettering, " sz=\"" + fontSizeOf(lettering.scale) + '"', theme);
    }
    return xml;
}

} // namespace

QString emu(qreal points) {
    return QString::number(qRound64(points * 12'700));
}

QString ShapeTree::identity(const QString& name) {
    return QString(R"(<p:cNvPr id="%1" name="%2" descr="%2"/>)").arg(++m_lastId).arg(xmlEscaped(name));
}

QString ShapeTree::paragraph(const Text& text, const Lettering& lettering) const {
    constexpr std::array alignments{"l", "ctr", "r"};
    return QString(R"(<a:p><a:pPr algn="%1"/>)").arg(alignments.at(static_cast<std::size_t>(lettering.align))) +
           runsOf(text, lettering, m_theme) + "<a:endParaRPr sz=\"" + fontSizeOf(lettering.scale) + "\"/></a:p>";
}

void ShapeTree::addText(const QString& name, const QRectF& box, const Text& text, const Lettering& lettering,
                        const QString& placeholder) {
    const bool isOneLine = box.height() < 1.6 * TextRenderer::lineHeight * lettering.scale;
    m_xml += "<p:sp><p:nvSpPr>" + identity(name) +
             (placeholder.isEmpty()
                  ? QString(R"(<p:cNvSpPr txBox="1"/><p:nvPr/>)")
                  : R"(<p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr><p:nvPr><p:ph )" + placeholder + "/></p:nvPr>") +
             "</p:nvSpPr>" + rectangle(box, {}) +
             R"(<p:txBody><a:bodyPr wrap="square" lIns="0" tIns="0" rIns="0" bIns="0" anchor=")" +
             (isOneLine ? "ctr" : "t") + R"("><a:noAutofit/></a:bodyPr><a:lstStyle/>)" + paragraph(text, lettering) +
             "</p:txBody></p:sp>";
}

void ShapeTree::addBar(const QRectF& box, const QColor& colour) {
    m_xml +=
        "<p:sp><p:nvSpPr>" + identity({}) + "<p:cNvSpPr/><p:nvPr/></p:nvSpPr>" + rectangle(box, colour) + "</p:sp>";
}

QString ShapeTree::cell(const Tabulation::Cell& content, const Tabulation& table, qreal scale) const {
    std::vector<Text> lines = signedLines(content);
    // PowerPoint wants a paragraph even in an empty cell.
    lines.resize(std::max<std::size_t>(lines.size(), 1));
    const bool isQuiet = content.isHeading || content.tone == Tone::Faded;
    QString xml = "<a:tc><a:txBody><a:bodyPr/><a:lstStyle/>";
    for (const Text& line : lines) {
        xml +=
            paragraph(line, {.scale = scale, .prose = isQuiet ? m_theme.faded : m_theme.text, .align = content.align});
    }
    // The reader's font may be wider, and a second line would push the rows below out of place.
    const qreal margin = (table.padding - 1) * scale;
    const bool mayRunOn = content.isOneLine && !content.joinsNext && content.align == Table::Align::Left;
    xml += QString(R"(</a:txBody><a:tcPr marL="%1" marR="%2" marT="0" marB="0" anchor="ctr">)")
               .arg(emu(margin), emu(mayRunOn ? 0 : margin));

    // A hole leaves its borders to the cells beside it.
    for (const QChar side : QString(content.isHole ? "" : "LRTB")) {
        const bool isAcross = side == 'T' || side == 'B';
        const bool isMarked = content.marking != Marking::None && (isAcross || table.isGrid);
        const QColor plain = table.hasRules && (isAcross || table.isGrid) ? m_theme.rule : QColor();
        xml += QString(R"(<a:ln%1 w="%2">%3%4</a:ln%1>)")
                   .arg(side, emu(isMarked ? 1.5 : 0.75),
                        solid(isMarked ? penFor(m_theme, content.marking, {}).color() : plain),
                        isMarked && content.marking == Marking::Read ? R"(<a:prstDash val="dash"/>)" : "");
    }
    return xml + solid(fillOf(content, m_theme)) + "</a:tcPr></a:tc>";
}

/// Two cells that interlock are merged, with a tab stop for the second.
QString ShapeTree::rowOf(const std::vector<Tabulation::Cell>& cells, const Tabulation& table, qreal scale) const {
    const qsizetype attributes = QString("<a:tc").size();
    QString xml;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        QString own = cell(cells[i], table, scale);
        if (cells[i].joinsNext && i + 1 < cells.size()) {
            const qreal stop = (table.widths[i] + table.widths[i + 1] - (2 * table.padding) + 1) * scale;
            QString tail = "<a:r><a:rPr sz=\"" + fontSizeOf(scale) + "\"/><a:t>\t</a:t></a:r>";
            const Tabulation::Cell& next = cells[++i];
            tail += runsOf(Text::join(next.lines), {scale, next.isHeading ? m_theme.faded : m_theme.text}, m_theme);
            own.insert(own.indexOf("<a:endParaRPr"), tail)
                .replace(R"(<a:pPr algn="l"/>)",
                         R"(<a:pPr algn="l"><a:tabLst><a:tab pos=")" + emu(stop) + R"(" algn="r"/></a:tabLst></a:pPr>)")
                .insert(attributes, R"( gridSpan="2")");
            own += cell({{}, next.align, next.marking}, table, scale).insert(attributes, R"( hMerge="1")");
        }
        xml += own;
    }
    return xml;
}

QString ShapeTree::groupRow(const Tabulation& table, qreal scale) const {
    QString xml;
    for (const Tabulation::Group& group : table.groups) {
        for (std::size_t i = 0; i < group.columns; ++i) {
            const QString merging = i == 0 ? QString(R"( gridSpan="%1")").arg(group.columns) : R"( hMerge="1")";
            xml += cell({.lines = {i == 0 ? group.title : Text()},
                         .align = Table::Align::Left,
                         .marking = Marking::None,
                         .tone = Tone::Plain,
                         .isHeading = true},
                        table, scale)
                       .insert(QString("<a:tc").size(), merging);
        }
    }
    return xml.isEmpty() ? xml : "<a:tr h=\"" + emu(table.groupHeight * scale) + "\">" + xml + "</a:tr>";
}

void ShapeTree::addTable(const QString& name, QPointF corner, const Tabulation& table, qreal scale) {
    if (table.rows.empty() || table.widths.empty()) {
        return;
    }
    const QSizeF size(std::accumulate(table.widths.begin(), table.widths.end(), 0.0),
                      std::accumulate(table.heights.begin(), table.heights.end(), table.groupHeight));
    m_xml +=
        "<p:graphicFrame><p:nvGraphicFramePr>" + identity(name) +
        R"(<p:cNvGraphicFramePr><a:graphicFrameLocks noGrp="1"/></p:cNvGraphicFramePr><p:nvPr/></p:nvGraphicFramePr><p:xfrm>)" +
        offsetAndExtent({corner, size * scale}) +
        R"(</p:xfrm><a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/table"><a:tbl>)" +
        (table.hasHeader ? R"(<a:tblPr firstRow="1"/>)" : "<a:tblPr/>") + "<a:tblGrid>";
    for (const qreal width : table.widths) {
        m_xml += "<a:gridCol w=\"" + emu(width * scale) + "\"/>";
    }
    m_xml += "</a:tblGrid>" + groupRow(table, scale);
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        m_xml += "<a:tr h=\"" + emu(table.heights[row] * scale) + "\">";
        m_xml += rowOf(table.rows[row], table, scale) + "</a:tr>";
    }
    m_xml += "</a:tbl></a:graphicData></a:graphic></p:graphicFrame>";
}

// The extension is that of [MS-ODRAWXML], section 2.26. A reader that does not know it shows the PNG.
void ShapeTree::addPicture(const QString& name, const QRectF& box, const QString& png, const QString& svg) {
    m_xml +=
        "<p:pic><p:nvPicPr>" + identity(name) +
        R"(<p:cNvPicPr><a:picLocks noChangeAspect="1"/></p:cNvPicPr><p:nvPr/></p:nvPicPr><p:blipFill><a:blip r:embed=")" +
        png +
        R"("><a:extLst><a:ext uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}"><asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed=")" +
        svg + R"("/></a:ext></a:extLst></a:blip><a:stretch><a:fillRect/></a:stretch></p:blipFill>)" +
        rectangle(box, {}) + "</p:pic>";
}

} // namespace derivo::widgets
