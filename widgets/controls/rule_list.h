// How it works: the rules of the chapter's algorithm, with the one that the current step uses marked.
#pragma once

#include "widgets/controls/playback.h"
#include "widgets/painting/scribe.h"

#include <QScrollArea>
namespace derivo {

class RuleList : public QScrollArea {
    Q_OBJECT

public:
    RuleList(const Playback& playback, const Scribe& scribe, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void rebuild();
    void follow();

    const Playback& m_playback;
    const Scribe& m_scribe;
    IdVector<RuleId, QWidget*> m_rows;
};

} // namespace derivo
