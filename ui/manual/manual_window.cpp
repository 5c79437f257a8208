#include "ui/manual/manual_window.h"

#include "ui/manual/page_view.h"
#include "ui/manual/pages.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>
#include <QScrollBar>

namespace pfc {

ManualWindow::ManualWindow(QWidget* parent)
    : QDialog(parent), words_(new QLineEdit), results_(new QListWidget),
      back_(new QPushButton(tr("&Back"))), page_(new PageView)
{
    setWindowTitle(tr("Manual"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* contents = new QPushButton(tr("&Contents"));
    contents->setObjectName("manual.contents");
    back_->setObjectName("manual.back");
    words_->setObjectName("manual.search");
    words_->setAccessibleName(tr("Search the manual"));
    words_->setPlaceholderText(tr("Search the manual"));
    results_->setObjectName("manual.results");
    results_->setAccessibleName(tr("Results"));
    results_->setWordWrap(true);
    results_->setSpacing(3);
    results_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    results_->hide();

    auto* top = new QHBoxLayout;
    for (QPushButton* button : {back_, contents}) {
        button->setAutoDefault(false);
        top->addWidget(button);
    }
    top->addWidget(words_, 1);
    auto* middle = new QHBoxLayout;
    middle->addWidget(page_, 3);
    middle->addWidget(results_, 1);
    auto* column = new QVBoxLayout(this);
    column->addLayout(top);
    column->addLayout(middle, 1);

    connect(back_, &QPushButton::clicked, this, &ManualWindow::goBack);
    connect(contents, &QPushButton::clicked, this, [this] { goTo("README.md"); });
    connect(page_, &QTextBrowser::anchorClicked, this, &ManualWindow::follow);
    connect(words_, &QLineEdit::textChanged, this, &ManualWindow::search);
    connect(words_, &QLineEdit::returnPressed, this,
            [this] { results_->setCurrentRow(results_->currentRow() + 1); });
    connect(results_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item && item->data(Qt::UserRole).isValid())
            goTo(item->data(Qt::UserRole).toString(), words_->text().trimmed().section(u' ', 0, 0));
    });
    // At the left, it leaves a part of the field and all the sliders in sight while one follows it.
    const QRect room = screen()->availableGeometry();
    resize(std::clamp(room.width() * 2 / 5, 540, 980), std::min(900, room.height() - 130));
    move(room.left(), room.top() + 90);
    words_->setFocus();
}

void ManualWindow::openFor(QWidget* window, const QString& place, const QString& text)
{
    auto* manual = window->findChild<ManualWindow*>({}, Qt::FindDirectChildrenOnly);
    if (!manual)
        manual = new ManualWindow(window);
    manual->show();
    manual->raise();
    manual->activateWindow();
    manual->goTo(place, text);
}

void ManualWindow::goTo(const QString& place, const QString& text)
{
    if (!visits_.empty())
        visits_.back().scrolled = page_->verticalScrollBar()->value();
    visits_ << Visit{place};
    back_->setEnabled(visits_.size() > 1);
    page_->showPlace(place, text);
}

void ManualWindow::goBack()
{
    visits_.removeLast();
    back_->setEnabled(visits_.size() > 1);
    page_->showPlace(visits_.back().place);
    page_->verticalScrollBar()->setValue(visits_.back().scrolled);
}

void ManualWindow::follow(const QUrl& link)
{
    const QString file = link.path().isEmpty() ? page_->file() : link.path();
    if (link.isRelative() && file.endsWith(u".md") && !manualPage(file).isEmpty())
        goTo(file + u'#' + link.fragment());
}

void ManualWindow::search()
{
    const QSignalBlocker quiet(results_);
    results_->clear();
    results_->setVisible(!words_->text().trimmed().isEmpty());
    for (const ManualSection& section : searchManual(words_->text())) {
        auto* item = new QListWidgetItem(
            section.page == section.heading ? section.page : section.page + ": " + section.heading,
            results_);
        item->setData(Qt::UserRole, section.place);
    }
    if (results_->count() == 0)
        results_->addItem(tr("No section has all these words. The manual is in English."));
}

} // namespace pfc
