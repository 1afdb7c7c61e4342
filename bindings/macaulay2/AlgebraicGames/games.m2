-- Games across the boundary.

-- Checks the tensors of the first few players, and gives their format.
partialFormat = X -> (
    if #X == 0 or not all(X, T -> instance(T, Tensor)) then error "expected a game: a list of tensors";
    D := format first X;
    if any(X, T -> format T =!= D) then error "expected tensors of one format";
    if #X > #D then error("expected at most a tensor for each of the ", #D, " players, not ", #X);
    for T in X do (
        -- A payoff that was stored under a mistyped index would otherwise be lost in silence.
        stray := toList(set select(keys T, j -> instance(j, VisibleList)) - set indexset T);
        if #stray > 0 then error("a tensor of format ", toString D, " has an entry at ", toString first stray);
        for x in tensorEntries T do if not instance(x, Number) and not instance(x, RingElement) then
            error("expected payoffs to be numbers or ring elements, not ", toString x));
    D)

-- Checks a game, and gives its format.
gameFormat = X -> (
    D := partialFormat X;
    if #X != #D then error("expected a tensor for each of the ", #D, " players, not ", #X);
    D)

-- A player without a tensor gets 0 everywhere, and so adds no equation.
withAllPlayers = X -> (D := partialFormat X; X | apply(#D - #X, i -> zeroTensor(ZZ, D)))

isRationalNumber = x -> instance(x, ZZ) or instance(x, QQ)

isDouble = x -> instance(x, RR) and precision x == 53 and isFinite x and value double x == x

-- The least ring for the payoffs. A tensor over QQ may have been given entries from a larger ring, but a
-- double stands for its decimal there.
payoffRing = X -> (
    rings := unique flatten for T in X list prepend(coefficientRing T, ring \ select(tensorEntries T, x -> not isDouble x));
    rings = select(rings, R -> R =!= ZZ and R =!= QQ);
    if #rings == 0 then QQ else try ring sum(rings, R -> 0_R) else error "expected payoffs from one ring")

gameOfTexts = (D, coefficientText, texts) -> plainGameFromTensors apply(texts, L -> plainTensorFromStrings(D, coefficientText, L))

-- A number as exact text. The library reads a double as the shortest decimal that rounds to it.
numberText = x -> (
    if isRationalNumber x then return toString x;
    if not isDouble x then error("expected a rational number or a real one that is a finite double, not ", toString x);
    plainTensorGet(plainTensorFromDouble({1}, "QQ", {x}), {0}))

inRing = (x, R) -> (
    if instance(x, RR) and not any(ringsUnder R, S -> instance(S, InexactField)) then x = readNumbers numberText x;
    if instance(x, QQ) and gcd(denominator x, char R) > 1 and char R > 0 then
        error("the payoff ", toString x, " has no value in characteristic ", char R);
    y := try promote(x, R) else try x * 1_R else null;
    if y === null or ring y =!= R then error("the payoff ", toString x, " does not lie in ", toString describe R);
    y)

-- A number for each cell of the format D, from a tensor, or from a list, a vector or a column in the order of indexset.
cellTexts = (D, cells) -> (
    if instance(cells, Tensor) and format cells =!= D then error("expected a tensor of format ", toString D);
    numberText \ (
        if instance(cells, Tensor) then tensorEntries cells
        else if instance(cells, List) then cells
        else if instance(cells, Vector) then entries cells
        else if instance(cells, Matrix) and numColumns cells == 1 then flatten entries cells
        else error "expected a tensor, a list, a vector or a column"))

-- The game with payoffs in K, a tower over QQ or ZZ/p whose variables the library calls `names`.
engineGameOver = (X, K, names) -> gameOfTexts(gameFormat X, towerText(K, names),
    for T in X list for x in tensorEntries T list polynomialText(inRing(x, K), names))

-- The ring in which the library takes the payoffs of X.
exactPayoffRing = X -> (
    gameFormat X;
    K := payoffRing X;
    if instance(K, RealField) then QQ else K)

engineGame = X -> (K := exactPayoffRing X; engineGameOver(X, K, engineNames K))

-- Equations that are only written down make sense in any ring R. So each payoff that is not a plain number crosses as
-- a parameter of its own, and is put back afterwards. Gives the game, its coefficients and the parameters' values.
formalGame = (X, R) -> (
    D := gameFormat X;
    symbolic := new MutableHashTable;
    texts := for T in X list for x in tensorEntries T list (
        y := inRing(x, R);
        if char R == 0 and (isRationalNumber x or isDouble x) then numberText x
        else if isPrimeField groundRing R and liftable(y, groundRing R) then toString lift(lift(y, groundRing R), ZZ)
        else (
            if not symbolic#?y then symbolic#y = #symbolic;
            "t" | toString symbolic#y));
    coefficientText := ringText("QQ", numberedNames("t", #symbolic));
    (gameOfTexts(D, coefficientText, texts), coefficientText, last \ sort apply(pairs symbolic, reverse)))
