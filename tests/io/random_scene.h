#pragma once

#include "core/scene/properties.h"

#include <algorithm>
#include <random>

namespace pfc::test {

/// Gives each value any that its range allows, or leaves it at its default.
class Scrambler : public PropertyVisitor {
public:
    explicit Scrambler(unsigned seed) : random_(seed) {}

    void number(const Property& p, double& value) override
    {
        maybe(value, within(p.range));
        value = std::clamp(value, p.range.lowest, p.range.highest);
    }
    void optionalNumber(const Property& p, std::optional<double>& value) override
    {
        maybe(value, within(p.range));
    }
    void integer(const Property& p, int& value) override
    {
        maybe(value, static_cast<int>(within(p.range)));
    }
    void seed(const Property&, std::uint64_t& value) override { value = random_() >> below(64); }
    void flag(const Property&, bool& value) override { value = below(2) == 0; }
    void parameter(const Property&, std::string& name) override
    {
        name = std::array{"r", "psi0", "noise", "strain-rate"}.at(below(4));
    }
    void dictionary(const Property& p, const Entries& entries) override
    {
        if (p.key == "parameters")
            entries.setKeys({"eta", "b"});
        entries.members(*this);
    }
    void text(const Property& p, std::string& value) override
    {
        if (p.key == "w" || p.key == "f") // any other text would be a mistake
            return;
        static const std::string pieces[] = {"a",  " ",  "\"",           "\\",
                                             "\n", "\r", "ψ₀",           "//",
                                             "/*", "😀", "\xEF\xBB\xBF", std::string(1, '\0')};
        for (int n = below(6); n > 0; --n)
            value += pieces[below(std::size(pieces))];
    }
    void texts(const Property& p, std::vector<std::string>& values) override
    {
        values.resize(1 + below(3));
        for (std::string& value : values)
            text(p, value);
    }
    void point(const Property&, Point& value) override
    {
        value = {within(coordinateRange), within(coordinateRange)};
    }
    void optionalPoint(const Property& p, std::optional<Point>& value) override
    {
        if (below(2) == 0)
            point(p, value.emplace());
    }
    void points(const Property& p, std::vector<Point>& values) override
    {
        if (p.key == "structure_factor")
            return;
        values.resize(1 + below(5));
        for (Point& value : values)
            point(p, value);
    }
    void raster(const Property& p, Raster& raster) override
    {
        Field field(1 + below(4), 1 + below(4));
        for (float& value : field.values())
            value = static_cast<float>(within(p.range));
        maybe(raster, Raster(field));
    }
    void choice(const Property&, int& index, Names names) override { index = below(names.size()); }
    void optionalChoice(const Property&, std::optional<int>& index, Names names) override
    {
        maybe(index, below(names.size()));
    }
    void optionalObject(const Property&, const Items& items) override { fill(items, below(2)); }
    void list(const Property&, const Items& items) override { fill(items, below(5)); }
    void alternatives(const Alternatives& variant) override
    {
        variant.choose(below(2) == 0 ? 0 : below(variant.names.size()));
        variant.members(*this);
    }

private:
    int below(std::size_t count) { return static_cast<int>(random_() % count); }
    double within(Range range)
    {
        const double any = std::uniform_real_distribution(range.lowest, range.highest)(random_);
        const double values[] = {any, any * 1e-7, any * 1e-300, range.lowest, range.highest};
        return std::clamp(values[below(std::size(values))], range.lowest, range.highest);
    }
    template <class T, class U>
    void maybe(T& value, U other)
    {
        if (below(4) > 0)
            value = std::move(other);
    }
    void fill(const Items& items, int count)
    {
        items.resize(count);
        for (int i = 0; i < count; ++i)
            items.members(*this, i);
    }

    std::mt19937_64 random_;
};

inline Scene randomScene(unsigned seed)
{
    Scene scene;
    Scrambler scrambler(seed);
    describe(scrambler, scene);
    // What one value asks of another.
    scene.grid = {scene.grid.nx % 999 + 1, scene.grid.ny % 999 + 1, std::min(scene.grid.dx, 3.0),
                  std::min(scene.grid.dy, 3.0)};
    std::ranges::sort(scene.events, {}, &Event::time);
    const auto flatten = [](LoadingMode& mode) {
        mode = mode == LoadingMode::Z ? LoadingMode::X : mode;
    };
    const auto flattenLoad = [&](Command& command) {
        if (auto* load = std::get_if<SetLoadingMode>(&command))
            flatten(load->mode);
    };
    flatten(scene.loading.mode);
    std::ranges::for_each(scene.initial, flattenLoad);
    std::ranges::for_each(scene.events, flattenLoad, &Event::command);
    if (scene.model.kind == "alloy") {
        scene.solver.method = Method::Spectral;
        const ParameterKind* r2 = scene.model.find("r2");
        const ParameterKind* u = scene.model.find("u");
        scene.model.set(*r2, std::abs(scene.model[*r2]));
        scene.model.set(*u, std::max(scene.model[*u], 0.5));
    }
    std::erase_if(scene.initial,
                  [](const Command& command) { return std::holds_alternative<Compare>(command); });
    for (LessonStep& step : scene.lesson) {
        if (step.prediction)
            step.prediction->answer = std::abs(step.prediction->answer) %
                                      static_cast<int>(step.prediction->choices.size());
        step.controls.assign(step.controls.size(), "psi0");
        for (Condition& condition : step.doneWhen)
            condition = {"grains", condition.above};
    }
    return scene;
}

} // namespace pfc::test
