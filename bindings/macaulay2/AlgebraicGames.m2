newPackage("AlgebraicGames",
    Version => "0.1.0",
    Headline => "exact equilibria of finite games, by the gametheory library",
    Keywords => {"Applied Algebraic Geometry"},
    AuxiliaryFiles => true,
    PackageExports => {"Polyhedra", "GraphicalModels"},
    PackageImports => {"ForeignFunctions"})

-- The names of the package GameTheory.
export {
    "Tensor", "enumerateTensorIndices", "zeroTensor", "randomTensor", "indexset", "slice", "randomGame",
    "getVariableToIndexset", "assemblePolynomial", "assemblePlayeriPolynomials", "correlatedEquilibria",
    "nashEquilibriumRing", "nashEquilibriumIdeal", "deltaList", "blockDerangements", "numberTMNE",
    "probabilityRing", "probabilitySumIdeal", "spohnMatrices", "spohnIdeal", "konstanzMatrix",
    "toMarkovRing", "mapToMarkovRing", "mapToProbabilityRing", "ciIdeal", "intersectWithCImodel", "spohnCI",
    "ProbabilityVariableName", "KonstanzVariableName"}

-- Our own names.
export {
    "isProved", "lastCallProved",
    "fastGB", "fastDim", "fastCodim", "fastDegree", "fastIsPrime", "fastRadical", "fastSaturate",
    "fastDecompose", "fastPrimaryDecomposition", "fastAssociatedPrimes",
    "fastPolytope", "fastFVector", "fastMixedVolume",
    "readGame", "writeGame", "gameFromString", "gameToString",
    "RealAlgebraicNumber", "realAlgebraicNumber", "exactRealRoots", "definingPolynomial", "isolatingInterval", "decimalExpansion",
    "RealPoint", "exactRealPoints", "exactCoordinates", "exactValueAt", "exactSignAt",
    "NashEquilibrium", "NashContinuum", "nashEquilibria", "pureNashEquilibria", "exactPayoffs",
    "mergeEquilibria", "streamEquilibria", "streamVertices",
    "symmetricNashEquilibria", "findNashEquilibrium", "maximin", "removeDominated",
    "totallyMixedEquilibria", "totallyMixedByParameter",
    "optimizeCorrelated", "correlatedPayoffPolytope", "feasiblePayoffPolytope", "payoffSVG",
    "checkNashEquilibrium", "checkCorrelatedEquilibrium", "checkDependencyEquilibrium", "checkCIEquilibrium",
    "genericSpohnCI", "isSpohnCurveSmooth", "spohnCurveJInvariant"}

-- Whether Macaulay2 or a loaded package has an option of this name. We then share its symbol, so as not to hide it.
isShared = name -> Core.Dictionary#?name or any(value \ values PackageDictionary, P ->
    instance(P, Package) and toString P != "AlgebraicGames" and P.Dictionary#?name and
    value P.Dictionary#name === P.Dictionary#name and (exportFrom(P, {name}); true))

if not isShared "Coarse" then export {"Coarse"}
if not isShared "Iterated" then export {"Iterated"}
if not isShared "MemoryLimit" then export {"MemoryLimit"}
if not isShared "Mixed" then export {"Mixed"}
if not isShared "Proof" then export {"Proof"}
if not isShared "Seed" then export {"Seed"}
if not isShared "Threads" then export {"Threads"}
if not isShared "TimeLimit" then export {"TimeLimit"}
if not isShared "Weak" then export {"Weak"}

load "./AlgebraicGames/library.m2"
load "./AlgebraicGames/raw.m2"
load "./AlgebraicGames/interrupts.m2"
load "./AlgebraicGames/handles.m2"
load "./AlgebraicGames/options.m2"
load "./AlgebraicGames/calls.m2"
load "./AlgebraicGames/plain.m2"
load "./AlgebraicGames/polynomials.m2"
load "./AlgebraicGames/ideals.m2"
load "./AlgebraicGames/polytopes.m2"
load "./AlgebraicGames/tensors.m2"
load "./AlgebraicGames/games.m2"
load "./AlgebraicGames/files.m2"
load "./AlgebraicGames/probability.m2"
load "./AlgebraicGames/nash.m2"
load "./AlgebraicGames/correlated.m2"
load "./AlgebraicGames/spohn.m2"
load "./AlgebraicGames/independence.m2"
load "./AlgebraicGames/reals.m2"
load "./AlgebraicGames/equilibria.m2"
load "./AlgebraicGames/strategies.m2"
load "./AlgebraicGames/verdicts.m2"
load "./AlgebraicGames/proofs.m2"
load "./AlgebraicGames/answers.m2"
load "./AlgebraicGames/public.m2"

beginDocumentation()

load "./AlgebraicGames/documentation.m2"
load "./AlgebraicGames/reference.m2"

-- Each test is a process of its own, so they are few and full. Macaulay2 1.26 would run a folder named tests twice.
TEST get(currentFileDirectory | "AlgebraicGames/checks/algebra.m2")
TEST get(currentFileDirectory | "AlgebraicGames/checks/answers.m2")
TEST get(currentFileDirectory | "AlgebraicGames/checks/proofs.m2")
