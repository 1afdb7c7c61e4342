// Ideals: Groebner bases, invariants, operations and decompositions.
#ifndef GAMETHEORY_IDEAL_HPP
#define GAMETHEORY_IDEAL_HPP

#include "polynomial.hpp"

namespace gametheory {

class Ideal : public detail::Shared<gt_ideal, gt_ideal_free> {
public:
    using Shared::Shared;

    Ideal(const Ring &ring, const std::vector<Polynomial> &generators)
        : Ideal(detail::get<Ideal>(gt_ideal_new, ring.handle(), detail::c_handles(generators).data(),
                                   generators.size())) {}
    /// Reads generators between commas.
    static Ideal parse(const Ring &ring, const std::string &generators) {
        return detail::get<Ideal>(gt_ideal_parse, ring.handle(), detail::c_text(generators));
    }
    static Ideal from_json(const std::string &json) {
        return detail::get<Ideal>(gt_ideal_from_json, detail::c_text(json));
    }

    Ring ring() const { return detail::get<Ring>(gt_ideal_ring, handle()); }
    Range<Polynomial> generators() const {
        return detail::range<Polynomial>(*this, gt_ideal_generator_count, gt_ideal_generator);
    }
    bool is_groebner_basis() const { return detail::get<bool>(gt_ideal_is_groebner_basis, handle()); }
    bool is_proved() const { return detail::get<bool>(gt_ideal_is_proved, handle()); }

    std::string to_json() const { return detail::get<std::string>(gt_ideal_to_json, handle()); }
    std::string to_macaulay2() const { return detail::get<std::string>(gt_ideal_to_macaulay2, handle()); }
    std::string to_singular() const { return detail::get<std::string>(gt_ideal_to_singular, handle()); }
    std::string to_msolve() const { return detail::get<std::string>(gt_ideal_to_msolve, handle()); }

    Ideal groebner_basis(ContextRef context = {}) const { return compute<Ideal>(gt_ideal_groebner_basis, context); }
    Ideal minimal_generators(ContextRef context = {}) const {
        return compute<Ideal>(gt_ideal_minimal_generators, context);
    }
    Polynomial normal_form(const Polynomial &polynomial, ContextRef context = {}) const {
        return compute<Polynomial>(gt_ideal_normal_form, context, polynomial.handle());
    }
    bool contains(const Polynomial &polynomial, ContextRef context = {}) const {
        return compute<bool>(gt_ideal_contains, context, polynomial.handle());
    }
    bool contains(const Ideal &other, ContextRef context = {}) const {
        return compute<bool>(gt_ideal_contains_ideal, context, other.handle());
    }
    bool equals(const Ideal &other, ContextRef context = {}) const {
        return compute<bool>(gt_ideal_equals, context, other.handle());
    }

    /// The Krull dimension, parameters included; -1 for the unit ideal.
    int64_t dim(ContextRef context = {}) const { return compute<int64_t>(gt_ideal_dim, context); }
    int64_t codim(ContextRef context = {}) const { return compute<int64_t>(gt_ideal_codim, context); }
    uint64_t degree(ContextRef context = {}) const { return compute<uint64_t>(gt_ideal_degree, context); }
    /// As JSON.
    std::string hilbert_series(ContextRef context = {}) const {
        return compute<std::string>(gt_ideal_hilbert_series, context);
    }

    Ideal sum(const Ideal &other, ContextRef context = {}) const {
        return compute<Ideal>(gt_ideal_sum, context, other.handle());
    }
    Ideal product(const Ideal &other, ContextRef context = {}) const {
        return compute<Ideal>(gt_ideal_product, context, other.handle());
    }
    Ideal intersection(const Ideal &other, ContextRef context = {}) const {
        return compute<Ideal>(gt_ideal_intersection, context, other.handle());
    }
    Ideal quotient(const Ideal &divisor, ContextRef context = {}) const {
        return compute<Ideal>(gt_ideal_quotient, context, divisor.handle());
    }
    Ideal saturation(const Ideal &divisor, ContextRef context = {}) const {
        return compute<Ideal>(gt_ideal_saturation, context, divisor.handle());
    }
    Ideal eliminate(const Indices &variables, ContextRef context = {}) const {
        return compute<Ideal>(gt_ideal_eliminate, context, variables.data(), variables.size());
    }
    Ideal image(const RingMap &map, ContextRef context = {}) const {
        return compute<Ideal>(gt_ideal_image, context, map.handle());
    }
    Ideal preimage(const RingMap &map, ContextRef context = {}) const {
        return compute<Ideal>(gt_ideal_preimage, context, map.handle());
    }

    bool is_prime(ContextRef context = {}) const { return compute<bool>(gt_ideal_is_prime, context); }
    Ideal radical(ContextRef context = {}) const { return compute<Ideal>(gt_ideal_radical, context); }
    /// The minimal primes.
    Range<Ideal> decompose(ContextRef context = {}) const { return list(gt_ideal_decompose, context); }
    Range<Ideal> primary_decomposition(ContextRef context = {}) const {
        return list(gt_ideal_primary_decomposition, context);
    }
    Range<Ideal> associated_primes(ContextRef context = {}) const {
        return list(gt_ideal_associated_primes, context);
    }

    friend Ideal operator+(const Ideal &a, const Ideal &b) { return a.sum(b); }
    friend Ideal operator*(const Ideal &a, const Ideal &b) { return a.product(b); }
    friend bool operator==(const Ideal &a, const Ideal &b) { return a.equals(b); }
    friend bool operator!=(const Ideal &a, const Ideal &b) { return !a.equals(b); }

private:
    Range<Ideal> list(decltype(&gt_ideal_decompose) function, ContextRef context) const {
        using List = detail::Shared<gt_ideal_list, gt_ideal_list_free>;
        return detail::range<Ideal>(compute<List>(function, context), gt_ideal_list_len, gt_ideal_list_get);
    }
};

} // namespace gametheory

#endif
