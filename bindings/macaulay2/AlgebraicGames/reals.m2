-- Real algebraic numbers, and the real points of ideals. A number that is rational is an element of QQ.

RealAlgebraicNumber = new Type of HashTable
RealAlgebraicNumber.synonym = "real algebraic number"

readReal = handle -> (
    if sizeFrom(gtRealDegree, handle) == 1 then rationalFrom(gtRealToString, handle)
    else new RealAlgebraicNumber from {counterpart => handle})

engineReal = a -> if instance(a, RealAlgebraicNumber) then a.counterpart else realFrom(gtRealParse, toString a)

toString RealAlgebraicNumber := net RealAlgebraicNumber := a -> stringFrom(gtRealToString, a.counterpart)
degree RealAlgebraicNumber := a -> sizeFrom(gtRealDegree, a.counterpart)

compareReals = (a, b) -> int32From(gtRealCompare, engineReal a, engineReal b) ? 0

for T in {RealAlgebraicNumber, QQ, ZZ} do (
    T ? RealAlgebraicNumber := RealAlgebraicNumber ? T := compareReals;
    T == RealAlgebraicNumber := RealAlgebraicNumber == T := (a, b) -> compareReals(a, b) === symbol ==)

numeric RealAlgebraicNumber := a -> numeric(defaultPrecision, a)
numeric(ZZ, RealAlgebraicNumber) := (bits, a) -> (
    (context, width) := (contextFor hashTable limitOptions, bits + 8);
    while true do (
        ends := apply(first rationalRowsFrom(gtRealEnclosure, context, a.counterpart, width), x -> toRR(bits, x));
        if ends#0 === ends#1 then return ends#0;
        width = 2 * width))

decimalExpansion = methodWithOptions(String, limitOptions)
definingPolynomial = method(TypicalValue => RingElement)
isolatingInterval = method(TypicalValue => List)

decimalExpansion(QQ, ZZ) :=
decimalExpansion(RealAlgebraicNumber, ZZ) := o -> (a, places) ->
    stringFrom(gtRealToDecimal, contextFor o, engineReal a, places)

definingPolynomial(QQ, RingElement) :=
definingPolynomial(RealAlgebraicNumber, RingElement) := (a, x) -> (
    line := ringFrom(gtRingParse, "QQ[x]");
    f := polynomialFrom(gtPolynomialParse, line, stringFrom(gtRealMinimalPolynomial, engineReal a));
    (polynomialReader(line, ring x, {x})) f)

isolatingInterval QQ :=
isolatingInterval RealAlgebraicNumber := a -> first rationalRowsFrom(gtRealIsolatingInterval, engineReal a)

enginePolynomialIn = (handle, f) -> polynomialFrom(gtPolynomialParse, handle, polynomialText(f, variableNames handle))

exactRealRoots = methodWithOptions(List, limitOptions)
exactRealRoots RingElement := o -> f -> (
    found := rootListFrom(gtPolynomialRealRoots, contextFor o, enginePolynomialIn(engineRing ring f, f));
    apply(sizeFrom(gtRealRootListLen, found), i ->
        (readReal realFrom(gtRealRootListGet, found, i), sizeFrom(gtRealRootListMultiplicity, found, i))))

RealPoint = new Type of HashTable
RealPoint.synonym = "real point"

ring RealPoint := P -> P#"ring"
net RealPoint := P -> net P#"approximation"
toString RealPoint := P -> toString P#"approximation"

readRealPoint = (context, handle, R) -> (
    m := sizeFrom(gtRealPointMultiplicity, handle);
    new RealPoint from {
        counterpart => handle,
        "ring" => R,
        "proved" => provedSoFar context and booleanFrom(gtRealPointIsProved, handle),
        "multiplicity" => if m == 0 then infinity else m,
        "approximation" => arrayFrom(double, #towerVariables R, (gtRealPointToDouble, context, handle))})

readRealPoints = (context, found, R) -> apply(sizeFrom(gtRealPointListLen, found), i ->
    readRealPoint(context, realPointFrom(gtRealPointListGet, found, i), R))

exactRealPoints = methodWithOptions(List, limitOptions)
exactRealPoints Ideal := o -> I -> (
    context := contextAbout(o, {I});
    readRealPoints(context, realPointListFrom(gtIdealRealPoints, context, engineIdeal I), ring I))

exactCoordinates = methodWithOptions(List, limitOptions)
exactCoordinates RealPoint := o -> P -> (
    context := contextAbout(o, {P});
    apply(#towerVariables ring P, i -> readReal realFrom(gtRealPointCoordinate, context, P.counterpart, i)))

polynomialAt = (P, f) -> (
    if ring f =!= ring P then error "expected a polynomial of the point's ring";
    enginePolynomialIn(ringFrom(gtRealPointRing, P.counterpart), f))

exactValueAt = methodWithOptions(Thing, limitOptions)
exactValueAt(RingElement, RealPoint) := o -> (f, P) ->
    readReal realFrom(gtRealPointValueOf, contextAbout(o, {P}), P.counterpart, polynomialAt(P, f))

exactSignAt = methodWithOptions(ZZ, limitOptions)
exactSignAt(RingElement, RealPoint) := o -> (f, P) ->
    int32From(gtRealPointSignOf, contextAbout(o, {P}), P.counterpart, polynomialAt(P, f))
