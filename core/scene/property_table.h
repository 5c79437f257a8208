#pragma once

#include "core/scene/properties.h"

// For the sources that describe values, and no others.
namespace pfc {

void describe(PropertyVisitor& visitor, About& about);
void describe(PropertyVisitor& visitor, Box& grid);

void describe(PropertyVisitor& visitor, Loading& loading);
void describe(PropertyVisitor& visitor, GrainRule& rule);
void describe(PropertyVisitor& visitor, DataSeries& series);
void describe(PropertyVisitor& visitor, Overlay& overlay);
void describe(PropertyVisitor& visitor, ViewColours& colours);
void describe(PropertyVisitor& visitor, SliceView& depth);
void describe(PropertyVisitor& visitor, AxisChoices& axis);
void describe(PropertyVisitor& visitor, PlotFit& fit);
void describe(PropertyVisitor& visitor, PlotAxes& axes);
void describe(PropertyVisitor& visitor, FigurePanel& panel);
void describe(PropertyVisitor& visitor, FigureLayout& figure);
void describe(PropertyVisitor& visitor, Condition& condition);
void describe(PropertyVisitor& visitor, Prediction& prediction);
void describe(PropertyVisitor& visitor, Question& question);
void describe(PropertyVisitor& visitor, LessonStep& step);

inline constexpr Range timeRange{0, limits::time};
inline constexpr Range lengthRange{0, coordinateRange.highest};
inline constexpr Range angleRange{-3600, 3600};
inline constexpr Range densityRange{-5, 5};
inline constexpr Range strainRange{-0.9, 10};
inline constexpr Range strengthRange{0, 100};
inline constexpr Range seedRange{-2147483648.0, 2147483647};
inline constexpr Range indexRange{0, 2147483647};

constexpr Range upTo(std::size_t count)
{
    return {0, static_cast<double>(count)};
}

/// Hands each member of an object to the visitor's method for its type.
template <class Owner>
class PropertyTable {
public:
    PropertyTable(PropertyVisitor& visitor, Owner& owner) : visitor_(visitor), owner_(owner) {}

    template <class T>
    void add(T Owner::* member, std::string_view key, std::string_view help, Range range = {}) const
    {
        static const Owner defaults{};
        show({key, help, range, false, owner_.*member == defaults.*member}, owner_.*member);
    }

    template <class T>
    void require(T Owner::* member, std::string_view key, std::string_view help,
                 Range range = {}) const
    {
        show({key, help, range, true, false}, owner_.*member);
    }

private:
    void show(const Property& p, double& value) const { visitor_.number(p, value); }
    void show(const Property& p, std::optional<double>& value) const
    {
        visitor_.optionalNumber(p, value);
    }
    void show(const Property& p, int& value) const { visitor_.integer(p, value); }
    void show(const Property& p, std::uint64_t& value) const { visitor_.seed(p, value); }
    void show(const Property& p, bool& value) const { visitor_.flag(p, value); }
    void show(const Property& p, std::string& value) const { visitor_.text(p, value); }
    void show(const Property& p, std::vector<std::string>& value) const
    {
        visitor_.texts(p, value);
    }
    void show(const Property& p, Point& value) const { visitor_.point(p, value); }
    void show(const Property& p, std::optional<Point>& value) const
    {
        visitor_.optionalPoint(p, value);
    }
    void show(const Property& p, std::vector<Point>& value) const { visitor_.points(p, value); }

    void show(const Property& p, Raster& value) const { visitor_.raster(p, value); }
    void showChoice(const Property& p, std::string& name, Names names) const
    {
        int index = indexOfName(name, names, p.key);
        visitor_.choice(p, index, names);
        name = names[index];
    }
    void show(const Property& p, Parameter& value) const { visitor_.parameter(p, value.name); }

    /// A program that draws nothing has no list of views or plots, and takes any name.
    template <class Kind>
    void show(const Property& p, Named<Kind>& value) const
    {
        if (value.own || Registry<Kind>::names().empty())
            visitor_.text(p, value.name);
        else
            showChoice(p, value.name, Registry<Kind>::names());
    }

    template <class Kind>
    void show(const Property& p, std::optional<Named<Kind>>& value) const
    {
        const Names names = Registry<Kind>::names();
        if (names.empty()) {
            std::string name = value.value_or("").name;
            visitor_.text(p, name);
            value = name.empty() ? std::nullopt : std::optional(Named<Kind>(name));
            return;
        }
        std::optional<int> index;
        if (value)
            index = indexOfName(value->name, names, p.key);
        visitor_.optionalChoice(p, index, names);
        value = index ? std::optional(Named<Kind>(names[*index])) : std::nullopt;
    }

    template <class T>
    void show(const Property& p, T& value) const
    {
        if constexpr (std::is_enum_v<T>) {
            int index = static_cast<int>(value);
            visitor_.choice(p, index, namesIn<T>);
            value = static_cast<T>(index);
        } else {
            visitor_.object(p, [&](PropertyVisitor& visitor) { describe(visitor, value); });
        }
    }

    template <class T>
    void show(const Property& p, std::optional<T>& value) const
    {
        if constexpr (std::is_enum_v<T>) {
            std::optional<int> index;
            if (value)
                index = static_cast<int>(*value);
            visitor_.optionalChoice(p, index, namesIn<T>);
            value = index ? std::optional(static_cast<T>(*index)) : std::nullopt;
        } else {
            visitor_.optionalObject(
                p, {value ? 1U : 0U,
                    [&](std::size_t count) {
                        value = count ? std::optional(value.value_or(T{})) : std::nullopt;
                    },
                    [&](PropertyVisitor& visitor, std::size_t) { describe(visitor, *value); }});
        }
    }

    template <class T>
    void show(const Property& p, std::vector<T>& values) const
    {
        visitor_.list(
            p, {values.size(), [&](std::size_t count) { values.resize(count); },
                [&](PropertyVisitor& visitor, std::size_t i) { describe(visitor, values[i]); }});
    }

    PropertyVisitor& visitor_;
    Owner& owner_;
};

} // namespace pfc
