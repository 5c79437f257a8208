#pragma once

#include "app/cli/subcommand.h"
#include "ui/exports/picture.h"

namespace pfc::cli {

/// --view NAME
Option viewOption(std::string& view);

/// The options that pictures and films share.
class PictureArguments {
public:
    explicit PictureArguments(int defaultWidth) : defaultWidth_(defaultWidth) {}

    void addTo(std::vector<Option>& options);
    /// What was not asked for is as the scene's view has it. Throws InputError.
    PictureOptions over(const ViewSettings& sceneView) const;

private:
    int defaultWidth_;
    PictureOptions picture_;
    std::optional<int> width_;
    std::vector<std::string> panels_;
    std::vector<std::string> plots_;
    std::string view_;
    std::string second_;
    std::string region_;
    std::string colours_;
    std::string range_;
    bool noMarks_ = false;
    bool dark_ = false;
};

} // namespace pfc::cli
