#pragma once

#include "core/scenarios/scenario.h"
#include "ui/controls/latest_job.h"
#include "ui/panels/scene/scene_dialogs.h"

class QPushButton;

namespace pfc {

/// A size, a model, and what fills the box: a bare start, or a whole experiment.
class NewDialog : public SceneDialog {
    Q_OBJECT
public:
    /// If the scene that is open has a formula, that is offered too.
    NewDialog(QWidget* parent, const Scene& open);
    Scene scene() const override;

private:
    /// The scenarios follow these.
    enum class Start { Liquid, Crystal, Bicrystal, Polycrystal, Count };

    /// Its row shows with one start only, or with all if that is negative.
    NumberField* addNumber(const QString& id, const QString& name, double value, Range range,
                           int start);
    const Scenario* scenario() const;
    std::vector<double> answers() const;
    /// The size and the material in which the choices so far work.
    Scene usualScene() const;
    Scene filled(Scene scene) const;
    bool isFormula() const;
    void editFormula();
    void showStart();
    void advise();

    GridFields* grid_;
    QComboBox* start_;
    QComboBox* model_;
    QCheckBox* conserved_;
    QCheckBox* deep_;
    QCheckBox* twist_;
    std::multimap<int, NumberField*> fields_; ///< by their start
    NumberField* r_ = nullptr;
    NumberField* psi0_ = nullptr;
    QPushButton* edit_;
    Scene typed_; ///< its model and its cells are those of "Your own formula"
    Scene offered_;
    LatestJob job_;
};

} // namespace pfc
