#pragma once

#include "ui/export_dialogs/export_dialog.h"
#include "ui/exports/picture.h"

class QLineEdit;

namespace pfc {

class PictureForm;

/// Runs the scene again from its start, and sets several times side by side in one figure.
class StripDialog : public ExportDialog {
    Q_OBJECT
public:
    StripDialog(const SnapshotPtr& snapshot, Scene scene, const ViewSettings& view,
                QWidget* parent = nullptr);
    void offerRegion(const QRectF& region);

private:
    void save() override;
    /// Empty, and says why, if they are not in order.
    std::vector<double> times();

    Scene scene_;
    std::shared_ptr<const ExactField> start_;
    PictureForm* form_;
    QLineEdit* times_;
};

} // namespace pfc
