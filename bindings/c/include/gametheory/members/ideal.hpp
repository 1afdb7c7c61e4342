// Members of Ideal, whose body in plain.hpp includes this file.
friend Ideal operator+(const Ideal &a, const Ideal &b) { return a.sum(b); }
friend Ideal operator*(const Ideal &a, const Ideal &b) { return a.product(b); }
friend bool operator==(const Ideal &a, const Ideal &b) { return a.equals(b); }
friend bool operator!=(const Ideal &a, const Ideal &b) { return !a.equals(b); }
