#include "core/free_energy/formula/expression.h"

#include "core/base/errors.h"
#include "core/base/phrase.h"

#include <muParser.h>

#include <algorithm>
#include <array>

namespace pfc {
namespace {

struct Function {
    std::string_view name;
    double (*of)(double);
};

constexpr std::array<Function, 7> functions{{{"exp", [](double x) { return std::exp(x); }},
                                             {"log", [](double x) { return std::log(x); }},
                                             {"sqrt", [](double x) { return std::sqrt(x); }},
                                             {"abs", [](double x) { return std::abs(x); }},
                                             {"cos", [](double x) { return std::cos(x); }},
                                             {"sin", [](double x) { return std::sin(x); }},
                                             {"tanh", [](double x) { return std::tanh(x); }}}};

/// Unlike std::max, it hides no argument that is not a number.
template <int Sign>
double extremeOf(const double* values, int count)
{
    double extreme = values[0];
    for (const double value : std::span(values, count))
        extreme = Sign * value > Sign * extreme || std::isnan(value) ? value : extreme;
    return extreme;
}

/// (x, log y, its second derivative) of the natural cubic spline through the points. The curvature
/// of a peak sets the elastic constants, so it must not jump at a point. The logarithm keeps S
/// positive.
std::vector<Point> splineThrough(std::vector<Point> table)
{
    for (Point& point : table)
        point = {point.x, std::log(point.y)};
    std::vector<double> upper(table.size());
    for (std::size_t n = 1; n + 1 < table.size(); ++n) {
        const Point before = table[n] - table[n - 1];
        const Point after = table[n + 1] - table[n];
        const double pivot = 2 * (before.x + after.x) - before.x * upper[n - 1];
        upper[n] = after.x / pivot;
        table[n].z =
            (6 * (after.y / after.x - before.y / before.x) - before.x * table[n - 1].z) / pivot;
    }
    for (std::size_t n = table.size(); n-- > 1;)
        table[n - 1].z -= upper[n - 1] * table[n].z;
    return table;
}

/// Beyond its ends, the spline keeps their values.
double interpolated(void* spline, double x)
{
    const auto& table = *static_cast<const std::vector<Point>*>(spline);
    const auto next = std::ranges::upper_bound(table, x, {}, &Point::x);
    if (next == table.begin() || next == table.end())
        return std::isnan(x) ? x
                             : std::exp(next == table.begin() ? table.front().y : table.back().y);
    const double step = next->x - next[-1].x;
    const double t = (x - next[-1].x) / step;
    return std::exp(std::lerp(next[-1].y, next->y, t) -
                    step * step / 6 * t * (1 - t) * ((2 - t) * next[-1].z + (1 + t) * next->z));
}

bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

bool isLetter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

/// What people copy from a paper or from Python.
constexpr std::array<std::pair<std::string_view, std::string_view>, 17> otherSpellings{
    {{"**", "^"},
     {"ψ", " psi "},
     {"π", " pi "},
     {"−", "-"},
     {"–", "-"},
     {"×", "*"},
     {"·", "*"},
     {"²", "^2 "},
     {"³", "^3 "},
     {"⁴", "^4 "},
     {"⁶", "^6 "},
     {"[", "("},
     {"]", ")"},
     {"\t", " "},
     {"\n", " "},
     {"\r", " "},
     {"\u00a0", " "}}};

[[noreturn]] void refuseAt(int character, const std::string& mistake)
{
    throw InputError(phrase("at character %1: %2", {std::to_string(character), mistake}));
}

/// The text in the parser's own spelling, and with only the signs that arithmetic needs. That
/// leaves out the parser's assignments, comparisons and strings.
struct PlainText {
    std::string text;
    std::vector<int> places; ///< of each byte in the user's text, in characters from 1

    explicit PlainText(std::string_view typed)
    {
        for (int place = 1; !typed.empty();) {
            const auto* other = std::ranges::find_if(
                otherSpellings, [&](const auto& pair) { return typed.starts_with(pair.first); });
            const bool respelt = other != otherSpellings.end();
            std::size_t bytes = respelt ? other->first.size() : 1;
            while (bytes < typed.size() && (typed[bytes] & 0xC0) == 0x80)
                ++bytes;
            if (!respelt && (bytes > 1 || (!isDigit(typed[0]) && !isLetter(typed[0]) &&
                                           std::string_view("+-*/^(),. ").find(typed[0]) ==
                                               std::string_view::npos)))
                refuseAt(place, phrase("%1 cannot stand in a formula. It may have + - * / ^ and "
                                       "brackets.",
                                       {inQuotes(typed.substr(0, bytes))}));
            text += respelt ? other->second : typed.substr(0, 1);
            places.resize(text.size(), place);
            place += typed.starts_with("**") ? 2 : 1;
            typed.remove_prefix(bytes);
        }
    }

