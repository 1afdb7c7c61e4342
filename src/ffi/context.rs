//! Exports for contexts.

use std::ffi::{CString, c_char, c_void};
use std::sync::LazyLock;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicPtr, AtomicUsize};
use std::time::Duration;

use super::library::GT_OK;
use super::support::{
    Handle, as_host, fail, free_handle, gt_status, guard, handle, handle_mut, return_handle, return_value,
};
use crate::{CancelHandle, Context, Error, Result};

/// The settings of a computation: threads, limits, seed, proof, progress reports and the cancel flag.
/// Thread safety: any number of calls may compute with it at once, and any thread may cancel it or
/// reset that; a gt_context_set_* call must have it to itself.
/// Lifetime: until gt_context_free, which must wait for the calls that use it. No result refers to it.
pub struct gt_context;

impl Handle for gt_context {
    const NAME: &'static str = "gt_context";
    type Value = Context;
}

/// Receives a progress report on the thread that made the call. `stage` lasts until it returns, and
/// `total` is 0 when unknown. It may call gt_context_cancel; it must not throw, longjmp, or use the
/// other handles of the running call.
pub type gt_progress_callback =
    Option<unsafe extern "C" fn(user: *mut c_void, stage: *const c_char, done: u64, total: u64)>;

/// The context of a call that computes; NULL means the defaults.
pub(crate) unsafe fn context_or_default<'a>(context: *const gt_context) -> Result<&'a Context> {
    static DEFAULTS: LazyLock<Context> = LazyLock::new(Context::new);
    if context.is_null() { Ok(&DEFAULTS) } else { unsafe { handle(context, "context") } }
}

unsafe fn change(context: *mut gt_context, edit: impl FnOnce(&mut Context)) -> gt_status {
    guard(|| unsafe { handle_mut(context, "context") }.map(edit))
}

/// Makes a context with the defaults: every core, no time limit, seed 0, no proof required and no reports.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_context_new(out: *mut *mut gt_context) -> gt_status {
    unsafe { return_handle(out, || Ok(Context::new())) }
}

/// Frees a context.
/// `context` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_context_free(context: *mut gt_context) {
    unsafe { free_handle(context) }
}

/// Sets the number of threads, at most 1024; 0 means one for each core. No result depends on it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_context_set_threads(context: *mut gt_context, threads: usize) -> gt_status {
    guard(|| unsafe { handle_mut(context, "context") }?.set_threads(threads))
}

/// Sets the time that each call may take; 0 or infinity means no limit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_context_set_time_limit(context: *mut gt_context, seconds: f64) -> gt_status {
    guard(|| {
        let context = unsafe { handle_mut(context, "context") }?;
        if seconds.is_nan() || seconds < 0.0 {
            return Err(Error::invalid(format!(
                "the time limit is {seconds}; use a positive number of seconds, or 0 for no limit"
            )));
        }
        context.set_time_limit(Duration::try_from_secs_f64(seconds).ok().filter(|_| seconds > 0.0));
        Ok(())
    })
}

/// Sets how many bytes of new memory each call may hold; what other threads take does not count. 0 means
/// three quarters of what the machine and its container have free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_context_set_memory_limit(context: *mut gt_context, bytes: u64) -> gt_status {
    unsafe { change(context, |context| context.set_memory_limit((bytes > 0).then_some(bytes))) }
}

/// Sets the seed of the random choices in computations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_context_set_seed(context: *mut gt_context, seed: u64) -> gt_status {
    unsafe { change(context, |context| context.set_seed(seed)) }
}

/// If `required` is not 0, no result rests on a random choice: a call proves it from its arguments, or
/// runs into its limit. What a handle remembers from calls without proof is computed again.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_context_set_proof(context: *mut gt_context, required: i32) -> gt_status {
    unsafe { change(context, |context| context.set_proof(required != 0)) }
}

/// Gives 1 if every result that the context has given, since it was made or since
/// gt_context_reset_proved, is proved from its arguments, and otherwise 0. This covers the results that
/// cannot tell for themselves, such as a dimension or a truth value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_context_all_proved(context: *const gt_context, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok(handle(context, "context")?.all_proved().into())) }
}

