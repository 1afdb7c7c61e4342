// Members of Real, whose body in plain.hpp includes this file.
bool is_rational() const { return degree() == 1; }
/// A closed interval with no other root of the minimal polynomial.
Interval isolating_interval() const {
    const Strings ends = plain::real_isolating_interval(*this);
    return {ends[0], ends[1]};
}
/// The neighbouring multiples of 2^-bits, or a rational itself twice.
Interval enclosure(size_t bits, ContextRef context = {}) const {
    const Strings ends = plain::real_enclosure(*this, bits, context);
    return {ends[0], ends[1]};
}

friend Real operator+(const Real &a, const Real &b) { return a.add(b); }
friend Real operator-(const Real &a, const Real &b) { return a.sub(b); }
friend Real operator*(const Real &a, const Real &b) { return a.mul(b); }
friend Real operator/(const Real &a, const Real &b) { return a.div(b); }
friend Real operator-(const Real &a) { return parse("0").sub(a); }

friend bool operator==(const Real &a, const Real &b) { return a.compare(b) == 0; }
friend bool operator!=(const Real &a, const Real &b) { return a.compare(b) != 0; }
friend bool operator<(const Real &a, const Real &b) { return a.compare(b) < 0; }
friend bool operator<=(const Real &a, const Real &b) { return a.compare(b) <= 0; }
friend bool operator>(const Real &a, const Real &b) { return a.compare(b) > 0; }
friend bool operator>=(const Real &a, const Real &b) { return a.compare(b) >= 0; }
