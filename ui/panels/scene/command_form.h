#pragma once

#include "core/scene/command.h"
#include "core/scene/scene.h"

#include <QWidget>

namespace pfc {

/// Edits any command by number. Its rows come from the scene's table of properties.
class CommandForm : public QWidget {
    Q_OBJECT
public:
    explicit CommandForm(QWidget* parent = nullptr);

    /// Leaves out the choice of another kind of command. Call it first.
    void fixKind() { fixedKind_ = true; }
    /// Rows that the scene has no use for are left out.
    void setCommand(const Command& command, const Scene& scene);
    const Command& command() const { return command_; }

Q_SIGNALS:
    void edited();

private:
    class Builder;

    void rebuild();

    Command command_;
    Scene kindOfScene_; ///< its grid and its model alone
    QWidget* rows_ = nullptr;
    bool fixedKind_ = false;
};

} // namespace pfc
