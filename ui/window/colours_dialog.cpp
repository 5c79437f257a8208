#include "ui/window/colours_dialog.h"

#include "core/scene/names.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"
#include "ui/document/scene_words.h"
#include "ui/window/view_controls.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace pfc {
namespace {

QIcon swatchOf(ColourMap map)
{
    return QPixmap::fromImage(QImage(reinterpret_cast<const uchar*>(colourTable(map).data()),
                                     colourLevels, 1, QImage::Format_RGB32)
                                  .scaled(64, 14));
}

} // namespace

ColoursDialog::ColoursDialog(ViewControls& view, const std::vector<Layer>& shown, QWidget* parent)
    : QDialog(parent)
{
    setWindowTitle(tr("Colours"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* column = new QVBoxLayout(this);
    column->setSizeConstraint(QLayout::SetFixedSize);
    for (const Layer& layer : shown) {
        column->addWidget(headingLabel(textOf(layer.view->title)));
        column->addWidget(layer.imaginary
                              ? quietLabel(tr("Angles always go once round the wheel of colours."))
                              : formFor(view, layer));
    }
    column->addWidget(
        quietLabel(tr("Pictures and films use these too, and the scene keeps them.")));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    column->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::rejected, this, [&view, before = view.settings().colours] {
        view.change([&](ViewSettings& next) { next.colours = before; });
    });
}

QWidget* ColoursDialog::formFor(ViewControls& view, const Layer& layer)
{
    const ViewColours chosen = view.settings().coloursOf(layer.view);
    auto* map = new QComboBox;
    map->setObjectName("colours.map");
    map->setAccessibleName(tr("Colour map"));
    map->setIconSize({64, 14});
    map->addItem(tr("The view's own"));
    for (const std::string_view name : namesIn<ColourMap>)
        map->addItem(swatchOf(static_cast<ColourMap>(map->count() - 1)), wordsFor(name));
    map->setCurrentIndex(chosen.map ? static_cast<int>(*chosen.map) + 1 : 0);
    auto* low = new NumberField(tr("Lowest value"), -1e6, 1e6);
    auto* high = new NumberField(tr("Highest value"), -1e6, 1e6);
    low->setObjectName("colours.low");
    high->setObjectName("colours.high");
    const auto apply = [=, &view] {
        const int index = map->currentIndex() - 1;
        view.change([&](ViewSettings& next) {
            next.setColours(
                {chosen.view,
                 index < 0 ? std::nullopt : std::optional(static_cast<ColourMap>(index)),
                 low->value(), high->value()});
        });
    };
    auto* range = new QHBoxLayout;
    for (const auto& [field, value] : {std::pair(low, chosen.low), std::pair(high, chosen.high)}) {
        field->allowEmpty(tr("auto"));
        field->setValue(value);
        field->setStep(layer.range.span() / 20);
        connect(field, &NumberField::edited, this, apply);
        range->addWidget(field);
    }
    connect(map, &QComboBox::activated, this, apply);
    auto* hold = new QPushButton(tr("As It Is Now"));
    hold->setAutoDefault(false);
    connect(hold, &QPushButton::clicked, this, [=, now = layer.range] {
        low->setValue(QString::number(now.low, 'g', 4).toDouble());
        high->setValue(QString::number(now.high, 'g', 4).toDouble());
        apply();
    });
    range->addWidget(hold);
    auto* form = new QWidget;
    auto* rows = new QFormLayout(form);
    rows->addRow(tr("Colour map"), map);
    rows->addRow(tr("Range"), range);
    return form;
}

} // namespace pfc
