#pragma once

#include "core/base/job.h"
#include "ui/controls/latest_job.h"
#include "ui/exports/picture.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QMenu;

namespace pfc {

class NumberField;

/// A list of the views, with the one given chosen. If `none` is not empty it is the first entry.
QComboBox* viewChooser(const Snapshot& snapshot, const std::optional<View>& chosen,
                       const QString& none = {});
std::optional<View> chosenView(const QComboBox& chooser);

/// The options of a picture, beside a preview that follows them.
class PictureForm : public QWidget {
    Q_OBJECT
public:
    PictureForm(SnapshotPtr snapshot, const ViewSettings& view, int width);

    ~PictureForm() override;

    PictureOptions options() const;
    /// Gives the options the size that will really be written. It is called on another thread.
    using Sizing = std::function<PictureOptions(PictureOptions)>;
    void setSizing(Sizing sizing);
    /// Offers to show only this part of the box, with y up.
    void offerRegion(const QRectF& region);
    /// Takes over the trails and the grains' colours of what the window shows.
    void goOnFrom(AnalysisPtr atoms);
    /// Offers plots as panels. They are asked for on the GUI thread, as the window has them now.
    void offerPlots(std::function<ChartData(const Plot&)> chartOf);
    /// Offers a printed width, and the formats PDF and SVG.
    void offerPrinting();
    /// The name of the chosen format, and its ending.
    std::pair<QString, QString> format() const;
    /// A further row, under those of the picture.
    void addRow(const QString& label, const QList<QWidget*>& widgets);

private:
    class Preview;

    QCheckBox* addCheck(const QString& label, const QString& text, bool checked);
    void addPanelRow(const PictureOptions& kept);
    void refresh();

    SnapshotPtr snapshot_;
    ViewSettings view_;
    QRectF region_;
    AnalysisPtr seenBefore_;
    QFormLayout* rows_;
    Preview* preview_;
    QComboBox* first_;
    QComboBox* second_;
    NumberField* width_;
    NumberField* height_;
    QLineEdit* caption_;
    QLabel* size_;
    Sizing sizing_;
    QCheckBox* onlyRegion_;
    QCheckBox* dislocations_;
    QCheckBox* trails_;
    QCheckBox* grainIds_;
    QCheckBox* bonds_;
    QCheckBox* atoms_;
    QCheckBox* colourBar_;
    QCheckBox* scaleBar_;
    QCheckBox* time_;
    QCheckBox* dark_;
    QCheckBox* letters_;
    QCheckBox* notes_;
    QMenu* panels_;
    NumberField* columns_;
    NumberField* millimetres_;
    NumberField* typeSize_;
    QComboBox* format_;
    std::vector<FigurePanel> chosen_; ///< in the order in which they were ticked
    std::function<ChartData(const Plot&)> chartOf_;
    JobControl control_;
    LatestJob job_;
};

} // namespace pfc
