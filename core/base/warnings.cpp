#include "core/base/warnings.h"

#include <algorithm>
#include <iostream>
#include <utility>

namespace pfc {
namespace {

thread_local WarningCatcher* catcher = nullptr;

} // namespace

void warn(std::string text)
{
    if (catcher)
        catcher->texts.push_back(std::move(text));
    else
        std::cerr << "Warning: " + text + "\n";
}

WarningCatcher::WarningCatcher() : outer_(std::exchange(catcher, this)) {}

WarningCatcher::~WarningCatcher()
{
    catcher = outer_;
}

std::vector<std::string> WarningCatcher::distinct() const
{
    std::vector<std::string> once;
    for (const std::string& text : texts)
        if (std::ranges::count(once, text) == 0)
            once.push_back(text);
    return once;
}

} // namespace pfc
