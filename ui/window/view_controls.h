#pragma once

#include "core/scene/presentation.h"
#include "core/simulation/snapshot.h"

#include <QObject>

class QAction;
class QMenu;

namespace pfc {

/// Owns the view settings, and the actions that change them.
class ViewControls : public QObject {
    Q_OBJECT
public:
    explicit ViewControls(QWidget* window);

    const ViewSettings& settings() const { return settings_; }
    void setSettings(const ViewSettings& settings);
    void change(const std::function<void(ViewSettings&)>& edit);

    /// Hides the views that do not fit.
    void offerFor(const Snapshot& snapshot);

    /// ψ, the energy, and both.
    const QList<QAction*>& quickActions() const { return quick_; }
    QAction* dislocationsAction() const { return dislocations_; }
    /// Every view, the second view, the marks and the unit.
    QMenu* menu() const { return menu_; }

Q_SIGNALS:
    void changed(const pfc::ViewSettings& settings);

private:
    /// An action that is checked while `holds`, and that makes it so by `edit`.
    QAction* addOption(QMenu* menu, const QString& id, const QString& text,
                       const QKeySequence& shortcut,
                       const std::function<bool(const ViewSettings&)>& holds,
                       const std::function<void(ViewSettings&)>& edit);

    ViewSettings settings_;
    std::optional<double> lastUnit_;
    QMenu* menu_;
    QList<QAction*> quick_;
    QAction* dislocations_ = nullptr;
};

} // namespace pfc
