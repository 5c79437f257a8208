#pragma once

#include "core/analysis/analysis.h"
#include "core/scene/scene.h"
#include "core/simulation/snapshot.h"
#include "ui/export_dialogs/export_dialog.h"

namespace pfc {

class PictureForm;

/// Saves a snapshot as a PNG that carries its scene, or copies it to the clipboard.
class PictureDialog : public ExportDialog {
    Q_OBJECT
public:
    PictureDialog(SnapshotPtr snapshot, Scene scene, const ViewSettings& view,
                  QWidget* parent = nullptr);

    /// The part of the box that a zoomed-in viewer shows, as positions with y up.
    void offerRegion(const QRectF& region);
    void goOnFrom(AnalysisPtr atoms);

private:
    void save() override;
    void copy();

    SnapshotPtr snapshot_;
    Scene scene_;
    PictureForm* form_;
};

} // namespace pfc
