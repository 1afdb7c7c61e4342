//! The C ABI. Each export checks its arguments, calls one function of the Rust API and converts the result.
#![allow(unsafe_code, non_camel_case_types)]

mod algebra;
mod games;
mod polytopes;
