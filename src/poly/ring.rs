//! Polynomial rings: a field and named variables in descending order.

use std::sync::Arc;

use super::Field;

/// A polynomial ring over QQ or ZZ/p, ordered by grevlex. Clones share their data.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Ring {
    field: Field,
    variables: Arc<[String]>,
}

impl Ring {
    /// The names must be valid and distinct.
    pub(crate) fn from_parts(field: Field, variables: Vec<String>) -> Self {
        Self { field, variables: variables.into() }
    }

    pub(crate) fn field(&self) -> Field {
        self.field
    }

    /// 0 for QQ, and p for ZZ/p.
    pub fn characteristic(&self) -> u32 {
        self.field.characteristic()
    }

    /// The names of the variables, largest first.
    pub fn variables(&self) -> &[String] {
        &self.variables
    }
}
