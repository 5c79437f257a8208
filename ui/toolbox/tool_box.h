#pragma once

#include "ui/controls/offer.h"
#include "ui/toolbox/tool.h"

#include <QWidget>

class QActionGroup;
class QStackedWidget;

namespace pfc {

/// The column of tool buttons. It owns the tools, and a bar with the options of the current one.
class ToolBox : public QWidget {
    Q_OBJECT
public:
    explicit ToolBox(Document& document, QWidget* parent = nullptr);

    /// For its owner to put in a layout.
    QWidget* optionsBar() const;
    QList<QAction*> toolActions() const;
    Tool* current() const { return current_; }
    void choose(const QString& id);
    /// Disables the tools that do not work on it.
    void offerFor(const Snapshot& snapshot);
    /// Hides the tools that are not on offer. Their keys still work. While a lesson allows none,
    /// the pointer pans.
    void setOffer(const Offer& offer);
    QWidget* button(const QString& id) const;

Q_SIGNALS:
    void chosen(pfc::Tool* tool);
    void picked(pfc::Point at);
    void probed(pfc::Point from, pfc::Point to);

private:
    QWidget* add(Tool* tool, Qt::ToolButtonStyle style);

    void showButtons();

    Offer offer_;
    bool parked_ = false;         ///< a lesson has taken the user's tool away
    QList<QWidget*> moreOptions_; ///< one for each tool
    QActionGroup* actions_;
    QStackedWidget* options_;
    Tool* current_ = nullptr;
};

} // namespace pfc
