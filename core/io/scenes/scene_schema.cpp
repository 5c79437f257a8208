#include "core/io/scenes/raster_text.h"
#include "core/io/scenes/scene_file.h"
#include "core/scene/properties.h"

namespace pfc {
namespace {

using Object = Json::Object;

Json bounded(std::string_view type, Range range)
{
    return Object{{"type", type}, {"minimum", range.lowest}, {"maximum", range.highest}};
}

Json listOf(Json item, Range length)
{
    return Object{{"type", "array"},
                  {"minItems", length.lowest},
                  {"maxItems", length.highest},
                  {"items", std::move(item)}};
}

Json oneOf(Names names)
{
    return Object{{"enum", Json::Array(names.begin(), names.end())}};
}

Json reference(std::string_view name)
{
    return Object{{"$ref", "#/definitions/" + std::string(name)}};
}

Json either(Json schema, Json::Array otherValues = {Json()})
{
    return Object{
        {"anyOf", Json::Array{std::move(schema), Object{{"enum", std::move(otherValues)}}}}};
}

/// They limit the value that a command sets, for the parameters of every model or for the others.
Json::Array rangeRules(bool common)
{
    Json::Array rules;
    for (const Parameter& parameter : Parameter::allIn({})) {
        if (parameter.isCommon() != common)
            continue;
        Json rule;
        rule["if"]["properties"]["parameter"]["const"] = parameter.name;
        rule["then"]["properties"]["value"] = bounded("number", parameter.kindIn().range);
        rules.push_back(std::move(rule));
    }
    return rules;
}

/// A formula names its own parameters. In any other scene, a command must set a built-in one.
void limitParameters(Json& scene)
{
    Json::Array names;
    for (const Parameter& parameter : Parameter::allIn({}))
        names.emplace_back(parameter.name);
    Json& commands = scene["definitions"]["built-in-commands"];
    commands["items"]["properties"]["parameter"]["enum"] = std::move(names);
    commands["items"]["allOf"] = rangeRules(false);
    Json& model = scene["if"]["properties"]["model"];
    model["required"] = Json::Array{"kind"};
    model["properties"]["kind"]["const"] = "formula";
    for (const char* list : {"initial", "events"})
        scene["else"]["properties"][list] = reference("built-in-commands");
    for (const char* list : {"setup", "commands", "solution"})
        scene["else"]["properties"]["lesson"]["items"]["properties"][list] =
            reference("built-in-commands");
}

/// Makes the schema of one object, from a visit to one that is at its defaults.
class SchemaWriter : public PropertyVisitor {
public:
    explicit SchemaWriter(Json& definitions) : definitions_(definitions) {}

    void number(const Property& p, double& value) override
    {
        if (p.key == "value") { // its range is that of whichever parameter it sets
            put(p, Object{{"type", "number"}});
            std::ranges::copy(rangeRules(true), std::back_inserter(rules_));
            return;
        }
        // dy and dz have no default of their own: they follow dx.
        put(p, bounded("number", p.range), p.key == "dy" || p.key == "dz" ? Json() : value);
    }
    void optionalNumber(const Property& p, std::optional<double>&) override
    {
        put(p, either(bounded("number", p.range), {"auto", Json()}));
    }
    void integer(const Property& p, int& value) override
    {
        put(p, bounded("integer", p.range), value);
    }
    void seed(const Property& p, std::uint64_t& value) override
    {
        put(p, bounded("integer", {0, 0x1p64}), value);
    }
    void flag(const Property& p, bool& value) override
    {
        put(p, Object{{"type", "boolean"}}, value);
    }
    void text(const Property& p, std::string&) override { put(p, Object{{"type", "string"}}); }
    void texts(const Property& p, std::vector<std::string>&) override
    {
        put(p, listOf(Object{{"type", "string"}}, p.range));
    }
    void point(const Property& p, Point&) override { put(p, reference("point")); }
    void optionalPoint(const Property& p, std::optional<Point>&) override
    {
        put(p, either(reference("point")));
    }
    void points(const Property& p, std::vector<Point>&) override
    {
        put(p, listOf(reference("point"), p.range));
    }
    void raster(const Property& p, Raster&) override
    {
        put(p, inner([](PropertyVisitor& writer) { RasterText().describe(writer); }));
    }
    void choice(const Property& p, int& index, Names names) override
    {
        put(p, oneOf(names), names[index]);
    }
    void optionalChoice(const Property& p, std::optional<int>&, Names names) override
    {
        put(p, either(oneOf(names)));
    }
    void object(const Property& p, const Members& members) override { put(p, inner(members)); }
    void dictionary(const Property& p, const Entries& entries) override
    {
        entries.setKeys({"any"});
        put(p, Object{{"type", "object"},
                      {"additionalProperties", inner(entries.members)["properties"]["any"]}});
        entries.setKeys({});
    }
    void optionalObject(const Property& p, const Items& items) override
    {
        put(p, either(item(items)));
    }
    void list(const Property& p, const Items& items) override
    {
        put(p, listOf(item(items), p.range));
    }

