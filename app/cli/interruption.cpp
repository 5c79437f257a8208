#include "app/cli/interruption.h"

#include <atomic>
#include <csignal>

namespace pfc::cli {
namespace {

std::atomic<bool> signalled = false;

void note(int)
{
    signalled = true;
}

} // namespace

void catchInterruptions()
{
    std::signal(SIGINT, note);
    std::signal(SIGTERM, note);
}

bool interrupted()
{
    return signalled;
}

} // namespace pfc::cli
