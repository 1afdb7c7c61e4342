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

readEquilibrium = (handle, isCertain) -> new NashEquilibrium from {
    counterpart => handle,
    "proved" => isCertain,
    "support" => apply(plainEquilibriumSupport handle, L -> positions(L, used -> used == 1)),
    "isolated" => plainEquilibriumIsIsolated handle,
    "approximation" => plainEquilibriumApprox handle,
    "enclosure" => pieces(plainEquilibriumFormat handle, plainEquilibriumEnclosure handle),
    "approximate payoffs" => plainEquilibriumApproxPayoffs handle}

exactCoordinates NashEquilibrium := o -> P -> (
    P = whole P;
    context := contextAbout(o, {P});
    for i to #P#"support" - 1 list for j to #P#"approximation"#i - 1 list
        readReal plainEquilibriumExactProbability(context, P.counterpart, i, j))

exactPayoffs = methodWithOptions(List, limitOptions)
exactPayoffs NashEquilibrium := o -> P -> (
    P = whole P;
    context := contextAbout(o, {P});
    apply(#P#"support", i -> readReal plainEquilibriumExactPayoff(context, P.counterpart, i)))

-- Printing never starts a computation.
shownStrategies = P -> (
    before := lastContext;
    shown := if plainEquilibriumIsKnownRational(P.counterpart) then exactCoordinates P else P#"approximation";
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

readContinuum = (handle, R, isCertain) -> (
    sample := readEquilibrium(plainContinuumPoint(handle), isCertain);
    known := continuumIdeal(plainContinuumEquations(handle), R, isCertain);
    prime := null;
    saturated := () -> if prime =!= null then prime else
        prime = continuumIdeal(plainContinuumIdeal(handle), R, isCertain);
    new NashContinuum from {
        "dim" => plainContinuumDim(handle),
        if plainContinuumIsSaturated(handle) then "ideal" => known else deferredIdeal => saturated,
        "equations" => known,
        "proved" => isCertain,
        "point" => sample,
        "support" => sample#"support"})

net NashContinuum := C -> net hashTable select(pairs whole C, entry -> entry#0 =!= deferredIdeal and
    (entry#0 =!= "equations" or not (whole C)#?"ideal"))

orbitLists = numbers -> (
    members := partition(i -> numbers#i, toList(0 ..< #numbers));
    apply(#members, orbit -> members#orbit))

readEquilibria = (answer, R, seconds) -> (
    isCertain := plainEquilibriaIsProved(answer);
    (found, left) := readInTime(NashEquilibrium, plainEquilibriaPointCount(answer),
        i -> readEquilibrium(plainEquilibriaPoint(answer, i), isCertain), seconds);
    families := first readInTime(NashContinuum, plainEquilibriaContinuumCount(answer),
        i -> readContinuum(plainEquilibriaContinuum(answer, i), R, isCertain), left);
    isWhole := plainEquilibriaIsComplete(answer);
    hashTable join(proofEntries isCertain, {
        "complete" => isWhole,
        "finite" => plainEquilibriaIsFinite(answer),
        "points" => found,
        "continua" => families},
        if plainEquilibriaMissingPartsLen answer == 0 then {} else {"missing parts" => plainEquilibriaMissingParts answer},
        if not isWhole then {} else {
            "orbits" => orbitLists plainEquilibriaPointOrbits answer,
            "continuum orbits" => orbitLists plainEquilibriaContinuumOrbits answer},
        if not isWhole or number(plainEquilibriumFormat plainEquilibriaPoint(answer, 0), d -> d > 1) > 2 then {} else {
            "Nash subsets" => plainEquilibriaNashSubsets answer,
            "components" => plainEquilibriaComponents answer}))

equilibriaBy = (operation, o, R, X) -> (
    checkNashRing(R, X);
    search := elapsedTiming operation(contextFor o, engineGame X);
    readEquilibria(search#1, R, if o.TimeLimit > 0 then o.TimeLimit - search#0 else infinity))

nashEquilibria = methodWithOptions(HashTable, limitOptions)
nashEquilibria List := o -> X -> nashEquilibria(quietNashRing X, X, o)
nashEquilibria(Ring, List) := o -> (R, X) -> equilibriaBy(plainNashEquilibria, o, R, X)

symmetricNashEquilibria = methodWithOptions(HashTable, limitOptions)
symmetricNashEquilibria List := o -> X -> symmetricNashEquilibria(quietNashRing X, X, o)
symmetricNashEquilibria(Ring, List) := o -> (R, X) -> equilibriaBy(plainSymmetricNashEquilibria, o, R, X)

mergeEquilibria = methodWithOptions(HashTable, limitOptions)
mergeEquilibria(List, List) := o -> (X, texts) ->
    equilibriaBy((context, game) -> plainMergeEquilibria(context, game, texts), o, quietNashRing X, X)

streamEquilibria = methodWithOptions(Iterator, limitOptions)
streamEquilibria List := o -> X -> (
    R := quietNashRing X;
    streamOf(plainFirstEquilibria(contextFor o, engineGame X),
        batch -> (found := readEquilibria(plainEquilibriumBatchEquilibria batch, R, infinity); found#"points" | found#"continua"),
        plainEquilibriumBatchIsLast, batch -> plainEquilibriumBatchNext(contextFor o, batch)))

findNashEquilibrium = methodWithOptions(NashEquilibrium, limitOptions)
findNashEquilibrium List := o -> X -> (
    context := contextFor o;
    found := plainFindNashEquilibrium(context, engineGame X);
    readEquilibrium(found, provedSoFar context))

pureNashEquilibria = methodWithOptions(List, limitOptions)
pureNashEquilibria List := o -> X -> plainPureNashEquilibria(contextFor o, engineGame X)

totallyMixedEquilibria = methodWithOptions(HashTable, limitOptions)
totallyMixedEquilibria List := o -> X -> totallyMixedEquilibria(quietNashRing X, X, o)
totallyMixedEquilibria(Ring, List) := o -> (R, X) -> (
    checkNashRing(R, X);
    context := contextFor o;
    answer := plainTotallyMixedEquilibria(context, engineGame X);
    isCertain := plainTotallyMixedIsProved(answer);
    continua := apply(plainTotallyMixedContinuumCount(answer), i -> (
        I := continuumIdeal(plainTotallyMixedContinuumIdeal(answer, i), R, isCertain);
        new NashContinuum from {
            "dim" => plainIdealDim(context, I.cache.counterpart),
            "proved" => isCertain and provedSoFar context,
            "support" => apply(format first X, d -> toList(0 ..< d)),
            "ideal" => I,
            "equations" => I,
            "point" => readRealPoint(context, plainTotallyMixedContinuumPoint(answer, i), R)}));
    hashTable join(proofEntries(isCertain and provedSoFar context), {
        "finite" => #continua == 0,
        "points" => readRealPoints(context, plainTotallyMixedPoints(answer), R),
        "continua" => continua}))

totallyMixedByParameter = methodWithOptions(HashTable, limitOptions)
totallyMixedByParameter List := o -> X -> (
    counts := plainTotallyMixedByParameter(contextFor o, engineGame X);
    breaks := plainParametricCountValues counts;
    hashTable join(proofEntries plainParametricCountIsProved(counts), {
        "values" => readReal \ breaks,
        "at values" => apply(breaks, a -> plainParametricCountAt(counts, a)),
        "on intervals" => plainParametricCountOnIntervals counts}))
