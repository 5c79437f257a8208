#pragma once

#include <numeric>
#include <vector>

namespace pfc {

/// Sets of the numbers from 0, each named after one of its members: a union–find structure.
struct DisjointSets {
    explicit DisjointSets(std::size_t members) : parent(members), size(members, 1)
    {
        std::iota(parent.begin(), parent.end(), 0);
    }

    int of(int member)
    {
        while (parent[member] != member)
            member = parent[member] = parent[parent[member]];
        return member;
    }

    /// Joins two different sets, given by their names. The first keeps its name.
    void add(int into, int from)
    {
        parent[from] = into;
        size[into] += size[from];
    }

    /// The names of the sets of two members, the smaller set first.
    std::pair<int, int> bySize(int one, int other)
    {
        one = of(one);
        other = of(other);
        return size[one] < size[other] ? std::pair(one, other) : std::pair(other, one);
    }

    /// Joins the sets of two members. The larger keeps its name.
    void join(int one, int other)
    {
        if (const auto [small, large] = bySize(one, other); small != large)
            add(large, small);
    }

    std::vector<int> parent;
    std::vector<int> size;
};

} // namespace pfc
