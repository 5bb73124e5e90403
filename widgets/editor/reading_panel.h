// Under the editor: how the text was read, and what is wrong or doubtful in it. A click on a message goes to its
// place, and a click on the line below it makes the change that it names.
#pragma once

#include "core/formats/diagnostic.h"
#include "widgets/painting/scribe.h"

#include <QScrollArea>

class QVBoxLayout;
namespace derivo {

class ReadingPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit ReadingPanel(const Scribe& scribe, QWidget* parent = nullptr);

    void report(const Text& summary, const std::vector<Fix>& flips, std::vector<Diagnostic> diagnostics);

signals:
    void placeChosen(derivo::Position position);
    void fixChosen(const derivo::Fix& fix);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void addFix(const Fix& fix);
    void fitHeight();

    const Scribe& m_scribe;
    QVBoxLayout* m_lines;
};

} // namespace derivo