/// Makes gt_context_all_proved speak of the calls from now on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_context_reset_proved(context: *const gt_context) -> gt_status {
    guard(|| unsafe { handle(context, "context") }.map(Context::reset_proved))
}

/// If `verbose` is not 0, prints progress reports on stderr, and after each call the routes that it took.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_context_set_verbose(context: *mut gt_context, verbose: i32) -> gt_status {
    unsafe { change(context, |context| context.set_verbose(verbose != 0)) }
}

/// Sends progress reports to `callback`, with `user` as its first argument.
/// `callback` may be NULL: the reports stop.
/// `user` may be NULL: it is only passed on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_context_set_progress(
    context: *mut gt_context,
    callback: gt_progress_callback,
    user: *mut c_void,
) -> gt_status {
    // As an address it can sit in a shared closure; only the caller's own threads ever use it.
    let user = user.expose_provenance();
    unsafe {
        change(context, |context| match callback {
            None => context.clear_progress(),
            Some(callback) => context.set_progress(move |progress| {
                let stage = CString::new(progress.stage).unwrap_or_default();
                let user = std::ptr::with_exposed_provenance_mut(user);
                as_host(|| callback(user, stage.as_ptr(), progress.done, progress.total));
            }),
        })
    }
}

/// Stops the context's running calls and refuses later ones, with GT_CANCELLED, until
/// gt_context_reset_cancel. Given a valid context it is async-signal-safe.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_context_cancel(context: *const gt_context) -> gt_status {
    unsafe { set_flag(context, Context::cancel) }
}

/// No guard: its thread-local storage may allocate, and storing a flag cannot panic.
unsafe fn set_flag(context: *const gt_context, set: fn(&Context)) -> gt_status {
    unsafe { handle(context, "context") }.map(set).map_or_else(|error| fail(&error), |()| GT_OK)
}

/// Gives 1 if the context has been cancelled and not yet reset, and otherwise 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_context_is_cancelled(context: *const gt_context, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok(handle(context, "context")?.is_cancelled().into())) }
}

/// Ends the context's running calls and later ones as their time limit would, until gt_context_reset_cancel. So a
/// call that can give a partial answer gives it. Given a valid context it is async-signal-safe.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_context_expire(context: *const gt_context) -> gt_status {
    unsafe { set_flag(context, |context| context.cancel_handle().expire()) }
}

/// Lets calls run again after gt_context_cancel or gt_context_expire.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_context_reset_cancel(context: *const gt_context) -> gt_status {
    guard(|| unsafe { handle(context, "context") }.map(Context::reset_cancel))
}

/// It holds the flag and not the context, which may be freed while a handler runs.
static SIGNAL_TARGET: AtomicPtr<CancelHandle> = AtomicPtr::new(std::ptr::null_mut());
/// No system promises that a lock is safe in a handler, so handlers only count themselves.
static RUNNING_HANDLERS: AtomicUsize = AtomicUsize::new(0);

/// Makes this the one context of the process that gt_signal_handler cancels. It installs nothing, and
/// the context may be freed at any time.
/// `context` may be NULL: the handler cancels none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_context_cancel_on_signal(context: *const gt_context) -> gt_status {
    guard(|| {
        let context = (!context.is_null()).then(|| unsafe { handle(context, "context") }).transpose()?;
        let target =
            context.map_or(std::ptr::null_mut(), |context| Box::into_raw(Box::new(context.cancel_handle())));
        let old = SIGNAL_TARGET.swap(target, SeqCst);
        // A handler that starts now sees the new target. One that is running may hold the old, which then stays.
        if !old.is_null() && RUNNING_HANDLERS.load(SeqCst) == 0 {
            drop(unsafe { Box::from_raw(old) });
        }
        Ok(())
    })
}

/// A function to pass to `signal` or `sigaction`, for hosts whose own code cannot run in a signal handler.
/// It cancels the context of gt_context_cancel_on_signal, on any thread and for any signal.
#[unsafe(no_mangle)]
pub extern "C" fn gt_signal_handler(signal_number: i32) {
    let _ = signal_number;
    RUNNING_HANDLERS.fetch_add(1, SeqCst);
    if let Some(target) = unsafe { SIGNAL_TARGET.load(SeqCst).as_ref() } {
        target.cancel();
    }
    RUNNING_HANDLERS.fetch_sub(1, SeqCst);
}
