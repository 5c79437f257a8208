#include "ui/tools/tool_box.h"

#include "ui/controls/actions.h"
#include "ui/controls/widgets.h"

#include <QActionGroup>
#include <QGridLayout>
#include <QStackedWidget>

namespace pfc {

/// The first few are large and named. The rest stand in pairs, below a gap.
constexpr int largeTools = 5;

ToolBox::ToolBox(Document& document, QWidget* parent)
    : QWidget(parent), actions_(new QActionGroup(this)), options_(new QStackedWidget)
{
    options_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(2);

    int place = -largeTools;
    for (Tool* tool : Tool::all(
             document, [this](Point from, Point to) { Q_EMIT probed(from, to); },
             [this](Point at) { Q_EMIT picked(at); })) {
        if (place < 0)
            grid->addWidget(add(tool, Qt::ToolButtonTextUnderIcon), largeTools + place, 0, 1, 2);
        else
            grid->addWidget(add(tool, Qt::ToolButtonIconOnly), largeTools + 1 + place / 2,
                            place % 2);
        ++place;
    }
    grid->setRowMinimumHeight(largeTools, 10);
    grid->setRowStretch(grid->rowCount(), 1);
    actions_->actions().front()->trigger();
}

QWidget* ToolBox::add(Tool* tool, Qt::ToolButtonStyle style)
{
    tool->setParent(this);
    const ToolInfo& info = tool->info();
    auto* page = new QWidget;
    auto* row = new QHBoxLayout(page);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(3);
    tool->addOptions(*row);
    row->addSpacing(10);
    QLabel* hint = quietLabel(info.hint);
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    row->addWidget(hint, 1);
    options_->addWidget(page);

    QAction* action = makeAction(
        this,
        {"tool." + info.id, info.name, info.id, {info.shortcut}, info.name + ": " + info.hint},
        [this, tool, page] {
            current_ = tool;
            options_->setCurrentWidget(page);
            Q_EMIT chosen(tool);
        });
    action->setCheckable(true);
    actions_->addAction(action);
    QToolButton* toolButton = actionButton(action, style);
    toolButton->setIconSize({24, 24});
    toolButton->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    return toolButton;
}

QWidget* ToolBox::optionsBar() const
{
    return options_;
}

QList<QAction*> ToolBox::toolActions() const
{
    return actions_->actions();
}

void ToolBox::offerFor(const Snapshot& snapshot)
{
    auto* grid = static_cast<QGridLayout*>(layout());
    int place = -largeTools;
    for (const Tool* tool : findChildren<Tool*>()) {
        const ToolInfo& info = tool->info();
        const bool fits = !info.fits || info.fits(snapshot);
        findChild<QAction*>("tool." + info.id)->setVisible(fits);
        button(info.id)->setVisible(fits);
        if (fits && place++ >= 0) {
            grid->removeWidget(button(info.id));
            grid->addWidget(button(info.id), largeTools + 1 + (place - 1) / 2, (place - 1) % 2);
        }
        if (!fits && tool == current_)
            actions_->actions().front()->trigger();
    }
}

void ToolBox::choose(const QString& id)
{
    findChild<QAction*>("tool." + id)->trigger();
}

QWidget* ToolBox::button(const QString& id) const
{
    return findChild<QWidget*>("button.tool." + id);
}

} // namespace pfc
