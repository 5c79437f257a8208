#pragma once

#include <QObject>

class QAction;

namespace pfc {

class Workspace;

/// Help → Manual, and F1, which opens the manual at the dialog, the plot or the tool in hand.
class ManualKey : public QObject {
    Q_OBJECT
public:
    explicit ManualKey(Workspace& workspace);

    const QList<QAction*>& actions() const { return actions_; }

    /// The class of each widget that has a place of its own in the manual, and that place.
    static const QList<std::pair<const char*, const char*>>& topics();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void openAt(QWidget* widget);

    Workspace& workspace_;
    QList<QAction*> actions_;
};

} // namespace pfc
