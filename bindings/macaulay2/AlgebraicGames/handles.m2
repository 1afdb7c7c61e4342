-- Frees the library's objects once Macaulay2 has collected their handles.
-- A finalizer would do that, but it swallows a Ctrl-C that comes during the collection before it. So the collector only
-- clears a mark for each dead handle, and we look at the marks when we next make one.

collector = try hashTable {
    "base" => foreignFunction("GC_base", voidstar, voidstar),
    "link" => foreignFunction("GC_general_register_disappearing_link", int, {voidstar, voidstar}),
    "runs" => foreignFunction("GC_get_gc_no", ulong, void)} else null

-- For each handle that is not yet freed: its mark, a copy of its pointer, and the function that frees it.
watched = new MutableHashTable
handlesMade = 0
nextSweep = 0
sweptRun = 0

sweep = () -> (
    collections := value collector#"runs"();
    if collections == sweptRun then return;
    for key in keys watched do (
        (mark, pointer, release) := watched#key;
        -- In this order an interrupt cannot lead to a second release.
        if value mark == 0 then (remove(watched, key); release pointer));
    -- Many live handles make sweeps rare, so that each new one costs little.
    (sweptRun, nextSweep) = (collections, handlesMade + #watched // 8))

releaseWhenCollected = (handle, release) -> (
    if collector === null or not onInterpreterThread() then return registerFinalizer(handle, release);
    if handlesMade >= nextSweep then sweep();
    mark := ulong 1;
    collector#"link"(address mark, collector#"base" address handle);
    handlesMade = handlesMade + 1;
    watched#handlesMade = (mark, value handle, release))

-- An iterator over the items of one batch after another.
streamOf = (batch, itemsOf, isLast, following) -> (
    (items, done) := (itemsOf batch, 0);
    Iterator(() -> (
        while done == #items and not isLast batch do (batch = following batch; (items, done) = (itemsOf batch, 0));
        if done == #items then StopIteration else items#((done = done + 1) - 1))))
