// Members of Polynomial, whose body in plain.hpp includes this file.
static Polynomial from_terms(const Ring &ring, const std::vector<Term> &terms) {
    Strings coefficients;
    std::vector<std::vector<uint32_t>> exponents;
    for (const Term &term : terms) {
        coefficients.push_back(term.coefficient);
        exponents.push_back(term.exponents);
    }
    return plain::polynomial_from_terms(ring, coefficients, exponents);
}

/// The terms, with the leading one first.
Range<Term> terms() const {
    return {term_count(), [self = *this](size_t term) {
                return Term{plain::polynomial_term_coefficient(self, term), plain::polynomial_term_exponents(self, term)};
            }};
}
Strings coefficients() const {
    std::istringstream text(plain::polynomial_coefficients(*this));
    Strings numbers;
    for (std::string number; std::getline(text, number, ',');) numbers.push_back(number);
    return numbers;
}
struct Factorization;
Factorization factor(ContextRef context = {}) const;

Polynomial operator-() const { return plain::polynomial_neg(*this); }
friend Polynomial operator+(const Polynomial &a, const Polynomial &b) { return plain::polynomial_add(a, b); }
friend Polynomial operator-(const Polynomial &a, const Polynomial &b) { return plain::polynomial_sub(a, b); }
friend Polynomial operator*(const Polynomial &a, const Polynomial &b) { return a.mul(b); }
friend bool operator==(const Polynomial &a, const Polynomial &b) { return plain::polynomial_equals(a, b); }
friend bool operator!=(const Polynomial &a, const Polynomial &b) { return !(a == b); }
