-- Polynomials across the boundary. A tower such as QQ[e][x,y] crosses as one ring, with the variables x, y, e.
-- Variables are matched by position, so that their names in Macaulay2 never reach the library.

groundRing = R -> if instance(R, PolynomialRing) then groundRing coefficientRing R else R

-- Whether K is the field of fractions of a polynomial ring, which is then `last K.baseRings`.
isFunctionField = K -> instance(K, FractionField) and K =!= QQ and instance(last K.baseRings, PolynomialRing)

-- The variables of all levels of a tower, the outermost first, as elements of R. Those of a field of fractions are the last.
towerVariables = R -> (
    if isFunctionField R then apply(towerVariables last R.baseRings, x -> promote(x, R))
    else if not instance(R, PolynomialRing) then {}
    else gens R | apply(towerVariables coefficientRing R, x -> promote(x, R)))

-- R and the rings that it is built on, the outermost first.
ringsUnder = R -> reverse append(R.baseRings, R)

isPrimeField = K -> instance(K, QuotientRing) and ambient K === ZZ and isPrime char K

isOrdinaryTower = R -> not instance(R, PolynomialRing) or (
    o := options monoid R;
    isCommutative R and not o.Inverses and all(gens R, x -> x > 1_R) and isOrdinaryTower coefficientRing R)

-- The library's name for the field under R.
fieldText = R -> (
    K := groundRing R;
    if isFunctionField K and isOrdinaryTower R then (
        P := last K.baseRings;
        return if groundRing P === ZZ then "QQ" else fieldText P);
    if K =!= QQ and not isPrimeField K or not isOrdinaryTower R then error(
        "the library computes with ordinary polynomials over QQ, ZZ/p or their fields of fractions, and not in ", toString describe R);
    if K === QQ then "QQ" else "ZZ/" | toString char K)

numberedNames = (stem, n) -> apply(n, i -> stem | toString i)

ringText = (field, names) -> if #names == 0 then field else concatenate(field, "[", demark(",", names), "]")

-- The library's text for a tower whose variables it calls `names`.
towerText = (R, names) -> (
    free := #names - #towerVariables groundRing R;
    ringText(if free == #names then fieldText R else concatenate(fieldText R, "(", demark(",", drop(names, free)), ")"), take(names, free)))

engineNames = R -> aliases(toString \ towerVariables R)

engineRing = R -> plainRingParse towerText(R, engineNames R)

-- `names` stand for the variables of f's tower.
polynomialText = (f, names) -> (
    R := ring f;
    if R === ZZ or R === QQ then return toString f;
    if isFunctionField R then return concatenate("(", polynomialText(numerator f, names), ")/(", polynomialText(denominator f, names), ")");
    if not instance(R, PolynomialRing) then return toString lift(f, ZZ);
    if f == 0 then return "0";
    inner := drop(names, numgens R);
    demark("+", for term in listForm f list concatenate("(", polynomialText(term#1, inner), ")",
        for i in positions(term#0, e -> e > 0) list ("*", names#i, "^", toString term#0#i))))

-- Adding in pairs avoids the quadratic cost of adding one term at a time.
balancedSum = L -> (
    while #L > 1 do L = for i to (#L - 1) // 2 list if 2 * i + 1 < #L then L#(2 * i) + L#(2 * i + 1) else L#(2 * i);
    first L)

-- Gives the function from a polynomial of the library's ring `handle` to R, in which its variables are `images`.
polynomialReader = (handle, R, images) -> (
    variable := hashTable transpose {plainRingVariableNames handle, images};
    known := new MutableHashTable;
    monomial := text -> if known#?text then known#text else known#text = (
        factors := separate("\\*", text);
        if #factors > 1 then monomial first factors * monomial substring(#first factors + 1, text)
        else (
            parts := separate("\\^", text);
            if #parts == 1 then variable#text else variable#(parts#0) ^ (readNumbers parts#1)));
    f -> (
        scalars := readNumbers concatenate("{", plainPolynomialCoefficients(f), "}");
        if #scalars == 0 then return 0_R;
        -- Only the last term can lack a monomial.
        monomials := append(monomial \ select("[A-Za-z][^ ]*", plainPolynomialToString(f)), 1_R);
        balancedSum apply(#scalars, i -> scalars#i * monomials#i)))

readGenerators = (handle, R, images) -> (
    read := polynomialReader(plainIdealRing(handle), R, images);
    read \ plainIdealGenerators handle)

readPolynomialRows = (handle, R, images) -> (
    read := polynomialReader(plainPolynomialMatrixRing(handle), R, images);
    table(plainPolynomialMatrixRows(handle), plainPolynomialMatrixColumns(handle),
        (i, j) -> read plainPolynomialMatrixEntry(handle, i, j)))
