// How it works: the principles of the chapter's algorithm, with the one that the current step uses marked.
#pragma once

#include "widgets/controls/playback.h"
#include "widgets/painting/text_renderer.h"

#include <QScrollArea>

namespace derivo::widgets {

class PrincipleList : public QScrollArea {
    Q_OBJECT

public:
    PrincipleList(const Playback& playback, const TextRenderer& renderer, QWidget* parent = nullptr);

    /// While the playback still has another lesson.
    void setBlank(bool isBlank);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void rebuild();
    void follow();

    const Playback& m_playback;
    const TextRenderer& m_renderer;
    IdVector<lessons::PrincipleId, QWidget*> m_rows;
    bool m_isBlank = false;
};

} // namespace derivo::widgets
