// Polynomial rings, their elements, matrices and maps.
#ifndef GAMETHEORY_POLYNOMIAL_HPP
#define GAMETHEORY_POLYNOMIAL_HPP

#include "context.hpp"

namespace gametheory {

class Polynomial;

/// A polynomial ring over QQ or ZZ/p.
class Ring : public detail::Shared<gt_ring, gt_ring_free> {
public:
    using Shared::Shared;

    Ring(uint64_t characteristic, const Strings &names)
        : Ring(detail::get<Ring>(gt_ring_new, characteristic, detail::c_texts(names).data(), names.size())) {}
    /// Reads a ring such as "QQ[x,y]" or "ZZ/101[a,b]".
    static Ring parse(const std::string &source) {
        return detail::get<Ring>(gt_ring_parse, detail::c_text(source));
    }

    uint64_t characteristic() const { return detail::get<uint64_t>(gt_ring_characteristic, handle()); }
    size_t variable_count() const { return detail::get<size_t>(gt_ring_variable_count, handle()); }
    Range<Polynomial> variables() const;
    Range<std::string> variable_names() const {
        return detail::range<std::string>(*this, gt_ring_variable_count, gt_ring_variable_name);
    }
    std::optional<size_t> variable_index(const std::string &name) const {
        const auto index = detail::get<int64_t>(gt_ring_variable_index, handle(), detail::c_text(name));
        return index < 0 ? std::nullopt : std::optional<size_t>(static_cast<size_t>(index));
    }
    std::string to_string() const { return detail::get<std::string>(gt_ring_to_string, handle()); }

    friend bool operator==(const Ring &a, const Ring &b) {
        return detail::get<bool>(gt_ring_equals, a.handle(), b.handle());
    }
    friend bool operator!=(const Ring &a, const Ring &b) { return !(a == b); }
    friend std::ostream &operator<<(std::ostream &out, const Ring &ring) { return out << ring.to_string(); }
};

/// An exact coefficient, and an exponent for each variable.
struct Term {
    std::string coefficient;
    std::vector<uint32_t> exponents;
};

class Polynomial : public detail::Shared<gt_polynomial, gt_polynomial_free> {
public:
    using Shared::Shared;

    static Polynomial parse(const Ring &ring, const std::string &source) {
        return detail::get<Polynomial>(gt_polynomial_parse, ring.handle(), detail::c_text(source));
    }
    static Polynomial from_terms(const Ring &ring, const std::vector<Term> &terms) {
        std::vector<const char *> coefficients;
        std::vector<std::vector<uint32_t>> exponents;
        for (const Term &term : terms) {
            coefficients.push_back(detail::c_text(term.coefficient));
            exponents.push_back(term.exponents);
        }
        return detail::get<Polynomial>(gt_polynomial_from_terms, ring.handle(), coefficients.data(),
                                       detail::flatten(exponents, ring.variable_count()).data(), terms.size());
    }

    Ring ring() const { return detail::get<Ring>(gt_polynomial_ring, handle()); }
    /// The total degree; -1 for zero.
    int64_t degree() const { return detail::get<int64_t>(gt_polynomial_degree, handle()); }
    bool is_homogeneous() const { return detail::get<bool>(gt_polynomial_is_homogeneous, handle()); }
    std::string to_string() const { return detail::get<std::string>(gt_polynomial_to_string, handle()); }

    size_t term_count() const { return detail::get<size_t>(gt_polynomial_term_count, handle()); }
    /// The terms, with the leading one first.
    Range<Term> terms() const {
        return {term_count(), [self = *this, variables = ring().variable_count()](size_t term) {
                    return Term{
                        detail::get<std::string>(gt_polynomial_term_coefficient, self.handle(), term),
                        detail::get_array<uint32_t>(variables, gt_polynomial_term_exponents, self.handle(), term)};
                }};
    }
    Strings coefficients() const {
        const auto text = detail::get<std::string>(gt_polynomial_coefficients, handle());
        Strings numbers(text.empty() ? 0 : 1);
        for (const char character : text) {
            if (character == ',') {
                numbers.emplace_back();
            } else {
                numbers.back() += character;
            }
        }
        return numbers;
    }
    std::vector<int64_t> coefficients_int64() const {
        return detail::get_array<int64_t>(term_count(), gt_polynomial_coefficients_int64, handle());
    }
    /// A row for each term.
    std::vector<std::vector<uint32_t>> exponents() const {
        const size_t count = term_count() * ring().variable_count();
        return detail::split(detail::get_array<uint32_t>(count, gt_polynomial_exponents, handle()), term_count());
    }

    Polynomial mul(const Polynomial &other, ContextRef context = {}) const {
        return compute<Polynomial>(gt_polynomial_mul, context, other.handle());
    }
    Polynomial pow(size_t exponent, ContextRef context = {}) const {
        return compute<Polynomial>(gt_polynomial_pow, context, exponent);
    }
    /// The exact quotient.
    Polynomial divide(const Polynomial &divisor, ContextRef context = {}) const {
        return compute<Polynomial>(gt_polynomial_divide, context, divisor.handle());
    }
    Polynomial gcd(const Polynomial &other, ContextRef context = {}) const {
        return compute<Polynomial>(gt_polynomial_gcd, context, other.handle());
    }
    Polynomial derivative(size_t variable) const {
        return detail::get<Polynomial>(gt_polynomial_derivative, handle(), variable);
    }
    std::string evaluate(const Strings &point, ContextRef context = {}) const {
        return compute<std::string>(gt_polynomial_evaluate, context, detail::c_texts(point).data(), point.size());
    }
    struct Factorization;
    Factorization factor(ContextRef context = {}) const;

