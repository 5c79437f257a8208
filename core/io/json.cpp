#include "core/io/json.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

namespace pfc {
namespace {

constexpr std::size_t maxDepth = 32;
constexpr std::size_t maxKeys = 1000;
constexpr std::size_t maxJsonValues = 20'000'000;
constexpr std::size_t lineWidth = 100;

class Builder : public nlohmann::json::json_sax_t {
public:
    explicit Builder(std::string_view text) : text_(text) {}
    Json take() { return std::move(root_); }

    bool null() override { return add({}); }
    bool boolean(bool value) override { return add(value); }
    bool number_integer(number_integer_t value) override { return add(value); }
    bool number_unsigned(number_unsigned_t value) override { return add(value); }
    bool number_float(number_float_t value, const string_t&) override { return add(value); }
    bool string(string_t& value) override { return add(std::move(value)); }
    bool binary(binary_t&) override { return false; }
    bool start_object(std::size_t) override { return open(Json::Object()); }
    bool start_array(std::size_t) override { return open(Json::Array()); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& key) override
    {
        Level& level = open_.back();
        level.key = std::move(key);
        if (level.value.find(*level.key))
            throw InputError(phrase("%1: the key stands twice.", {path()}));
        if (level.value.as<Json::Object>()->size() == maxKeys)
            throw InputError(
                phrase("%1: an object has more than %2 keys.", {path(), std::to_string(maxKeys)}));
        return true;
    }

    bool parse_error(std::size_t position, const std::string&,
                     const nlohmann::json::exception& error) override
    {
        const std::string_view before = text_.substr(0, position > 0 ? position - 1 : 0);
        std::string where =
            phrase("line %1", {std::to_string(std::ranges::count(before, '\n') + 1)});
        if (const std::string keys = path(); !keys.empty())
            where += phrase(", at %1", {keys});
        throw InputError(where + ": " + causeOf(error.what(), before) + ".");
    }

private:
    struct Level {
        Json value;
        std::optional<std::string> key; ///< of the member that is being read
    };

    bool add(Json value)
    {
        if (++count_ > maxJsonValues)
            throw InputError(
                phrase("there are more than %1 values.", {std::to_string(maxJsonValues)}));
        if (open_.empty())
            root_ = std::move(value);
        else if (Level& level = open_.back(); level.key)
            level.value[*std::exchange(level.key, std::nullopt)] = std::move(value);
        else
            level.value.append(std::move(value));
        return true;
    }

    bool open(Json value)
    {
        if (open_.size() == maxDepth)
            throw InputError(
                phrase("the nesting is deeper than the limit of %1.", {std::to_string(maxDepth)}));
        open_.push_back({std::move(value), {}});
        return true;
    }

    bool close()
    {
        Json value = std::move(open_.back().value);
        open_.pop_back();
        return add(std::move(value));
    }

    std::string path() const
    {
        std::string path;
        for (const Level& level : open_) {
            if (const auto* array = level.value.as<Json::Array>())
                path += "[" + std::to_string(array->size()) + "]";
            else if (level.key)
                path += (path.empty() ? "" : ".") + level.key->substr(0, 60);
        }
        return path;
    }

    /// `before` is the text up to the character that the parser stumbled on.
    std::string causeOf(std::string_view message, std::string_view before) const
    {
        const std::string_view rest = text_.substr(before.size());
        if (rest.empty())
            return phrase("syntax error: the text ends too soon");
        if (rest.starts_with("NaN") || rest.starts_with("Inf") || rest.starts_with("inf") ||
            (before.ends_with('n') && rest.starts_with("an")))
            return phrase("NaN and infinity are not allowed");
        if (message.find("number overflow") != std::string_view::npos)
            return phrase("the number is too large");
        // Between the parser's position and its echo of the input is what it found and expected.
        if (const std::size_t dash = message.find(" - "); dash != std::string_view::npos)
            message.remove_prefix(dash + 3);
        return phrase("syntax error: %1",
                      {std::string(message.substr(0, message.find("; last read")))});
    }

