#include "core/base/errors.h"
#include "core/base/phrase.h"
#include "core/io/runs/series.h"
#include "core/io/scenes/lesson.h"
#include "core/io/scenes/raster_text.h"
#include "core/io/scenes/scene_file.h"
#include "core/scene/properties.h"
#include "core/scene/validation.h"

#include <algorithm>
#include <cmath>

namespace pfc {
namespace {

std::string described(const Json& value)
{
    if (const auto* text = value.as<std::string>())
        return phrase("the text %1", {inQuotes(*text)});
    if (value.as<Json::Array>())
        return phrase("a list");
    if (value.as<Json::Object>())
        return phrase("an object");
    std::string text = toText(value);
    text.pop_back();
    return text;
}

[[noreturn]] void wrongType(const std::string& path, const std::string& wanted, const Json& value)
{
    throw InputError(phrase("%1: must be %2, not %3.", {path, wanted, described(value)}));
}

template <class T>
const T& expect(const Json& value, std::string_view path, std::string_view wanted)
{
    if (!value.as<T>())
        wrongType(std::string(path), std::string(wanted), value);
    return *value.as<T>();
}

double numberOf(const Json& value, const std::string& path,
                const std::string& wanted = phrase("a number"))
{
    if (!value.number())
        wrongType(path, wanted, value);
    return *value.number();
}

double wholeNumberOf(const Json& value, const std::string& path, Range range)
{
    const double number = numberOf(value, path, phrase("a whole number"));
    if (number != std::floor(number))
        wrongType(path, phrase("a whole number"), value);
    checkRange(path, number, range);
    return number;
}

Point pointOf(const Json& value, const std::string& path)
{
    const auto& pair = expect<Json::Array>(value, path, phrase("a point, [x, y]"));
    if (pair.size() != 2 && pair.size() != 3)
        throw InputError(phrase("%1: a point has two or three numbers, not %2.",
                                {path, std::to_string(pair.size())}));
    return {numberOf(pair[0], path + "[0]"), numberOf(pair[1], path + "[1]"),
            pair.size() == 3 ? numberOf(pair[2], path + "[2]") : 0};
}

std::string textOf(const Json& value, const std::string& path)
{
    return expect<std::string>(value, path, phrase("a text in quotes"));
}

int choiceOf(const Json& value, const std::string& path, Names names)
{
    return indexOfName(expect<std::string>(value, path, phrase("one of %1", {listed(names)})),
                       names, path);
}

/// Takes the members of one JSON object.
class Reader : public PropertyVisitor {
public:
    static void read(const Json& value, const std::string& path, const Members& members)
    {
        expect<Json::Object>(value, path, phrase("an object, {…}"));
        Reader reader(value, path.empty() ? "" : path + ".");
        members(reader);
        reader.finish();
    }

