#pragma once

#include <string>
#include <vector>

namespace pfc {

/// Tells the user that the work goes on, but maybe not as they meant it. The text goes to this
/// thread's newest WarningCatcher, or else to standard error.
void warn(std::string text);

/// Collects the warnings of the thread that made it, while it lives.
class WarningCatcher {
public:
    WarningCatcher();
    ~WarningCatcher();
    WarningCatcher(const WarningCatcher&) = delete;
    WarningCatcher& operator=(const WarningCatcher&) = delete;

    /// Each text once, in the order in which they first came.
    std::vector<std::string> distinct() const;

    std::vector<std::string> texts;

private:
    WarningCatcher* outer_;
};

} // namespace pfc
