#pragma once

#include "core/scene/scene.h"
#include "core/simulation/snapshot.h"
#include "ui/export_dialogs/export_dialog.h"
#include "ui/exports/film.h"

class QComboBox;

namespace pfc {

class NumberField;
class PictureForm;

/// Runs the scene again from its start, with all that was done to it, and films it. The snapshot
/// is the preview, and its time is offered as the end.
class FilmDialog : public ExportDialog {
    Q_OBJECT
public:
    FilmDialog(const SnapshotPtr& snapshot, Scene scene, const ViewSettings& view,
               QWidget* parent = nullptr);

    /// The part of the box that a zoomed-in viewer shows, as positions with y up.
    void offerRegion(const QRectF& region);

private:
    void save() override;
    FilmOptions options() const;
    void describe();

    Scene scene_;
    std::shared_ptr<const ExactField> start_;
    PictureForm* form_;
    QComboBox* format_;
    NumberField* from_;
    NumberField* until_;
    NumberField* frames_;
    NumberField* rate_;
};

} // namespace pfc
