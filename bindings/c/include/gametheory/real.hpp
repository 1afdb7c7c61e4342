// Real algebraic numbers, and the real solutions of polynomials and ideals.
#ifndef GAMETHEORY_REAL_HPP
#define GAMETHEORY_REAL_HPP

#include "ideal.hpp"
#include "matrix.hpp"

namespace gametheory {

/// The ends of a closed interval, as exact rationals.
struct Interval {
    std::string low, high;
};

namespace detail {

inline std::vector<Interval> intervals(const Matrix &matrix) {
    std::vector<Interval> result;
    for (const Strings &row : matrix.rows()) result.push_back({row.at(0), row.at(1)});
    return result;
}

} // namespace detail

/// A real algebraic number. Comparisons are exact.
class Real : public detail::Shared<gt_real, gt_real_free> {
public:
    using Shared::Shared;

    /// Reads a rational number, such as "-3/2" or "0.1".
    static Real parse(const std::string &value) { return detail::get<Real>(gt_real_parse, detail::c_text(value)); }

    std::string to_string() const { return detail::get<std::string>(gt_real_to_string, handle()); }
    std::string to_json() const { return detail::get<std::string>(gt_real_to_json, handle()); }
    double to_double() const { return detail::get<double>(gt_real_to_double, handle()); }
    std::string to_decimal(size_t places, ContextRef context = {}) const {
        return compute<std::string>(gt_real_to_decimal, context, places);
    }

    size_t degree() const { return detail::get<size_t>(gt_real_degree, handle()); }
    bool is_rational() const { return degree() == 1; }
    /// As text in x.
    std::string minimal_polynomial() const {
        return detail::get<std::string>(gt_real_minimal_polynomial, handle());
    }
    size_t root_index() const { return detail::get<size_t>(gt_real_root_index, handle()); }
    Interval isolating_interval() const {
        return detail::intervals(detail::get<Matrix>(gt_real_isolating_interval, handle())).at(0);
    }
    Interval enclosure(size_t bits, ContextRef context = {}) const {
        return detail::intervals(compute<Matrix>(gt_real_enclosure, context, bits)).at(0);
    }

    int sign() const { return detail::get<int32_t>(gt_real_sign, handle()); }
    /// The sign of the difference.
    int compare(const Real &other) const { return detail::get<int32_t>(gt_real_compare, handle(), other.handle()); }

    friend bool operator==(const Real &a, const Real &b) { return a.compare(b) == 0; }
    friend bool operator!=(const Real &a, const Real &b) { return a.compare(b) != 0; }
    friend bool operator<(const Real &a, const Real &b) { return a.compare(b) < 0; }
    friend bool operator<=(const Real &a, const Real &b) { return a.compare(b) <= 0; }
    friend bool operator>(const Real &a, const Real &b) { return a.compare(b) > 0; }
    friend bool operator>=(const Real &a, const Real &b) { return a.compare(b) >= 0; }
    friend std::ostream &operator<<(std::ostream &out, const Real &a) { return out << a.to_string(); }
};

/// The distinct real roots of a polynomial in one variable, ascending, each with its multiplicity.
inline std::vector<std::pair<Real, size_t>> real_roots(const Polynomial &polynomial, ContextRef context = {}) {
    using List = detail::Unique<gt_real_root_list, gt_real_root_list_free>;
    const auto list = detail::get<List>(gt_polynomial_real_roots, context.handle(), polynomial.handle());
    const auto count = detail::get<size_t>(gt_real_root_list_len, list.handle());
    std::vector<std::pair<Real, size_t>> roots;
    for (size_t index = 0; index < count; index++) {
        roots.emplace_back(detail::get<Real>(gt_real_root_list_get, list.handle(), index),
                           detail::get<size_t>(gt_real_root_list_multiplicity, list.handle(), index));
    }
    return roots;
}

/// A real point, with a coordinate for each variable of its ring.
class RealPoint : public detail::Shared<gt_real_point, gt_real_point_free> {
public:
    using Shared::Shared;

    Ring ring() const { return detail::get<Ring>(gt_real_point_ring, handle()); }
    size_t multiplicity() const { return detail::get<size_t>(gt_real_point_multiplicity, handle()); }
    bool is_proved() const { return detail::get<bool>(gt_real_point_is_proved, handle()); }
    Real coordinate(size_t index, ContextRef context = {}) const {
        return compute<Real>(gt_real_point_coordinate, context, index);
    }
    std::vector<Interval> enclosure(size_t bits, ContextRef context = {}) const {
        return detail::intervals(compute<Matrix>(gt_real_point_enclosure, context, bits));
    }
    std::vector<double> to_double(ContextRef context = {}) const {
        return detail::get_array<double>(ring().variable_count(), gt_real_point_to_double, context.handle(),
                                         handle());
    }
    int sign_of(const Polynomial &polynomial, ContextRef context = {}) const {
        return compute<int32_t>(gt_real_point_sign_of, context, polynomial.handle());
    }
    Real value_of(const Polynomial &polynomial, ContextRef context = {}) const {
        return compute<Real>(gt_real_point_value_of, context, polynomial.handle());
    }
    std::string to_json(ContextRef context = {}) const {
        return compute<std::string>(gt_real_point_to_json, context);
    }
};

/// A list of real points of one ring.
class RealPoints : public detail::Shared<gt_real_point_list, gt_real_point_list_free> {
public:
    using Shared::Shared;

    size_t size() const { return points().size(); }
    bool empty() const { return points().empty(); }
    RealPoint operator[](size_t index) const { return points()[index]; }
    Range<RealPoint>::iterator begin() const { return points().begin(); }
    Range<RealPoint>::iterator end() const { return points().end(); }
    std::string to_json(ContextRef context = {}) const {
        return compute<std::string>(gt_real_point_list_to_json, context);
    }

private:
    Range<RealPoint> points() const {
        return detail::range<RealPoint>(*this, gt_real_point_list_len, gt_real_point_list_get);
    }
};

/// The distinct real points of an ideal of dimension 0 over QQ, in lexicographic order.
inline RealPoints real_points(const Ideal &ideal, ContextRef context = {}) {
    return detail::get<RealPoints>(gt_ideal_real_points, context.handle(), ideal.handle());
}

} // namespace gametheory

#endif
