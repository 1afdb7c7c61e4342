-- What results rest on, with and without Proof.

fails = code -> try (code(); false) else true
gameOf = (K, D, payoffs) -> apply(payoffs, L -> (T := zeroTensor(K, D); scan(indexset T, L, (j, x) -> T#j = x); T))

X = gameOf(QQ, {2, 2, 2}, {{71, -33, 25, 9, -58, 47, 12, 83}, {26, 11, -43, 57, 92, -7, 64, -19}, {-9, 41, 87, 15, -23, 14, 52, -68}})
R = nashEquilibriumRing X
I = nashEquilibriumIdeal(R, X)
assert(isProved I and lastCallProved())
assert(fastDim I == 0 and not lastCallProved())
G = fastGB I
assert(not isProved G and not lastCallProved() and not isProved gb I and isProved I and degree I == 2)
P = fastRadical I
assert(not isProved P and not isProved fastDecompose I)

-- A proved basis replaces the probable one, and all that came from it.
(comodule I).cache#"derived" = true
assert (comodule I).cache#?"derived"
assert(fastDim(I, Proof => true) == 0 and lastCallProved())
assert(isProved fastGB(I, Proof => true) and isProved gb I and gens gb I == gens G and degree I == 2)
assert not (comodule I).cache#?"derived"
assert(isProved fastRadical(I, Proof => true) and isProved fastDecompose(I, Proof => true))

-- A probable basis does not replace Macaulay2's own.
J = nashEquilibriumIdeal(R, X)
own = gb J
assert(not isProved fastGB J and gb J === own)

-- What comes from a probable ideal is probable.
assert(fastDegree(P, Proof => true) == 2 and not lastCallProved())
assert(not isProved fastSaturate(I, P, Proof => true) and not isProved fastGB(P, Proof => true))
assert(fails(() -> isProved(P + I)) and fails(() -> fastDim(I, Proof => 1)))
assert(fails(() -> fastDim(nashEquilibriumIdeal(R, X), TimeLimit => 1e-9)) and not lastCallProved())

-- answers
X = gameOf(QQ, {2, 2, 2}, {{1, 1, 1, 0, 0, 0, 0, 1}, {1, 1, 0, 0, 1, 0, 0, 1}, {1, 0, 1, 0, 1, 0, 0, 1}})
Y = {X#0, zeroTensor {2, 2, 2}, zeroTensor {2, 2, 2}}
S = QQ[e]
Z = gameOf(QQ, {2, 2, 2}, {{1+e, 3+e, -5+e, 1+e, 0, 0, 0, 0}, {1, -5, 0, 0, 3, 1, 0, 0}, {1, 0, 3, 0, -5, 0, 1, 0}})
outcomes = table({false, true},
    {(nashEquilibria, X), (nashEquilibria, Y), (totallyMixedEquilibria, X), (totallyMixedEquilibria, Y), (totallyMixedByParameter, Z)},
    (required, task) -> (
        E := (task#0)(task#1, Proof => required);
        assert(isProved E == lastCallProved() and isProved E != match("random primes", toString net E));
        if E#?"points" then assert all(E#"points" | E#"continua", x -> isProved x == isProved E);
        isProved E))
assert(member(false, outcomes#0) and not member(false, outcomes#1))
