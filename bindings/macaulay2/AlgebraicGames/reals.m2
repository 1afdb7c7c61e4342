-- Real algebraic numbers, and the real points of ideals. A number that is rational is an element of QQ.

RealAlgebraicNumber = new Type of HashTable
RealAlgebraicNumber.synonym = "real algebraic number"

readReal = handle -> (
    if plainRealDegree(handle) == 1 then promote(readNumbers plainRealToString handle, QQ)
    else new RealAlgebraicNumber from {counterpart => handle})

engineReal = a -> if instance(a, RealAlgebraicNumber) then a.counterpart else plainRealParse(toString a)

toString RealAlgebraicNumber := net RealAlgebraicNumber := a -> plainRealToFormula(a.counterpart)
texMath RealAlgebraicNumber := a -> plainRealToLatex(a.counterpart)
toExternalString RealAlgebraicNumber := a -> concatenate(
    "realAlgebraicNumber(", toExternalString plainRealMinimalPolynomial(a.counterpart), ", ", toString plainRealRootIndex(a.counterpart), ")")
degree RealAlgebraicNumber := a -> plainRealDegree(a.counterpart)

compareReals = (a, b) -> plainRealCompare(engineReal a, engineReal b) ? 0
combineReals = operation -> (a, b) -> readReal operation(contextFor hashTable limitOptions, engineReal a, engineReal b)

for T in {RealAlgebraicNumber, QQ, ZZ} do (
    T ? RealAlgebraicNumber := RealAlgebraicNumber ? T := compareReals;
    T == RealAlgebraicNumber := RealAlgebraicNumber == T := (a, b) -> compareReals(a, b) === symbol ==;
    T + RealAlgebraicNumber := RealAlgebraicNumber + T := combineReals plainRealAdd;
    T - RealAlgebraicNumber := RealAlgebraicNumber - T := combineReals plainRealSub;
    T * RealAlgebraicNumber := RealAlgebraicNumber * T := combineReals plainRealMul;
    T / RealAlgebraicNumber := RealAlgebraicNumber / T := combineReals plainRealDiv)

- RealAlgebraicNumber := a -> 0 - a
RealAlgebraicNumber ^ ZZ := (a, n) -> if n < 0 then (1 / a)^(-n) else if n == 0 then 1_QQ else (if odd n then a else 1) * (a * a)^(n // 2)

realAlgebraicNumber = method()
realAlgebraicNumber(String, ZZ) := (f, i) ->
    readReal plainRealRootListGet(plainPolynomialRealRoots(contextFor hashTable limitOptions, plainPolynomialParse(plainRingParse("QQ[x]"), f)), i)

numeric RealAlgebraicNumber := a -> numeric(defaultPrecision, a)
numeric(ZZ, RealAlgebraicNumber) := (bits, a) -> (
    (context, width) := (contextFor hashTable limitOptions, bits + 8);
    while true do (
        ends := apply(plainRealEnclosure(context, a.counterpart, width), x -> toRR(bits, x));
        if ends#0 === ends#1 then return ends#0;
        width = 2 * width))

decimalExpansion = methodWithOptions(String, limitOptions)
definingPolynomial = method(TypicalValue => RingElement)
isolatingInterval = method(TypicalValue => List)

decimalExpansion(QQ, ZZ) :=
decimalExpansion(RealAlgebraicNumber, ZZ) := o -> (a, places) ->
    plainRealToDecimal(contextFor o, engineReal a, places)

definingPolynomial(QQ, RingElement) :=
definingPolynomial(RealAlgebraicNumber, RingElement) := (a, x) -> (
    line := plainRingParse("QQ[x]");
    f := plainPolynomialParse(line, plainRealMinimalPolynomial(engineReal a));
    (polynomialReader(line, ring x, {x})) f)

isolatingInterval QQ :=
isolatingInterval RealAlgebraicNumber := a -> plainRealIsolatingInterval(engineReal a)

enginePolynomialIn = (handle, f) -> plainPolynomialParse(handle, polynomialText(f, plainRingVariableNames handle))

exactRealRoots = methodWithOptions(List, limitOptions)
exactRealRoots RingElement := o -> f -> (
    found := plainPolynomialRealRoots(contextFor o, enginePolynomialIn(engineRing ring f, f));
    apply(plainRealRootListItems found, plainRealRootListMultiplicities found, (a, power) -> (readReal a, power)))

RealPoint = new Type of HashTable
RealPoint.synonym = "real point"

ring RealPoint := P -> P#"ring"
net RealPoint := P -> net P#"approximation"
toString RealPoint := P -> toString P#"approximation"

readRealPoint = (context, handle, R) -> (
    m := plainRealPointMultiplicity(handle);
    new RealPoint from {
        counterpart => handle,
        "ring" => R,
        "proved" => provedSoFar context and plainRealPointIsProved(handle),
        "multiplicity" => if m == 0 then infinity else m,
        "approximation" => plainRealPointToDouble(context, handle)})

readRealPoints = (context, found, R) -> apply(plainRealPointListItems found, handle -> readRealPoint(context, handle, R))

exactRealPoints = methodWithOptions(List, limitOptions)
exactRealPoints Ideal := o -> I -> (
    context := contextAbout(o, {I});
    readRealPoints(context, plainIdealRealPoints(context, engineIdeal I), ring I))

exactCoordinates = methodWithOptions(List, limitOptions)
exactCoordinates RealPoint := o -> P -> (
    context := contextAbout(o, {P});
    readReal \ plainRealPointCoordinates(context, P.counterpart))

polynomialAt = (P, f) -> (
    if ring f =!= ring P then error "expected a polynomial of the point's ring";
    enginePolynomialIn(plainRealPointRing(P.counterpart), f))

exactValueAt = methodWithOptions(Thing, limitOptions)
exactValueAt(RingElement, RealPoint) := o -> (f, P) ->
    readReal plainRealPointValueOf(contextAbout(o, {P}), P.counterpart, polynomialAt(P, f))

exactSignAt = methodWithOptions(ZZ, limitOptions)
exactSignAt(RingElement, RealPoint) := o -> (f, P) ->
    plainRealPointSignOf(contextAbout(o, {P}), P.counterpart, polynomialAt(P, f))
