#include "core/base/job.h"

#include <utility>

namespace pfc {
namespace {

thread_local JobScope* innermostJob = nullptr;

} // namespace

JobScope::JobScope(JobControl* control)
    : control_(control), outer_(std::exchange(innermostJob, this))
{
    if (control_) {
        control_->done = 0;
        control_->running = true;
    }
}

JobScope::~JobScope()
{
    if (control_)
        control_->running = false;
    innermostJob = outer_;
}

JobControl* JobScope::control()
{
    return innermostJob ? innermostJob->control_ : nullptr;
}

void checkCancelled()
{
    if (const JobControl* control = JobScope::control(); control && control->cancelled)
        throw Cancelled();
}

JobPart::JobPart(std::size_t index, std::size_t count)
    : scope_(JobScope::control() ? innermostJob : nullptr)
{
    if (!scope_)
        return;
    checkCancelled();
    outerFrom_ = scope_->from_;
    outerSpan_ = scope_->span_;
    scope_->span_ /= static_cast<double>(count);
    scope_->from_ += scope_->span_ * static_cast<double>(index);
    scope_->control_->done = scope_->from_;
}

JobPart::~JobPart()
{
    if (!scope_)
        return;
    scope_->from_ = outerFrom_;
    scope_->span_ = outerSpan_;
}

} // namespace pfc
