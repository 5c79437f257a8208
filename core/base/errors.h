#pragma once

#include <stdexcept>

namespace pfc {

/// The user's file or value is wrong. The message names the key and the cause. Exit status 2.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Good input, but the work failed: a fixed dt diverged, a disk is full. Exit status 1.
class RunError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The field grows without bound. The last state before that may be spoilt already.
class Diverged : public RunError {
public:
    using RunError::RunError;
};

} // namespace pfc
