-- The equations of dependency equilibria.

-- The library's probability ring and game, and the elements of R that the ring's variables stand for.
formalSetting = (R, X) -> (
    checkSameFormat(R, gameFormat X);
    (game, coefficientText, payoffs) := formalGame(X, R);
    (engineProbabilityRing(R, coefficientText), game, gens R | payoffs))

spohnMatrices = method(TypicalValue => List)
spohnMatrices(Ring, List) := (R, X) -> (
    (handle, game, images) := formalSetting(R, X);
    apply(#X, i ->
        matrix readPolynomialRows(polynomialMatrixFrom(gtSpohnMatrix, nullPointer, handle, game, i), R, images)))

spohnIdeal = method(TypicalValue => Ideal)
spohnIdeal(Ring, List) := (R, X) -> (
    (handle, game, images) := formalSetting(R, X);
    idealOf(R, select(readGenerators(idealFrom(gtSpohnIdealIn, nullPointer, handle, game), R, images), f -> f != 0)))

konstanzMatrix = method(TypicalValue => Matrix, Options => {KonstanzVariableName => "k"})
konstanzMatrix(Ring, List) := o -> (R, X) -> (
    (handle, game, images) := formalSetting(R, X);
    S := R[indexedVariables(o.KonstanzVariableName, toList(0 ..< #X))];
    K := polynomialMatrixFrom(gtKonstanzMatrix, nullPointer, handle, game, "k");
    rows := readPolynomialRows(K, S, gens S | apply(images, x -> promote(x, S)));
    map(S^#rows, S^#(first rows), rows))

isSpohnCurveSmooth = method(TypicalValue => Boolean)
isSpohnCurveSmooth List := X -> booleanFrom(gtSpohnCurveIsSmooth, nullPointer, engineGame X)

spohnCurveJInvariant = method()
spohnCurveJInvariant List := X ->
    promote(readNumbers stringFrom(gtSpohnCurveJInvariant, nullPointer, engineGame X), exactPayoffRing X)
