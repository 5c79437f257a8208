#pragma once

#include "core/scene/scene.h"
#include "core/simulation/snapshot.h"
#include "ui/export_dialogs/export_dialog.h"

namespace pfc {

class NumberField;

/// Runs the scene again from its start, and writes what `pfc-cli run --every` writes over time.
class FramesDialog : public ExportDialog {
    Q_OBJECT
public:
    FramesDialog(const SnapshotPtr& snapshot, Scene scene, const ViewSettings& view,
                 QWidget* parent = nullptr);

private:
    void save() override;

    Scene scene_;
    std::shared_ptr<const ExactField> start_;
    NumberField* every_;
    NumberField* until_;
};

} // namespace pfc
