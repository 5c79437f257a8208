#include "core/free_energy/local_energy.h"

#include <functional>
#include <stdexcept>

namespace pfc {

LocalEnergy::LocalEnergy(const Well& well)
{
    for (std::uint8_t power = 0; power < Well::terms; ++power)
        if (well.c[power] != 0)
            add({well.c[power], {power}});
}

std::optional<Well> LocalEnergy::well() const
{
    Well well;
    for (const Term& term : terms()) {
        if (term.powers != decltype(term.powers){term.powers[0]} || term.powers[0] >= Well::terms)
            return std::nullopt;
        well.c[term.powers[0]] = term.factor;
    }
    return well;
}

LocalEnergy LocalEnergy::argument(int index)
{
    Term term{1, {}};
    term.powers.at(index) = 1;
    LocalEnergy alone;
    alone.add(term);
    return alone;
}

void LocalEnergy::add(const Term& term)
{
    const std::size_t like =
        std::ranges::find(terms(), term.powers, &Term::powers) - terms().begin();
    if (like < count_)
        terms_[like].factor += term.factor;
    else if (count_ < terms_.size())
        terms_[count_++] = term;
    else
        throw std::logic_error("f may have no more than 48 terms");
}

LocalEnergy operator+(LocalEnergy a, const LocalEnergy& b)
{
    for (const LocalEnergy::Term& term : b.terms())
        a.add(term);
    return a;
}

LocalEnergy operator*(const LocalEnergy& a, const LocalEnergy& b)
{
    LocalEnergy product;
    for (const LocalEnergy::Term& left : a.terms()) {
        for (LocalEnergy::Term term : b.terms()) {
            term.factor *= left.factor;
            std::ranges::transform(term.powers, left.powers, term.powers.begin(), std::plus());
            product.add(term);
        }
    }
    return product;
}

LocalEnergy operator*(double factor, LocalEnergy a)
{
    for (LocalEnergy::Term& term : std::span(a.terms_).first(a.count_))
        term.factor *= factor;
    return a;
}

} // namespace pfc