    Polynomial operator-() const { return detail::get<Polynomial>(gt_polynomial_neg, handle()); }
    friend Polynomial operator+(const Polynomial &a, const Polynomial &b) {
        return detail::get<Polynomial>(gt_polynomial_add, a.handle(), b.handle());
    }
    friend Polynomial operator-(const Polynomial &a, const Polynomial &b) {
        return detail::get<Polynomial>(gt_polynomial_sub, a.handle(), b.handle());
    }
    friend Polynomial operator*(const Polynomial &a, const Polynomial &b) { return a.mul(b); }
    friend bool operator==(const Polynomial &a, const Polynomial &b) {
        return detail::get<bool>(gt_polynomial_equals, a.handle(), b.handle());
    }
    friend bool operator!=(const Polynomial &a, const Polynomial &b) { return !(a == b); }
    friend std::ostream &operator<<(std::ostream &out, const Polynomial &a) { return out << a.to_string(); }
};

/// A number times powers of distinct irreducible polynomials.
struct Polynomial::Factorization {
    std::string constant;
    /// Each factor with its multiplicity.
    std::vector<std::pair<Polynomial, size_t>> factors;
};

inline Polynomial::Factorization Polynomial::factor(ContextRef context) const {
    using Handle = detail::Unique<gt_factorization, gt_factorization_free>;
    const auto found = compute<Handle>(gt_polynomial_factor, context);
    Factorization result{detail::get<std::string>(gt_factorization_constant, found.handle()), {}};
    const auto count = detail::get<size_t>(gt_factorization_len, found.handle());
    for (size_t index = 0; index < count; index++) {
        result.factors.emplace_back(detail::get<Polynomial>(gt_factorization_factor, found.handle(), index),
                                    detail::get<size_t>(gt_factorization_multiplicity, found.handle(), index));
    }
    return result;
}

inline Range<Polynomial> Ring::variables() const {
    return detail::range<Polynomial>(*this, gt_ring_variable_count, gt_ring_variable);
}

class PolynomialMatrix : public detail::Shared<gt_polynomial_matrix, gt_polynomial_matrix_free> {
public:
    using Shared::Shared;

    PolynomialMatrix(const Ring &ring, const std::vector<std::vector<Polynomial>> &rows)
        : PolynomialMatrix(detail::get<PolynomialMatrix>(
              gt_polynomial_matrix_new, ring.handle(), rows.size(), detail::width(rows),
              detail::c_handles(detail::flatten(rows, detail::width(rows))).data())) {}

    Ring ring() const { return detail::get<Ring>(gt_polynomial_matrix_ring, handle()); }
    size_t row_count() const { return detail::get<size_t>(gt_polynomial_matrix_rows, handle()); }
    size_t column_count() const { return detail::get<size_t>(gt_polynomial_matrix_columns, handle()); }
    Polynomial entry(size_t row, size_t column) const {
        return detail::get<Polynomial>(gt_polynomial_matrix_entry, handle(), row, column);
    }
    std::string to_json() const { return detail::get<std::string>(gt_polynomial_matrix_to_json, handle()); }

    PolynomialMatrix mul(const PolynomialMatrix &right, ContextRef context = {}) const {
        return compute<PolynomialMatrix>(gt_polynomial_matrix_mul, context, right.handle());
    }
    friend PolynomialMatrix operator*(const PolynomialMatrix &a, const PolynomialMatrix &b) { return a.mul(b); }
};

/// A homomorphism between rings over one field.
class RingMap : public detail::Shared<gt_ring_map, gt_ring_map_free> {
public:
    using Shared::Shared;

    RingMap(const Ring &source, const Ring &target, const std::vector<Polynomial> &images)
        : RingMap(detail::get<RingMap>(gt_ring_map_new, source.handle(), target.handle(),
                                       detail::c_handles(images).data(), images.size())) {}
    /// With the images in one text, as in "t^2, t^3".
    static RingMap parse(const Ring &source, const Ring &target, const std::string &images) {
        return detail::get<RingMap>(gt_ring_map_parse, source.handle(), target.handle(), detail::c_text(images));
    }

    Ring source() const { return detail::get<Ring>(gt_ring_map_source, handle()); }
    Ring target() const { return detail::get<Ring>(gt_ring_map_target, handle()); }
    Polynomial image(size_t variable) const {
        return detail::get<Polynomial>(gt_ring_map_image, handle(), variable);
    }
    Polynomial apply(const Polynomial &polynomial, ContextRef context = {}) const {
        return compute<Polynomial>(gt_ring_map_apply, context, polynomial.handle());
    }
};

} // namespace gametheory

#endif
