#include "ui/classroom/gallery.h"

#include "core/editing/mirror.h"
#include "core/io/homework/questions.h"
#include "ui/controls/widgets.h"
#include "ui/style/icons.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QImageReader>
#include <QLineEdit>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>
#include <QScreen>

#include <algorithm>

namespace pfc {
namespace {

constexpr QSize pictureSize(152, 95);

QString topicOf(const Preset& preset)
{
    return preset.builtIn ? presetText(preset.scene.about.topic) : Gallery::tr("My presets");
}

QString titleOf(const Preset& preset)
{
    return preset.scene.about.title.empty() ? preset.name : presetText(preset.scene.about.title);
}

/// Typing on it searches.
class CardList : public QListWidget {
public:
    explicit CardList(QLineEdit* search) : search_(search) {}
    void keyboardSearch(const QString& text) override
    {
        search_->setFocus();
        search_->insert(text);
    }

private:
    QLineEdit* search_;
};

/// The thumbnail, or the program's icon where there is none.
QIcon pictureOf(const Preset& preset)
{
    QPixmap card(2 * pictureSize);
    card.fill(QColor(0x11213f));
    QPainter painter(&card);
    QImage image;
    if (!preset.thumbnail.isEmpty()) {
        QImageReader reader(preset.thumbnail);
        reader.setScaledSize(reader.size().scaled(card.size(), Qt::KeepAspectRatioByExpanding));
        image = reader.read();
    }
    if (!image.isNull())
        painter.drawImage(card.rect().center() - image.rect().center(), image);
    else
        applicationIcon().paint(
            &painter, QRect(0, 0, 128, 128).translated(card.rect().center() - QPoint(64, 64)));
    if (!preset.scene.lesson.empty()) {
        const QString badge =
            isHomework(preset.scene) ? Gallery::tr("Homework") : Gallery::tr("Lesson");
        QFont bold;
        bold.setBold(true);
        bold.setPixelSize(24);
        painter.setFont(bold);
        const QRect plate(0, 0, QFontMetrics(bold).horizontalAdvance(badge) + 28, 40);
        painter.fillRect(plate, QColor(0xf0a830));
        painter.setPen(Qt::black);
        painter.drawText(plate, Qt::AlignCenter, badge);
    }
    painter.end();
    QIcon picture(card);
    picture.addPixmap(card, QIcon::Selected); // untinted
    return picture;
}

} // namespace

QString aboutText(const Scene& scene)
{
    const About& about = scene.about;
    QString text = presetText(about.description);
    if (!about.thingsToTry.empty())
        text += "\n\n" + Gallery::tr("Things to try:");
    for (const std::string& thing : about.thingsToTry)
        text += "\n\n•  " + presetText(thing);
    if (hasPapersSign(scene.model))
        text += "\n\n" + Gallery::tr("This scene uses the paper’s sign of ψ: atoms are minima, "
                                     "drawn bright, and the liquid is the denser phase. Edit → "
                                     "Mirror the Sign of ψ gives it the sign of the lessons.");
    if (!about.citation.empty())
        text += "\n\n" + presetText(about.citation);
    return text;
}

Gallery::Gallery(QWidget* parent)
    : QDialog(parent), presets_(builtInPresets()), search_(new QLineEdit), topics_(new QListWidget),
      cards_(new CardList(search_)), title_(headingLabel()), text_(plainLabel())
{
    setWindowTitle(tr("Gallery"));
    // Lessons lead, with homework after them, and the user's own come last.
    std::ranges::stable_sort(presets_, {}, [](const Preset& preset) {
        return std::tuple(preset.scene.lesson.empty(), preset.scene.about.topic,
                          isHomework(preset.scene));
    });
    std::ranges::move(presetsIn(userPresetFolder()), std::back_inserter(presets_));

    search_->setAccessibleName(tr("Search"));
    search_->setPlaceholderText(tr("Search"));
    topics_->setObjectName("list.topics");
    topics_->setAccessibleName(tr("Topics"));
    topics_->setSpacing(3);
    cards_->setObjectName("list.presets");
    cards_->setAccessibleName(tr("Presets"));
    cards_->setViewMode(QListView::IconMode);
    cards_->setMovement(QListView::Static);
    cards_->setResizeMode(QListView::Adjust);
    cards_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    cards_->setIconSize(pictureSize);
    cards_->setGridSize(pictureSize + QSize(12, 3 * fontMetrics().height()));
    cards_->setWordWrap(true);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    open_ = buttons->button(QDialogButtonBox::Open);
    auto* grid = new QGridLayout(this);
    grid->addWidget(search_, 0, 0);
    grid->addWidget(topics_, 1, 0, 2, 1);
    grid->addWidget(cards_, 0, 1, 3, 1);
    grid->addWidget(title_, 0, 2);
    grid->addWidget(scrolledText(text_), 1, 2);
    grid->addWidget(buttons, 2, 2);
    grid->setColumnStretch(1, 1);
    const int character = fontMetrics().averageCharWidth();
    search_->setFixedWidth(24 * character);
    topics_->setFixedWidth(24 * character);
    title_->setFixedWidth(42 * character);
    resize(QSize(1290, 760).boundedTo(screen()->availableSize() - QSize(60, 80)));

    connect(search_, &QLineEdit::textChanged, this, &Gallery::fillCards);
    connect(topics_, &QListWidget::currentRowChanged, this, &Gallery::fillCards);
    connect(cards_, &QListWidget::currentRowChanged, this, &Gallery::describe);
    connect(cards_, &QListWidget::itemDoubleClicked, open_, &QPushButton::click);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    fillTopics();
    cards_->setFocus();
}

void Gallery::fillTopics()
{
    QStringList topics{tr("All")};
    for (const Preset& preset : presets_) {
        topics << topicOf(preset);
        new QListWidgetItem(pictureOf(preset), titleOf(preset), cards_);
    }
    topics.removeDuplicates();
    topics_->addItems(topics);
    topics_->setCurrentRow(0);
}

void Gallery::showLessons()
{
    topics_->setCurrentRow(1); // they lead
}

void Gallery::fillCards()
{
    int first = -1;
    for (int row = 0; row < cards_->count(); ++row) {
        const Preset& preset = presets_[row];
        const QString words = preset.name + u' ' + titleOf(preset) + u' ' + aboutText(preset.scene);
        const bool shown =
            (topics_->currentRow() <= 0 || topics_->currentItem()->text() == topicOf(preset)) &&
            words.contains(search_->text().trimmed(), Qt::CaseInsensitive);
        cards_->setRowHidden(row, !shown);
        first = shown && first < 0 ? row : first;
    }
    cards_->setCurrentRow(first);
    describe();
}

const Preset* Gallery::current() const
{
    return cards_->currentRow() < 0 ? nullptr : &presets_[cards_->currentRow()];
}

void Gallery::describe()
{
    const Preset* preset = current();
    open_->setEnabled(preset && preset->error.empty());
    title_->setText(preset ? titleOf(*preset) : tr("Nothing matches"));
    text_->setText(!preset                 ? QString()
                   : preset->error.empty() ? aboutText(preset->scene)
                                           : QString::fromStdString(preset->error));
}

QString Gallery::chosen() const
{
    const Preset* preset = current();
    return !preset ? QString() : preset->builtIn ? preset->name : preset->path;
}

} // namespace pfc
