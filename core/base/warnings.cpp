#include "core/base/warnings.h"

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

} // namespace pfc
