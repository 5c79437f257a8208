#pragma once

#include "core/base/job.h"
#include "ui/controls/latest_job.h"
#include "ui/panels/scene/scene_dialogs.h"

class QLabel;
class QProgressBar;

namespace pfc {

class CropPicture;
class ImportForm;

/// Shows a file beside the sample that it will become, and lets the user choose how it is read.
class ImportDialog : public SceneDialog {
    Q_OBJECT
public:
    ImportDialog(QString path, Scene into, QWidget* parent);
    ~ImportDialog() override;
    Scene scene() const override { return imported_; }

private:
    struct Outcome;

    void refresh();
    void showOutcome(const Outcome& outcome);

    QString path_;
    Scene into_;
    Scene imported_;
    ImportForm* form_;
    CropPicture* file_;
    QLabel* preview_;
    QLabel* warnings_;
    QLabel* summary_;
    QProgressBar* bar_;
    std::shared_ptr<JobControl> reading_ = std::make_shared<JobControl>(); ///< of the last request
    LatestJob job_;
};

} // namespace pfc
