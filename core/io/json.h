#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace pfc {

/// A JSON value whose objects keep their order. It keeps the parser's large header in one source.
///
///     Json result;
///     result["one_mode"]["A_t"] = amplitude; // an empty optional, or NaN, is written as null
class Json {
public:
    using Array = std::vector<Json>;
    using Object = std::vector<std::pair<std::string, Json>>;

    Json() = default;
    Json(bool value) : value_(value) {}
    Json(double value) : value_(value) {}
    template <std::integral Integer>
    Json(Integer value) : value_(static_cast<double>(value))
    {
        if (std::cmp_greater(value, std::uint64_t{1} << 53))
            value_ = static_cast<std::uint64_t>(value);
    }
    Json(std::string value) : value_(std::move(value)) {}
    Json(std::string_view value) : value_(std::string(value)) {}
    Json(const char* value) : value_(std::string(value)) {}
    Json(Array values) : value_(std::move(values)) {}
    Json(Object members) : value_(std::move(members)) {}
    template <class T>
    Json(const std::optional<T>& value) : Json(value ? Json(*value) : Json())
    {
    }

    bool isNull() const { return value_.index() == 0; }
    /// The value if it is a T, or null. T is bool, double, std::string, Array or Object, or
    /// std::uint64_t for a whole number above 2⁵³.
    template <class T>
    const T* as() const
    {
        return std::get_if<T>(&value_);
    }
    template <class T>
    T* as()
    {
        return std::get_if<T>(&value_);
    }
    std::optional<double> number() const;

    /// A member of an object, or null.
    const Json* find(std::string_view key) const;
    /// A member, which is added if it is new. What was no object becomes one.
    Json& operator[](std::string_view key);
    /// What was no array becomes one.
    void append(Json value);

private:
    std::variant<std::monostate, bool, double, std::uint64_t, std::string, Array, Object> value_;
};

/// Reads UTF-8, with comments and trailing commas. Throws InputError, which gives the line of a
/// syntax error, and also for a key that stands twice and for nesting deeper than 32.
Json parseJson(std::string_view text);

/// Indented, with what is short on one line, and a newline at the end. Numbers read back exactly.
std::string toText(const Json& value);

} // namespace pfc
