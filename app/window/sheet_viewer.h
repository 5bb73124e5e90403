// One page of a worksheet or its answers, as wide as there is room, and the controls that choose it.
#pragma once

#include "app/window/sheet_job.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;
class QScrollArea;
class QSpinBox;
namespace derivo::app {

class SheetViewer : public QWidget {
    Q_OBJECT

public:
    explicit SheetViewer(QWidget* parent = nullptr);

    [[nodiscard]] SheetPage wantedPage() const;
    /// In pixels.
    [[nodiscard]] int wantedWidth() const;

    void setVariantCount(std::size_t count);
    void showPage(const SheetPreview& preview);
    /// In place of a page.
    void showMessage(const QString& message);

signals:
    /// The page or its width.
    void wantsAnother();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QLayout* makeBar();
    /// By a screenful, and at the edge of the page to the next one.
    void readBack();
    void readOn();
    /// Past a variant's ends, they go on to its neighbours.
    void turnBack();
    void turnOn();
    void turnTo(std::size_t index);

    QComboBox* m_kind;
    QLabel* m_variantLabel;
    QSpinBox* m_variant;
    QPushButton* m_previous;
    QLabel* m_position;
    QPushButton* m_next;
    QScrollArea* m_scroller;
    QLabel* m_page;
    std::size_t m_index = 0;
    /// 0 while it is not known.
    std::size_t m_pageCount = 0;
};

} // namespace derivo::app
