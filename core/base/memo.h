#pragma once

#include <algorithm>
#include <list>
#include <mutex>
#include <optional>
#include <utility>

namespace pfc {

/// Keeps the answers to the last few questions. Any thread may use it.
template <class Key, class Value>
class Memo {
public:
    explicit Memo(std::size_t capacity) : capacity_(capacity) {}

    std::optional<Value> find(const Key& key)
    {
        const std::scoped_lock lock(mutex_);
        const auto found = std::ranges::find(entries_, key, &Entry::first);
        if (found == entries_.end())
            return std::nullopt;
        entries_.splice(entries_.begin(), entries_, found);
        return found->second;
    }

    /// No lock is held while `work` runs, so two threads may both work out one answer.
    template <class Work>
    Value get(const Key& key, const Work& work)
    {
        if (std::optional<Value> known = find(key))
            return *std::move(known);
        Value value = work();
        const std::scoped_lock lock(mutex_);
        entries_.emplace_front(key, value);
        if (entries_.size() > capacity_)
            entries_.pop_back();
        return value;
    }

private:
    using Entry = std::pair<Key, Value>;

    std::size_t capacity_;
    std::mutex mutex_;
    std::list<Entry> entries_; ///< the last that was asked for comes first
};

} // namespace pfc