    void alternatives(const Alternatives& variant) override
    {
        family_ = variant.family;
        put({.key = "type", .help = "Which kind it is", .required = true}, oneOf(variant.names));
        for (int i = 0; i < std::ssize(variant.names); ++i) {
            variant.choose(i);
            branches_.emplace_back(variant.names[i], inner(variant.members));
        }
    }

    void put(const Property& p, const Json& schema, Json fallback = {})
    {
        Json& entry = properties_[p.key];
        entry["description"] = p.help;
        for (const auto& [key, value] : *schema.as<Object>())
            entry[key] = value;
        if (p.required)
            required_.emplace_back(p.key);
        else if (!fallback.isNull())
            entry["default"] = std::move(fallback);
    }

    Json finish()
    {
        Json schema = Object{{"type", "object"}, {"properties", properties_}};
        if (!required_.empty())
            schema["required"] = required_;
        if (!rules_.empty())
            schema["allOf"] = rules_;
        if (branches_.empty())
            schema["additionalProperties"] = false;
        for (auto& [name, branch] : branches_) {
            // Each branch refuses the keys that it does not list, so it lists the shared ones too.
            for (const auto& shared : *properties_.as<Object>())
                branch["properties"][shared.first] = true;
            Json rule;
            rule["if"]["properties"]["type"]["const"] = name;
            rule["then"] = std::move(branch);
            schema["allOf"].append(std::move(rule));
        }
        if (family_.empty() || properties_.as<Object>()->size() > 1)
            return schema;
        definitions_[family_] = std::move(schema);
        return reference(family_);
    }

private:
    Json inner(const Members& members)
    {
        SchemaWriter writer(definitions_);
        members(writer);
        return writer.finish();
    }

    Json item(const Items& items)
    {
        items.resize(1);
        return inner([&](PropertyVisitor& writer) { items.members(writer, 0); });
    }

    Json& definitions_;
    Json properties_ = Object();
    Json::Array required_;
    Json::Array rules_; ///< by which one key limits another
    std::string_view family_;
    Object branches_;
};

} // namespace

Json sceneSchema()
{
    Json definitions;
    definitions["point"] = listOf(bounded("number", coordinateRange), {2, 3});
    SchemaWriter writer(definitions);
    writer.put({.key = "$schema", .help = "Where an editor finds this schema"},
               Object{{"type", "string"}});
    writer.put({.key = "format", .help = "Marks the file as a scene", .required = true},
               Object{{"const", sceneFormat}});
    writer.put({.key = "version", .help = "Of the format", .required = true},
               bounded("integer", {1, sceneVersion}));
    Scene scene;
    describe(writer, scene);

    Json root = writer.finish();
    // A formula has keys of its own. One of them, w, is a number in an alloy.
    SchemaWriter formulaWriter(definitions);
    Model formula{.kind = "formula"};
    describe(formulaWriter, formula);
    const Json ofFormula = formulaWriter.finish()["properties"];
    Json& ofModel = root["properties"]["model"]["properties"];
    for (const auto& [key, schema] : *ofFormula.as<Object>()) {
        if (!ofModel.find(key))
            ofModel[key] = schema;
        else if (key == "w")
            ofModel[key] = Json(Object{{"anyOf", Json::Array{ofModel[key], schema}}});
    }
    Json schema = Object{{"$schema", "http://json-schema.org/draft-07/schema#"},
                         {"title", "PFC Studio scene"}};
    for (const auto& [key, value] : *root.as<Object>())
        schema[key] = value;
    schema["definitions"] = std::move(definitions);
    limitParameters(schema);
    return schema;
}

} // namespace pfc
