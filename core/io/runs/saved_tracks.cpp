#include "core/io/runs/saved_tracks.h"

#include "core/base/errors.h"
#include "core/base/phrase.h"

#include <span>

// Tracks are saved as one list of numbers, in which each list stands after its length.
namespace pfc {
namespace {

/// Calls number(value) for each, and resize(list) before a list's items.
template <class Archive>
void visitTracks(Archive& archive, Tracks& tracks)
{
    const auto numbers = [&](auto&... values) { (archive.number(values), ...); };
    const auto list = [&](auto& items, const auto& each) {
        items.resize(archive.length(items.size()));
        for (auto& item : items)
            each(item);
    };
    const auto point = [&](Point& p) { numbers(p.x, p.y); };
    const auto byId = [&]<class Track>(std::map<int, Track>& map, const auto& each) {
        std::vector<std::pair<int, Track>> items(map.begin(), map.end());
        list(items, [&](std::pair<int, Track>& item) {
            numbers(item.first);
            each(item.second);
        });
        map = {items.begin(), items.end()};
    };
    Box& box = tracks.box;
    numbers(box.nx, box.ny, box.dx, box.dy, box.shear, box.nz, box.dz, tracks.atomIds,
            tracks.grainIds, tracks.crackIds);
    list(tracks.atoms, [&](Tracks::OfAtom& atom) {
        numbers(atom.position.x, atom.position.y, atom.position.z, atom.id, atom.grain);
    });
    byId(tracks.grains, [&](Tracks::OfGrain& grain) {
        numbers(grain.angle, grain.regroupedAt);

        list(grain.areas, point);
    });
    byId(tracks.cracks, [&](Tracks::OfCrack& crack) {
        for (const int tip : {0, 1}) {
            point(crack.tips[tip]);
            list(crack.advances[tip], point);
        }
    });

    list(tracks.atomAngles, numbers);
    numbers(tracks.dislocationIds);
    byId(tracks.dislocations, [&](Tracks::OfDislocation& dislocation) {
        point(dislocation.position);
        point(dislocation.burgers);
        Point last = dislocation.travel.empty() ? Point() : dislocation.travel.back();
        numbers(last.x, last.y, last.z);
        dislocation.travel = {last};
    });
}

struct NumberWriter {
    Json::Array written;

    void number(double value) { written.emplace_back(value); }
    std::size_t length(std::size_t count)
    {
        written.emplace_back(count);
        return count;
    }
};

struct NumberReader {
    std::span<const Json> left;

    static void require(bool holds)
    {
        if (!holds)
            throw InputError(phrase("it is damaged"));
    }

    template <class T>
    void number(T& value)
    {
        require(!left.empty() && left.front().number() &&
                std::abs(*left.front().number()) < (std::is_integral_v<T> ? 2e9 : 1e15));
        value = static_cast<T>(*left.front().number());
        left = left.subspan(1);
    }
    std::size_t length(std::size_t /*old*/)
    {
        int count = 0;
        number(count);
        require(count >= 0 && count <= std::ssize(left));
        return count;
    }
};

} // namespace

Json toJson(const Tracks& tracks)
{
    NumberWriter writer;
    Tracks copy = tracks;
    visitTracks(writer, copy);
    return std::move(writer.written);
}

Tracks tracksFromJson(const Json& json)
{
    NumberReader::require(json.as<Json::Array>());
    NumberReader reader{*json.as<Json::Array>()};
    Tracks tracks;
    visitTracks(reader, tracks);
    const Box& box = tracks.box;
    NumberReader::require(box.nx > 0 && box.nz > 0 && box.dz > 1e-6 && box.ny > 0 &&
                          box.dx > 1e-6 && box.dy > 1e-6 && std::abs(box.shear) < 2);
    const double farthest = 4 * (box.width() + box.height() + box.depth());
    for (const Tracks::OfAtom& atom : tracks.atoms)
        NumberReader::require(norm(atom.position) < farthest);
    for (const auto& [id, dislocation] : tracks.dislocations)
        NumberReader::require(norm(dislocation.position) < farthest);
    return tracks;
}

Json toJson(const GrainLineage& lineage)
{
    const GrainLineage::Taken& taken = lineage.taken();
    Json json =
        Json::Object{{"steps", taken.steps}, {"time", taken.time}, {"unbroken", taken.unbroken}};
    json["least_angle"] = taken.rule.leastAngle;
    json["least_atoms"] = taken.rule.leastAtoms;
    json["census"] = toJson(lineage.census());
    return json;
}

LineagePtr lineageFromJson(Json json)
{
    NumberReader::require(json.as<Json::Object>());
    const std::optional<double> steps = json["steps"].number();
    const std::optional<double> time = json["time"].number();
    const bool* unbroken = json["unbroken"].as<bool>();
    NumberReader::require(steps >= -1 && steps < 1e18 && time && unbroken);
    GrainLineage::Taken taken{static_cast<std::int64_t>(*steps), *time, {}, *unbroken};
    taken.rule = {json["least_angle"].number(), json["least_atoms"].number()};
    return *steps < 0 ? std::make_shared<const GrainLineage>()
                      : std::make_shared<const GrainLineage>(taken, tracksFromJson(json["census"]));
}

} // namespace pfc
