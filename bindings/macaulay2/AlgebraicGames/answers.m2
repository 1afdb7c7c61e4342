-- How the generated methods take and give Macaulay2's own objects.

-- A hash table with each part of an answer. It prints as the library's text.
Answer = new Type of HashTable
net Answer := A -> if A#?"text" then stack lines A#"text" else net hashTable select(pairs A, entry -> entry#0 =!= counterpart)

-- Each is given a context, the object, and the game of the same call.
toEngine = new MutableHashTable from {
    "gt_game" => (context, X, game) -> labelledGame X,
    "gt_ci_model" => (context, model, X) -> engineModel(#X, model, defaultNames(#X)),
    "gt_ideal" => (context, I, game) -> engineIdeal I,
    "gt_polytope" => (context, P, game) -> enginePolytope(context, P),
    "gt_equilibrium" => (context, P, game) -> (whole P).counterpart}

-- Each is given the context of the call, and a handle. Polynomials get a new ring with the library's names.
fromEngine = new MutableHashTable from {
    "gt_game" => (context, handle) -> readEngineGame handle,
    "gt_real" => (context, handle) -> readReal handle,
    "gt_polytope" => readPolytope,
    "gt_equilibrium" => (context, handle) -> readEquilibrium(handle, provedSoFar context),
    "gt_ideal" => (context, handle) -> readIdeal(context, handle, readCoefficients plainIdealRing handle),
    "gt_polynomial" => (context, handle) -> (
        R := readCoefficients plainPolynomialRing handle;
        (polynomialReader(plainPolynomialRing handle, R, towerVariables R)) handle)}
