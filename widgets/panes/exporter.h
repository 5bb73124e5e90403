// The actions that copy or save a pane, or a whole step, as it is at the moment.
#pragma once

#include "widgets/controls/playback.h"
#include "widgets/export/export.h"

class QMenu;

namespace derivo {

class Exporter : public QObject {
    Q_OBJECT

public:
    /// Dialogs open over `parent`.
    Exporter(const Playback& playback, const Theme& theme, LayoutCache& layouts, QWidget* parent);

    /// Without a pane: all of them, with the caption.
    void addActions(QMenu& menu, std::optional<PaneId> pane);
    /// As a picture, as SVG and as text, for the other program to choose from.
    void copy(std::optional<PaneId> pane);

private:
    void save(std::optional<PaneId> pane, const ExportFormat& format);

    const Playback& m_playback;
    Theme m_theme;
    LayoutCache& m_layouts;
    QWidget* m_window;
    QString m_folder;
};

} // namespace derivo
