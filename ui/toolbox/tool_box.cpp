#include "ui/toolbox/tool_box.h"

#include "ui/controls/actions.h"
#include "ui/controls/widgets.h"
#include "ui/render/layer.h"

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
    for (const ToolKind* kind : Registry<ToolKind>::all()) {
        Tool* tool = kind->make(document, *kind);
        connect(tool, &Tool::probed, this, &ToolBox::probed);
        connect(tool, &Tool::picked, this, &ToolBox::picked);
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
    const ToolKind& kind = tool->kind();
    const QString id = QString::fromUtf8(kind.name);
    auto* page = new QWidget;
    auto* row = new QHBoxLayout(page);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(3);
    tool->addOptions(*row);
    moreOptions_ << new QWidget;
    auto* more = new QHBoxLayout(moreOptions_.back());
    more->setContentsMargins(0, 0, 0, 0);
    more->setSpacing(3);
    tool->addMoreOptions(*more);
    row->addWidget(moreOptions_.back());
    row->addSpacing(10);
    QLabel* hint = quietLabel(textOf(kind.hint));
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    row->addWidget(hint, 1);
    options_->addWidget(page);

    QAction* action = makeAction(this,
                                 {"tool." + id,
                                  textOf(kind.title),
                                  *kind.icon ? kind.icon : id,
                                  {QKeySequence(kind.shortcut)},
                                  textOf(kind.title) + ": " + textOf(kind.hint)},
                                 [this, tool, page] {
                                     current_ = tool;
                                     parked_ = false;
                                     options_->setCurrentWidget(page);
                                     showButtons();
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
    for (const Tool* tool : findChildren<Tool*>()) {
        const ToolKind& kind = tool->kind();
        QAction* action = findChild<QAction*>("tool." + QString::fromUtf8(kind.name));
        setObstacle(*action, kind.worksIn.whyNot(inQuotes(kind.title.text()), snapshot.model,
                                                 snapshot.grid));
        if (!action->isEnabled() && tool == current_)
            actions_->actions().front()->trigger();
    }
}

void ToolBox::setOffer(const Offer& offer)
{
    if (std::exchange(offer_, offer) == offer)
        return;
    if (parked_ || !offer.allows(std::string(current_->kind().name))) {
        const auto& tools = Registry<ToolKind>::all();
        const auto allowed = std::ranges::find_if(
            tools, [&](const ToolKind* kind) { return offer.allows(std::string(kind->name)); });
        choose(allowed == tools.end() ? "pan" : QString::fromUtf8((*allowed)->name));
        parked_ = allowed == tools.end();
    }
    showButtons();
}

void ToolBox::showButtons()
{
    for (int place = 0; const ToolKind* kind : Registry<ToolKind>::all()) {
        const bool large = place < largeTools;
        const bool inHand = kind == &current_->kind() && !parked_;
        auto* toolButton = static_cast<QToolButton*>(button(QString::fromUtf8(kind->name)));
        toolButton->setVisible(inHand || (offer_.only ? offer_.shows(std::string(kind->name))
                                                      : large || offer_.everything));
        toolButton->setToolButtonStyle(large || !offer_.showsAdvanced()
                                           ? Qt::ToolButtonTextUnderIcon
                                           : Qt::ToolButtonIconOnly);
        moreOptions_[place++]->setVisible(offer_.everything || offer_.only || !large);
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
