-- The manual. Each node covers one topic, since its examples are a process of their own in installPackage.

-- The keys of functions and of all their methods.
keysOf = functions -> flatten apply(functions, f -> prepend(f, toList methods f))

-- The keys of these options, for every function of ours that takes them.
optionKeys = names -> flatten for s in AlgebraicGames#"exported symbols" list (
    f := value s;
    if not instance(f, MethodFunctionWithOptions) then continue;
    for name in names list if (options f)#?name then [f, name] else continue)

-- Those of these options that are not another package's.
ownSymbols = names -> select(names, s -> package s === AlgebraicGames)

-- A list of calls, each with its meaning.
glossary = items -> UL apply(items, item -> LI {TT first item, " -- ", last item})

document {
    Key => AlgebraicGames,
    Headline => "exact equilibria of finite games, by the gametheory library",
    PARA {"This package computes Nash, correlated, dependency and conditional independence equilibria. It takes the
        place of the package ", TT "GameTheory", " by Connelly, Galgano, He, Maletto, Neuhaus, Portakal,
        Tillmann-Morris and Zhao, whose interface it follows: a script changes its ", TT "needsPackage", " line and
        nothing else. Players and strategies count from 0, and the vertices of graphs from 1."},
    PARA {"The work is done by the library ", TT "libgametheory", ". It is the file that the environment variable ",
        TT "GAMETHEORY_LIBRARY", " names, or else is looked for in ", TT "~/.local/lib", ", in ", TT "/usr/local/lib",
        " and by the system's loader. A call into it stops at Ctrl-C, and at its ", TO2 {"limits", "TimeLimit"}, "."},
    Subnodes => {
        TO Tensor, TO readGame, TO nashEquilibria, TO nashEquilibriumIdeal, TO correlatedEquilibria,
        TO probabilityRing, TO spohnIdeal, TO spohnCI, TO checkNashEquilibrium, TO fastDecompose,
        TO RealAlgebraicNumber, TO isProved, TO "further calls", TO "limits"}}

document {
    Key => {Tensor, (format, Tensor), (coefficientRing, Tensor)} | optionKeys {CoefficientRing} |
        keysOf {zeroTensor, randomTensor, randomGame, enumerateTensorIndices, indexset, slice},
    Headline => "payoff tensors and games",
    PARA {"A tensor is a mutable hash table from lists of indices to entries. A game is a list with a tensor for each
        player, all of one format. The entries may lie in any ring. Where an exact answer is asked for, they must lie
        in QQ or ZZ/p or be polynomials over these; a real number of 53 bits stands for the shortest decimal that
        rounds to it, so 0.1 is 1/10."},
    glossary {
        ("zeroTensor D, zeroTensor(R, D)", "the tensor of format D whose entries are 0, over QQ or R"),
        ("randomTensor D, randomTensor(R, D)", "a tensor of random constants, which follow setRandomSeed"),
        ("randomGame(D, CoefficientRing => R)", "a random tensor for each player"),
        ("format T, coefficientRing T", "the format and the ring that T was made with"),
        ("indexset T, enumerateTensorIndices D", "all lists of indices, with the last index varying fastest"),
        ("slice(T, before, after)", "the entries along the axis between the indices before and after")},
    EXAMPLE lines ///A = zeroTensor {2, 2}; B = zeroTensor {2, 2};
A#{0,0} = 3; A#{1,1} = 2; B#{0,0} = 2; B#{1,1} = 3;
slice(A, {0}, {})
nashEquilibria {A, B}
CE = correlatedEquilibria {A, B};
vertices CE
fVector CE
optimizeCorrelated({A, B}, 0)
(checkNashEquilibrium({A, B}, {{1, 0}, {0, 1}}))#"reason"
gameToString({A, B}, "nfg")///}

document {
    Key => keysOf {readGame, writeGame, gameFromString, gameToString},
    Headline => "games in files",
    glossary {
        ("readGame name, gameFromString s", "the game in JSON, in Gambit's .nfg or .efg, or in a table, told apart by content"),
        ("readGame(name, form), gameFromString(s, form)", "the same where the content leaves it open, as in the form \"zero-sum\""),
        ("writeGame(name, X)", "writes .nfg or .csv if the name ends so, and otherwise JSON"),
        ("gameToString(X, form)", "the text for the form \"json\", which is the default, \"nfg\" or \"csv\"")},
    PARA {"Labels are kept in the tensors, under the keys \"player\" and \"strategies\" of each, and \"title\",
        \"comment\" and \"outcomes\" of the first. Parameters get a new polynomial ring, which is the ",
        TO (coefficientRing, Tensor), " of the tensors. See ", TO Tensor, " for an example."}}

document {
    Key => keysOf {nashEquilibria, symmetricNashEquilibria, pureNashEquilibria, totallyMixedEquilibria,
        totallyMixedByParameter, exactPayoffs} |
        {NashEquilibrium, (net, NashEquilibrium), (toString, NashEquilibrium), (symbol _, NashEquilibrium, String),
        NashContinuum, (net, NashContinuum), (symbol _, NashContinuum, String)},
    Headline => "all Nash equilibria, exactly",
    PARA {TT "nashEquilibria X", " finds all equilibria of a game with rational payoffs, ties included. ",
        TT "nashEquilibria(R, X)", " puts the ideals in the ring R from ", TO nashEquilibriumRing,
        ". The answer is a hash table."},
    glossary {
        ("\"complete\"", "false if a time limit ended the search; what was found is still true"),
        ("\"proved\"", "false if some part rests on random primes"),
        ("\"finite\"", "whether there are finitely many; null if a time limit left it undecided"),
        ("\"points\"",
            "for two players the extreme equilibria; for more, all isolated ones and some on each continuum"),
        ("\"continua\"", "the infinite families, each with a \"dim\", an \"ideal\", \"equations\", a \"support\" and a \"point\""),
        ("\"orbits\", \"continuum orbits\"",
            "the positions in \"points\" and in \"continua\", grouped by the game's symmetries; only in a complete answer"),
        ("\"Nash subsets\", \"components\"",
            "lists of positions in \"points\"; only in a complete answer where at most two players have a choice")},
    PARA {"A point is a ", TT "NashEquilibrium", ", with the keys \"support\", \"isolated\", \"approximation\",
        \"enclosure\" (proved bounds) and \"approximate payoffs\". Read them, and those of a ", TT "NashContinuum", ", as ",
        TT "P_\"support\"", ". Once a time limit has run out, the points and the continua beyond the first 100 of each
        stay in the library until they are read so, and ", TT "#", " does not find their keys."},
    glossary {
        ("exactCoordinates P, exactPayoffs P", "each player's probabilities and payoff, as real algebraic numbers"),
        ("symmetricNashEquilibria X, symmetricNashEquilibria(R, X)",
            "the same kind of answer for those in which all play alike, if every permutation of the players keeps the game"),
        ("pureNashEquilibria X", "the pure equilibria, as lists of strategies"),
        ("totallyMixedEquilibria X, totallyMixedEquilibria(R, X)",
            "those of full support, under \"finite\", \"points\" and \"continua\"; each point is a RealPoint"),
        ("totallyMixedByParameter X", "for payoffs in QQ[e], the \"values\" of e at which their number changes, and that
            number \"at values\" and \"on intervals\", from the left")},
    EXAMPLE lines ///S = QQ[e];
X = apply(3, i -> zeroTensor {2, 2, 2});
scan({{0,0,0}, {0,1,0}, {0,0,1}, {0,1,1}}, {1, -5, 3, 1}, (j, x) -> X#0#j = x + e)
scan({{0,0,0}, {1,0,0}, {0,0,1}, {1,0,1}}, {1, 3, -5, 1}, (j, x) -> X#1#j = x)
scan({{0,0,0}, {0,1,0}, {1,0,0}, {1,1,0}}, {1, 3, -5, 1}, (j, x) -> X#2#j = x)
totallyMixedByParameter X
fastDecompose nashEquilibriumIdeal(nashEquilibriumRing X, X)
scan({{0,0,0}, {0,1,0}, {0,0,1}, {0,1,1}}, {0, -6, 2, 0}, (j, x) -> X#0#j = x)
P = last (nashEquilibria X)#"points"
a = (exactCoordinates P)#0#0
decimalExpansion(a, 40)///}

document {
    Key => keysOf {streamEquilibria, streamVertices, mergeEquilibria},
    Headline => "streams, and a search in parts",
    glossary {
        ("streamEquilibria X", "an iterator over the points and the continua as they are found; for two players, over
            the extreme equilibria"),
        ("streamVertices P", "an iterator over the vertices of a bounded polyhedron, each as a list"),
        ("mergeEquilibria(X, L)", "the answer of nashEquilibria from a list of texts of nashEquilibriaPart; without some
            it is not complete, and has \"missing parts\"")},
    PARA {"The memory of a stream does not grow with its length. The limits hold for each of its batches."}}

document {
    Key => keysOf {findNashEquilibrium, maximin, removeDominated} | ownSymbols {Iterated, Mixed, Weak} |
        optionKeys {Iterated, Mixed, Weak},
    Headline => "one equilibrium, maximin strategies and dominance",
    glossary {
        ("findNashEquilibrium X", "one proved NashEquilibrium, usually far sooner than all of them; it is pure if one is,
            and rational for two players; \"isolated\" is null unless that is proved"),
        ("maximin(X, i)", "the \"value\" that player i can secure against every pure profile of the others, a
            \"strategy\" that does, and a \"punishment\": a distribution on those profiles that concedes no more"),
        ("removeDominated X", "the smaller \"game\", the original numbers of the strategies that each player has
            \"kept\", and for each \"removed\" one its \"round\", \"player\", \"strategy\" and \"dominator\",
            a list of strategies with their probabilities")},
    PARA {"Each round removes, for all players at once, the strategies that another strictly dominates. With ",
        TT "Weak => true", " weak dominance will do, which can lose equilibria. With ", TT "Mixed => true",
        " a mix may dominate. With ", TT "Iterated => false", " there is only one round."},
    EXAMPLE lines ///X = gameFromString "{\"payoffs\": [[[3, 0], [0, 3], [1, 1]], [[0, 1], [1, 0], [0, 5]]]}";
findNashEquilibrium X
maximin(X, 0)
(removeDominated(X, Mixed => true))#"kept"///,
    SeeAlso => {nashEquilibria}}

document {
    Key => keysOf {nashEquilibriumIdeal, nashEquilibriumRing, numberTMNE, deltaList, blockDerangements},
    Headline => "the equations and the number of totally mixed Nash equilibria",
    glossary {
        ("nashEquilibriumRing X",
            "the ring over the payoffs' ring in which p_{i,j} is the probability that player i plays strategy j"),
        ("nashEquilibriumIdeal(R, X)", "in any ring R with these variables, or a quotient or tower of one, the equations that each player is
            indifferent, and that each player's probabilities add up to 1"),
        ("numberTMNE D", "the most isolated totally mixed equilibria that a game of format D can have"),
        ("deltaList D", "the Newton polytopes of the equations, whose mixed volume is that number"),
        ("blockDerangements D", "as many lists, each with a set of pairs (i, j) for each player; they are in the
            lexicographic order of the pairs' receivers")},
    PARA {"X may hold the tensors of the first few players only. The others then need not be indifferent."},
    SeeAlso => {nashEquilibria, fastMixedVolume}}

document {
    Key => keysOf {correlatedEquilibria, optimizeCorrelated, correlatedPayoffPolytope, feasiblePayoffPolytope,
        payoffSVG, assemblePolynomial, assemblePlayeriPolynomials} | ownSymbols {Coarse} |
        optionKeys {Coarse, Minimize},
    Headline => "correlated equilibria",
    PARA {"A polytope has a coordinate for each cell, in the order of ", TO indexset, ". It is an ordinary ",
        TT "Polyhedron", ". The library computes its dimension, vertices, facets and f-vector when they are first
        asked for, under the options that it was made with. ", TT "Coarse => true", " takes the coarse correlated
        equilibria. See ", TO Tensor, " for an example."},
    glossary {
        ("correlatedEquilibria X", "the polytope"),
        ("optimizeCorrelated X", "the largest sum of payoffs, under \"value\", with a \"distribution\" that attains it
            and its \"payoffs\"; Minimize => true gives the least. The \"multipliers\" prove the value: each is the
            \"weight\" of the constraint that a \"player\" gains nothing by a \"deviation\" from what is
            \"recommended\", which is null for coarse equilibria"),
        ("optimizeCorrelated(X, i), optimizeCorrelated(X, W)",
            "the same for player i's payoff, and for a tensor or list of weights"),
        ("correlatedPayoffPolytope X, feasiblePayoffPolytope X",
            "the expected payoffs of the correlated equilibria, and of all distributions"),
        ("payoffSVG X", "for two players, the text of a picture of both, with the Nash payoffs"),
        ("assemblePolynomial(R, T, {i, k, l})",
            "what player i, whose tensor is T, loses by playing l whenever k is recommended"),
        ("assemblePlayeriPolynomials(R, T, i)", "those polynomials for all k and l")}}

document {
    Key => keysOf {probabilityRing, probabilitySumIdeal, getVariableToIndexset, toMarkovRing, mapToMarkovRing,
        mapToProbabilityRing} | {ProbabilityVariableName} | optionKeys {ProbabilityVariableName},
    Headline => "the ring of joint probabilities",
    glossary {
        ("probabilityRing(D, CoefficientRing => QQ, ProbabilityVariableName => \"p\")",
            "the ring R with a variable for each cell; R#\"probabilityVariable\" is their tensor, and
            R#\"gameFormat\" is D"),
        ("getVariableToIndexset(R, j)", "the variable of the cell j"),
        ("probabilitySumIdeal R", "the equation that the variables of any ring R add up to 1"),
        ("toMarkovRing R", "the markovRing of GraphicalModels; its variables are named p, or q if those of R are"),
        ("mapToMarkovRing R, mapToProbabilityRing R", "the isomorphisms between the two")},
    SeeAlso => {spohnIdeal, spohnCI}}

document {
    Key => keysOf {spohnIdeal, spohnMatrices, konstanzMatrix, isSpohnCurveSmooth, spohnCurveJInvariant} |
        {KonstanzVariableName} | optionKeys {KonstanzVariableName},
    Headline => "dependency equilibria",
    PARA {"R is a ", TO probabilityRing, " of the game's format, over any ring that holds the payoffs. For ",
        TT "spohnMatrices", ", ", TT "spohnIdeal", " and ", TO spohnCI, ", X may hold the tensors of the first few players only."},
    glossary {
        ("spohnMatrices(R, X)", "a matrix for each player, with a row for each strategy: its probability, and its
            payoffs weighted by their probabilities"),
        ("spohnIdeal(R, X)", "the ideal of their 2x2 minors"),
        ("konstanzMatrix(R, X, KonstanzVariableName => \"k\")",
            "the matrix K for which K p stacks the products of the Spohn matrices with (k_i, -1)"),
        ("isSpohnCurveSmooth X, spohnCurveJInvariant X",
            "for a 2x2 game, whether the ideal defines a smooth curve, and then its j-invariant")},
    SeeAlso => {spohnCI}}

document {
    Key => keysOf {spohnCI, ciIdeal, intersectWithCImodel, genericSpohnCI},
    Headline => "conditional independence equilibria",
    PARA {"A model is a list of statements {A, B, C}, each saying that the players A are independent of B given C. A
        graph stands for its global Markov statements, which speak only of its own vertices. The players are named
        1, 2, ... unless a list of names follows the model."},
    glossary {
        ("ciIdeal(R, model)", "the model's equations in a probabilityRing"),
        ("intersectWithCImodel(V, model)", "their sum with V, saturated by each probability and by the total"),
        ("spohnCI(R, X, model)", "the same for the Spohn ideal of X"),
        ("genericSpohnCI(D, model)", "the projective \"dim\", the \"degree\" and the \"genus\" for a generic game of format D")},
    PARA {"Saturating needs a ring over QQ or ZZ/p, with or without parameters, or over their field of fractions. Without
        parameters the result comes with its Groebner basis."},
    EXAMPLE lines ///PR = probabilityRing({2, 3, 2}, CoefficientRing => ZZ/32003);
X = randomGame({2, 3, 2}, CoefficientRing => ZZ/32003);
I = spohnCI(PR, X, graph({{1, 2}}, Singletons => {3}), TimeLimit => 60);
(dim I, degree I)
apply(fastDecompose I, J -> (fastDim J, fastDegree J))///}

document {
    Key => keysOf {checkNashEquilibrium, checkCorrelatedEquilibrium, checkDependencyEquilibrium, checkCIEquilibrium},
    Headline => "check a given point exactly",
    glossary {
        ("checkNashEquilibrium(X, L)", "L has a list of probabilities for each player"),
        ("checkCorrelatedEquilibrium(X, P)", "P is a tensor, or a list, vector or column in the order of indexset"),
        ("checkDependencyEquilibrium(X, P)", "Spohn's limit definition judges the strategies of probability 0"),
        ("checkCIEquilibrium(X, P, model)", "the same, in a model as spohnCI takes it")},
    PARA {"The answer is a hash table, with true or false under \"equilibrium\" and a sentence under \"reason\". If a
        player gains by deviating, it also has the \"player\", the \"gain\", and the strategies \"from\" (null for
        all of them) and \"to\". See ", TO Tensor, " for an example."}}

document {
    Key => keysOf {fastDecompose, fastPrimaryDecomposition, fastAssociatedPrimes, fastRadical, fastIsPrime,
        fastSaturate, fastGB, fastDim, fastCodim, fastDegree, fastPolytope, fastFVector, fastMixedVolume},
    Headline => "the library's operations on any ideal or polytope",
    PARA {"Each does what Macaulay2's function of the same name does. An ideal must lie in a commutative polynomial
        ring over QQ or ZZ/p with p below 2^31, or in a tower of such rings, all of whose variables count, or over
        the field of fractions of such a ring. Results over
        QQ are lifted from random primes and confirmed on further ones, unless ", TT "Proof => true", " is given."},
    glossary {
        ("fastDecompose I, fastPrimaryDecomposition I, fastAssociatedPrimes I", "lists of ideals"),
        ("fastRadical I, fastSaturate(I, J)", "ideals"),
        ("fastIsPrime I, fastDim I, fastCodim I, fastDegree I", "the degree is that of the leading terms for GRevLex"),
        ("fastGB I", "the Groebner basis, which gb I gives from then on; only for the default degrees and order"),
        ("fastDim P, fastFVector P", "for a bounded Polyhedron"),
        ("fastPolytope P", "the same polytope, with the library behind its vertices, facets, dim and fVector"),
        ("fastMixedVolume L", "for n lattice polytopes in n coordinates; unit simplices give 1")},
    SeeAlso => {spohnCI}}

document {
    Key => {RealAlgebraicNumber, RealPoint, (ring, RealPoint), (net, RealPoint), (toString, RealPoint)} |
        select(toList methods RealAlgebraicNumber,
            key -> not member(first key, {definingPolynomial, isolatingInterval, decimalExpansion})) |
        keysOf {realAlgebraicNumber, exactRealRoots, definingPolynomial, isolatingInterval, decimalExpansion, exactRealPoints,
            exactCoordinates, exactValueAt, exactSignAt},
    Headline => "exact real numbers and points",
    PARA {"An exact number is an element of QQ if it is rational, and otherwise a ", TT "RealAlgebraicNumber",
        ". These add, subtract, multiply, divide and compare exactly, with each other and with rationals. Those of degree 2
        print as radicals, also with tex. See ", TO nashEquilibria, " for an example."},
    glossary {
        ("exactRealRoots f",
            "the real roots of a polynomial over QQ in one variable, ascending, with multiplicities"),
        ("realAlgebraicNumber(f, i)", "real root number i of a polynomial in x, given as a string; toExternalString writes this"),
        ("numeric a, numeric(bits, a)", "the nearest element of RR"),
        ("decimalExpansion(a, n)", "the nearest decimal with n places, as a string"),
        ("definingPolynomial(a, x), degree a", "the minimal polynomial in x, with integer coefficients, and its degree"),
        ("isolatingInterval a", "the ends of a closed interval with no other root of it"),
        ("exactRealPoints I", "the real points of an ideal of dimension 0 over QQ; each RealPoint has an
            \"approximation\" and a \"multiplicity\", which is infinity on a complex curve of solutions"),
        ("exactCoordinates P", "the coordinates of a point"),
        ("exactValueAt(f, P), exactSignAt(f, P)", "the value and the sign of a polynomial of ring P")}}

document {
    Key => keysOf {isProved} | {lastCallProved},
    Headline => "whether a result is proved",
    PARA {"A result may rest on random choices, such as primes. With ", TT "Proof => true", " a call proves its result from its
        arguments. A result of arguments that are not proved is not proved either."},
    glossary {
        ("isProved x", "for an ideal or Groebner basis from the library, an answer, a point, a continuum or a list of them"),
        ("lastCallProved()", "the same for the library's last computation, such as a dimension; false if it failed")},
    PARA {"Macaulay2's own ", TT "dim", ", ", TT "degree", " and ", TT "==", " start from the Groebner basis that the library
        has given an ideal, and so rest on what ", TT "isProved gb I", " tells. ", TT "fastGB(I, Proof => true)",
        " replaces a probable one, and what was derived from it."}}

document {
    Key => {"limits"} | ownSymbols {TimeLimit, MemoryLimit, Seed, Proof, Threads} |
        optionKeys(first \ limitOptions),
    Headline => "limits, threads and progress",
    PARA {"Every function that can take long has these options. Exceeding a limit is an ordinary error, except that ",
        TO nashEquilibria, " returns what it has found in the time. ", TO blockDerangements, " has only ",
        TT "TimeLimit", " and ", TT "Verbose", "."},
    glossary {
        ("TimeLimit => infinity", "the seconds for each step that the library takes"),
        ("MemoryLimit => 0", "the bytes of new memory that each step may hold; 0 means three quarters of what is free"),
        ("Threads => 0", "the number of threads; 0 means one for each core, and no result depends on it"),
        ("Seed => 0", "the seed of the library's random choices"),
        ("Proof => false", "whether to prove the result, so that it rests on no random choice; see isProved"),
        ("Verbose => false", "whether to print progress on stderr")}}
