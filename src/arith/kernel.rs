//! Vector kernels over a prime field.
