#pragma once

#include "core/scene/properties.h"

// For the sources that define describe(), and no others.
namespace pfc {

void describe(PropertyVisitor& visitor, About& about);
void describe(PropertyVisitor& visitor, Box& grid);
void describe(PropertyVisitor& visitor, Model& model);
void describe(PropertyVisitor& visitor, Loading& loading);
void describe(PropertyVisitor& visitor, Condition& condition);
void describe(PropertyVisitor& visitor, Prediction& prediction);
void describe(PropertyVisitor& visitor, LessonStep& step);

inline constexpr Range timeRange{0, limits::time};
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

    template <class T>
    void show(const Property& p, T& value) const
    {
        if constexpr (std::is_enum_v<T>) {
            int index = static_cast<int>(value);
            visitor_.choice(p, index, namesOf(value));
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
            visitor_.optionalChoice(p, index, namesOf(T{}));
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
