-- How the generated methods take and give Macaulay2's own objects.

-- A hash table with each part of an answer. It prints as the library's text.
Answer = new Type of HashTable
net Answer := A -> if A#?"text" then stack lines A#"text" else if A#?"report" then A#"report" else net hashTable select(pairs A, entry -> entry#0 =!= counterpart and entry#0 =!= "json")

-- Answers with the same names share a ring, so that their polynomials and points can meet.
namedRings = new MutableHashTable
indexedVariable = name -> (
    parts := separate("_", name);
    if not match("\\A[^_]+(_[0-9]+)+\\z", name) then getSymbol name
    else (getSymbol first parts)_(if #parts == 2 then value last parts else value \ drop(parts, 1)))
namedRing = handle -> (
    key := plainRingToString handle;
    if not namedRings#?key then namedRings#key = ringWith(handle, indexedVariable);
    namedRings#key)

-- Each is given a context, the object, and the game or the ideal of the same call. A model may be null.
toEngine = new MutableHashTable from {
    "gt_game" => (context, X, game) -> labelledGame X,
    "gt_ci_model" => (context, model, X) -> if model =!= null then engineModel(#X, model, defaultNames(#X)),
    "gt_ideal" => (context, I, game) -> (
        handle := engineIdeal I;
        namedRings#(plainRingToString plainIdealRing handle) = ring I;
        handle),
    "gt_polytope" => (context, P, game) -> enginePolytope(context, P),
    "gt_polynomial" => (context, f, I) -> enginePolynomialIn(plainIdealRing engineIdeal I, promote(f, ring I)),
    "gt_real" => (context, a, game) -> engineReal a,
    "gt_real_point" => (context, P, game) -> P.counterpart,
    "gt_equilibrium" => (context, P, game) -> (whole P).counterpart}

-- Each is given the context of the call, and a handle. Polynomials and points get a ring with the library's names.
fromEngine = new MutableHashTable from {
    "gt_game" => (context, handle) -> readEngineGame handle,
    "gt_real" => (context, handle) -> readReal handle,
    "gt_real_point" => (context, handle) -> readRealPoint(context, handle, namedRing plainRealPointRing handle),
    "gt_real_point_list" => (context, handle) -> apply(plainRealPointListItems handle, item -> fromEngine#"gt_real_point"(context, item)),
    "gt_polytope" => readPolytope,
    "gt_equilibrium" => (context, handle) -> readEquilibrium(handle, provedSoFar context),
    "gt_equilibria" => (context, handle) -> readEquilibria(handle,
        if plainEquilibriaContinuumCount(handle) > 0 then namedRing plainIdealRing plainContinuumEquations plainEquilibriaContinuum(handle, 0),
        infinity),
    "gt_report" => (context, handle) -> stack lines plainReportToString handle,
    "gt_ideal" => (context, handle) -> readIdeal(context, handle, namedRing plainIdealRing handle),
    "gt_polynomial" => (context, handle) -> (
        R := namedRing plainPolynomialRing handle;
        (polynomialReader(plainPolynomialRing handle, R, towerVariables R)) handle)}

genericSpohnCI = methodWithOptions(Thing, limitOptions)
genericSpohnCI(List, Graph) := o -> (D, G) -> (
    (context, player) := (contextFor o, hashTable apply(#D, i -> i + 1 => i));
    if not isSubset(vertexSet G, keys player) or #vertexSet G != #D then error("expected a graph on the players 1 to ", #D);
    model := plainCiModelFromGraph(#D, apply(edges G, e -> apply(toList e, v -> player#v)));
    fromEngine#"gt_generic_variety"(context, plainGenericSpohnCi(context, D, model)))
