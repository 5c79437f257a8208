#pragma once

#include "ui/controls/latest_job.h"
#include "ui/imports/importing.h"
#include "ui/panels/scene/scene_dialogs.h"

class QLabel;

namespace pfc {

/// Asks what a file is to become in a scene, and shows how that would start.
class ImportDialog : public SceneDialog {
    Q_OBJECT
public:
    ImportDialog(QString path, Scene into, QWidget* parent);
    Scene scene() const override { return imported_; }

private:
    void refresh();

    QString path_;
    Scene into_;
    Scene imported_;
    QComboBox* role_;
    QCheckBox* invert_;
    GridFields* grid_;
    QLabel* preview_;
    int requests_ = 0;
    LatestJob job_;
};

} // namespace pfc
