//! The C ABI. Each export checks its arguments, calls one function of the Rust API and converts the result.
//!
//! The safety contract of every export is the header's: a pointer that is not NULL points to what its
//! type says, for as many elements as its count says. docs/contributing.md shows how to add one.
#![allow(unsafe_code, non_camel_case_types, unreachable_pub)]

mod algebra;
mod context;
mod dependency;
mod equilibria;
mod families;
mod games;
mod library;
mod polytopes;
mod real;
mod reports;
mod support;
mod verify;
