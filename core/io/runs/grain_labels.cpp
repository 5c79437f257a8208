#include "core/io/runs/grain_labels.h"

#include "core/base/errors.h"
#include "core/base/parallel.h"
#include "core/crystal/bins.h"
#include "core/io/json.h"

namespace pfc {
namespace {

constexpr std::string_view labelFormat = "pfc-grain-labels";

} // namespace

GridArray<int> grainLabels(const Analysis& analysis)
{
    const Box& box = analysis.box;
    GridArray<int> labels(box.size(), -1);
    if (!analysis.lattice)
        return labels;
    std::vector<Point> places(analysis.atoms.size());
    std::ranges::transform(analysis.atoms, places.begin(), &Atom::position);
    // That reaches across a vacancy, and across the open core of a dislocation.
    const Bins bins(std::move(places), box, 1.05 * analysis.lattice->spacing * analysis.unit);
    parallelFor(box.ny, [&](int j) {
        for (int i = 0; i < box.nx; ++i) {
            double nearest = HUGE_VAL;
            bins.forNear({i * box.dx, j * box.dy}, [&](int atom, Point offset) {
                if (dot(offset, offset) < nearest && analysis.atoms[atom].grain >= 0) {
                    nearest = dot(offset, offset);
                    labels(i, j) = analysis.atoms[atom].grain;
                }
            });
        }
    });
    return labels;
}

std::string labelKeyText(const Analysis& analysis)
{
    Json key;
    key["format"] = labelFormat;
    key["dx"] = analysis.box.dx;
    key["dy"] = analysis.box.dy;
    for (const Grain& grain : analysis.grains) {
        key["angles"].append(std::round(1e4 * grain.angle / degree) / 1e4);
        key["ids"].append(grain.id);
    }
    return toText(key);
}

std::optional<LabelKey> parseLabelKey(const std::string& text)
{
    if (text.find(labelFormat) == std::string::npos)
        return std::nullopt;
    try {
        Json json = parseJson(text);
        const auto sizeOf = [&](const char* name) {
            return std::clamp(json[name].number().value_or(1), 1e-3, 1e3);
        };
        LabelKey key{{}, {sizeOf("dx"), sizeOf("dy")}};
        const auto* angles = json["angles"].as<Json::Array>();
        for (const Json& angle : angles ? *angles : Json::Array())
            key.angles.push_back(
                static_cast<float>(std::remainder(angle.number().value_or(0), 360)));
        return key;
    } catch (const InputError&) {
        return std::nullopt; // it is then a label image like any other
    }
}

} // namespace pfc
