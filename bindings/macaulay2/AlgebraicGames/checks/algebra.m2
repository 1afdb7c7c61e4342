-- Tensors, rings, ideals and polyhedra, against Macaulay2's own computations.

fails = code -> try (code(); false) else true
gameOf = (K, D, payoffs) -> apply(payoffs, L -> (T := zeroTensor(K, D); scan(indexset T, L, (j, x) -> T#j = x); T))
-- An ideal or a polyhedron that has forgotten what the library told it.
plain = x -> if instance(x, Ideal) then ideal matrix entries gens x else convexHull vertices x
sameIdeals = (L, M) -> #L == #M and all(L, I -> any(M, J -> plain I == J))

-- tensors
X = gameOf(QQ, {2, 3}, {{1, 2, 5, 8, 6, 0}, {-1/2, -2, -9/2, 1/2, 2, 9/2}})
assert(format X#0 == {2, 3} and coefficientRing X#0 === QQ)
assert(indexset X#0 == {{0, 0}, {0, 1}, {0, 2}, {1, 0}, {1, 1}, {1, 2}})
assert(slice(X#0, {1}, {}) == {8, 6, 0} and slice(X#0, {}, {1}) == {2, 6})
assert(ring (randomTensor(RR, {2}))#{0} === RR_53 and #randomGame({2, 2, 2}, CoefficientRing => ZZ/7) == 3)

-- equations, in any ring
R = nashEquilibriumRing X
assert((nashEquilibriumIdeal(R, X))_0 == 7*p_{1, 0} + 4*p_{1, 1} - 5*p_{1, 2})
PR = probabilityRing {2, 3}
assert((spohnMatrices(PR, X))#1_(2, 1) == 9/2 * (p_{1, 2} - p_{0, 2}))
assert(assemblePolynomial(PR, X#0, {0, 1, 0}) == 7*p_{1, 0} + 4*p_{1, 1} - 5*p_{1, 2})
assert(#assemblePlayeriPolynomials(PR, X#1, 1) == 9 and getVariableToIndexset(PR, {1, 0}) == PR_3)
assert(probabilitySumIdeal PR == ideal(sum gens PR - 1))
assert(mapToProbabilityRing PR * mapToMarkovRing PR === id_PR)
assert(numColumns konstanzMatrix(PR, X, KonstanzVariableName => "z") == 6 and instance(z_1, RingElement))
for K in {ZZ, ZZ/101, GF 9, frac(QQ[a]), QQ[a, b], RR_53, CC_53} do (
    Y := randomGame({2, 3}, CoefficientRing => if isField K and not instance(K, FractionField) then K else ZZ);
    if numgens K > 0 then Y#0#{0, 1} = K_0 + 1;
    S := probabilityRing({2, 3}, CoefficientRing => K);
    differences := (spohnIdeal(S, Y))_* - flatten apply(spohnMatrices(S, Y), M -> apply(subsets(numRows M, 2),
        r -> M_(r#0, 0) * M_(r#1, 1) - M_(r#0, 1) * M_(r#1, 0)));
    assert all(differences, f -> f == 0 or instance(K, InexactField) and all(last \ listForm f, c -> abs c < 1e-12)))

-- fewer tensors than players, other rings, and a double among rationals
Y = gameOf(QQ, {2, 2, 2}, {{1, 2, 5, 8, 6, 0, 3, 1}, {0, 0, 0, 0, 0, 0, 0, 0}, {4, 1, 0, 2, 7, 3, 9, 5}})
R = nashEquilibriumRing take(Y, 1)
I = nashEquilibriumIdeal(R, Y)
assert((nashEquilibriumIdeal(R, take(Y, 1)))_* == I_*_{0, 3, 4, 5})
assert((nashEquilibriumIdeal(R, take(Y, 2)))_* == drop(I_*, {2, 2}))
for S in {R[w], R / ideal R_0, frac R, R[w] / ideal w^2} do
    assert((nashEquilibriumIdeal(S, Y))_* == apply(I_*, f -> promote(f, S)))
S = probabilityRing {2, 2, 2}
assert(spohnMatrices(S, take(Y, 1)) == take(spohnMatrices(S, Y), 1) and fails(() -> spohnIdeal(S, Y | Y)))
assert(spohnIdeal(S, take(Y, 1)) == minors(2, first spohnMatrices(S, Y)) and fails(() -> nashEquilibria take(Y, 2)))
assert(spohnCI(S, take(Y, 1), {{{1}, {2, 3}, {}}}) == intersectWithCImodel(spohnIdeal(S, take(Y, 1)), {{{1}, {2, 3}, {}}}))
for S in {QQ[a][b, c], ZZ[b, c] / ideal b^2} do assert(probabilitySumIdeal S == ideal(S_0 + S_1 - 1))
Y = gameOf(QQ, {2, 2}, {{0.5, 0, 0, 1/3}, {1, 0, 0, 1}})
R = nashEquilibriumRing Y
assert(coefficientRing R === QQ and (nashEquilibriumIdeal(R, Y))_0 == R_3 / 3 - R_2 / 2)
assert(coefficientRing nashEquilibriumRing gameOf(RR, {2}, {{0.5, 1}}) === RR_53)

-- Groebner bases that are handed over
setRandomSeed 1
for K in {QQ, ZZ/32003} do (
    S := probabilityRing({2, 2, 2}, CoefficientRing => K);
    Y := randomGame({2, 2, 2}, CoefficientRing => K);
    G := graph {{1, 2}, {2, 3}};
    I := spohnCI(S, Y, G, Threads => 2, Seed => 5, TimeLimit => 60);
    assert any(values (gens I).cache, x -> instance(x, GroebnerBasis));
    J := plain I;
    assert(gens gb I == gens gb J and degrees trim I == degrees trim J);
    if K =!= QQ then assert(gens I * (gens gb I // gens I) == gens gb I);
    assert(I == intersectWithCImodel(spohnIdeal(S, Y), {{{"a"}, {"c"}, {"b"}}}, {"a", "b", "c"}));
    assert(I == fold(fastSaturate, spohnIdeal(S, Y) + ciIdeal(S, G), append(gens S, sum gens S)));
    assert((fastDim I, fastCodim I, fastDegree I) == (dim J, codim J, degree J)))
assert(ciIdeal(probabilityRing {2, 2, 2}, graph {{1, 2}}) == 0)

-- operations on any ideal
R = QQ[x, y, w]
I = ideal(x^2 * (y^2 - 2), x * (w - 1/3)^2 * y)
assert sameIdeals(fastDecompose I, decompose plain I)
assert sameIdeals(fastAssociatedPrimes I, associatedPrimes plain I)
assert(intersect fastPrimaryDecomposition I == plain I and fastRadical I == radical plain I)
assert(gens fastGB I == gens gb plain I and gb I === gb I and not fastIsPrime I and fastIsPrime ideal(y^2 - 2))
assert(fastDim ideal 1_R == -1 and fastCodim ideal 1_R == infinity and fastDecompose ideal 1_R == {})
assert(fastDecompose ideal 0_R == {ideal 0_R} and fastRadical ideal 1_R == 1)
L = QQ[x, y, MonomialOrder => Lex]
assert(gens gb fastRadical ideal((x - y^2)^2, y^3 - 1) == gens gb ideal(x - y^2, y^3 - 1))
assert fails(() -> fastGB ideal(x - y^2))
T = (QQ[e])[x, y]
assert sameIdeals(fastDecompose ideal(x^2 - e^2, y - e/2), {ideal(x - e, y - e/2), ideal(x + e, y - e/2)})
for S in {RR[x], ZZ[x], (GF 4)[x], QQ[x]/x^2, QQ[x, SkewCommutative => true]} do assert fails(() -> fastDim ideal S_0)

-- polyhedra
for P in {correlatedEquilibria X, correlatedEquilibria gameOf(QQ, {2, 2}, {{3, 0, 0, 2}, {2, 0, 0, 3}}),
    correlatedEquilibria gameOf(QQ, {2, 2}, {{1, 1, 0, 0}, {1, 0, 1, 0}}), last deltaList {2, 3, 2}} do (
    Q := plain P;
    assert(class P === Polyhedron and P == Q and vertices P == vertices Q and isCompact P);
    assert(P == polyhedronFromHData join(facets P, hyperplanes P));
    assert((dim P, fVector P) == (dim Q, fVector Q) and (fastDim Q, fastFVector Q) == (dim Q, fVector Q));
    assert(applyValues(faces P, sort) === applyValues(faces Q, sort) and vertices fastPolytope Q == vertices Q))
assert(fastFVector polyhedronFromHData(id_(ZZ^3) || -id_(ZZ^3), matrix toList(6 : {1})) == {8, 12, 6, 1})
assert fails(() -> fastDim polyhedronFromHData(matrix {{1}}, matrix {{1}}))
assert(dim correlatedEquilibria randomGame {5, 5} >= 0)
assert(numberTMNE {3, 3, 3} == 10 and #unique blockDerangements {3, 3, 3} == 10)
assert(fastMixedVolume deltaList {3, 3, 3} == 10)
assert(blockDerangements {1, 2, 2} === {{set {}, set {(2, 0)}, set {(1, 0)}}})

-- bad input
assert fails(() -> probabilityRing({2}, ProbabilityVariableName => "p; exit 1"))
assert fails(() -> spohnIdeal(probabilityRing {3, 2}, X))
assert fails(() -> spohnIdeal(probabilityRing({2, 3}, CoefficientRing => ZZ/2), X))
assert fails(() -> ciIdeal(PR, {{{0}, {1}, {}}}))
assert fails(() -> numberTMNE {2^64 + 2, 2})
assert fails(() -> numberTMNE({2, 2}, Threads => -1))
assert fails(() -> correlatedEquilibria randomGame({2, 2}, CoefficientRing => ZZ/7))
assert fails(() -> spohnCI(probabilityRing({2, 3}, CoefficientRing => RR), X, {}))
assert fails(() -> spohnCI(probabilityRing {3, 3, 3}, randomGame {3, 3, 3}, graph {{1, 2}, {2, 3}}, TimeLimit => 0.01))
assert fails(() -> blockDerangements({6, 6, 6, 6, 6}, TimeLimit => 0.05))
PR = probabilityRing {2, 3}
for f in {spohnIdeal, spohnMatrices, konstanzMatrix} do (
    f(PR, X, TimeLimit => 60);
    assert fails(() -> f(PR, X, TimeLimit => 1e-9)))
assert(apply({60, 1e-9}, t -> fails(() -> ciIdeal(PR, {{{1}, {2}, {}}}, TimeLimit => t))) == {false, true})
assert(apply({60, 1e-9}, t -> fails(() -> nashEquilibriumIdeal(nashEquilibriumRing X, X, TimeLimit => t))) == {false, true})
assert(numberTMNE({2, 2}, Seed => 2^64 - 1) == 1 and #blockDerangements({2, 2, 2}, TimeLimit => 60) == 2)
assert(fails(() -> numberTMNE {5/2, 2}) and fails(() -> numberTMNE({2, 2}, Seed => 2^64)))
X#0#{2, 0} = 1
assert fails(() -> correlatedEquilibria X)

-- generic payoffs
for k in {QQ, ZZ/32003} do (
    K := frac(k[a, b]);
    Y := gameOf(K, {2, 2}, {{K_0 / K_1, 0, 1, 2}, {2, 1 / (K_0 + 1), 0, 3}});
    S := probabilityRing({2, 2}, CoefficientRing => K);
    J := spohnCI(S, Y, {});
    assert(J == saturate(spohnIdeal(S, Y), product gens S * sum gens S) and (fastDim J, fastDegree J) == (2, 4) and fastIsPrime J);
    assert(leadTerm fastGB ideal J_* == leadTerm gb ideal J_* and idealGenus J == 1);
    N := nashEquilibriumIdeal(nashEquilibriumRing Y, Y);
    assert(fastDecompose N == {N} and toString (gameFromString gameToString Y)#0#{0, 0} == "a/b"))
J = ideal((QQ[u, v])_1^2 - 1)
assert(idealIsSmooth J and idealSingularLocus J == 1 and ring idealSingularLocus J === ring J)
assert((genericSpohnCI({2, 2, 2}, graph({1, 2, 3}, {{1, 2}})))#"degree" == 8)
