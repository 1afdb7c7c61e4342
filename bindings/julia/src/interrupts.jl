# Turns Ctrl-C into a cancel. Julia acts on SIGINT only once a `ccall` has returned, or else by jumping
# out of it, which the library would not survive. So while the main thread computes, it takes the
# signal itself. No other Julia code runs on it in that time.

const SIGINT = Cint(2)
const SIG_UNBLOCK = Cint(Sys.islinux() ? 1 : 2)
const SIG_SETMASK = SIG_UNBLOCK + Cint(1)

const WATCHED_CONTEXT = Ref(Ptr{gt_context}(C_NULL))
const INTERRUPTED = Ref(false)
# Room for the C library's `struct sigaction` and `sigset_t`, whose insides we never read.
const JULIAS_ACTION, JULIAS_MASK, ONLY_SIGINT = (zeros(UInt64, 64) for _ in 1:3)

# A signal handler: it must not allocate.
function on_interrupt(::Cint)
    INTERRUPTED[] = true
    ccall(gt_context_cancel_address[], Int32, (Ptr{gt_context},), WATCHED_CONTEXT[])
    return nothing
end

takes_interrupts() = Sys.isunix() && Threads.threadid() == 1

function start_watching(context::Ptr{gt_context})
    takes_interrupts() || return
    address(gt_context_cancel_address, :gt_context_cancel)
    WATCHED_CONTEXT[], INTERRUPTED[] = context, false
    ccall(:sigaction, Cint, (Cint, Ptr{Cvoid}, Ptr{Cvoid}), SIGINT, C_NULL, JULIAS_ACTION)
    ccall(:signal, Ptr{Cvoid}, (Cint, Ptr{Cvoid}), SIGINT, @cfunction(on_interrupt, Cvoid, (Cint,)))
    ccall(:sigaddset, Cint, (Ptr{Cvoid}, Cint), ONLY_SIGINT, SIGINT)
    ccall(:pthread_sigmask, Cint, (Cint, Ptr{Cvoid}, Ptr{Cvoid}), SIG_UNBLOCK, ONLY_SIGINT, JULIAS_MASK)
    return
end

"Gives the signal back to Julia, and tells whether it came."
function stop_watching()
    takes_interrupts() || return false
    ccall(:pthread_sigmask, Cint, (Cint, Ptr{Cvoid}, Ptr{Cvoid}), SIG_SETMASK, JULIAS_MASK, C_NULL)
    ccall(:sigaction, Cint, (Cint, Ptr{Cvoid}, Ptr{Cvoid}), SIGINT, JULIAS_ACTION, C_NULL)
    return INTERRUPTED[]
end
