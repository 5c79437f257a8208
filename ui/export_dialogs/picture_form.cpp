#include "ui/export_dialogs/picture_form.h"

#include "core/base/errors.h"
#include "ui/charts/plot.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"
#include "ui/render/layer.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QMenu>
#include <QPainter>
#include <QPushButton>
#include <QSettings>

namespace pfc {

QComboBox* viewChooser(const Snapshot& snapshot, const std::optional<View>& chosen,
                       const QString& none)
{
    auto* chooser = new QComboBox;
    if (!none.isEmpty())
        chooser->addItem(none);
    for (const ViewKind* view : Registry<ViewKind>::all())
        if (view->fits(snapshot))
            chooser->addItem(textOf(view->title), QString::fromUtf8(view->name));
    if (chosen)
        chooser->setCurrentIndex(
            std::max(chooser->findData(QString::fromStdString(chosen->name)), 0));
    return chooser;
}

std::optional<View> chosenView(const QComboBox& chooser)
{
    const QVariant data = chooser.currentData();
    return data.isValid() ? std::optional(View(data.toString().toStdString())) : std::nullopt;
}

/// The picture in the middle of a well, or why there is none.
class PictureForm::Preview : public QWidget {
public:
    explicit Preview(PictureForm& form) : form_(form)
    {
        setObjectName("preview");
        setMinimumSize(360, 300);
    }

    QSize sizeHint() const override { return {560, 460}; }
    /// The device pixels that a picture may take.
    QSizeF room() const { return QSizeF(size() - QSize(24, 24)) * devicePixelRatio(); }

    void present(QImage image, const QString& problem)
    {
        image_ = std::move(image);
        problem_ = problem;
        update();
    }

protected:
    void resizeEvent(QResizeEvent*) override { form_.refresh(); }

