//! What every export is built from: the panic guard, checked arguments, tagged handles and results.

mod arguments;
mod guard;
mod handles;
#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod residence;
mod results;

pub(super) use arguments::{array, item, numbers, optional_text, text, texts};
pub(super) use guard::{as_host, fail, guard, last_error};
pub(super) use handles::{Handle, free_handle, handle, handle_mut, handles};
pub(super) use results::{check_count, return_array, return_handle, return_string, return_value};

pub(super) use super::context::{context_or_default, gt_context};
pub(super) use super::library::gt_status;
