#pragma once

#include "core/scene/command.h"
#include "core/scene/scene.h"

#include <QDialog>

namespace pfc {

class CommandForm;
class NumberField;

/// Asks when something is to happen, and for its numbers.
class EventDialog : public QDialog {
    Q_OBJECT
public:
    /// An empty time stands for `emptyTime`: "now" or "start".
    EventDialog(const QString& title, const Command& command, const Scene& scene,
                std::optional<double> time, const QString& emptyTime, QWidget* parent);

    /// Shows what this says of the command, as it is edited.
    void adviseWith(const std::function<QString(const Command&)>& advice);
    std::optional<double> time() const;
    const Command& command() const;

private:
    NumberField* time_;
    CommandForm* form_;
};

} // namespace pfc
