#pragma once

#include "core/studies/report.h"
#include "core/studies/run.h"

#include <array>
#include <span>
#include <string_view>

namespace pfc {

enum class StudySize { Test, Class, Paper };
inline constexpr std::array<std::string_view, 3> studySizeNames{"test", "class", "paper"};

template <class T>
T bySize(StudySize size, const T& test, const T& inClass, const T& paper)
{
    return size == StudySize::Test ? test : size == StudySize::Class ? inClass : paper;
}

/// A number or a list of numbers that shapes a study, set as `study.NAME=1,2,3`.
struct StudyParameter {
    enum Kind { Number, Count, Numbers, Counts };

    std::string name;
    Kind kind = Number;
    double lowest = 0;
    double highest = 0;
    std::vector<double> values;
};

/// All that the runs of a study are made from.
struct Design {
    Scene scene; ///< gives the material, the wanted grid, the solver and the seed
    std::vector<StudyParameter> parameters;
    bool paperSetup = false; ///< the paper's own apparatus, in place of the simpler one

    const std::vector<double>& list(std::string_view name) const;
    double number(std::string_view name) const { return list(name).front(); }
    int count(std::string_view name) const { return static_cast<int>(number(name)); }
    /// The scene with the seed of one of several samples.
    Scene sample(int index) const;
};

StudyParameter samplesParameter(int samples);
StudyParameter untilParameter(double until);

/// A question that a list of independent runs answers. Studies have no state: several threads may
/// use one at once.
class Study {
public:
    Study(std::string_view called, int place) : name(called), rank(place) {}
    virtual ~Study() = default;

    std::string_view name;
    int rank = 100;

    virtual std::string title() const = 0;
    /// One sentence on what it does.
    virtual std::string purpose() const = 0;
    virtual bool hasPaperSetup() const { return false; }
    virtual WorksIn worksIn() const { return notInSpace; }

    virtual Design design(StudySize size) const = 0;
    /// Throws InputError if the design does not allow the experiment.
    virtual std::vector<Run> plan(const Design& design) const = 0;
    virtual void measure(Experiment& experiment) const = 0;
    /// `runs` follow the plan. While the study is under way, some hold only their parameters, and
    /// some a part of their curves.
    virtual Report report(const Design& design, const std::vector<Readings>& runs) const = 0;
};

} // namespace pfc