    void number(const Property& p, double& value) override
    {
        if (const Json* given = take(p))
            value = numberOf(*given, pathOf(p.key));
    }
    void optionalNumber(const Property& p, std::optional<double>& value) override
    {
        const Json* given = takeOptional(p);
        if (given && !(given->as<std::string>() && *given->as<std::string>() == "auto"))
            value = numberOf(*given, pathOf(p.key), phrase("a number or \"auto\""));
    }
    void integer(const Property& p, int& value) override
    {
        if (const Json* given = take(p))
            value = static_cast<int>(wholeNumberOf(*given, pathOf(p.key), p.range));
    }
    void seed(const Property& p, std::uint64_t& value) override
    {
        const Json* given = take(p);
        if (given && given->as<std::uint64_t>())
            value = *given->as<std::uint64_t>();
        else if (given)
            value = static_cast<std::uint64_t>(wholeNumberOf(*given, pathOf(p.key), {0, 1.8e19}));
    }
    void flag(const Property& p, bool& value) override
    {
        if (const Json* given = take(p))
            value = expect<bool>(*given, pathOf(p.key), phrase("true or false"));
    }
    void text(const Property& p, std::string& value) override
    {
        if (const Json* given = take(p))
            value = textOf(*given, pathOf(p.key));
    }
    void texts(const Property& p, std::vector<std::string>& values) override
    {
        for (const Json& item : takeList(p))
            values.push_back(textOf(item, pathOf(p.key, values.size())));
    }
    void point(const Property& p, Point& value) override
    {
        if (const Json* given = take(p))
            value = pointOf(*given, pathOf(p.key));
    }
    void optionalPoint(const Property& p, std::optional<Point>& value) override
    {
        if (const Json* given = takeOptional(p))
            value = pointOf(*given, pathOf(p.key));
    }
    void points(const Property& p, std::vector<Point>& values) override
    {
        for (const Json& item : takeList(p))
            values.push_back(pointOf(item, pathOf(p.key, values.size())));
    }
    void raster(const Property& p, Raster& value) override
    {
        const Json* given = take(p);
        if (!given)
            return;
        RasterText text;
        read(*given, pathOf(p.key), [&](PropertyVisitor& inner) { text.describe(inner); });
        value = text.unpacked(pathOf(p.key));
    }
    void choice(const Property& p, int& index, Names names) override
    {
        if (const Json* given = take(p))
            index = choiceOf(*given, pathOf(p.key), names);
    }
    void optionalChoice(const Property& p, std::optional<int>& index, Names names) override
    {
        if (const Json* given = takeOptional(p))
            index = choiceOf(*given, pathOf(p.key), names);
    }
    void object(const Property& p, const Members& members) override
    {
        if (const Json* given = take(p))
            read(*given, pathOf(p.key), members);
    }
    void parameter(const Property& p, std::string& name) override
    {
        text(p, name);
        name = name == "strain_rate" ? Parameter::strainRate : name;
    }
    void dictionary(const Property& p, const Entries& entries) override
    {
        const Json* given = takeOptional(p);
        if (!given)
            return;
        const auto& object = expect<Json::Object>(*given, pathOf(p.key), phrase("an object, {…}"));
        checkLength(pathOf(p.key), object.size(), {0, limits::items});
        std::vector<std::string> keys;
        keys.reserve(object.size());
        for (const auto& [key, value] : object)
            keys.push_back(key);
        entries.setKeys(keys);
        read(*given, pathOf(p.key), entries.members);
    }
    void optionalObject(const Property& p, const Items& items) override
    {
        if (const Json* given = takeOptional(p)) {
            items.resize(1);
            read(*given, pathOf(p.key), [&](PropertyVisitor& inner) { items.members(inner, 0); });
        }
    }
    void list(const Property& p, const Items& items) override
    {
        const std::span<const Json> given = takeList(p);
        items.resize(given.size());
        for (std::size_t i = 0; i < given.size(); ++i)
            read(given[i], pathOf(p.key, i),
                 [&](PropertyVisitor& inner) { items.members(inner, i); });
    }
    void alternatives(const Alternatives& variant) override
    {
        const Json* type = take({.key = "type"});
        if (!type)
            throw InputError(phrase("%1 is missing: it must be one of %2.",
                                    {pathOf("type"), listed(variant.names)}));
        variant.choose(choiceOf(*type, pathOf("type"), variant.names));
        variant.members(*this);
    }

private:
    Reader(const Json& object, std::string path) : object_(object), path_(std::move(path)) {}

    std::string pathOf(std::string_view key) const { return path_ + std::string(key); }
    std::string pathOf(std::string_view key, std::size_t index) const
    {
        return pathOf(key) + "[" + std::to_string(index) + "]";
    }

    const Json* take(const Property& p)
    {
        known_.push_back(p.key);
        const Json* given = object_.find(p.key);
        if (!given && p.required && missing_.empty())
            missing_ = p.key;
        return given;
    }

