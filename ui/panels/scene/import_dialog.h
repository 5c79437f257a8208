#pragma once

#include "core/base/job.h"
#include "core/imports/importing.h"
#include "ui/controls/latest_job.h"
#include "ui/panels/scene/scene_dialogs.h"

class QLabel;
class QProgressBar;

namespace pfc {

/// Asks what a file is to become in a scene, and shows how that would start.
class ImportDialog : public SceneDialog {
    Q_OBJECT
public:
    ImportDialog(QString path, Scene into, QWidget* parent);
    ~ImportDialog() override;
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
    QProgressBar* bar_;
    std::shared_ptr<JobControl> reading_ = std::make_shared<JobControl>(); ///< of the last request
    LatestJob job_;
};

} // namespace pfc
