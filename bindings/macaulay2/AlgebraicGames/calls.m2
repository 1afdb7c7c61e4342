-- Calls into the library: statuses become errors, and results become Macaulay2 values.
-- A `call` is a sequence of a raw function and its arguments, without `out`.

-- ForeignFunctions narrows integers and cuts strings without a word.
checkArgument = x -> (
    if instance(x, ZZ) and (x < 0 or x >= 2^64) then error("expected an integer from 0 to 2^64 - 1, not ", x);
    if instance(x, String) and member(0, ascii x) then error "expected a string without a NUL character";
    x)

-- A call that has one as its first argument computes, and can be interrupted. It holds the library's context, and
-- whether the arguments are proved.
Context = new Type of BasicList

-- That of the last computation, or null if that failed.
lastContext = null
noteContext = context -> if onInterpreterThread() then lastContext = context

-- Variables cross under names of our making, since Macaulay2's need not be valid there. Messages get theirs back.
aliasOf = new MutableHashTable
nameOfAlias = new MutableHashTable

-- A tower can have one name on several levels.
aliases = names -> (
    seen := new MutableHashTable;
    for name in names list (
        key := (name, seen#name = if seen#?name then seen#name + 1 else 0);
        if not aliasOf#?key then (
            alias := "m2v" | toString(#nameOfAlias);
            nameOfAlias#alias = name;
            aliasOf#key = alias);
        aliasOf#key))

withOwnNames = message -> concatenate for word in select("\\w+|\\W+", message) list
    if nameOfAlias#?word then nameOfAlias#word else word

perform = call -> (
    (f, arguments) := (first call, checkArgument \ drop(call, 1));
    computes := #arguments > 0 and instance(first arguments, Context);
    code := value if not computes then f arguments else (
        context := (first arguments)#0;
        noteContext null;
        interruptibly(context, () -> f prepend(context, drop(arguments, 1))));
    if code != gtOk then error(value gtStatusName code, ": ",
        (if code == gtParseError then identity else withOwnNames) value gtLastError());
    if computes then noteContext first arguments;)

-- The empty value `cell`, as the call has filled it.
filled = (cell, call) -> (perform append(sequence call, address cell); cell)

sizeFrom = call -> value filled(ulong 0, call)
int32From = call -> value filled(int32 0, call)
int64From = call -> value filled(int64 0, call)
uint64From = call -> value filled(uint64 0, call)
doubleFrom = call -> value filled(double 0., call)
booleanFrom = call -> int32From call != 0

stringFrom = call -> (
    pointer := filled(voidstar nullPointer, call);
    result := value charstar pointer;
    gtStringFree pointer;
    result)

-- The garbage collector frees the handle.
handleFrom = (release, call) -> (
    handle := filled(voidstar nullPointer, call);
    releaseWhenCollected(handle, release);
    handle)

-- For a part of an answer, which is cheap to ask for twice.
handleOrNull = (release, call) -> (
    out := voidstar nullPointer;
    if value (first call)(call#1, address out) != gtUndefined then (release out; handleFrom(release, call)))

newContext = () -> handleFrom(gtContextFree, gtContextNew)

arrayType = memoize((T, n) -> foreignArrayType(T, n))

-- An array of handles does not keep them alive: the caller must hold the list during the call.
arrayOf = (T, L) -> if #L == 0 then nullPointer else (arrayType(T, #L)) (checkArgument \ L)

-- The `count` values of type T that a call writes after its parameter `count`.
arrayFrom = (T, count, call) -> (
    if count == 0 then return {};
    buffer := (arrayType(T, count)) toList(count : 0);
    perform join(call, (count, buffer));
    value buffer)

parsingContext = memoize newContext

-- Reads the library's exact numbers, in nested lists too. Nothing but numbers is ever evaluated.
readNumbers = text -> (
    if match("[^-0-9/,{}]|--", text) then error("expected numbers from the library, not ", text);
    -- Parsing forgets a Ctrl-C, so the library takes it meanwhile.
    interruptibly(parsingContext(), () -> value text))

readNumberArrays = json -> readNumbers replace("\\[", "{", replace("\\]", "}", replace("[\"\\s]", "", json)))

rationalFrom = call -> promote(readNumbers stringFrom call, QQ)

flag = (o, key) -> (
    if not instance(o#key, Boolean) then error("expected ", toString key, " to be true or false");
    o#key)

-- Cuts a list into consecutive pieces of the given lengths.
pieces = (lengths, L) -> (
    start := 0;
    for n in lengths list (start = start + n; take(L, {start - n, start - 1})))

rowsOf = (count, L) -> pieces(toList(count : #L // max(count, 1)), L)
rowWidth = rows -> if #rows == 0 then 0 else #first rows
ofLength = (L, count, what) -> if #L == count then L else error("expected the ", what, " to have the length ", count)
flattened = (rows, columns) -> flatten apply(rows, row -> ofLength(row, columns, "rows"))
orNullPointer = handle -> if handle === null then nullPointer else handle

truthOrNull = n -> if n < 0 then null else n == 1
indexOrNull = n -> if n >= 0 then n
integerOrNull = n -> if n != -2^63 then n
countOrInfinity = n -> if n < 0 then infinity else n

limitOptions = {TimeLimit => infinity, MemoryLimit => 0, Threads => 0, Seed => 0, Proof => false, Verbose => false}

-- The context for the options of `limitOptions`.
contextFor = o -> (
    context := newContext();
    if all(limitOptions, default -> o#(first default) === last default) then return new Context from {context, true};
    for key in {MemoryLimit, Threads, Seed} do
        if not instance(o#key, ZZ) then error("expected ", toString key, " to be an integer");
    if o.TimeLimit =!= infinity and not member(class o.TimeLimit, {ZZ, QQ, RR}) then
        error "expected TimeLimit to be a number of seconds";
    if o.TimeLimit =!= infinity then perform(gtContextSetTimeLimit, context, numeric o.TimeLimit);
    perform(gtContextSetMemoryLimit, context, o.MemoryLimit);
    perform(gtContextSetThreads, context, o.Threads);
    perform(gtContextSetSeed, context, o.Seed);
    perform(gtContextSetProof, context, if flag(o, Proof) then 1 else 0);
    perform(gtContextSetVerbose, context, if flag(o, Verbose) then 1 else 0);
    new Context from {context, true})

-- The key under which an ideal or a Groebner basis from the library tells whether it is proved.
protect provedMark

isProbable = x -> if instance(x, Ideal) then x.cache.?provedMark and not x.cache.provedMark else not x#"proved"

-- The context for a call on these ideals or points.
contextAbout = (o, sources) -> new Context from {first contextFor o, not any(sources, isProbable)}

provedSoFar = context -> context#1 and booleanFrom(gtContextAllProved, context#0)

-- The entries by which an answer tells, and shows when it is printed, what it rests on.
proofEntries = isCertain -> prepend("proved" => isCertain,
    if isCertain then {} else {"warning" => "this rests on random primes; Proof => true proves it"})
