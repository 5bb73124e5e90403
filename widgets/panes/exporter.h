// The actions that copy or save a pane, or a whole step, as it is at the moment.
#pragma once

#include "widgets/controls/playback.h"
#include "widgets/export/export.h"

class QMenu;
class QMimeData;

namespace derivo::widgets {

class Exporter : public QObject {
    Q_OBJECT

public:
    /// Dialogs open over `parent`.
    Exporter(const Playback& playback, const Theme& theme, LayoutCache& layouts, QWidget* parent);

    /// Without a pane: all of them, with the caption.
    void addActions(QMenu& menu, std::optional<lessons::PaneId> pane);
    void copy(std::optional<lessons::PaneId> pane);
    /// Into another program, with the mouse button down.
    void drag(lessons::PaneId pane);

private:
    /// As a picture, as SVG, as HTML and as text, for the other program to choose from. Null after a complaint.
    [[nodiscard]] std::unique_ptr<QMimeData> dataOf(std::optional<lessons::PaneId> pane) const;
    /// The window's, as the options change it.
    [[nodiscard]] Theme theme() const;
    void save(std::optional<lessons::PaneId> pane, const ExportFormat& format);

    const Playback& m_playback;
    Theme m_theme;
    LayoutCache& m_layouts;
    QWidget* m_window;
    QString m_folder;
};

} // namespace derivo::widgets