    std::string_view text_;
    std::vector<Level> open_;
    Json root_;
    std::size_t count_ = 0;
};

/// With a space for each comma between a value and the end of its list or object.
std::string withoutTrailingCommas(std::string_view source)
{
    constexpr std::size_t none = std::string::npos;
    std::string text(source);
    std::size_t comma = none;
    char last = ',';
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (source.substr(at, 2) == "//") {
            at = std::min(text.find('\n', at), text.size());
        } else if (source.substr(at, 2) == "/*") {
            at = std::min(text.find("*/", at + 2), text.size()) + 1;
        } else if (c != ' ' && c != '\t' && c != '\n' && c != '\r') {
            if ((c == '}' || c == ']') && comma != none)
                text[comma] = ' ';
            comma = c == ',' && last != ',' && last != '[' && last != '{' ? at : none;
            last = c;
            if (c == '"')
                for (++at; at < text.size() && text[at] != '"'; ++at)
                    at += text[at] == '\\' ? 1 : 0;
        }
    }
    return text;
}

std::string stringText(const std::string& text)
{
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string numberText(double value)
{
    if (!std::isfinite(value))
        return "null";
    if (value == 0 && std::signbit(value))
        return "-0.0";
    if (std::abs(value) <= 0x1p53 && value == std::floor(value))
        return std::to_string(static_cast<std::int64_t>(value));
    return toText(value);
}

/// On one line. It stops early once `out` is longer than `limit`.
void writeFlat(std::string& out, const Json& value, std::size_t limit)
{
    if (const auto* object = value.as<Json::Object>()) {
        out += '{';
        for (std::size_t i = 0; i < object->size() && out.size() <= limit; ++i) {
            out += (i > 0 ? ", " : "") + stringText((*object)[i].first) + ": ";
            writeFlat(out, (*object)[i].second, limit);
        }
        out += '}';
    } else if (const auto* array = value.as<Json::Array>()) {
        out += '[';
        for (std::size_t i = 0; i < array->size() && out.size() <= limit; ++i) {
            out += i > 0 ? ", " : "";
            writeFlat(out, (*array)[i], limit);
        }
        out += ']';
    } else if (const auto* text = value.as<std::string>()) {
        out += stringText(*text);
    } else if (const auto* number = value.as<double>()) {
        out += numberText(*number);
    } else if (const auto* whole = value.as<std::uint64_t>()) {
        out += std::to_string(*whole);
    } else if (const auto* flag = value.as<bool>()) {
        out += *flag ? "true" : "false";
    } else {
        out += "null";
    }
}

void write(std::string& out, const Json& value, std::size_t indent)
{
    const auto* object = value.as<Json::Object>();
    const auto* array = value.as<Json::Array>();
    const std::size_t count = object ? object->size() : array ? array->size() : 0;
    const std::size_t start = out.size();
    const std::size_t limit = out.rfind('\n') + lineWidth;
    if (indent > 0 || count == 0) {
        writeFlat(out, value, limit);
        if (out.size() <= limit || count == 0)
            return;
        out.resize(start);
    }
    out += object ? '{' : '[';
    for (std::size_t i = 0; i < count; ++i) {
        out.append(i > 0 ? ",\n" : "\n").append(indent + 2, ' ');
        if (object)
            out += stringText((*object)[i].first) + ": ";
        write(out, object ? (*object)[i].second : (*array)[i], indent + 2);
    }
    out.append("\n").append(indent, ' ') += object ? '}' : ']';
}

} // namespace

std::optional<double> Json::number() const
{
    if (const auto* whole = as<std::uint64_t>())
        return static_cast<double>(*whole);
    return as<double>() ? std::optional(*as<double>()) : std::nullopt;
}

const Json* Json::find(std::string_view key) const
{
    if (const auto* object = as<Object>())
        for (const auto& [name, value] : *object)
            if (name == key)
                return &value;
    return nullptr;
}

Json& Json::operator[](std::string_view key)
{
    Object& object = as<Object>() ? *as<Object>() : value_.emplace<Object>();
    for (auto& [name, value] : object)
        if (name == key)
            return value;
    return object.emplace_back(key, Json()).second;
}

void Json::append(Json value)
{
    (as<Array>() ? *as<Array>() : value_.emplace<Array>()).push_back(std::move(value));
}

Json parseJson(std::string_view source)
{
    const std::string text = withoutTrailingCommas(source);
    Builder builder(text);
    nlohmann::json::sax_parse(text, &builder, nlohmann::json::input_format_t::json, true, true);
    return builder.take();
}

std::string toText(const Json& value)
{
    std::string out;
    write(out, value, 0);
    return out + '\n';
}

} // namespace pfc
