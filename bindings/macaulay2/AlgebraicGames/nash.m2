-- The equations of totally mixed Nash equilibria, and the counts of their solutions.

strategyPairs = D -> flatten apply(#D, i -> apply(D#i, j -> {i, j}))

nashEquilibriumRing = method(TypicalValue => PolynomialRing)
nashEquilibriumRing List := X -> (
    subscripts := strategyPairs partialFormat X;
    (payoffRing X)[indexedVariables("p", subscripts)])

nashEquilibriumIdeal = methodWithOptions(Ideal, limitOptions)
nashEquilibriumIdeal(Ring, List) := o -> (R, X) -> (
    (game, coefficientText, payoffs) := formalGame(withAllPlayers X, R);
    D := format first X;
    probabilities := apply(strategyPairs D, variableFinder R);
    equations := readGenerators(plainNashIdeal(contextFor o, game), R, probabilities | payoffs);
    idealOf(R, take(equations, sum(#X, i -> D#i - 1)) | take(equations, -#D)))

numberTMNE = methodWithOptions(ZZ, limitOptions)
numberTMNE List := o -> D -> plainNumberTmne(contextFor o, checkFormat D)

deltaList = methodWithOptions(List, limitOptions)
deltaList List := o -> D -> (
    context := contextFor o;
    apply(plainNewtonPolytopes(context, checkFormat D), handle -> readPolytope(context, handle)))

-- The list grows in Macaulay2, so the time limit and the reports are kept here.
blockDerangements = methodWithOptions(List, {TimeLimit => infinity, Verbose => false})
blockDerangements List := o -> D -> (
    total := numberTMNE(D, TimeLimit => o.TimeLimit);
    (isVerbose, spent) := (flag(o, Verbose), 0);
    cursor := plainBlockDerangementsNew(checkFormat D);
    items := toSequence \ strategyPairs apply(D, d -> d - 1);
    nextOne := () -> (
        plainBlockDerangementsNext(cursor);
        receivers := plainBlockDerangementsReceivers cursor;
        apply(#D, i -> set items_(positions(receivers, r -> r == i))));
    done := 0;
    while done < total list (
        if o.TimeLimit > 0 and spent > o.TimeLimit then
            error("timed out: the time limit of ", toString o.TimeLimit, " s ran out");
        if isVerbose and done % 1000 == 0 then stderr << "listing block derangements: " << done << " of " << total << endl;
        timed := elapsedTiming nextOne();
        (spent, done) = (spent + timed#0, done + 1);
        timed#1))
