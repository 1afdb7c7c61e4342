// Members of PolynomialMatrix, whose body in plain.hpp includes this file.
friend PolynomialMatrix operator*(const PolynomialMatrix &a, const PolynomialMatrix &b) { return a.mul(b); }
