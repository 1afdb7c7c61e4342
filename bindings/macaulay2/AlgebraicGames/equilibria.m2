-- The Nash equilibria themselves: all of them, the totally mixed ones, and their number along a parameter.

NashEquilibrium = new Type of HashTable
NashEquilibrium.synonym = "Nash equilibrium"

-- The library gives -1 for what a time limit left undecided.
truthOrNull = n -> if n < 0 then null else n == 1

readEquilibrium = (handle, D) -> (
    byPlayer := (T, operation) -> pieces(D, arrayFrom(T, sum D, (operation, handle)));
    new NashEquilibrium from {
        counterpart => handle,
        "support" => apply(byPlayer(int32, gtEquilibriumSupport), L -> positions(L, used -> used == 1)),
        "isolated" => truthOrNull int32From(gtEquilibriumIsIsolated, handle),
        "approximation" => byPlayer(double, gtEquilibriumApprox),
        "enclosure" => pieces(D, pack(2, arrayFrom(double, 2 * sum D, (gtEquilibriumEnclosure, handle)))),
        "approximate payoffs" => arrayFrom(double, #D, (gtEquilibriumApproxPayoffs, handle))})

exactCoordinates NashEquilibrium := o -> P -> (
    context := contextFor o;
    for i to #P#"support" - 1 list for j to #P#"approximation"#i - 1 list
        readReal realFrom(gtEquilibriumExactProbability, context, P.counterpart, i, j))

exactPayoffs = method(TypicalValue => List, Options => limitOptions)
exactPayoffs NashEquilibrium := o -> P -> (
    context := contextFor o;
    apply(#P#"support", i -> readReal realFrom(gtEquilibriumExactPayoff, context, P.counterpart, i)))

-- Printing never starts a computation.
shownStrategies = P ->
    if booleanFrom(gtEquilibriumIsKnownRational, P.counterpart) then exactCoordinates P else P#"approximation"
net NashEquilibrium := P -> net shownStrategies P
toString NashEquilibrium := P -> toString shownStrategies P

-- A Nash ring that leaves the user's variables as they are.
quietNashRing = X -> QQ(monoid [indexedVariables("p", strategyPairs gameFormat X)])

checkNashRing = (R, X) -> (
    if not instance(R, PolynomialRing) or coefficientRing R =!= QQ or
        apply(strategyPairs gameFormat X, variableFinder R) =!= gens R
    then error "expected a ring over QQ with the variables of nashEquilibriumRing, in their order")

continuumIdeal = (handle, R) -> (
    I := idealOf(R, readGenerators(handle, R, gens R));
    I.cache.counterpart = handle;
    I)

readContinuum = (handle, R, D) -> (
    sample := readEquilibrium(equilibriumFrom(gtContinuumPoint, handle), D);
    hashTable {
        "dim" => sizeFrom(gtContinuumDim, handle),
        "ideal" => continuumIdeal(idealFrom(gtContinuumIdeal, handle), R),
        "point" => sample,
        "support" => sample#"support"})

indexLists = (answer, count, size, fill) ->
    apply(sizeFrom(count, answer), i -> arrayFrom(ulong, sizeFrom(size, answer, i), (fill, answer, i)))

nashEquilibria = method(TypicalValue => HashTable, Options => limitOptions)
nashEquilibria List := o -> X -> nashEquilibria(quietNashRing X, X, o)
nashEquilibria(Ring, List) := o -> (R, X) -> (
    checkNashRing(R, X);
    D := format first X;
    answer := equilibriaFrom(gtNashEquilibria, contextFor o, engineGame X);
    isWhole := booleanFrom(gtEquilibriaIsComplete, answer);
    hashTable join({
        "complete" => isWhole,
        "finite" => truthOrNull int32From(gtEquilibriaIsFinite, answer),
        "points" => apply(sizeFrom(gtEquilibriaPointCount, answer), i ->
            readEquilibrium(equilibriumFrom(gtEquilibriaPoint, answer, i), D)),
        "continua" => apply(sizeFrom(gtEquilibriaContinuumCount, answer), i ->
            readContinuum(continuumFrom(gtEquilibriaContinuum, answer, i), R, D))},
        if not isWhole or number(D, d -> d > 1) > 2 then {} else {
            "Nash subsets" => indexLists(answer,
                gtEquilibriaNashSubsetCount, gtEquilibriaNashSubsetLen, gtEquilibriaNashSubset),
            "components" => indexLists(answer,
                gtEquilibriaComponentCount, gtEquilibriaComponentLen, gtEquilibriaComponent)}))

pureNashEquilibria = method(TypicalValue => List, Options => limitOptions)
pureNashEquilibria List := o -> X -> readRows matrixFrom(gtPureNashEquilibria, contextFor o, engineGame X)

totallyMixedEquilibria = method(TypicalValue => HashTable, Options => limitOptions)
totallyMixedEquilibria List := o -> X -> totallyMixedEquilibria(quietNashRing X, X, o)
totallyMixedEquilibria(Ring, List) := o -> (R, X) -> (
    checkNashRing(R, X);
    context := contextFor o;
    answer := totallyMixedFrom(gtTotallyMixedEquilibria, context, engineGame X);
    continua := apply(sizeFrom(gtTotallyMixedContinuumCount, answer), i -> (
        I := continuumIdeal(idealFrom(gtTotallyMixedContinuumIdeal, answer, i), R);
        hashTable {
            "dim" => fastDim(I, o),
            "ideal" => I,
            "point" => readRealPoint(context, realPointFrom(gtTotallyMixedContinuumPoint, answer, i), R)}));
    hashTable {
        "finite" => #continua == 0,
        "points" => readRealPoints(context, realPointListFrom(gtTotallyMixedPoints, answer), R),
        "continua" => continua})

countFrom = call -> (n := int64From call; if n < 0 then infinity else n)

totallyMixedByParameter = method(TypicalValue => HashTable, Options => limitOptions)
totallyMixedByParameter List := o -> X -> (
    counts := parametricCountFrom(gtTotallyMixedByParameter, contextFor o, engineGame X);
    breaks := apply(sizeFrom(gtParametricCountLen, counts), i -> realFrom(gtParametricCountValue, counts, i));
    hashTable {
        "values" => readReal \ breaks,
        "at values" => apply(breaks, a -> countFrom(gtParametricCountAt, counts, a)),
        "on intervals" => apply(#breaks + 1, i -> countFrom(gtParametricCountOnInterval, counts, i))})
