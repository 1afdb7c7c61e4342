-- Turns Ctrl-C into a cancel. Macaulay2's own handler only sets a flag that the library never reads, and at a second
-- Ctrl-C it exits or jumps out of the call. So while the library computes, the signal goes to the library's handler.

interruptSignal = 2
sigaction = foreignFunction("sigaction", int, {int, voidstar, voidstar})
setSignalHandler = foreignFunction("signal", voidstar, {int, voidstar})
raiseSignal = foreignFunction("raise", int, int)
currentThread = foreignFunction("pthread_self", ulong, void)

interpreterThread = value currentThread()
onInterpreterThread = () -> value currentThread() == interpreterThread

-- Room for the C library's `struct sigaction`, whose insides we never read.
ownAction = (foreignArrayType(uint64, 64)) toList(64 : 0)
isWatching = false

libraryHandler = memoize(() -> address foreignSymbol(gtLibrary(), "gt_signal_handler", voidstar))

-- Gives `compute()`, a call into the library under `context`. Tasks on other threads leave the signal alone.
interruptibly = (context, compute) -> (
    if not onInterpreterThread() then return compute();
    gtContextCancelOnSignal context;
    if not isWatching then sigaction(interruptSignal, nullPointer, ownAction);
    isWatching = true;
    -- An alarm raises its error as the call returns, and must not leave the signal with the library.
    outcome := try (setSignalHandler(interruptSignal, libraryHandler()); compute()) else null;
    sigaction(interruptSignal, ownAction, nullPointer);
    isWatching = false;
    cancelled := int32 0;
    gtContextIsCancelled(context, address cancelled);
    if value cancelled != 0 then (
        -- A polytope keeps its context.
        gtContextResetCancel context;
        -- Macaulay2 now does what it always does, which in a script is to stop.
        raiseSignal interruptSignal;
        outcome = null);
    if outcome === null then error "interrupted" else outcome)
