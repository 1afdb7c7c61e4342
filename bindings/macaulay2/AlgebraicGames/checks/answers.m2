-- Equilibria, real numbers, checks and files, against values that are known.

fails = code -> try (code(); false) else true
gameOf = (K, D, payoffs) -> apply(payoffs, L -> (T := zeroTensor(K, D); scan(indexset T, L, (j, x) -> T#j = x); T))
payoffsOf = X -> apply(X, T -> apply(indexset T, j -> T#j))

-- real numbers and points
R = QQ[x, y]
found = exactRealRoots((x^2 - 2) * (2*x - 3)^2)
a = first found#1
assert(last \ found == {1, 1, 2} and found#2 === (3/2, 2) and degree a == 2)
assert(a < 3/2 and 1 < a and a == a and a != first found#0 and sort {2, a, 1/2} == {1/2, a, 2})
assert(numeric a === sqrt 2 and numeric(200, a) === sqrt 2p200 and decimalExpansion(a, 5) == "1.41421")
assert(definingPolynomial(a, y) == y^2 - 2 and first isolatingInterval a < a and a < last isolatingInterval a)
found = exactRealPoints ideal(x^2 + y^2 - 1, y - x^2 + 1)
assert(exactCoordinates \ found == {{-1, 0}, {0, -1}, {1, 0}} and found#1#"multiplicity" == 2)
assert(exactValueAt(x/3 + y, found#2) === 1/3 and exactSignAt(x, found#0) == -1)
assert fails(() -> exactRealPoints ideal x)

-- Bach or Stravinsky
X = gameOf(QQ, {2, 2}, {{3, 0, 0, 2}, {2, 0, 0, 3}})
E = nashEquilibria X
P = last E#"points"
assert(E#"complete" and E#"finite" and #E#"points" == 3 and E#"components" == {{0}, {1}, {2}})
assert(exactCoordinates P == {{3/5, 2/5}, {2/5, 3/5}} and exactPayoffs P == {6/5, 6/5} and P#"isolated")
assert(toString P == "{{3/5, 2/5}, {2/5, 3/5}}" and P#"support" == {{0, 1}, {0, 1}})
assert((low = P#"enclosure"#1#0#0) <= 0.4 and low > 0.39 and pureNashEquilibria X == {{0, 0}, {1, 1}})
assert((optimizeCorrelated X)#"value" == 5 and (optimizeCorrelated(X, 1))#"distribution" == {0, 0, 0, 1})
assert((optimizeCorrelated(X, X#0, Minimize => true))#"payoffs" == {6/5, 6/5})
assert(correlatedPayoffPolytope X == convexHull matrix {{3, 2, 6/5}, {2, 3, 6/5}})
assert(feasiblePayoffPolytope X == convexHull matrix {{3, 2, 0}, {2, 3, 0}} and match("<svg", payoffSVG X))
assert (checkNashEquilibrium(X, exactCoordinates P))#"equilibrium"
V = checkNashEquilibrium(X, {{1, 0}, {0.1, 0.9}})
assert(not V#"equilibrium" and (V#"player", V#"from", V#"to", V#"gain") === (1, null, 0, 9/5))
assert (checkCorrelatedEquilibrium(X, (vertices correlatedEquilibria X)_{2}))#"equilibrium"
assert (checkDependencyEquilibrium(X, {6, 9, 4, 6} / 25))#"equilibrium"
assert (checkCIEquilibrium(X, {6, 9, 4, 6} / 25, {{{1}, {2}, {}}}))#"equilibrium"
V = checkCIEquilibrium(gameOf(QQ, {2, 2}, {{0, 0, 0, 0}, {0, 0, 0, 0}}), {2, 1, 1, 2} / 6,
    graph({}, Singletons => {1, 2}))
assert(not V#"equilibrium" and not V#?"player")
assert (checkDependencyEquilibrium(X, {1, 0, 0, 0}))#"equilibrium"
assert((ciSupremum X)#"upper" == 4 and #(first (ciCurve X)#"arcs")#"ends" == 2 and #sampleCiEquilibria(X, 3) == 3)
cell = first (payoffRegion X)#"cells";
assert(exactSignAt(first cell#"equations", cell#"point") == 0)
plane = QQ[s, t];
found = findPointInBox(ideal(s^2 - 2*t), {s - 1}, {{0, 2}, {1, 1}});
assert(exactValueAt(s^2, found#"point") == 2 and not (findPointInSimplex ideal(s*t - 1))#"exists")
assert fails(() -> checkNashEquilibrium(X, {{1}, {0, 1, 0}}))
assert(not isSpohnCurveSmooth X and fails(() -> spohnCurveJInvariant X))
X#0#{0, 1} = 1
assert(isSpohnCurveSmooth X and instance(spohnCurveJInvariant X, QQ))

-- In Chicken the multipliers are unique.
V = apply({false, true}, c -> first (optimizeCorrelated(gameOf(QQ, {2, 2}, {{6, 2, 7, 0}, {6, 7, 2, 0}}), Coarse => c))#"multipliers")
assert(apply(V, T -> (T#"player", T#"recommended", T#"deviation", T#"weight")) === {(0, 0, 1, 3/4), (0, null, 1, 3/4)})

-- Rock, paper, scissors has one correlated equilibrium and many coarse ones.
X = gameOf(QQ, {3, 3}, {{0, -1, 1, 1, 0, -1, -1, 1, 0}, {0, 1, -1, -1, 0, 1, 1, -1, 0}})
diagonal = {1, 0, 0, 0, 1, 0, 0, 0, 1} / 3
assert(dim correlatedEquilibria X == 0 and dim correlatedEquilibria(X, Coarse => true) > 0)
assert(apply({false, true}, c -> (checkCorrelatedEquilibrium(X, diagonal, Coarse => c))#"equilibrium") == {false, true})
assert((optimizeCorrelated(X, diagonal, Coarse => true))#"value" == 1/3)

-- one equilibrium, maximin and dominance
assert(exactCoordinates findNashEquilibrium X == {{1, 1, 1}, {1, 1, 1}} / 3 and isProved findNashEquilibrium X)
X = gameOf(QQ, {3, 3}, {{1, 1, 0, 2, 0, 1, 0, 2, 1}, {0, 5, 0, 1, 0, 1, 1, 0, 1}})
M = maximin(X, 0)
assert(M#"value" === 1/1 and M#"strategy" == {0, 1/2, 1/2} and sum M#"punishment" == 1 and fails(() -> maximin(X, 2)))
assert((removeDominated(X, Mixed => true))#"removed" == {} and (removeDominated(X, Weak => true))#"removed" == {})
assert((removeDominated(X, Weak => true, Mixed => true, Iterated => false))#"kept" == {{1, 2}, {0, 1, 2}})
X#1#"strategies" = {"x", "y", "z"}
V = removeDominated(X, Weak => true, Mixed => true)
assert(V#"kept" == {{1}, {0, 2}} and payoffsOf V#"game" == {{2, 1}, {1, 1}} and V#"game"#1#"strategies" == {"x", "z"})
assert(apply(V#"removed", T -> (T#"round", T#"player", T#"strategy")) == {(0, 0, 0), (1, 1, 1), (2, 0, 2)})
assert(V#"removed"#0#"dominator" === {(1, 1/2), (2, 1/2)})

-- symmetry
assert fails(() -> symmetricNashEquilibria X)
X = gameOf(QQ, {2, 2}, {{0, 7, 2, 6}, {0, 2, 7, 6}})
assert((nashEquilibria X)#"orbits" == {{0, 1}, {2}} and (nashEquilibria X)#"continuum orbits" == {})
assert(exactCoordinates \ (symmetricNashEquilibria X)#"points" == {{{1, 2}, {1, 2}} / 3})

-- ties, irrational equilibria and a time limit
X = gameOf(QQ, {3, 2}, {{3, 3, 2, 5, 0, 6}, {3, 3, 2, 6, 3, 1}})
R = nashEquilibriumRing X
E = nashEquilibria(R, X)
assert(not E#"finite" and E#"Nash subsets" == {{0, 1}, {2}} and E#"continua"#0#"dim" == 1)
assert(E#"continua"#0#"equations" == E#"continua"#0#"ideal")
assert(E#"continua"#0#"ideal" == ideal(p_{0, 0} - 1, p_{0, 1}, p_{0, 2}, p_{1, 0} + p_{1, 1} - 1))
X = gameOf(QQ, {2, 2, 2}, {{1, 1, 1, 0, 0, 0, 0, 1}, {1, 1, 0, 0, 1, 0, 0, 1}, {1, 0, 1, 0, 1, 0, 0, 1}})
b = (exactCoordinates last (nashEquilibria X)#"points")#0#1
assert(definingPolynomial(b, x) == 2*x^2 - 1 and ring p_{0, 0} === R)
assert((exactCoordinates first (totallyMixedEquilibria X)#"points")#1 == b)
assert((totallyMixedEquilibria {zeroTensor {2, 2}, zeroTensor {2, 2}})#"continua"#0_"support" == {{0, 1}, {0, 1}})
assert((totallyMixedEquilibria {zeroTensor {2, 2}, zeroTensor {2, 2}})#"continua"#0#"dim" == 2)
assert not (nashEquilibria(randomGame {6, 6, 6, 6}, TimeLimit => 0.05))#"complete"

-- one parameter
S = QQ[e]
X = gameOf(QQ, {2, 2, 2}, {{1+e, 3+e, -5+e, 1+e, 0, 0, 0, 0}, {1, -5, 0, 0, 3, 1, 0, 0}, {1, 0, 3, 0, -5, 0, 1, 0}})
C = totallyMixedByParameter X
assert(C#"values" == {-3/2, 0} and C#"at values" == {0, 1} and C#"on intervals" == {0, 2, 0})

-- files
assert(payoffsOf gameFromString gameToString(gameFromString("1,2\n3,4", "zero-sum"), "csv") == {{1, 2, 3, 4}, -{1, 2, 3, 4}})
Y = gameFromString gameToString X
assert(applyTable(payoffsOf Y, toString) == applyTable(payoffsOf X, toString) and ring e === S)
X = gameOf(QQ, {2, 3}, {{1, 2, 3, 4, 5, 10^40 / 3}, {0, -1, 0, 0.1, 0, 0}})
X#0#"title" = "\"; exit 1 -- é"
X#1#"strategies" = {"a", "b\\", "c"}
for ending in {".json", ".nfg"} do (
    file := temporaryFileName() | ending;
    writeGame(file, X);
    Z := readGame file;
    assert(match("^NFG", get file) == (ending == ".nfg"));
    removeFile file;
    assert(payoffsOf Z == {{1, 2, 3, 4, 5, 10^40 / 3}, {0, -1, 0, 1/10, 0, 0}});
    assert(Z#0#"title" == X#0#"title" and Z#1#"strategies" == X#1#"strategies"))
utf16 = ascii join({255, 254},
    flatten apply(ascii "{\"format\": [2], \"coefficients\": \"ZZ/7\", \"payoffs\": [[1, 9]]}", c -> {c, 0}))
assert(payoffsOf gameFromString utf16 == {{1, 2}} and char coefficientRing first gameFromString utf16 == 7)
assert(fails(() -> gameFromString "NFG 1 R") and fails(() -> readGame "!echo '{\"format\": [1], \"payoffs\": [[1]]}'"))

-- Points that come after the time limit stay in the library until they are read.
X = apply(2, i -> zeroTensor {7, 7})
for i to 6 do for T in X do T#{i, i} = 1
E = nashEquilibria X
assert(#E#"points" == 127 and all(E#"points", P -> P#"support" === P_"support"))
X = apply(10, i -> zeroTensor toList(10 : 2))
for i to 9 do for j in indexset X#i do X#i#j = (if sum j >= 5 then 10 else 0) - j#i
seconds = 0.1
while #(E = nashEquilibria(X, TimeLimit => seconds))#"points" < 150 do seconds = 2 * seconds
P = last E#"points"
assert(not E#"complete" and number(E#"points", Q -> Q#?"support") == 100 and not P#?"support")
assert(#P_"support" == 10 and P_"enclosure" === P_"enclosure" and #toString P > 0)
P = last select(drop(take(E#"points", 150), 100), Q -> all(Q_"support", L -> #L == 1))
assert((checkNashEquilibrium(X, exactCoordinates P))#"equilibrium" and #exactPayoffs P == 10)

overview = gameSummary gameFromString ";B;S\nB;3,2;0,0\nS;0,0;2,3"
assert(overview#"complete" and isProved overview and match("B: 3/5, S: 2/5", toString net overview))
assert not (gameSummary(randomGame {5, 5, 5, 5}, TimeLimit => 0.2))#"complete"

z = realAlgebraicNumber("x^2 - 2", 1)
assert(z * z == 2 and 1 - z < 0 and toString(1 / z) == "sqrt(2)/2" and value toExternalString(1 - z) == 1 - z and texMath z == "\\sqrt{2}")
X = gameFromString "{\"format\": [2, 2], \"payoffs\": [[1, 0, 0, 0], [1, 0, 0, 0]]}"
assert(#(describeEquilibria X)#"components" == 2)
assert(apply((refineEquilibria X)#"components", C -> C#"index") == {1, 0})

X = gameFromString ///{"format": [2, 2], "coefficients": "QQ[x]", "payoffs": [["x/2", "x", "1-x", "(1-x)/2"], ["x/2", "1-x", "x", "(1-x)/2"]]}///
F = nashByParameter X
assert(F#"values" == {1/3, 2/3} and (nashFamilyAt(F, 1/2))#"count" == 3 and branchFormula(F#"branches"#3, 0, 0) == "3*x - 1")
assert(#(familyDiscriminant X)#"factors" == 2 and (nashByParameterBetween(X, 0, 1/2))#"values" == {1/3})
X = gameFromString ///{"format": [2, 2], "coefficients": "QQ[s,t]", "payoffs": [[1, "s", "t", 0], [1, "t", "s", 0]]}///
assert(apply((familyChambers X)#"chambers", C -> C#"stage"#"count") == {3, 1, 1, 3})
assert(polytopeCombinatorialType correlatedEquilibria gameFromString "3,2;0,0\n0,0;2,3" == "d3v5f6-68-70-a8-b0-c8-d0")

-- streams and parts
X = gameFromString "3,2;0,0\n0,0;2,3"
assert(exactCoordinates \ toList streamEquilibria X == exactCoordinates \ (nashEquilibria X)#"points" and countEquilibria X == 3)
assert(set toList streamVertices correlatedEquilibria X === set entries transpose vertices correlatedEquilibria X)
found = apply(3, i -> nashEquilibriaPart(X, i, 3))
assert(#(mergeEquilibria(X, found))#"points" == 3 and (mergeEquilibria(X, drop(found, 1)))#"missing parts" == {0})