    const Json* takeOptional(const Property& p)
    {
        const Json* given = take(p);
        return given && !given->isNull() ? given : nullptr;
    }

    std::span<const Json> takeList(const Property& p)
    {
        const Json* given = take(p);
        if (!given)
            return {};
        const auto& items = expect<Json::Array>(*given, pathOf(p.key), phrase("a list, […]"));
        checkLength(pathOf(p.key), items.size(), p.range);
        return items;
    }

    /// An unknown key is told before a missing one, of which it is often the misspelling.
    void finish() const
    {
        for (const auto& [key, value] : *object_.as<Json::Object>()) {
            if (std::ranges::find(known_, key) != known_.end())
                continue;
            const std::string_view nearest = nearestName(key, known_);
            throw InputError(phrase(
                "unknown key %1. %2",
                {inQuotes(pathOf(key)),
                 (nearest.empty() ? phrase("The keys there are %1.", {listed(known_)})
                                  : phrase("Did you mean %1?", {inQuotes(pathOf(nearest))}))}));
        }
        if (!missing_.empty())
            throw InputError(phrase("%1 is missing.", {pathOf(missing_)}));
    }

    const Json& object_;
    std::string path_;
    std::vector<std::string_view> known_;
    std::string_view missing_;
};

void checkQuantities(const std::vector<LessonStep>& lesson)
{
    const std::vector<std::string_view> names = quantityNames();
    for (std::size_t step = 0; step < lesson.size(); ++step)
        for (const Condition& condition : lesson[step].doneWhen)
            if (std::ranges::find(names, condition.quantity) == names.end())
                refuseName(condition.quantity, names,
                           "lesson[" + std::to_string(step) + "].done_when.quantity");
}

void checkControls(const std::vector<LessonStep>& lesson, const Model& model)
{
    const Names tools = Registry<ToolKind>::names();
    if (tools.empty()) // a program with no window takes any name
        return;
    std::vector<std::string_view> names{allControls, "compare", "settle"};
    for (const Parameter& parameter : Parameter::allIn(model))
        names.emplace_back(parameter.kindIn(model).name);
    names.insert(names.end(), tools.begin(), tools.end());
    for (std::size_t step = 0; step < lesson.size(); ++step)
        for (const std::string& control : lesson[step].controls)
            indexOfName(control, names, "lesson[" + std::to_string(step) + "].controls");
}

} // namespace

void checkFormat(const Json& file, std::string_view format, int newestVersion)
{
    if (const Json* given = file.find("format"); given && textOf(*given, "format") != format)
        wrongType("format", inQuotes(format), *given);
    if (const Json* given = file.find("version");
        given && wholeNumberOf(*given, "version", {1, 1e9}) > newestVersion)
        throw InputError(phrase("version: the file has version %1 of the format, and this program "
                                "reads up to version %2. It needs a newer PFC Studio.",
                                {described(*given), std::to_string(newestVersion)}));
}

Scene sceneFromJson(const Json& json)
{
    if (!json.find("format") && !json.find("grid") && !json.find("model"))
        throw InputError(phrase(
            "this is not a scene, which begins {\"format\": \"pfc-scene\", \"version\": 1, …"));
    // First, since a newer version may have keys that this one does not know.
    checkFormat(json, sceneFormat, sceneVersion);
    Scene scene;
    Reader::read(json, "", [&](PropertyVisitor& reader) {
        std::string text;
        double version = 0;
        reader.text({.key = "$schema"}, text);
        reader.text({.key = "format", .required = true}, text);
        reader.number({.key = "version", .required = true}, version);
        describe(reader, scene);
    });
    validate(scene);
    checkQuantities(scene.lesson);
    checkControls(scene.lesson, scene.model);
    return scene;
}

Command parseCommand(std::string_view text)
{
    Command command;
    Reader::read(parseJson(text), "", [&](PropertyVisitor& reader) { describe(reader, command); });
    validate(command);
    return command;
}

} // namespace pfc