    void paintEvent(QPaintEvent*) override
    {
        QPainter painter(this);
        painter.fillRect(rect(), palette().base());
        painter.drawText(rect().adjusted(20, 20, -20, -20), Qt::AlignCenter | Qt::TextWordWrap,
                         problem_);
        if (image_.isNull())
            return;
        QRect place({}, image_.size() / devicePixelRatio());
        place.moveCenter(rect().center());
        painter.fillRect(place.adjusted(-1, -1, 1, 1), palette().mid());
        painter.drawImage(place, image_);
    }

private:
    PictureForm& form_;
    QImage image_;
    QString problem_;
};

PictureForm::PictureForm(SnapshotPtr snapshot, const ViewSettings& view, int width)
    : snapshot_(std::move(snapshot)), view_(view), rows_(new QFormLayout),
      preview_(new Preview(*this)), first_(viewChooser(*snapshot_, view.view)),
      second_(viewChooser(*snapshot_, view.second, tr("Nothing"))),
      width_(new NumberField(tr("Width"), smallestPicture, largestPicture)),
      height_(new NumberField(tr("Height"), smallestPicture, largestPicture)),
      caption_(new QLineEdit), size_(quietLabel()), panels_(new QMenu(this)),
      columns_(new NumberField(tr("Columns"), 1, 24)),
      millimetres_(new NumberField(tr("Printed width"), printedWidthRange.lowest,
                                   printedWidthRange.highest, this)),
      typeSize_(
          new NumberField(tr("Size of type"), typeSizeRange.lowest, typeSizeRange.highest, this)),
      format_(new QComboBox(this))
{
    PictureOptions kept = PictureOptions::of(view, width);
    if (!view.figure)
        kept.colourBar = kept.scaleBar = kept.time = true;
    auto* columns = new QHBoxLayout(this);
    columns->setContentsMargins({});
    columns->setSpacing(14);
    columns->addWidget(preview_, 1);
    columns->addLayout(rows_);
    rows_->setSpacing(7);
    preview_->setAccessibleName(tr("Preview"));

    first_->setAccessibleName(tr("View"));
    second_->setAccessibleName(tr("Second view"));
    rows_->addRow(tr("&View"), first_);
    rows_->addRow(tr("&Beside it"), second_);
    rows_->setRowVisible(second_, !snapshot_->unchanged); // the other run is there
    addPanelRow(kept);
    onlyRegion_ = addCheck({}, tr("Only the part in sight"), false);
    onlyRegion_->setEnabled(false);
    dislocations_ = addCheck(tr("Marks"), tr("Dislocations"), view.dislocations);
    atoms_ = addCheck({}, tr("Atoms"), view.atoms);
    trails_ = addCheck({}, tr("Trails of dislocations"), view.trails);
    grainIds_ = addCheck({}, tr("Grain ids"), view.grainIds);
    bonds_ = addCheck({}, tr("Bonds"), view.bonds);
    for (QCheckBox* marks : {dislocations_, atoms_, bonds_, trails_, grainIds_})
        marks->setEnabled(marksWorkIn.holds(snapshot_->model, snapshot_->grid));
    colourBar_ = addCheck(tr("Labels"), tr("Colour bar"), kept.colourBar);
    scaleBar_ = addCheck({}, tr("Scale bar"), kept.scaleBar);
    time_ = addCheck({}, tr("Time"), kept.time);
    letters_ = addCheck({}, tr("Letters"), kept.letters);
    notes_ = addCheck({}, tr("Notes under plots"), kept.notes);
    caption_->setText(kept.caption);
    caption_->setAccessibleName(tr("Caption"));
    caption_->setPlaceholderText(tr("None"));
    rows_->addRow(tr("Ca&ption"), caption_);
    dark_ = addCheck({}, tr("Black background"), kept.isDark());

    width_->setObjectName("figure.width");
    width_->setValue(kept.width);
    height_->setObjectName("figure.height");
    height_->setValue(kept.height);
    for (QWidget* later : std::initializer_list<QWidget*>{millimetres_, typeSize_, format_})
        later->hide();
    typeSize_->setValue(kept.typeSize);
    format_->setAccessibleName(tr("Format"));
    for (NumberField* side : {width_, height_}) {
        side->setWhole(true);
        side->setStep(100);
        side->setDigits(4);
        connect(side, &NumberField::edited, this, &PictureForm::refresh);
    }
    height_->allowEmpty({});
    height_->setToolTip(tr("Leave it empty to fit the box."));
    addRow(tr("Pi&xels"), {width_, plainLabel(QStringLiteral("×")), height_});
    size_->setObjectName("label.size");
    rows_->addRow({}, size_);

    for (const QComboBox* chooser : {first_, second_})
        connect(chooser, &QComboBox::currentIndexChanged, this, &PictureForm::refresh);
    connect(caption_, &QLineEdit::textChanged, this, &PictureForm::refresh);
}

PictureForm::~PictureForm()
{
    control_.cancelled = true; // a preview may be waiting for this thread to draw a chart
}

void PictureForm::addPanelRow(const PictureOptions& kept)
{
    chosen_ = kept.panels;
    auto* button = new QPushButton(tr("Add Views and Plots"));
    button->setObjectName("figure.panels");
    button->setAutoDefault(false);
    button->setMenu(panels_);
    const auto offer = [&](QMenu* menu, const Words& title, std::string_view name,
                           const FigurePanel& panel) {
        QAction* action = menu->addAction(textOf(title));
        action->setObjectName((panel.view ? "figure.view." : "figure.plot.") +
                              QString::fromUtf8(name));
        action->setCheckable(true);
        action->setChecked(std::ranges::count(chosen_, panel) > 0);
        connect(action, &QAction::triggered, this, [=, this](bool wanted) {
            std::erase(chosen_, panel);
            if (wanted && std::ssize(chosen_) < mostFigurePanels)
                chosen_.push_back(panel);
            action->setChecked(std::ranges::count(chosen_, panel) > 0);
            refresh();
        });
    };
    std::erase_if(chosen_, [&](const FigurePanel& panel) {
        return (panel.view && !(*panel.view)->fits(*snapshot_)) ||
               (panel.plot && !(*panel.plot)->worksIn.holds(snapshot_->model, snapshot_->grid));
    });
    QMenu* views = panels_->addMenu(tr("Views"));
    for (const ViewKind* view : Registry<ViewKind>::all())
        if (view->fits(*snapshot_))
            offer(views, view->title, view->name, {.view = View(view->name)});
    QMenu* plots = panels_->addMenu(tr("Plots"));
    for (const PlotKind* plot : Registry<PlotKind>::all())
        if (plot->worksIn.holds(snapshot_->model, snapshot_->grid))
            offer(plots, plot->title, plot->name, {.plot = Plot(plot->name)});
    columns_->setWhole(true);
    columns_->setDigits(3);
    columns_->allowEmpty(tr("auto"));
    columns_->setValue(kept.columns);
    connect(columns_, &NumberField::edited, this, &PictureForm::refresh);
    addRow(tr("Panels"), {button, columns_, plainLabel(tr("columns"))});
}

void PictureForm::offerPlots(std::function<ChartData(const Plot&)> chartOf)
{
    chartOf_ = std::move(chartOf);
    refresh();
}

void PictureForm::offerPrinting()
{
    millimetres_->setObjectName("figure.mm");
    millimetres_->allowEmpty({});
    millimetres_->setToolTip(
        tr("Such as 86 for a journal's column. Leave it empty to give the pixels instead."));
    millimetres_->setValue(view_.figure ? view_.figure->millimetres : std::nullopt);
    format_->setObjectName("figure.format");

    format_->addItems({"PNG", "PDF", "SVG"});
    for (NumberField* field : {millimetres_, typeSize_}) {
        field->setDigits(3);
        field->show();
        connect(field, &NumberField::edited, this, &PictureForm::refresh);
    }
    format_->setCurrentText(QSettings().value("figure-format").toString());
    connect(format_, &QComboBox::currentTextChanged, this,
            [](const QString& format) { QSettings().setValue("figure-format", format); });
    format_->show();
    addRow(tr("Print"),
           {millimetres_, plainLabel(tr("mm")), typeSize_, plainLabel(tr("pt")), format_});
    for (QWidget* before = height_;
         QWidget* next : std::initializer_list<QWidget*>{millimetres_, typeSize_, format_})
        setTabOrder(std::exchange(before, next), next);
    refresh();
}

std::pair<QString, QString> PictureForm::format() const
{
    return {format_->currentText(), format_->currentText().toLower()};
}

QCheckBox* PictureForm::addCheck(const QString& label, const QString& text, bool checked)
{
    auto* check = new QCheckBox(text);
    check->setAccessibleName(text);
    check->setChecked(checked);
    // Two in a row, so that the form fits on a small screen.
    QLayoutItem* last = rows_->itemAt(rows_->rowCount() - 1, QFormLayout::FieldRole);
    if (QLayout* row = last->layout(); label.isEmpty() && row && row->count() == 1) {
        row->addWidget(check);
    } else {
        auto* pair = new QHBoxLayout;
        pair->addWidget(check);
        rows_->addRow(label, pair);
    }
    connect(check, &QCheckBox::toggled, this, &PictureForm::refresh);
    return check;
}

void PictureForm::addRow(const QString& label, const QList<QWidget*>& widgets)
{
    auto* row = new QHBoxLayout;
    for (QWidget* widget : widgets)
        row->addWidget(widget);
    row->addStretch();
    QLabel* name = plainLabel(label);
    name->setBuddy(widgets.front());
    rows_->addRow(name, row);
}

void PictureForm::offerRegion(const QRectF& region)
{
    region_ = region;
    onlyRegion_->setEnabled(true);
    onlyRegion_->setChecked(true);
}

void PictureForm::goOnFrom(AnalysisPtr atoms)
{
    seenBefore_ = std::move(atoms);
    refresh();
}

PictureOptions PictureForm::options() const
{
    PictureOptions options{.view = view_,
                           .width = qRound(*width_->value()),
                           .colourBar = colourBar_->isChecked(),
                           .scaleBar = scaleBar_->isChecked(),
                           .time = time_->isChecked(),
                           .caption = caption_->text(),
                           .background = dark_->isChecked() ? Qt::black : Qt::white,
                           .atoms = seenBefore_,
                           .compares = snapshot_->unchanged != nullptr};
    options.view.view = *chosenView(*first_);
    options.view.second = chosenView(*second_);
    options.view.dislocations = dislocations_->isChecked();
    options.view.atoms = atoms_->isChecked();
    options.view.trails = trails_->isChecked();
    options.view.grainIds = grainIds_->isChecked();
    options.view.bonds = bonds_->isChecked();
    if (height_->value())
        options.height = qRound(*height_->value());
    if (onlyRegion_->isChecked())
        options.region = region_;
    if (columns_->value())
        options.columns = qRound(*columns_->value());
    options.panels = chosen_;
    options.letters = letters_->isChecked();
    options.notes = notes_->isChecked();
    options.millimetres = millimetres_->value();
    options.typeSize = *typeSize_->value();
    std::map<std::string, ChartData> charts;
    for (const Plot& plot : options.plots())
        charts[plot.name] = chartOf_ ? chartOf_(plot) : ChartData();
    options.charts = [charts](const Plot& plot, const Snapshot&, const Analysis&) {
        return charts.at(plot.name);
    };
    return options;
}

void PictureForm::setSizing(Sizing sizing)
{
    sizing_ = std::move(sizing);
    refresh();
}

void PictureForm::refresh()
{
    const bool printed = millimetres_->value().has_value();
    for (NumberField* side : {width_, height_}) {
        side->setEnabled(!printed);
        if (!printed)
            side->setValue(side->value()); // in place of the text that a printed width gave it
    }
    typeSize_->setEnabled(printed);
    job_.request([this]() -> LatestJob::Job {
        return [this, snapshot = snapshot_, wanted = options(), sizing = sizing_,
                room = preview_->room()]() -> std::function<void()> {
            try {
                const JobScope cancellable(&control_);
                PictureMaker maker(sizing ? sizing(wanted) : wanted);
                const QSize size = maker.sizeFor(*snapshot);
                const double reduction =
                    std::min({room.width() / size.width(), room.height() / size.height(), 1.0});
                return [this, size, image = maker.draw(snapshot, reduction)] {
                    height_->setPlaceholderText(numberText(size.height()));
                    if (millimetres_->value()) { // it sets both sides, and the typed ones are kept
                        width_->setText(numberText(size.width()));
                        height_->setText({});
                    }
                    size_->setText(
                        tr("It will be %1 × %2 pixels.").arg(size.width()).arg(size.height()));
                    preview_->present(image, {});
                };
            } catch (const Cancelled&) {
                return {};
            } catch (const InputError&) {
                return [this] {
                    size_->clear();
                    preview_->present({},
                                      tr("At this width the picture would be too large. Make it "
                                         "narrower, or set its height."));
                };
            }
        };
    });
}

} // namespace pfc
