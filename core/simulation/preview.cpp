#include "core/simulation/preview.h"

#include "core/base/errors.h"
#include "core/painting/canvas.h"

namespace pfc {
namespace {

void paintOn(Snapshot& snapshot, const Paint& dab)
{
    const std::vector<int> rows = rowsUnder(dab, snapshot.grid);
    Canvas canvas{.fixtures = {.masks = snapshot.masks},
                  .grid = snapshot.grid,
                  .box = snapshot.box,
                  .model = snapshot.model};
    if (snapshot.heat)
        canvas.fixtures.terms.heat = {LocalTerm{snapshot.heat}};
    for (const auto& [name, field] : snapshot.fields) {
        auto exact = ExactField::unfilled(field.grid()); // untouched, it takes no memory
        for (const int row : rows)
            std::copy_n(field.row(row), field.nx(), exact.row(row));
        canvas.fields.add(name, std::move(exact));
    }
    edit(canvas, dab);
    for (int field = 0; field < canvas.fields.size(); ++field)
        for (const int row : rows)
            std::ranges::transform(std::span(canvas.fields[field].row(row), snapshot.grid.nx),
                                   snapshot.fields[field].row(row),
                                   [](double value) { return static_cast<float>(value); });
    snapshot.masks = canvas.fixtures.masks;
    snapshot.heat = heatAt(canvas.fixtures.terms.heat, 0);
}

} // namespace

Snapshot withDabs(Snapshot snapshot, std::span<const Paint> dabs)
{
    for (const Paint& dab : dabs) {
        try {
            paintOn(snapshot, dab);
        } catch (const InputError&) {
            continue; // the run will say what is wrong with it
        }
    }
    return snapshot;
}

} // namespace pfc
