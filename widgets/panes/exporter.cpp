#include "widgets/panes/exporter.h"

#include "widgets/controls/error_box.h"
#include "widgets/plain/saving.h"

#include <QClipboard>
#include <QDrag>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMenu>
#include <QMimeData>
#include <QSettings>

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr const char* transparentKey = "export/transparent";
constexpr const char* monochromeKey = "export/monochrome";

void addRememberedSwitch(QMenu& menu, const QString& label, const char* key) {
    QAction* action = menu.addAction(label, &menu, [key](bool isOn) { QSettings().setValue(key, isOn); });
    action->setCheckable(true);
    action->setChecked(QSettings().value(key).toBool());
}

} // namespace

Exporter::Exporter(const Playback& playback, const Theme& theme, LayoutCache& layouts, QWidget* parent)
    : QObject(parent), m_playback(playback), m_theme(theme), m_layouts(layouts), m_window(parent) {}

void Exporter::addActions(QMenu& menu, std::optional<PaneId> pane) {
    // The lesson may be replaced while the menu is open, and its pane numbers with it.
    const auto isCurrent = [this, lesson = std::weak_ptr(m_playback.lesson())] {
        return lesson.lock() == m_playback.lesson();
    };
    menu.addAction(tr("&Copy"), this, [this, isCurrent, pane] {
        if (isCurrent()) {
            copy(pane);
        }
    });
    menu.addSeparator();
    for (const ExportFormat& format : exportFormats()) {
        if (!format.needsDiagram || (pane && m_playback.lesson()->panes[*pane].isDiagram())) {
            menu.addAction(tr("Save as %1…").arg(toLabel(format.title)), this, [this, isCurrent, pane, format] {
                if (isCurrent()) {
                    save(pane, format);
                }
            });
        }
    }
    menu.addSeparator();
    addRememberedSwitch(menu, tr("With a &Transparent Background"), transparentKey);
    addRememberedSwitch(menu, tr("In &Black and White"), monochromeKey);
}

Theme Exporter::theme() const {
    const QSettings settings;
    Theme chosen = settings.value(monochromeKey).toBool() ? Theme::monochrome() : m_theme;
    chosen.isTransparent = settings.value(transparentKey).toBool();
    return chosen;
}

std::unique_ptr<QMimeData> Exporter::dataOf(std::optional<PaneId> pane) const {
    const Excerpt excerpt{*m_playback.lesson(), m_playback.moment(), pane};
    try {
        auto data = std::make_unique<QMimeData>();
        data->setHtml(QString::fromUtf8(writeHtml(excerpt, theme(), m_layouts)));
        data->setImageData(drawImage(excerpt, theme(), m_layouts));
        data->setData("image/svg+xml", writeSvg(excerpt, theme(), m_layouts));
        data->setText(QString::fromUtf8(writeAs("text", excerpt, theme(), m_layouts)));
        return data;
    } catch (const TextError& error) {
        showError(m_window, tr("Export failed"), error.message());
        return nullptr;
    }
}

void Exporter::copy(std::optional<PaneId> pane) {
    if (std::unique_ptr<QMimeData> data = dataOf(pane)) {
        QGuiApplication::clipboard()->setMimeData(data.release());
    }
}

void Exporter::drag(PaneId pane) {
    // The lesson may have been replaced since the drag began.
    if (std::ranges::count(m_playback.chapter().panes(), pane) == 0) {
        return;
    }
    if (std::unique_ptr<QMimeData> data = dataOf(pane)) {
        auto* drag = new QDrag(m_window);
        drag->setPixmap(QPixmap::fromImage(
            data->imageData().value<QImage>().scaled(240, 240, Qt::KeepAspectRatio, Qt::SmoothTransformation)));
        drag->setMimeData(data.release());
        drag->exec(Qt::CopyAction);
    }
}

void Exporter::save(std::optional<PaneId> pane, const ExportFormat& format) {
    const std::shared_ptr<const Lesson> lesson = m_playback.lesson();
    const Excerpt excerpt{*lesson, m_playback.moment(), pane};
    const QString extension = QString::fromStdString(format.extension);
    const QString name = QString::fromStdString(pane ? lesson->panes[*pane].name : m_playback.chapter().name);
    QFileDialog dialog(m_window, tr("Save as %1").arg(toQString(format.title)), m_folder,
                       QString("%1 (*.%2)").arg(toQString(format.title), extension));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(extension);
    dialog.selectFile(QString("%1-%2.%3").arg(name).arg(m_playback.step()).arg(extension));
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    m_folder = dialog.directory().path();
    try {
        const QByteArray mark = format.name == "csv" ? utf8Mark : "";
        saveFile(dialog.selectedFiles().constFirst(), mark + writeAs(format.name, excerpt, theme(), m_layouts));
    } catch (const TextError& error) {
        showError(m_window, tr("Export failed"), error.message());
    }
}

} // namespace derivo::widgets

#include "moc_exporter.cpp"
