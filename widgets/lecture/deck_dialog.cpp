#include "widgets/lecture/deck_dialog.h"

#include "widgets/controls/error_box.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QProgressDialog>
#include <QPushButton>
#include <QSlider>
#include <QSpinBox>

#include <array>

namespace derivo::widgets {

using namespace lessons;

namespace {

void addChoice(QListWidget& list, const Text& title, const std::string& name, bool isChosen) {
    auto* item = new QListWidgetItem(toQString(title), &list);
    item->setData(Qt::UserRole, QString::fromStdString(name));
    item->setCheckState(isChosen ? Qt::Checked : Qt::Unchecked);
}

std::set<std::string> checkedIn(const QListWidget& list) {
    std::set<std::string> names;
    for (int row = 0; row < list.count(); ++row) {
        if (list.item(row)->checkState() == Qt::Checked) {
            names.insert(list.item(row)->data(Qt::UserRole).toString().toStdString());
        }
    }
    return names;
}

} // namespace

DeckDialog::DeckDialog(const Playback& playback, Text title, LayoutCache& layouts, QWidget* parent)
    : QDialog(parent), m_lesson(playback.lesson()), m_title(std::move(title)), m_layouts(layouts),
      m_chapters(new QListWidget), m_panes(new QListWidget), m_first(new QSpinBox), m_last(new QSpinBox),
      m_grain(new QComboBox), m_aspect(new QComboBox), m_theme(new QComboBox), m_format(new QComboBox),
      m_captions(new QCheckBox(tr("Show the &captions"))), m_preview(new SlideView(layouts)),
      m_slider(new QSlider(Qt::Horizontal)), m_status(new QLabel) {
    setObjectName("deckDialog");
    setWindowTitle(tr("Export Slides"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("&Export…"), QDialogButtonBox::AcceptRole)->setDefault(true);
    auto* layout = new QGridLayout(this);
    layout->addWidget(makeForm(), 0, 0, 4, 1);
    layout->addWidget(m_preview, 0, 1);
    layout->addWidget(m_slider, 1, 1);
    layout->addWidget(m_status, 2, 1);
    layout->addWidget(buttons, 3, 1);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(0, 1);
    m_status->setObjectName("deckStatus");
    m_status->setTextFormat(Qt::PlainText);
    m_status->setWordWrap(true);
    m_slider->setAccessibleName(tr("Slide to preview"));
    resize(1120, 600);

    for (const Chapter& chapter : m_lesson->chapters) {
        addChoice(*m_chapters, chapter.title, chapter.name, &chapter == &playback.chapter());
    }
    m_grain->setCurrentIndex(static_cast<int>(playback.grain()));
    connect(m_chapters, &QListWidget::itemChanged, this, &DeckDialog::chaptersChanged);
    connect(m_grain, &QComboBox::currentIndexChanged, this, &DeckDialog::chaptersChanged);
    connect(m_panes, &QListWidget::itemChanged, this, [this] {
        m_hasOwnPanes = true;
        refresh();
    });
    connect(m_captions, &QCheckBox::toggled, this, &DeckDialog::refresh);
    for (const QComboBox* box : {m_aspect, m_theme}) {
        connect(box, &QComboBox::currentIndexChanged, this, &DeckDialog::refresh);
    }
    for (const QSpinBox* box : {m_first, m_last}) {
        connect(box, &QSpinBox::valueChanged, this, &DeckDialog::refresh);
    }
    connect(m_slider, &QSlider::valueChanged, this, &DeckDialog::preview);
    connect(buttons, &QDialogButtonBox::accepted, this, &DeckDialog::chooseFile);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    chaptersChanged();
    m_slider->setValue(static_cast<int>(playback.step()));
}

QWidget* DeckDialog::makeForm() {
    m_grain->addItems({tr("Small steps"), tr("Big steps")});
    m_aspect->addItems({"16:9", "4:3"});
    m_captions->setChecked(true);
    m_format->setObjectName("deckFormat");
    for (const NamedTheme& theme : allThemes()) {
        m_theme->addItem(toQString(theme.title));
    }
    for (const DeckFormat& format : deckFormats()) {
        m_format->addItem(toQString(format.title));
    }
    auto* holder = new QWidget;
    holder->setFixedWidth(310);
    auto* form = new QFormLayout(holder);
    form->setContentsMargins(0, 0, 8, 0);
    form->addRow(tr("&Format"), m_format);
    form->addRow(tr("C&hapters"), m_chapters);
    form->addRow(tr("&Grain"), m_grain);
    form->addRow(tr("F&irst step"), m_first);
    form->addRow(tr("&Last step"), m_last);
    form->addRow(tr("&Panes"), m_panes);
    form->addRow(tr("&Shape"), m_aspect);
    form->addRow(tr("&Theme"), m_theme);
    form->addRow(QString(), m_captions);
    return holder;
}

std::vector<const Chapter*> DeckDialog::chosenChapters() const {
    const std::set<std::string> names = checkedIn(*m_chapters);
    std::vector<const Chapter*> chapters;
    for (const Chapter& chapter : m_lesson->chapters) {
        if (names.contains(chapter.name)) {
            chapters.push_back(&chapter);
        }
    }
    return chapters;
}

DeckFormat DeckDialog::chosenFormat() const {
    return deckFormats().at(static_cast<std::size_t>(m_format->currentIndex()));
}

Deck DeckDialog::deck() const {
    return {*m_lesson,
            m_pages,
            {m_aspect->currentIndex() == 0 ? SlideStyle::widePage : SlideStyle::narrowPage, m_captions->isChecked(),
             m_hasOwnPanes ? checkedIn(*m_panes) : std::set<std::string>(), m_title},
            allThemes().at(static_cast<std::size_t>(m_theme->currentIndex())).theme,
            m_layouts};
}

void DeckDialog::chaptersChanged() {
    const std::vector<const Chapter*> chapters = chosenChapters();
    std::vector<const Pane*> panes;
    std::set<std::string> names;
    for (const Chapter* chapter : chapters) {
        for (const ShownPane shown : m_lesson->withGiven(*chapter)) {
            if (names.insert(m_lesson->panes[shown.pane].name).second) {
                panes.push_back(&m_lesson->panes[shown.pane]);
            }
        }
    }
    m_hasOwnPanes = false;
    const std::array<QSignalBlocker, 3> blockers{QSignalBlocker(m_panes), QSignalBlocker(m_first),
                                                 QSignalBlocker(m_last)};
    m_panes->clear();
    for (const Pane* pane : panes) {
        addChoice(*m_panes, pane->title, pane->name, false);
    }
    const int last =
        chapters.size() == 1
            ? static_cast<int>(
                  momentsOf(*m_lesson, *chapters.front(), static_cast<Grain>(m_grain->currentIndex())).size()) -
                  1
            : 0;
    for (QSpinBox* box : {m_first, m_last}) {
        box->setRange(0, last);
        box->setValue(box == m_first ? 0 : last);
        box->setEnabled(chapters.size() == 1);
    }
    refresh();
}

void DeckDialog::refresh() {
    m_pages.clear();
    for (const Chapter* chapter : chosenChapters()) {
        const std::size_t last = m_last->isEnabled() ? static_cast<std::size_t>(m_last->value()) : Offer::lastStep;
        std::ranges::copy(pagesOf(*m_lesson, *chapter, static_cast<Grain>(m_grain->currentIndex()),
                                  static_cast<std::size_t>(m_first->value()), last),
                          std::back_inserter(m_pages));
    }
    const Deck chosen = deck();
    m_preview->setLook(chosen.style, chosen.theme);
    m_shortfalls = findShortfalls();
    m_slider->setRange(0, std::max(static_cast<int>(m_pages.size()) - 1, 0));
    preview();
}

void DeckDialog::preview() {
    if (m_pages.empty()) {
        m_status->setText(tr("Choose a chapter and at least one step."));
        m_preview->update();
        return;
    }
    m_preview->showPage(m_lesson, m_pages[static_cast<std::size_t>(m_slider->value())]);
    const Slide* slide = m_preview->slide();
    if (!m_hasOwnPanes && slide != nullptr) {
        showPanesInUse();
    }
    m_status->setText(toQString(Text::sentences(
        {Text::tr("Slide %1 of %2.", static_cast<std::size_t>(m_slider->value()) + 1, m_pages.size()), m_shortfalls})));
}

void DeckDialog::showPanesInUse() {
    const QSignalBlocker blocker(m_panes);
    for (int row = 0; row < m_panes->count(); ++row) {
        const std::string name = m_panes->item(row)->data(Qt::UserRole).toString().toStdString();
        const auto hasName = [&](const SlidePart& part) { return m_lesson->panes[part.pane].name == name; };
        m_panes->item(row)->setCheckState(std::ranges::any_of(m_preview->slide()->parts(), hasName) ? Qt::Checked
                                                                                                    : Qt::Unchecked);
    }
}

Text DeckDialog::findShortfalls() const {
    const Deck chosen = deck();
    const TextRenderer renderer(chosen.theme);
    std::vector<Text> sentences;
    for (const Chapter* chapter : chosenChapters()) {
        try {
            sentences.push_back(Slide(*m_lesson, *chapter, chosen.style, renderer, m_layouts).shortfall());
        } catch (const TextError& error) {
            sentences.push_back(error.message());
        }
    }
    return Text::sentences(std::move(sentences));
}

void DeckDialog::chooseFile() {
    const DeckFormat format = chosenFormat();
    QFileDialog dialog(this, windowTitle());
    if (format.isFolder) {
        dialog.setFileMode(QFileDialog::Directory);
    } else {
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        dialog.setNameFilter(QString("%1 (*.%2)").arg(toQString(format.title), format.extension.c_str()));
        dialog.setDefaultSuffix(format.extension.c_str());
    }
    if (dialog.exec() == QDialog::Accepted && exportTo(dialog.selectedFiles().constFirst())) {
        accept();
    }
}

bool DeckDialog::exportTo(const QString& path) {
    QProgressDialog progress(tr("Making the slides…"), tr("Cancel"), 0, static_cast<int>(m_pages.size()), this);
    progress.setWindowModality(Qt::WindowModal);
    progress.setMinimumDuration(300);
    Deck chosen = deck();
    chosen.progress = [&](std::size_t done) {
        progress.setValue(static_cast<int>(done));
        return !progress.wasCanceled();
    };
    try {
        saveDeck(chosen, chosenFormat(), path);
        return true;
    } catch (const ExportCancelled& cancelled) {
        m_status->setText(toQString(cancelled.message()));
    } catch (const TextError& error) {
        progress.reset();
        showError(this, tr("Export failed"), error.message());
    }
    return false;
}

} // namespace derivo::widgets

#include "moc_deck_dialog.cpp"
