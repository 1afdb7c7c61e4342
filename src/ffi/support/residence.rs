//! Keeps the library's code in memory after `dlclose`.
//!
//! Rust's runtime leaves a destructor with each thread that has called us, and never returns its key for
//! thread-local data; the panic hook and `gt_signal_handler` point here too. The linker's `-z nodelete`
//! would protect only what we link ourselves, so whichever object holds this code marks itself on loading.
//! Only glibc needs that: musl unloads nothing, and macOS nothing with thread-local variables.

use std::ffi::c_void;

#[used]
#[unsafe(link_section = ".init_array")]
pub(super) static ON_LOAD: extern "C" fn() = stay_loaded;

extern "C" fn stay_loaded() {
    let program = object_at(unsafe { libc::getauxval(libc::AT_PHDR) } as *const c_void);
    let Some(own) = object_at(stay_loaded as *const c_void) else { return };
    if program.is_none_or(|program| program.dli_fbase != own.dli_fbase) {
        // This finds the loaded object by its name, and opens no file.
        unsafe { libc::dlopen(own.dli_fname, libc::RTLD_LAZY | libc::RTLD_NOLOAD | libc::RTLD_NODELETE) };
    }
}

fn object_at(address: *const c_void) -> Option<libc::Dl_info> {
    let mut object = unsafe { std::mem::zeroed() };
    (unsafe { libc::dladdr(address, &mut object) } != 0).then_some(object)
}
