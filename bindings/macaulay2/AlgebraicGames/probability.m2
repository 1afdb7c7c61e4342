-- Rings of joint probabilities, and their counterparts in GraphicalModels.

-- The user's symbol of this name. The name is never evaluated.
variableSymbol = name -> (
    if instance(name, Symbol) or instance(name, IndexedVariableTable) then name = toString name;
    if not instance(name, String) or not match("\\A[[:alpha:]\\x80-\\xff][[:alnum:]'\\x80-\\xff]*\\z", name) then
        error("expected the name of a variable, not ", toString name);
    getSymbol name)

indexedVariables = (name, subscripts) -> (
    s := variableSymbol name;
    apply(subscripts, j -> new IndexedVariable from {s, j}))

probabilityRing = method(TypicalValue => PolynomialRing,
    Options => {CoefficientRing => QQ, ProbabilityVariableName => "p"})
probabilityRing List := o -> D -> (
    profiles := enumerateTensorIndices D;
    R := (definiteRing o.CoefficientRing)[indexedVariables(o.ProbabilityVariableName, profiles)];
    variable := hashTable apply(profiles, gens R, identity);
    R#"gameFormat" = D;
    R#"probabilityVariable" = tensorOf(R, D, j -> variable#j);
    R)

ringFormat = R -> if R#?"gameFormat" then R#"gameFormat" else error "expected a ring made by probabilityRing"

checkSameFormat = (R, D) -> if ringFormat R =!= D then
    error("the ring has the format ", toString ringFormat R, " and the game ", toString D)

engineProbabilityRing = (R, coefficientText) -> plainProbabilityRingNew(ringFormat R, coefficientText, "p")

probabilitySumIdeal = method(TypicalValue => Ideal)
probabilitySumIdeal Ring := R -> idealOf(R, {sum gens R - 1_R})

-- Gives the function from a subscript to the element of R that a variable with it stands for. The variable may be one of
-- a ring that R is a quotient or an extension of. Of several, it is the outermost that is named p, or else the outermost.
variableFinder = R -> (
    levels := select(ringsUnder R, S -> instance(S, PolynomialRing));
    indexed := select(flatten apply(levels, S -> gens S), x -> instance(baseName x, IndexedVariable));
    preferred := select(indexed, x -> toString first baseName x == "p");
    variable := hashTable apply(reverse(preferred | indexed), x -> last baseName x => x);
    j -> if variable#?j then promote(variable#j, R) else error("the ring has no variable with the subscript ", toString j))

getVariableToIndexset = method(TypicalValue => RingElement)
getVariableToIndexset(Ring, List) := (R, j) -> (variableFinder R) j

toMarkovRing = method(TypicalValue => Ring)
toMarkovRing Ring := R -> markovRing(toSequence ringFormat R, Coefficients => coefficientRing R,
    VariableName => if toString first baseName R_0 == "p" then "q" else "p")

mapToMarkovRing = method(TypicalValue => RingMap)
mapToMarkovRing Ring := R -> (M := toMarkovRing R; map(M, R, gens M))

mapToProbabilityRing = method(TypicalValue => RingMap)
mapToProbabilityRing Ring := R -> map(R, toMarkovRing R, gens R)
