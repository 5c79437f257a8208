#pragma once

#include "core/io/json.h"
#include "core/io/scenes/scene_file.h"
#include "core/scene/properties.h"

#include <QString>

#include <memory>

namespace pfc {
class Simulation;
}

namespace pfc::cli {

inline constexpr char programSummary[] =
    "Run and measure phase field crystal simulations, without a display";

/// One argument of a subcommand, and the variable that takes it.
struct Option {
    /// "--name", or "NAME" for one that is known by its position.
    std::string name;
    std::string help;
    /// A bool makes a flag, and a vector an option that may be repeated. What is not given keeps
    /// its value, which the help shows as the default.
    std::variant<QString*, std::string*, std::vector<std::string>*, double*, std::optional<double>*,
                 int*, std::optional<int>*, bool*>
        target;
    bool required = false;
    std::optional<Range> range; ///< of a number
    std::string valueName;      ///< for the help: the DIR of "--out DIR"
};

/// With its default, if it has one.
std::string helpOf(const Option& option);
/// Empty for a flag, and for an argument that is known by its position.
std::string valueNameOf(const Option& option);

/// A subcommand is a class in a file of its own, with one `const Listing<Class>` beside it.
/// Every subcommand also takes --threads.
class Subcommand {
public:
    virtual ~Subcommand() = default;

    virtual std::string name() const = 0;
    /// One line for the help.
    virtual std::string summary() const = 0;
    virtual std::vector<Option> options() { return {}; }
    /// Whether run() needs a QApplication, which is then started without a display.
    virtual bool draws() const { return false; }
    /// An InputError gives exit status 2, and any other exception 1.
    virtual void run() = 0;
};

std::vector<std::unique_ptr<Subcommand>>& subcommands();

template <class Class>
struct Listing {
    Listing() { subcommands().push_back(std::make_unique<Class>()); }
};

// For openSource(source, settings, field) of core/io/scenes/source.h.
Option sourceOption(QString& source);
Option setOption(SceneSettings& settings);
Option fieldOption(QString& field);

Option threadsOption(std::optional<int>& threads);
/// --until T, which is required unless the target is an optional.
Option untilOption(double& until);
Option untilOption(std::optional<double>& until);
/// Throws InputError if a project has already gone past --until, or an event will stop it on the
/// way.
void checkUntil(double until, const Simulation& simulation);

/// Results go to standard output. Throws RunError if it takes no more.
void printResult(std::string_view text);
void printJson(const Json& result);
/// A line on standard error.
void printMessage(std::string_view line);

} // namespace pfc::cli
