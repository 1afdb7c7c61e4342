-- The CPU time of spohnCI in GameTheory and in AlgebraicGames, conversion included, for a random 2x3x2 game and
-- each graph with one edge. It fails if the ideals differ.
--     M2 --script benches/macaulay2_package.m2 [CHARACTERISTIC]      32003 unless given; 0 is QQ

path = prepend(currentFileDirectory | "../bindings/macaulay2/", path)
needsPackage "Graphs"

characteristic = if #scriptCommandLine > 1 then value scriptCommandLine#1 else 32003
K = if characteristic == 0 then QQ else ZZ/characteristic

-- The two packages have the same names, so each is reached through its own dictionary.
measure = (name, G) -> (
    named := s -> value (needsPackage name)#"private dictionary"#s;
    setRandomSeed 1;
    X := (named "randomGame")({2, 3, 2}, CoefficientRing => K);
    R := (named "probabilityRing")({2, 3, 2}, CoefficientRing => K);
    collectGarbage();
    start := cpuTime();
    I := (named "spohnCI")(R, X, G);
    (cpuTime() - start, toString gens gb I))

for edge in {{1, 2}, {1, 3}, {2, 3}} do (
    G := graph({edge}, Singletons => toList(set {1, 2, 3} - set edge));
    (ours, ourBasis) := measure("AlgebraicGames", G);
    (theirs, theirBasis) := measure("GameTheory", G);
    assert(ourBasis == theirBasis);
    << "edge " << edge << " in characteristic " << characteristic << ": GameTheory " << theirs << " s, AlgebraicGames " << ours << " s, ratio "
        << round(theirs / ours) << endl)
