#pragma once

#include "app/cli/subcommand.h"
#include "ui/exports/picture.h"

namespace pfc::cli {

/// --view NAME
Option viewOption(std::string& view);

/// The options that pictures and films share.
class PictureArguments {
public:
    explicit PictureArguments(int defaultWidth) { picture_.width = defaultWidth; }

    void addTo(std::vector<Option>& options);
    /// What was not asked for is as the scene's view has it. Throws InputError.
    PictureOptions over(const ViewSettings& sceneView) const;

private:
    PictureOptions picture_;
    std::string view_;
    std::string second_;
    std::string region_;
    std::string colours_;
    std::string range_;
    bool noMarks_ = false;
    bool dark_ = false;
};

} // namespace pfc::cli
