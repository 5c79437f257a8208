#include "core/io/files.h"
#include "core/io/scenes/raster_text.h"
#include "core/io/scenes/scene_file.h"
#include "core/scene/properties.h"

namespace pfc {
namespace {

Json pairOf(Point point)
{
    return point.z == 0 ? Json::Array{point.x, point.y} : Json::Array{point.x, point.y, point.z};
}

/// Makes the members of one JSON object.
class Writer : public PropertyVisitor {
public:
    static Json write(const Members& members, Json start = Json::Object())
    {
        Writer writer;
        writer.object_ = std::move(start);
        members(writer);
        return std::move(writer.object_);
    }

    void number(const Property& p, double& value) override { put(p, value); }
    void optionalNumber(const Property& p, std::optional<double>& value) override { put(p, value); }
    void integer(const Property& p, int& value) override { put(p, value); }
    void seed(const Property& p, std::uint64_t& value) override { put(p, value); }
    void flag(const Property& p, bool& value) override { put(p, value); }
    void text(const Property& p, std::string& value) override { put(p, value); }
    void texts(const Property& p, std::vector<std::string>& values) override
    {
        put(p, Json::Array(values.begin(), values.end()));
    }
    void point(const Property& p, Point& value) override { put(p, pairOf(value)); }
    void optionalPoint(const Property& p, std::optional<Point>& value) override
    {
        if (value)
            point(p, *value);
    }
    void points(const Property& p, std::vector<Point>& values) override
    {
        Json pairs = Json::Array();
        for (const Point value : values)
            pairs.append(pairOf(value));
        put(p, std::move(pairs));
    }
    void raster(const Property& p, Raster& value) override
    {
        if (value.values)
            put(p, toJson(value));
    }
    void choice(const Property& p, int& index, Names names) override { put(p, names[index]); }
    void optionalChoice(const Property& p, std::optional<int>& index, Names names) override
    {
        if (index)
            choice(p, *index, names);
    }
    void object(const Property& p, const Members& members) override { put(p, write(members)); }
    void list(const Property& p, const Items& items) override
    {
        Json objects = Json::Array();
        for (std::size_t i = 0; i < items.count; ++i)
            objects.append(write([&](PropertyVisitor& inner) { items.members(inner, i); }));
        put(p, std::move(objects));
    }
    void alternatives(const Alternatives& variant) override
    {
        object_["type"] = variant.names[variant.index];
        variant.members(*this);
    }

private:
    void put(const Property& p, Json value)
    {
        if (!p.isDefault)
            object_[p.key] = std::move(value);
    }

    Json object_;
};

} // namespace

Json toJson(Scene scene)
{
    return Writer::write([&](PropertyVisitor& writer) { describe(writer, scene); },
                         Json::Object{{"format", sceneFormat}, {"version", sceneVersion}});
}

std::string sceneText(const Scene& scene)
{
    return toText(toJson(scene));
}

void saveScene(const QString& path, const Scene& scene)
{
    writeFile(path, sceneText(scene));
}

} // namespace pfc
