-- Ideals across the boundary, and the library's operations on them.

-- The key under which an ideal or a polyhedron keeps its counterpart in the library.
protect counterpart

rowMatrix = (R, L) -> if #L == 0 then map(R^1, R^0, 0) else matrix(R, {L})

marked = (I, isCertain) -> (I.cache.provedMark = isCertain; I)

-- An ideal whose generators were only written down.
idealOf = (R, L) -> marked(ideal rowMatrix(R, L), true)

-- I as an ideal of the library's ring `handle`.
engineIdealIn = (handle, I) -> (
    names := plainRingVariableNames handle;
    plainIdealParse(handle, concatenate("{", demark(",", apply(I_*, f -> polynomialText(f, names))), "}")))

engineIdeal = I -> (
    if not I.cache.?counterpart then I.cache.counterpart = engineIdealIn(engineRing ring I, I);
    I.cache.counterpart)

-- Whether R has the library's grading and monomial order, so that its Groebner bases hold in R.
hasEngineOrder = R -> instance(R, PolynomialRing) and coefficientRing R === groundRing R and (
    blocks := select(toList (options monoid R).MonomialOrder, b -> not member(first b, {MonomialSize, Position}));
    blocks === {GRevLex => toList(numgens R : 1)} and all(degrees R, d -> d === {1}))

-- The reduced basis of an ideal, and the generators that `mingens` should give.
basisAndGenerators = (context, handle, R) -> (
    engineBasis := plainIdealGroebnerBasis(context, handle);
    G := rowMatrix(R, readGenerators(engineBasis, R, towerVariables R));
    if not isHomogeneous G then return (G, G);
    minimal := plainIdealMinimalGenerators(context, engineBasis);
    (G, rowMatrix(R, readGenerators(minimal, R, towerVariables R))))

-- Makes G the Groebner basis that Macaulay2 finds for I. A probable one replaces none, and what Macaulay2 has derived from
-- a probable one goes when a proved one comes.
declareBasis = (context, I, G, minimal) -> (
    declared := forceGB(G, MinimalMatrix => minimal);
    declared.provedMark = provedSoFar context;
    known := (gens I).cache;
    if declared.provedMark and any(values known, x -> instance(x, GroebnerBasis) and x.?provedMark and not x.provedMark)
    then for T in {known, I.cache} do for key in keys T do if not member(key, {counterpart, provedMark}) then remove(T, key);
    for key in keys G.cache do
        if G.cache#key === declared and (declared.provedMark or not known#?key) then known#key = declared;
    declared)

-- A computed ideal of R. Where the library's Groebner basis is none in R, it still gives canonical generators.
readIdeal = (context, handle, R) -> (
    local I;
    if hasEngineOrder R and not isFunctionField groundRing R then (
        (G, minimal) := basisAndGenerators(context, handle, R);
        I = ideal minimal;
        declareBasis(context, I, G, minimal))
    else I = idealOf(R, readGenerators(plainIdealGroebnerBasis(context, handle), R, towerVariables R));
    I.cache.counterpart = handle;
    marked(I, provedSoFar context and plainIdealIsProved(handle)))

fastGB = methodWithOptions(GroebnerBasis, limitOptions)
fastGB Ideal := o -> I -> (
    handle := engineIdeal I;
    if not hasEngineOrder ring I then
        error "expected a polynomial ring over a field, with the default degrees and monomial order";
    context := contextAbout(o, {I});
    declareBasis join((context, I), basisAndGenerators(context, handle, ring I)))

fastDim = methodWithOptions(ZZ, limitOptions)
fastDim Ideal := o -> I -> plainIdealDim(contextAbout(o, {I}), engineIdeal I)

fastCodim = methodWithOptions(ZZ, limitOptions)
fastCodim Ideal := o -> I -> (
    if fastDim(I, o) < 0 then infinity else plainIdealCodim(contextAbout(o, {I}), engineIdeal I))

fastDegree = methodWithOptions(ZZ, limitOptions)
fastDegree Ideal := o -> I -> (
    if any(drop(towerVariables ring I, -#towerVariables groundRing ring I), x -> select(degree x, d -> d != 0) != {1}) then
        error "expected a ring whose variables have degree 1";
    plainIdealDegree(contextAbout(o, {I}), engineIdeal I))

fastIsPrime = methodWithOptions(Boolean, limitOptions)
fastIsPrime Ideal := o -> I -> plainIdealIsPrime(contextAbout(o, {I}), engineIdeal I)

fastRadical = methodWithOptions(Ideal, limitOptions)
fastRadical Ideal := o -> I -> (
    context := contextAbout(o, {I});
    readIdeal(context, plainIdealRadical(context, engineIdeal I), ring I))

fastSaturate = methodWithOptions(Ideal, limitOptions)
fastSaturate(Ideal, RingElement) := o -> (I, f) -> fastSaturate(I, ideal f, o)
fastSaturate(Ideal, Ideal) := o -> (I, J) -> (
    if ring I =!= ring J then error "expected ideals of the same ring";
    context := contextAbout(o, {I, J});
    divisor := engineIdealIn(plainIdealRing(engineIdeal I), J);
    readIdeal(context, plainIdealSaturation(context, engineIdeal I, divisor), ring I))

decompositionBy = operation -> o -> I -> (
    context := contextAbout(o, {I});
    apply(operation(context, engineIdeal I), part -> readIdeal(context, part, ring I)))

fastDecompose = methodWithOptions(List, limitOptions)
fastDecompose Ideal := decompositionBy plainIdealDecompose

fastPrimaryDecomposition = methodWithOptions(List, limitOptions)
fastPrimaryDecomposition Ideal := decompositionBy plainIdealPrimaryDecomposition

fastAssociatedPrimes = methodWithOptions(List, limitOptions)
fastAssociatedPrimes Ideal := decompositionBy plainIdealAssociatedPrimes
