#pragma once

#include <QObject>

namespace pfc {

/// Lets Space and Enter press the button that has the focus, in a window whose shortcuts would take
/// them. The window owns it.
class ButtonKeys : public QObject {
public:
    explicit ButtonKeys(QWidget* window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace pfc