    int placeOf(std::size_t byte) const { return places.at(std::min(byte, places.size() - 1)); }
};

/// Where the number that begins at `from` ends.
std::size_t endOfNumber(const std::string& text, std::size_t from)
{
    const std::size_t end = std::min(text.find_first_not_of("0123456789.", from), text.size());
    if (text[end] != 'e' && text[end] != 'E')
        return end;
    const std::size_t digits = end + (text[end + 1] == '-' || text[end + 1] == '+' ? 2 : 1);
    return isDigit(text[digits])
               ? std::min(text.find_first_not_of("0123456789", digits), text.size())
               : end;
}

/// Finds the mistakes for which we have plainer words than the parser: in names and in brackets.
/// It also takes out the spaces before a function's bracket. Returns whether any is called.
bool checkWords(PlainText& plain, Names variables, bool hasTable)
{
    std::string& text = plain.text;
    std::vector<std::string_view> known(variables.begin(), variables.end());
    known.insert(known.end(), {"pi", "min", "max"});
    std::ranges::transform(functions, std::back_inserter(known), &Function::name);
    if (hasTable)
        known.emplace_back("S");
    struct Bracket {
        int place;
        bool takesList;
    };
    std::vector<Bracket> open;
    std::string name; // the last word, if nothing has followed it
    bool calls = false;
    for (std::size_t at = 0; at < text.size();) {
        const int place = plain.placeOf(at);
        const std::string before = std::exchange(name, {});
        if (isLetter(text[at])) {
            while (isLetter(text[at]) || isDigit(text[at]))
                name += text[at++];
            if (std::ranges::count(known, name) == 0)
                refuseAt(place,
                         phrase("the name %1 is unknown. Make it a parameter, or use one of %2.",
                                {inQuotes(name), listed(known)}));
            if (name == "pi" || std::ranges::count(variables, name) > 0)
                continue;
            calls = true;
            for (; text[at] == ' '; text.erase(at, 1))
                plain.places.erase(plain.places.begin() + static_cast<std::ptrdiff_t>(at));
            if (text[at] != '(')
                refuseAt(place, phrase("%1 is a function, so a bracket must follow it.",
                                       {inQuotes(name)}));
            continue;
        }
        if (text[at] == '(')
            open.push_back({place, before == "min" || before == "max"});
        if (std::ssize(open) > Expression::deepest)
            refuseAt(place, phrase("brackets may lie at most %1 deep.",
                                   {std::to_string(Expression::deepest)}));
        if (text[at] == ')' && open.empty())
            refuseAt(place, phrase("this bracket was never opened."));
        if (text[at] == ')')
            open.pop_back();
        if (text[at] == ',' && (open.empty() || !open.back().takesList))
            refuseAt(place,
                     phrase("only min and max take commas. Write a number with a point, as 0.5."));
        at = isDigit(text[at]) ? endOfNumber(text, at) : at + 1;
    }
    if (!open.empty())
        refuseAt(open.back().place, phrase("this bracket is never closed."));
    return calls;
}

[[noreturn]] void refuse(const mu::ParserError& error, const PlainText& plain)
{
    // The parser's place is the start of some tokens and the end of others.
    const std::string& token = error.GetToken();
    const std::size_t near = std::max(error.GetPos(), 0);
    const std::size_t start = token.empty() ? near : plain.text.rfind(token, near);
    const int place = plain.placeOf(start == std::string::npos ? near : start);
    switch (error.GetCode()) {
    case mu::ecUNEXPECTED_EOF:
        refuseAt(plain.places.back(), phrase("the formula ends too early."));
    case mu::ecUNEXPECTED_PARENS:
        if (token != "(")
            break;
        [[fallthrough]];
    case mu::ecUNEXPECTED_VAL:
    case mu::ecUNEXPECTED_VAR:
    case mu::ecUNEXPECTED_FUN:
        refuseAt(place, phrase("a sign is missing here. Write a product with *, as 2*k."));
    case mu::ecUNASSIGNABLE_TOKEN:
        refuseAt(place, phrase("this is neither a number nor a name."));
    default:
        break;
    }
    refuseAt(place, phrase("a number or a name is missing here."));
}

} // namespace

struct Expression::Parts {
    mu::Parser parser;
    std::vector<double> variables;
    std::vector<Point> table;
    bool callsFunctions = false;
};

Expression::Expression(std::string_view text, Names variables, const std::vector<Point>& table)
    : parts_(std::make_unique<Parts>())
{
    if (text.size() > longest)
        throw InputError(phrase("the formula is longer than the limit of %1 characters.",
                                {std::to_string(longest)}));
    PlainText plain(text);
    if (plain.text.find_first_not_of(' ') == std::string::npos)
        throw InputError(phrase("the formula is empty."));
    parts_->callsFunctions = checkWords(plain, variables, !table.empty());
    parts_->variables.resize(variables.size());
    parts_->table = splineThrough(table);
    mu::Parser& parser = parts_->parser;
    try {
        parser.ClearFun();
        parser.ClearConst();
        parser.DefineConst("pi", std::numbers::pi);
        for (const Function& function : functions)
            parser.DefineFun(std::string(function.name), function.of);
        parser.DefineFun("min", extremeOf<-1>);
        parser.DefineFun("max", extremeOf<1>);
        if (!table.empty())
            parser.DefineFunUserData("S", interpolated, &parts_->table);
        for (std::size_t n = 0; n < variables.size(); ++n)
            parser.DefineVar(std::string(variables[n]), &parts_->variables[n]);
        parser.SetExpr(plain.text);
        parser.Eval(); // which is when it parses
    } catch (const mu::ParserError& error) {
        refuse(error, plain);
    }
}

Expression::~Expression() = default;

void Expression::set(std::size_t variable, double value)
{
    parts_->variables.at(variable) = value;
}

double Expression::value() const
{
    return parts_->parser.Eval();
}

bool Expression::callsFunctions() const
{
    return parts_->callsFunctions;
}

bool Expression::reserves(std::string_view name)
{
    return name == "pi" || name == "min" || name == "max" || name == "S" ||
           std::ranges::count(functions, name, &Function::name) > 0;
}

} // namespace pfc
