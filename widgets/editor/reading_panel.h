// Under the editor: how the text was read, and what is wrong or doubtful in it. A click goes to the place.
#pragma once

#include "core/formats/diagnostic.h"
#include "widgets/painting/scribe.h"

#include <QFrame>

class QVBoxLayout;

namespace derivo {

class ReadingPanel : public QFrame {
    Q_OBJECT

public:
    explicit ReadingPanel(const Scribe& scribe, QWidget* parent = nullptr);

    void report(const Text& summary, std::vector<Diagnostic> diagnostics);

signals:
    void placeChosen(derivo::Position position);

private:
    const Scribe& m_scribe;
    QVBoxLayout* m_lines;
};

} // namespace derivo
