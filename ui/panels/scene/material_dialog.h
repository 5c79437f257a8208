#pragma once

#include "core/free_energy/formula/formula.h"
#include "core/scene/scene.h"
#include "ui/controls/latest_job.h"
#include "ui/panels/scene/scene_dialogs.h"

namespace pfc {

class ChartWidget;

/// A free energy to type, with what it looks like and what it makes.
class MaterialDialog : public SceneDialog {
    Q_OBJECT
public:
    MaterialDialog(Scene scene, QWidget* parent);
    /// With the last formula that had no mistake. If nothing was changed, it is the scene as it
    /// was.
    Scene scene() const override;

private:
    QLineEdit* addText(const QString& id, const QString& name, const QString& help);
    void addStarts();
    void showModel(const Model& model);
    /// Throws InputError.
    Model typedModel() const;
    Box typedGrid() const;
    /// Whether w or f has this name in it.
    bool uses(const std::string& name) const;
    std::vector<std::string> advice() const;
    void take();

    Scene scene_;
    Model good_;
    Box goodGrid_;
    Formula base_; ///< its table and the ranges of its sliders go along with what is typed
    std::vector<Scene> starts_;
    QComboBox* start_;
    QLineEdit* w_ = nullptr;
    QLineEdit* f_ = nullptr;
    QLineEdit* parameters_ = nullptr;
    NumberField* r_;
    NumberField* psi0_;
    NumberField* spacing_;
    QComboBox* lattice_;
    ChartWidget* kernel_;
    ChartWidget* well_;
    QLabel* verdict_;
    int edits_ = 0;
    LatestJob job_;
};

} // namespace pfc
