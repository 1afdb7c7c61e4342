# Turns Ctrl-C into a cancel. Julia acts on SIGINT only once a `ccall` has returned, or else by jumping
# out of it, which the library would not survive. So while the main thread computes, the signal goes
# to the library's handler. One written in Julia could compile, allocate or start on a foreign thread.

const SIGINT = Cint(2)
const SIG_UNBLOCK = Cint(Sys.islinux() ? 1 : 2)
const SIG_SETMASK = SIG_UNBLOCK + Cint(1)

# Room for the C library's `struct sigaction` and `sigset_t`, whose insides we never read.
const JULIAS_ACTION, JULIAS_MASK, ONLY_SIGINT = (zeros(UInt64, 64) for _ in 1:3)

takes_interrupts() = Sys.isunix() && Threads.threadid() == 1

function start_watching(context::Ptr{gt_context})
    takes_interrupts() || return
    handler = address(gt_signal_handler_address, :gt_signal_handler)
    gt_context_cancel_on_signal(context)
    ccall(:sigaction, Cint, (Cint, Ptr{Cvoid}, Ptr{Cvoid}), SIGINT, C_NULL, JULIAS_ACTION)
    ccall(:signal, Ptr{Cvoid}, (Cint, Ptr{Cvoid}), SIGINT, handler)
    ccall(:sigaddset, Cint, (Ptr{Cvoid}, Cint), ONLY_SIGINT, SIGINT)
    ccall(:pthread_sigmask, Cint, (Cint, Ptr{Cvoid}, Ptr{Cvoid}), SIG_UNBLOCK, ONLY_SIGINT, JULIAS_MASK)
    return
end

"Gives the signal back to Julia."
function stop_watching()
    takes_interrupts() || return
    ccall(:pthread_sigmask, Cint, (Cint, Ptr{Cvoid}, Ptr{Cvoid}), SIG_SETMASK, JULIAS_MASK, C_NULL)
    ccall(:sigaction, Cint, (Cint, Ptr{Cvoid}, Ptr{Cvoid}), SIGINT, JULIAS_ACTION, C_NULL)
    return
end

"A Ctrl-C that cancelled a call, and that Julia has yet to see."
struct TakenSignal end

"Sends the signal again, so that Julia does what it always does: a script ends, and a session throws."
function pass_signal_on()
    ccall(:kill, Cint, (Cint, Cint), getpid(), SIGINT)
    # It comes by way of another thread. Yielding meanwhile would let it hit another task.
    for _ in 1:5000
        Libc.systemsleep(0.001)
        GC.safepoint()
    end
    # The caller has put off interrupts, with `disable_sigint`.
    throw(GameTheoryError(:cancelled, "the call was cancelled by Ctrl-C"))
end
