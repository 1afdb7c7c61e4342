-- The equations of dependency equilibria.

-- The library's probability ring and game, and the elements of R that the ring's variables stand for.
formalSetting = (R, X) -> (
    checkSameFormat(R, gameFormat X);
    (game, coefficientText, payoffs) := formalGame(X, R);
    (engineProbabilityRing(R, coefficientText), game, gens R | payoffs))

spohnMatrices = methodWithOptions(List, limitOptions)
spohnMatrices(Ring, List) := o -> (R, X) -> (
    (handle, game, images) := formalSetting(R, withAllPlayers X);
    apply(#X, i ->
        matrix readPolynomialRows(plainSpohnMatrix(contextFor o, handle, game, i), R, images)))

spohnIdeal = methodWithOptions(Ideal, limitOptions)
spohnIdeal(Ring, List) := o -> (R, X) -> (
    (handle, game, images) := formalSetting(R, withAllPlayers X);
    idealOf(R, select(readGenerators(plainSpohnIdealIn(contextFor o, handle, game), R, images), f -> f != 0)))

konstanzMatrix = methodWithOptions(Matrix, limitOptions | {KonstanzVariableName => "k"})
konstanzMatrix(Ring, List) := o -> (R, X) -> (
    (handle, game, images) := formalSetting(R, X);
    S := R[indexedVariables(o.KonstanzVariableName, toList(0 ..< #X))];
    K := plainKonstanzMatrix(contextFor o, handle, game, "k");
    rows := readPolynomialRows(K, S, gens S | apply(images, x -> promote(x, S)));
    map(S^#rows, S^#(first rows), rows))

isSpohnCurveSmooth = methodWithOptions(Boolean, limitOptions)
isSpohnCurveSmooth List := o -> X -> plainSpohnCurveIsSmooth(contextFor o, engineGame X)

spohnCurveJInvariant = methodWithOptions(Thing, limitOptions)
spohnCurveJInvariant List := o -> X ->
    inRing(plainSpohnCurveJInvariant(contextFor o, engineGame X), exactPayoffRing X)
