#pragma once

#include "core/scene/scene.h"
#include "core/simulation/snapshot.h"
#include "ui/export_dialogs/export_dialog.h"

class QButtonGroup;
class QComboBox;

namespace pfc {

/// Saves a field of a snapshot, or its atoms, for other programs.
class DataDialog : public ExportDialog {
    Q_OBJECT
public:
    DataDialog(SnapshotPtr snapshot, const Scene& scene, const ViewSettings& view,
               QWidget* parent = nullptr);

private:
    void save() override;

    SnapshotPtr snapshot_;
    ViewSettings view_;
    QButtonGroup* formats_;
    QComboBox* field_;
};

} // namespace pfc
