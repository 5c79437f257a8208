#pragma once

#include "ui/render/layer.h"

#include <QDialog>

namespace pfc {

class ViewControls;

/// Chooses the colour map and the range of each view on show. The field follows at once.
class ColoursDialog : public QDialog {
    Q_OBJECT
public:
    ColoursDialog(ViewControls& view, const std::vector<Layer>& shown, QWidget* parent);

private:
    QWidget* formFor(ViewControls& view, const Layer& layer);
};

} // namespace pfc
