#include "app/window/sheet_dialog.h"

#include "app/window/exam_form.h"
#include "app/window/sheet_item_list.h"
#include "app/window/sheet_viewer.h"
#include "widgets/controls/error_box.h"
#include "widgets/painting/language.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QScreen>

#include <algorithm>
#include <chrono>

namespace derivo::app {

using namespace lessons;
using namespace widgets;

namespace {

struct SheetFormat {
    std::string name;
    QString extension;
    Text title;
    /// What is saved, and how it differs from the preview.
    Text note;
};

std::vector<SheetFormat> sheetFormats() {
    const Text twoFiles = Text::tr("The worksheet and its answers are saved as two files.");
    const Text reflowed = Text::sentences({twoFiles, Text::tr("The preview shows the pages of the PDF.")});
    return {{"pdf", "pdf", Text::tr("PDF"), twoFiles},
            {"latex", "tex", Text::tr("LaTeX"), reflowed},
            {"html", "html", Text::tr("HTML"), reflowed},
            {"markdown", "md", Text::tr("Markdown"), reflowed},
            {quizFormat, "xml", Text::verbatim("Moodle XML"),
             Text::tr("One file holds the questions and their answers. The preview shows the same tasks on paper.")}};
}

SheetFormat formatChosenIn(const QComboBox& box) {
    return sheetFormats().at(static_cast<std::size_t>(box.currentIndex()));
}

QLabel* makeWrappedLabel(const char* name) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

} // namespace

SheetDialog::SheetDialog(const std::optional<ExamOrder>& exam, QWidget* parent)
    : QDialog(parent), m_title(new QLineEdit), m_items(new SheetItemList), m_total(makeWrappedLabel("sheetTotal")),
      m_format(new QComboBox), m_formatNote(makeWrappedLabel("sheetFormatNote")), m_form(makeForm(exam)),
      m_viewer(new SheetViewer), m_status(makeWrappedLabel("sheetStatus")), m_save(new QPushButton(tr("&Save…"))) {
    setObjectName("sheetDialog");
    setWindowTitle(exam ? tr("Variants for an Exam") : tr("Worksheet and Answers"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(m_save, QDialogButtonBox::AcceptRole);
    m_save->setObjectName("saveSheet");
    // A long path must not widen the dialog.
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* foot = new QHBoxLayout;
    foot->addWidget(m_status, 1);
    foot->addWidget(buttons);
    auto* layout = new QGridLayout(this);
    layout->addWidget(m_form, 0, 0);
    layout->addWidget(m_viewer, 0, 1);
    layout->addLayout(foot, 1, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(0, 1);
    m_save->setDefault(true);
    resize(QSize(1240, 900).boundedTo(screen()->availableSize() - QSize(40, 80)));

    m_pause.setSingleShot(true);
    m_pause.setInterval(std::chrono::milliseconds(120));
    connect(&m_pause, &QTimer::timeout, this, &SheetDialog::refresh);
    connect(m_title, &QLineEdit::textChanged, this, &SheetDialog::refreshSoon);
    connect(m_items, &SheetItemList::changed, this, &SheetDialog::refreshSoon);
    connect(m_viewer, &SheetViewer::wantsAnother, this, &SheetDialog::refreshSoon);
    connect(m_format, &QComboBox::currentIndexChanged, this, &SheetDialog::describeFormat);
    connect(m_format, &QComboBox::currentIndexChanged, this, &SheetDialog::refreshSoon);
    connect(&m_job, &SheetJob::previewed, this, &SheetDialog::showPreview);
    connect(&m_job, &SheetJob::saved, this, &SheetDialog::reportSaving);
    connect(buttons, &QDialogButtonBox::accepted, this, &SheetDialog::chooseFile);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    describeFormat();
    if (m_exam != nullptr) {
        connect(m_exam, &ExamForm::kindChanged, m_items, &SheetItemList::forgetChanges);
        connect(m_exam, &ExamForm::changed, this, &SheetDialog::examChanged);
        examChanged();
    }
}

QWidget* SheetDialog::makeForm(const std::optional<ExamOrder>& exam) {
    auto* holder = new QWidget;
    holder->setFixedWidth(420);
    auto* column = new QVBoxLayout(holder);
    column->setContentsMargins(0, 0, 8, 0);
    auto* form = new QFormLayout;
    column->addLayout(form);
    m_exam = exam ? new ExamForm(*exam, *form) : nullptr;
    m_title->setObjectName("sheetTitle");
    m_title->setMaxLength(200);
    form->addRow(tr("&Title"), m_title);
    m_format->setObjectName("sheetFormat");
    for (const SheetFormat& format : sheetFormats()) {
        m_format->addItem(toQString(format.title));
    }
    form->addRow(tr("&Format"), m_format);
    column->addWidget(m_formatNote);
    column->addWidget(m_items, 1);
    column->addWidget(m_total);
    m_total->setAlignment(Qt::AlignRight);
    return holder;
}

void SheetDialog::setLesson(const WorksheetPart& part) {
    if (std::exchange(m_part, part).lesson != part.lesson) {
        m_viewer->showMessage({});
        refreshSoon();
    }
}

void SheetDialog::setObstacle(const Text& reason) {
    m_part = {};
    m_job.cancel();
    showPreview({.problem = reason});
}

std::optional<SheetOrder> SheetDialog::order() const {
    if (m_exam == nullptr && !m_part.lesson) {
        return std::nullopt;
    }
    const QString title = m_title->text().simplified();
    return SheetOrder{m_exam != nullptr ? SheetOrder::Source(m_exam->order()) : m_part.lesson,
                      title.isEmpty() ? m_part.title : verbatim(title), formatChosenIn(*m_format).name,
                      m_items->changes()};
}

void SheetDialog::examChanged() {
    m_viewer->setVariantCount(m_exam->order().variants);
    m_viewer->showMessage(tr("Making the variants…"));
    refreshSoon();
}

void SheetDialog::refreshSoon() {
    if (m_activity != Activity::Saving && order()) {
        m_job.dropResult();
        setActivity(Activity::Previewing);
        m_outcome.clear();
        m_status->setText(tr("Making the preview…"));
        m_pause.start();
    }
}

void SheetDialog::refresh() {
    if (const std::optional<SheetOrder> chosen = order()) {
        m_job.preview(*chosen, m_viewer->wantedPage(), m_viewer->wantedWidth());
    }
}

void SheetDialog::showPreview(const SheetPreview& preview) {
    const bool hasPage = preview.problem.empty();
    // Only a PDF needs the pages.
    m_canBeSaved = hasPage || (formatChosenIn(*m_format).name != "pdf" &&
                               std::ranges::count(preview.items, SheetItem::Use::Asked, &SheetItem::use) > 0);
    m_leftOutOfQuiz = preview.leftOutOfQuiz;
    if (m_title->text().simplified().isEmpty()) {
        m_title->setPlaceholderText(toQString(preview.title));
    }
    m_items->setItems(preview.items);
    m_total->setText(preview.marks == 0 ? QString() : tr("Marks in all: %1").arg(preview.marks));
    if (hasPage) {
        m_viewer->showPage(preview);
    } else {
        m_viewer->showMessage(toQString(preview.problem));
    }
    m_status->setText(m_outcome);
    describeFormat();
    setActivity(Activity::None);
}

void SheetDialog::describeFormat() {
    const SheetFormat format = formatChosenIn(*m_format);
    const Text leftOut =
        format.name == quizFormat && !m_leftOutOfQuiz.empty()
            ? Text::tr("Moodle cannot mark these, so they are left out: %1.", Text::list(m_leftOutOfQuiz))
            : Text();
    m_formatNote->setText(toQString(Text::sentences({format.note, leftOut})));
}

void SheetDialog::setActivity(Activity activity) {
    m_activity = activity;
    m_form->setEnabled(activity != Activity::Saving);
    m_viewer->setEnabled(activity != Activity::Saving);
    m_save->setEnabled(activity == Activity::Previewing || (activity == Activity::None && m_canBeSaved));
}

void SheetDialog::chooseFile() {
    const SheetFormat format = formatChosenIn(*m_format);
    QFileDialog dialog(this, tr("Save the Worksheet"), m_folder,
                       QString("%1 (*.%2)").arg(toQString(format.title), format.extension));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(format.extension);
    if (dialog.exec() == QDialog::Accepted) {
        m_folder = dialog.directory().path();
        saveTo(dialog.selectedFiles().constFirst());
    }
}

void SheetDialog::saveTo(const QString& path) {
    const QFileInfo sheet(path);
    const std::vector<SheetFormat> formats = sheetFormats();
    if (const auto named = std::ranges::find(formats, sheet.suffix().toLower(), &SheetFormat::extension);
        named != formats.end()) {
        m_format->setCurrentIndex(static_cast<int>(named - formats.begin()));
    }
    const SheetFormat format = formatChosenIn(*m_format);
    SheetFiles files{.sheet = sheet.absoluteFilePath()};
    if (format.name != quizFormat) {
        files.answers =
            sheet.absoluteDir().filePath(tr("%1-answers").arg(sheet.completeBaseName()) + '.' + format.extension);
    }
    if (QFileInfo::exists(files.answers)) {
        QMessageBox question(QMessageBox::Question, windowTitle(), tr("Replace %1 too?").arg(files.answers),
                             QMessageBox::Yes | QMessageBox::No | QMessageBox::Cancel, this);
        question.setTextFormat(Qt::PlainText);
        const int answer = question.exec();
        if (answer == QMessageBox::Cancel) {
            return;
        }
        files.answers = answer == QMessageBox::Yes ? files.answers : QString();
    }
    if (const std::optional<SheetOrder> chosen = order()) {
        m_pause.stop();
        setActivity(Activity::Saving);
        m_status->setText(tr("Saving… Closing this dialog stops it."));
        m_job.save(*chosen, files);
    }
}

void SheetDialog::reportSaving(const SheetFiles& files, const Text& problem) {
    const QFileInfo sheet(files.sheet);
    const QString folder = QDir::toNativeSeparators(sheet.path());
    if (!problem.empty()) {
        m_outcome = toQString(problem);
    } else if (files.answers.isEmpty()) {
        m_outcome = tr("Saved %1 in %2.").arg(sheet.fileName(), folder);
    } else {
        m_outcome = tr("Saved %1 and %2 in %3.").arg(sheet.fileName(), QFileInfo(files.answers).fileName(), folder);
    }
    m_status->setText(m_outcome);
    // Saving may have come before the preview of the last change.
    setActivity(Activity::Previewing);
    refresh();
    m_save->setFocus();
    if (!problem.empty()) {
        showError(this, tr("Export failed"), problem);
    }
}

void SheetDialog::reopen(const OptionValues& notation) {
    m_exam->setNotation(notation);
    examChanged();
    open();
}

/// Deleting it at once would wait for the thread.
void SheetDialog::done(int result) {
    QDialog::done(result);
    m_pause.stop();
    m_job.cancel();
    setActivity(Activity::None);
    if (m_exam == nullptr) {
        m_job.whenIdle([this] { deleteLater(); });
    }
}

} // namespace derivo::app

#include "moc_sheet_dialog.cpp"
