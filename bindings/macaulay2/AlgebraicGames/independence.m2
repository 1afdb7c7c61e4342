-- Conditional independence. Players are named 1, ..., n unless a list of names is given.

defaultNames = n -> toList(1 .. n)

-- A graph speaks only of its own vertices.
statementsOf = model -> if instance(model, Graph) then globalMarkov model else model

engineModel = (players, model, names) -> (
    if #names != players or #unique names != players then
        error("expected a distinct name for each of the ", players, " players");
    player := hashTable apply(players, i -> names#i => i);
    side := L -> for name in L list if player#?name then player#name else
        error("the player ", toString name, " is not among ", toString names);
    handle := plainCiModelNew(players);
    for statement in statementsOf model do (
        if not instance(statement, List) or #statement != 3 or not all(statement, L -> instance(L, List)) then
            error("expected a statement of three lists of players, not ", toString statement);
        plainCiModelAddStatement(handle, side statement#0, side statement#1, side statement#2));
    handle)

ciIdeal = methodWithOptions(Ideal, limitOptions)
ciIdeal(Ring, Graph) :=
ciIdeal(Ring, List) := o -> (R, model) -> ciIdeal(R, model, defaultNames(#ringFormat R), o)
ciIdeal(Ring, Graph, List) :=
ciIdeal(Ring, List, List) := o -> (R, model, names) -> (
    (context, handle) := (contextFor o, engineProbabilityRing(R, "QQ"));
    statements := statementsOf model;
    if #statements == 0 then (noteContext context; return marked(ideal 0_R, true));
    -- One statement at a time, since GameTheory lists a generator for each statement that has it.
    idealOf(R, flatten for statement in statements list readGenerators(
        plainCiIdeal(context, handle, engineModel(#ringFormat R, {statement}, names)), R, gens R)))

exactProbabilityRing = R -> (
    ringFormat R;
    engineProbabilityRing(R, (fieldText R; towerText(coefficientRing R, engineNames coefficientRing R))))

intersectWithCImodel = methodWithOptions(Ideal, limitOptions)
intersectWithCImodel(Ideal, Graph) :=
intersectWithCImodel(Ideal, List) := o -> (V, model) ->
    intersectWithCImodel(V, model, defaultNames(#ringFormat ring V), o)
intersectWithCImodel(Ideal, Graph, List) :=
intersectWithCImodel(Ideal, List, List) := o -> (V, model, names) -> (
    R := ring V;
    (context, handle) := (contextAbout(o, {V}), exactProbabilityRing R);
    given := engineIdealIn(plainProbabilityRingRing(handle), V);
    statements := engineModel(#ringFormat R, model, names);
    readIdeal(context, plainIntersectWithCiModel(context, handle, given, statements), R))

spohnCI = methodWithOptions(Ideal, limitOptions)
spohnCI(Ring, List, Graph) :=
spohnCI(Ring, List, List) := o -> (R, X, model) -> spohnCI(R, X, model, defaultNames(#ringFormat R), o)
spohnCI(Ring, List, Graph, List) :=
spohnCI(Ring, List, List, List) := o -> (R, X, model, names) -> (
    X = withAllPlayers X;
    checkSameFormat(R, gameFormat X);
    (context, handle) := (contextFor o, exactProbabilityRing R);
    game := engineGameOver(X, coefficientRing R, engineNames coefficientRing R);
    readIdeal(context, plainSpohnCiIn(context, handle, game, engineModel(#X, model, names)), R))
