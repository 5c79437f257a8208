#pragma once

#include "core/scene/command.h"

#include <QWidget>

namespace pfc {

/// Edits any command by number. Its rows come from the scene's table of properties.
class CommandForm : public QWidget {
    Q_OBJECT
public:
    explicit CommandForm(QWidget* parent = nullptr);

    /// Leaves out the choice of another kind of command. Call it first.
    void fixKind() { fixedKind_ = true; }
    void setCommand(const Command& command);
    const Command& command() const { return command_; }

Q_SIGNALS:
    void edited();

private:
    class Builder;

    void rebuild();

    Command command_;
    QWidget* rows_ = nullptr;
    bool fixedKind_ = false;
};

/// A key or a name of the file format, as words.
QString wordsFor(std::string_view name);

} // namespace pfc
