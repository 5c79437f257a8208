#include "ui/panels/scene/grid_fields.h"

#include "core/crystal/lattice.h"
#include "core/grid/fourier.h"
#include "core/scene/properties.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"

#include <QGridLayout>
#include <QPushButton>

namespace pfc {
namespace {

int suggestion(int length)
{
    return isSlowLength(length) ? fastLengthNear(length) : length;
}

} // namespace

GridFields::GridFields(const Box& start)
    : nx_(new NumberField(tr("Width in cells"), 4, limits::side)),
      ny_(new NumberField(tr("Height in cells"), 1, limits::side)),
      nz_(new NumberField(tr("Depth in cells"), 1, limits::side)),
      times_(plainLabel(QStringLiteral("×"))), advice_(quietLabel()), useFast_(new QPushButton)
{
    nx_->setObjectName("field.nx");
    ny_->setObjectName("field.ny");
    ny_->setToolTip(tr("A height of 1 gives the one-dimensional model."));
    nz_->setObjectName("field.nz");
    for (NumberField* field : {nx_, ny_, nz_}) {
        field->setWhole(true);
        field->setDigits(4);
        field->setStep(64);
        connect(field, &NumberField::edited, this, &GridFields::edited);
    }
    connect(this, &GridFields::edited, this, &GridFields::advise);
    useFast_->setObjectName("button.fast-size");
    useFast_->setAutoDefault(false);
    connect(useFast_, &QPushButton::clicked, this, [this] {
        for (NumberField* field : {nx_, ny_, nz_})
            field->setValue(suggestion(static_cast<int>(*field->value())));
        Q_EMIT edited();
    });

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->addWidget(nx_, 0, 0);
    grid->addWidget(plainLabel(QStringLiteral("×")), 0, 1);
    grid->addWidget(ny_, 0, 2);
    grid->addWidget(times_, 0, 3);
    grid->addWidget(nz_, 0, 4);
    grid->addWidget(plainLabel(tr("cells")), 0, 5);
    grid->addWidget(advice_, 1, 0, 1, 6);
    grid->addWidget(useFast_, 2, 0, 1, 6);
    grid->setColumnStretch(5, 1);
    setFocusProxy(nx_);
    setGrid(start);
}

int GridFields::nx() const
{
    return static_cast<int>(*nx_->value());
}

int GridFields::ny() const
{
    return static_cast<int>(*ny_->value());
}

int GridFields::nz() const
{
    return static_cast<int>(*nz_->value());
}

void GridFields::setGrid(const Box& grid)
{
    nx_->setValue(grid.nx);
    ny_->setValue(grid.ny);
    nz_->setValue(grid.nz);
    for (QWidget* depth : std::array<QWidget*, 2>{nz_, times_})
        depth->setVisible(inSpace.holds({}, grid));
    spacing_ = grid.dx;
    advise();
}

void GridFields::advise()
{
    const bool slow = isSlowLength(nx()) || isSlowLength(ny()) || isSlowLength(nz());
    const Box box = Box{nx(), ny(), spacing_, spacing_, 0, nz(), spacing_};
    const Lattice& lattice = usualLattice(box);
    const double atoms = std::pow(spacing_, box.dimensions()) * nx() * ny() * nz() /
                         lattice.volumePerAtom(lattice.spacing);
    advice_->setText(slow ? tr("This size has a large prime factor, so it may run slowly.")
                          : tr("Room for about %L1 atoms.").arg(atoms, 0, 'f', 0));
    useFast_->setText(tr("Use %1").arg(QString::fromStdString(
        toText(GridSize{suggestion(nx()), suggestion(ny()), suggestion(nz())}))));
    useFast_->setVisible(slow);
}

} // namespace pfc
