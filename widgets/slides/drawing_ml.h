// The shapes of one PowerPoint slide (ECMA-376 part 1, sections 19.3 and 21.1). Boxes are in points.
#pragma once

#include "widgets/export/tabulation.h"

namespace derivo::widgets {

/// English Metric Units
QString emu(qreal points);

class ShapeTree {
public:
    explicit ShapeTree(const Theme& theme) : m_theme(theme) {}

    struct Lettering {
        /// 1 is the size of a figure's text.
        qreal scale;
        QColor prose;
        bool isBold = false;
        lessons::Table::Align align = lessons::Table::Align::Left;
    };

    /// `placeholder` holds the attributes of <p:ph>, if it is one.
    void addText(const QString& name, const QRectF& box, const Text& text, const Lettering& lettering,
                 const QString& placeholder = {});
    void addBar(const QRectF& box, const QColor& colour);
    void addTable(const QString& name, QPointF corner, const Tabulation& table, qreal scale);
    /// By the ids of their relationships.
    void addPicture(const QString& name, const QRectF& box, const QString& png, const QString& svg);

    [[nodiscard]] const QString& xml() const { return m_xml; }

private:
    QString identity(const QString& name);
    [[nodiscard]] QString paragraph(const Text& text, const Lettering& lettering) const;
    [[nodiscard]] QString cell(const Tabulation::Cell& content, const Tabulation& table, qreal scale) const;

    [[nodiscard]] QString rowOf(const std::vector<Tabulation::Cell>& cells, const Tabulation& table, qreal scale) const;
    [[nodiscard]] QString groupRow(const Tabulation& table, qreal scale) const;

    const Theme& m_theme;
    QString m_xml;
    /// The tree itself is 1.
    int m_lastId = 1;
};

} // namespace derivo::widgets
