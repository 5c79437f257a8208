#pragma once

#include "core/scene/presentation.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QSlider;

namespace pfc {

/// Under the field of a three-dimensional box: the slice, how deep the tools paint, and the
/// spheres.
class DepthBar : public QWidget {
    Q_OBJECT

public:
    DepthBar();

    void setSettings(const ViewSettings& settings);
    bool paintsThrough() const;

Q_SIGNALS:
    void edited(const pfc::ViewSettings& settings);

private:
    void send();

    ViewSettings settings_;
    QComboBox* axis_;
    QSlider* slice_;
    QComboBox* reach_;
    QComboBox* spheres_;
    QCheckBox* cut_;
    QCheckBox* defects_;
};

} // namespace pfc
