#pragma once

#include <QDialog>

namespace pfc {

/// The model in one page, what each view and plot means, and the shortcuts.
class HelpDialog : public QDialog {
    Q_OBJECT
public:
    enum class Page { Model, Views, Shortcuts, Glossary };

    /// It lists those of `actions` that have a shortcut.
    HelpDialog(Page page, const QList<QAction*>& actions, QWidget* parent);
};

} // namespace pfc
