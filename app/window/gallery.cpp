#include "app/window/gallery.h"

#include "widgets/painting/text_renderer.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QPainter>
#include <QPlainTextEdit>
#include <QStyledItemDelegate>

namespace derivo::app {

using namespace widgets;

namespace {

constexpr int summaryRole = Qt::AccessibleDescriptionRole;
constexpr int exampleRole = Qt::UserRole;

/// A title with its summary below it.
class ExampleDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {100, (3 * option.fontMetrics.lineSpacing()) + 10};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        painter->fillRect(option.rect, isSelected ? option.palette.highlight() : option.palette.base());
        const QRect box = option.rect.adjusted(10, 4, -8, -2);
        QFont bold = option.font;
        bold.setWeight(QFont::DemiBold);
        painter->setFont(bold);
        painter->setPen((isSelected ? option.palette.highlightedText() : option.palette.text()).color());
        painter->drawText(box, Qt::AlignTop,
                          painter->fontMetrics().elidedText(index.data().toString(), Qt::ElideRight, box.width()));
        painter->setFont(option.font);
        painter->setPen((isSelected ? option.palette.highlightedText() : option.palette.placeholderText()).color());
        painter->drawText(box.adjusted(0, option.fontMetrics.lineSpacing(), 0, 0), Qt::AlignTop | Qt::TextWordWrap,
                          index.data(summaryRole).toString());
    }
};

void listTopic(QListWidget& list, const std::vector<BundledExample>& examples, const QString& topic) {
    list.clear();
    for (std::size_t i = 0; i < examples.size(); ++i) {
        if (examples[i].topic == topic) {
            list.addItem(examples[i].title);
            list.item(list.count() - 1)->setData(summaryRole, examples[i].summary);
            list.item(list.count() - 1)->setData(exampleRole, static_cast<qulonglong>(i));
        }
    }
    list.setCurrentRow(0);
}

} // namespace

Gallery::Gallery(QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Examples"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(parent->size() * 0.85);
    auto* topics = new QListWidget;
    topics->setObjectName("topics");
    topics->setAccessibleName(tr("Topics"));
    topics->setWordWrap(true);
    auto* list = new QListWidget;
    list->setObjectName("examples");
    list->setAccessibleName(tr("Examples"));
    list->setItemDelegate(new ExampleDelegate(list));
    auto* preview = new QPlainTextEdit;
    preview->setAccessibleName(tr("Grammar"));
    preview->setReadOnly(true);
    preview->setFont(TextRenderer::fontFor(Role::Terminal, QApplication::font().pixelSize() + 1));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    auto* columns = new QHBoxLayout;
    columns->addWidget(topics, 2);
    columns->addWidget(list, 5);
    columns->addWidget(preview, 3);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(columns);
    layout->addWidget(buttons);

    const std::vector<BundledExample> examples = bundledExamples();
    const auto current = [examples, list] { return examples.at(list->currentItem()->data(exampleRole).toULongLong()); };
    connect(topics, &QListWidget::currentTextChanged, list,
            [examples, list](const QString& topic) { listTopic(*list, examples, topic); });
    connect(list, &QListWidget::currentItemChanged, preview, [current, preview](const QListWidgetItem* item) {
        preview->setPlainText(item == nullptr ? QString() : QString::fromStdString(current().text()));
    });
    connect(list, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, [this, current] { emit chosen(current()); });
    for (const BundledExample& example : examples) {
        if (topics->findItems(example.topic, Qt::MatchExactly).isEmpty()) {
            topics->addItem(example.topic);
        }
    }
    topics->setCurrentRow(0);
}

} // namespace derivo::app

#include "moc_gallery.cpp"
