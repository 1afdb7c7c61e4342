//! Greatest common divisors and factoring of polynomials.
