// Under the editor: how the text was read, and what is wrong or doubtful in it. A click on a message goes to its
// place, and a click on the line below it makes the change that it names.
#pragma once

#include "widgets/painting/text_renderer.h"

#include <derivo/internal/formats/diagnostic.h>

#include <QScrollArea>

class QVBoxLayout;
namespace derivo::widgets {

class ReadingPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit ReadingPanel(const TextRenderer& renderer, QWidget* parent = nullptr);

    void report(const Text& summary, const std::vector<Fix>& otherReadings, std::vector<Diagnostic> diagnostics);

signals:
    void placeChosen(derivo::Position position);
    void fixChosen(const derivo::Fix& fix);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void addFix(const Fix& fix);
    void fitHeight();

    const TextRenderer& m_renderer;
    QVBoxLayout* m_lines;
};

} // namespace derivo::widgets
