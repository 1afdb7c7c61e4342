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
    equations := readGenerators(idealFrom(gtNashIdeal, contextFor o, game), R, probabilities | payoffs);
    idealOf(R, take(equations, sum(#X, i -> D#i - 1)) | take(equations, -#D)))

numberTMNE = methodWithOptions(ZZ, limitOptions)
numberTMNE List := o -> D -> readNumbers stringFrom(gtNumberTmne, contextFor o, arrayOf(ulong, checkFormat D), #D)

deltaList = methodWithOptions(List, limitOptions)
deltaList List := o -> D -> (
    context := contextFor o;
    polytopes := polytopeListFrom(gtNewtonPolytopes, context, arrayOf(ulong, checkFormat D), #D);
    apply(sizeFrom(gtPolytopeListLen, polytopes), i ->
        readPolytope(context, polytopeFrom(gtPolytopeListGet, polytopes, i))))

-- The list grows in Macaulay2, so the time limit and the reports are kept here.
blockDerangements = methodWithOptions(List, {TimeLimit => infinity, Verbose => false})
blockDerangements List := o -> D -> (
    total := numberTMNE(D, TimeLimit => o.TimeLimit);
    (isVerbose, spent) := (flag(o, Verbose) == 1, 0);
    cursor := derangementsFrom(gtBlockDerangementsNew, arrayOf(ulong, checkFormat D), #D);
    items := toSequence \ strategyPairs apply(D, d -> d - 1);
    nextOne := () -> (
        booleanFrom(gtBlockDerangementsNext, cursor);
        receivers := arrayFrom(ulong, #items, (gtBlockDerangementsReceivers, cursor));
        apply(#D, i -> set items_(positions(receivers, r -> r == i))));
    done := 0;
    while done < total list (
        if o.TimeLimit > 0 and spent > o.TimeLimit then
            error("timed out: the time limit of ", toString o.TimeLimit, " s ran out");
        if isVerbose and done % 1000 == 0 then stderr << "listing block derangements: " << done << " of " << total << endl;
        timed := elapsedTiming nextOne();
        (spent, done) = (spent + timed#0, done + 1);
        timed#1))
