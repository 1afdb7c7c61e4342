-- The Nash equilibria themselves: all of them, one, the totally mixed ones, and their number along a parameter.

-- A search can find points far faster than Macaulay2 can copy them. So once the time limit has run out, the rest stay in
-- the library: such a table has only the function that makes the whole one, and `_` calls that on first use.
protect deferred
-- The same for a prime of high degree, which the search did not need.
protect deferredIdeal

NashEquilibrium = new Type of HashTable
NashEquilibrium.synonym = "Nash equilibrium"

NashContinuum = new Type of HashTable
NashContinuum.synonym = "continuum of Nash equilibria"

whole = P -> if P.?deferred then P.deferred() else P

NashEquilibrium _ String := NashContinuum _ String := (P, key) -> (
    P = whole P;
    if key === "ideal" and P.?deferredIdeal then P.deferredIdeal() else P#key)

-- So many are copied however late it is, which takes about a tenth of a second.
alwaysCopied = 100

-- The values of `read` below `count`, as tables of type T, and the seconds that are left.
readInTime = (T, count, read, seconds) -> (
    items := apply(count, i -> (
        if i >= alwaysCopied and seconds <= 0 then (
            copied := null;
            new T from {deferred => () -> if copied === null then copied = read i else copied})
        else (
            timed := elapsedTiming read i;
            seconds = seconds - timed#0;
            timed#1)));
    (items, seconds))

-- The library gives -1 for what a time limit left undecided.
truthOrNull = n -> if n < 0 then null else n == 1

readEquilibrium = (handle, D, isCertain) -> (
    byPlayer := (T, operation) -> pieces(D, arrayFrom(T, sum D, (operation, handle)));
    new NashEquilibrium from {
        counterpart => handle,
        "proved" => isCertain,
        "support" => apply(byPlayer(int32, gtEquilibriumSupport), L -> positions(L, used -> used == 1)),
        "isolated" => truthOrNull int32From(gtEquilibriumIsIsolated, handle),
        "approximation" => byPlayer(double, gtEquilibriumApprox),
        "enclosure" => pieces(D, pack(2, arrayFrom(double, 2 * sum D, (gtEquilibriumEnclosure, handle)))),
        "approximate payoffs" => arrayFrom(double, #D, (gtEquilibriumApproxPayoffs, handle))})

exactCoordinates NashEquilibrium := o -> P -> (
    P = whole P;
    context := contextAbout(o, {P});
    for i to #P#"support" - 1 list for j to #P#"approximation"#i - 1 list
        readReal realFrom(gtEquilibriumExactProbability, context, P.counterpart, i, j))

exactPayoffs = methodWithOptions(List, limitOptions)
exactPayoffs NashEquilibrium := o -> P -> (
    P = whole P;
    context := contextAbout(o, {P});
    apply(#P#"support", i -> readReal realFrom(gtEquilibriumExactPayoff, context, P.counterpart, i)))

-- Printing never starts a computation.
shownStrategies = P -> (
    before := lastContext;
    shown := if booleanFrom(gtEquilibriumIsKnownRational, P.counterpart) then exactCoordinates P else P#"approximation";
    noteContext before;
    shown)
net NashEquilibrium := P -> net shownStrategies whole P
toString NashEquilibrium := P -> toString shownStrategies whole P

-- A Nash ring that leaves the user's variables as they are.
quietNashRing = X -> QQ(monoid [indexedVariables("p", strategyPairs gameFormat X)])

checkNashRing = (R, X) -> (
    if not instance(R, PolynomialRing) or coefficientRing R =!= QQ or
        apply(strategyPairs gameFormat X, variableFinder R) =!= gens R
    then error "expected a ring over QQ with the variables of nashEquilibriumRing, in their order")

continuumIdeal = (handle, R, isCertain) -> (
    I := marked(idealOf(R, readGenerators(handle, R, gens R)), isCertain);
    I.cache.counterpart = handle;
    I)

readContinuum = (handle, R, D, isCertain) -> (
    sample := readEquilibrium(equilibriumFrom(gtContinuumPoint, handle), D, isCertain);
    known := continuumIdeal(idealFrom(gtContinuumEquations, handle), R, isCertain);
    prime := null;
    saturated := () -> if prime =!= null then prime else
        prime = continuumIdeal(idealFrom(gtContinuumIdeal, handle), R, isCertain);
    new NashContinuum from {
        "dim" => sizeFrom(gtContinuumDim, handle),
        if booleanFrom(gtContinuumIsSaturated, handle) then "ideal" => known else deferredIdeal => saturated,
        "equations" => known,
        "proved" => isCertain,
        "point" => sample,
        "support" => sample#"support"})

net NashContinuum := C -> net hashTable select(pairs whole C, entry -> entry#0 =!= deferredIdeal and
    (entry#0 =!= "equations" or not (whole C)#?"ideal"))

indexLists = (answer, count, size, fill) ->
    apply(sizeFrom(count, answer), i -> arrayFrom(ulong, sizeFrom(size, answer, i), (fill, answer, i)))

orbitLists = (answer, count, fill) -> (
    numbers := arrayFrom(ulong, count, (fill, answer));
    members := partition(i -> numbers#i, toList(0 ..< count));
    apply(#members, orbit -> members#orbit))

equilibriaBy = (operation, o, R, X) -> (
    checkNashRing(R, X);
    D := format first X;
    search := elapsedTiming equilibriaFrom(operation, contextFor o, engineGame X);
    (answer, seconds) := (search#1, if o.TimeLimit > 0 then o.TimeLimit - search#0 else infinity);
    isCertain := booleanFrom(gtEquilibriaIsProved, answer);
    (found, left) := readInTime(NashEquilibrium, sizeFrom(gtEquilibriaPointCount, answer),
        i -> readEquilibrium(equilibriumFrom(gtEquilibriaPoint, answer, i), D, isCertain), seconds);
    families := first readInTime(NashContinuum, sizeFrom(gtEquilibriaContinuumCount, answer),
        i -> readContinuum(continuumFrom(gtEquilibriaContinuum, answer, i), R, D, isCertain), left);
    isWhole := booleanFrom(gtEquilibriaIsComplete, answer);
    hashTable join(proofEntries isCertain, {
        "complete" => isWhole,
        "finite" => truthOrNull int32From(gtEquilibriaIsFinite, answer),
        "points" => found,
        "continua" => families},
        if not isWhole then {} else {
            "orbits" => orbitLists(answer, #found, gtEquilibriaPointOrbits),
            "continuum orbits" => orbitLists(answer, #families, gtEquilibriaContinuumOrbits)},
        if not isWhole or number(D, d -> d > 1) > 2 then {} else {
            "Nash subsets" => indexLists(answer,
                gtEquilibriaNashSubsetCount, gtEquilibriaNashSubsetLen, gtEquilibriaNashSubset),
            "components" => indexLists(answer,
                gtEquilibriaComponentCount, gtEquilibriaComponentLen, gtEquilibriaComponent)}))

nashEquilibria = methodWithOptions(HashTable, limitOptions)
nashEquilibria List := o -> X -> nashEquilibria(quietNashRing X, X, o)
nashEquilibria(Ring, List) := o -> (R, X) -> equilibriaBy(gtNashEquilibria, o, R, X)

symmetricNashEquilibria = methodWithOptions(HashTable, limitOptions)
symmetricNashEquilibria List := o -> X -> symmetricNashEquilibria(quietNashRing X, X, o)
symmetricNashEquilibria(Ring, List) := o -> (R, X) -> equilibriaBy(gtSymmetricNashEquilibria, o, R, X)

findNashEquilibrium = methodWithOptions(NashEquilibrium, limitOptions)
findNashEquilibrium List := o -> X -> (
    context := contextFor o;
    found := equilibriumFrom(gtFindNashEquilibrium, context, engineGame X);
    readEquilibrium(found, format first X, provedSoFar context))

pureNashEquilibria = methodWithOptions(List, limitOptions)
pureNashEquilibria List := o -> X -> readRows matrixFrom(gtPureNashEquilibria, contextFor o, engineGame X)

totallyMixedEquilibria = methodWithOptions(HashTable, limitOptions)
totallyMixedEquilibria List := o -> X -> totallyMixedEquilibria(quietNashRing X, X, o)
totallyMixedEquilibria(Ring, List) := o -> (R, X) -> (
    checkNashRing(R, X);
    context := contextFor o;
    answer := totallyMixedFrom(gtTotallyMixedEquilibria, context, engineGame X);
    isCertain := booleanFrom(gtTotallyMixedIsProved, answer);
    continua := apply(sizeFrom(gtTotallyMixedContinuumCount, answer), i -> (
        I := continuumIdeal(idealFrom(gtTotallyMixedContinuumIdeal, answer, i), R, isCertain);
        new NashContinuum from {
            "dim" => int64From(gtIdealDim, context, I.cache.counterpart),
            "proved" => isCertain and provedSoFar context,
            "support" => apply(format first X, d -> toList(0 ..< d)),
            "ideal" => I,
            "equations" => I,
            "point" => readRealPoint(context, realPointFrom(gtTotallyMixedContinuumPoint, answer, i), R)}));
    hashTable join(proofEntries(isCertain and provedSoFar context), {
        "finite" => #continua == 0,
        "points" => readRealPoints(context, realPointListFrom(gtTotallyMixedPoints, answer), R),
        "continua" => continua}))

countFrom = call -> (n := int64From call; if n < 0 then infinity else n)

totallyMixedByParameter = methodWithOptions(HashTable, limitOptions)
totallyMixedByParameter List := o -> X -> (
    counts := parametricCountFrom(gtTotallyMixedByParameter, contextFor o, engineGame X);
    breaks := apply(sizeFrom(gtParametricCountLen, counts), i -> realFrom(gtParametricCountValue, counts, i));
    hashTable join(proofEntries booleanFrom(gtParametricCountIsProved, counts), {
        "values" => readReal \ breaks,
        "at values" => apply(breaks, a -> countFrom(gtParametricCountAt, counts, a)),
        "on intervals" => apply(#breaks + 1, i -> countFrom(gtParametricCountOnInterval, counts, i))}))
