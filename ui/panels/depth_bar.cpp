#include "ui/panels/depth_bar.h"

#include "ui/controls/slider.h"
#include "ui/controls/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>

namespace pfc {

namespace {

constexpr int slicePositions = 400;

} // namespace

DepthBar::DepthBar()
    : axis_(new QComboBox), slice_(new Slider(tr("Place of the slice"))), reach_(new QComboBox),
      spheres_(new QComboBox), cut_(new QCheckBox(tr("Cut"))),
      defects_(new QCheckBox(tr("Defects")))
{
    const auto offer = [this](QComboBox* choice, const char* id, const QString& name,
                              const QStringList& items) {
        choice->setObjectName(id);
        choice->setAccessibleName(name);
        choice->setToolTip(name);
        choice->addItems(items);
        connect(choice, &QComboBox::activated, this, &DepthBar::send);
    };
    offer(axis_, "depth.axis", tr("The axis along which the slice moves"), {"x", "y", "z"});
    offer(reach_, "depth.reach", tr("How deep the tools paint"),
          {tr("Paint a ball"), tr("Paint through")});
    offer(spheres_, "depth.spheres", tr("The colours of the spheres"),
          {tr("By grain"), tr("By structure"), tr("No spheres")});
    slice_->setObjectName("depth.slice");
    slice_->setRange(0, slicePositions);
    slice_->setSingleStep(2);
    slice_->setPageStep(20);
    connect(slice_, &QSlider::valueChanged, this, &DepthBar::send);
    cut_->setObjectName("depth.cut");
    cut_->setToolTip(tr("Leave out the atoms in front of the slice"));
    defects_->setObjectName("depth.defects");
    defects_->setToolTip(tr("Leave out the atoms of perfect bcc"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(2, 0, 0, 0);
    row->addWidget(plainLabel(tr("slice")));
    row->addWidget(axis_);
    row->addWidget(slice_, 1);
    row->addWidget(reach_);
    row->addWidget(spheres_);
    for (QCheckBox* check : {cut_, defects_}) {
        check->setAccessibleName(check->toolTip());
        connect(check, &QCheckBox::clicked, this, &DepthBar::send);
        row->addWidget(check);
    }
}

void DepthBar::setSettings(const ViewSettings& settings)
{
    settings_ = settings;
    const SliceView& depth = settings.depth;
    const bool shown = settings.view == "spheres" || settings.second == "spheres";
    const QSignalBlocker quiet(slice_);
    axis_->setCurrentIndex(static_cast<int>(depth.axis));
    slice_->setValue(qRound(depth.slice * slicePositions));
    spheres_->setCurrentIndex(shown ? static_cast<int>(depth.colours) : 2);
    cut_->setChecked(depth.cut);
    defects_->setChecked(depth.defects);
    cut_->setEnabled(shown);
    defects_->setEnabled(shown);
}

bool DepthBar::paintsThrough() const
{
    return reach_->currentIndex() == 1;
}

void DepthBar::send()
{
    ViewSettings next = settings_;
    SliceView& depth = next.depth;
    depth.axis = static_cast<Direction>(axis_->currentIndex());
    depth.slice = 1.0 * slice_->value() / slicePositions;
    depth.cut = cut_->isChecked();
    depth.defects = defects_->isChecked();
    if (spheres_->currentIndex() < 2) {
        depth.colours = static_cast<AtomColours>(spheres_->currentIndex());
        next.second = next.view == "spheres" ? next.second : "spheres";
    } else {
        next.view = next.view == "spheres" ? "psi" : next.view;
        next.second = next.second == "spheres" ? std::nullopt : next.second;
    }
    Q_EMIT edited(next);
}

} // namespace pfc
