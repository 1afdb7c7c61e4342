-- Games in JSON, in Gambit's files and in tables. Labels travel in the tensors, under keys that are strings.

-- Macaulay2 would run a file name that starts with ! and connect to one that starts with $.
plainFile = name -> if match("\\A[-!$]", name) then "./" | name else name

-- The ring that the library's text, such as ZZ/101[a,b] or QQ(a)[x], describes. `variable` makes a symbol of a name.
ringWith = (handle, variable) -> (
    (p, names) := (plainRingCharacteristic handle, plainRingVariableNames handle);
    (K, free) := (if p == 0 then QQ else ZZ/p, #names - plainRingInvertedCount handle);
    if free < #names then K = frac K(monoid [variable \ drop(names, free)]);
    if free == 0 then K else K(monoid [variable \ take(names, free)]))
readCoefficients = handle -> ringWith(handle, getSymbol)

readLabels = (game, X) -> (
    (first X)#"title" = plainGameTitle(game);
    (first X)#"comment" = plainGameComment(game);
    (first X)#"outcomes" = apply(indexset first X, j -> plainGameOutcomeLabel(game, j));
    for i to #X - 1 do (
        X#i#"player" = plainGamePlayerLabel(game, i);
        X#i#"strategies" = apply((format X#i)#i, j -> plainGameStrategyLabel(game, i, j)));
    X)

writeLabels = (game, X) -> (
    label := (T, key, write) -> if T#?key then (
        if instance(T#key, String) then write T#key else error("expected the ", key, " to be a string"));
    labels := (T, key, places, write) -> if T#?key then (
        L := T#key;
        if not instance(L, List) or #L != #places or not all(L, s -> instance(s, String)) then
            error("expected the ", key, " to be a list of ", #places, " strings");
        scan(places, L, write));
    label(first X, "title", s -> plainGameSetTitle(game, s));
    label(first X, "comment", s -> plainGameSetComment(game, s));
    labels(first X, "outcomes", indexset first X, (j, s) -> plainGameSetOutcomeLabel(game, j, s));
    for i to #X - 1 do (
        label(X#i, "player", s -> plainGameSetPlayerLabel(game, i, s));
        labels(X#i, "strategies", toList(0 ..< (format X#i)#i),
            (j, s) -> plainGameSetStrategyLabel(game, i, j, s)));
    game)

-- As engineGame, with the labels and the parameters' own names.
labelledGame = X -> (
    K := exactPayoffRing X;
    names := toString \ towerVariables K;
    for name in names do if not match("\\A[A-Za-z][A-Za-z0-9_]*\\z", name) then
        error("expected parameters with names of letters, digits and underscores, not ", name);
    writeLabels(engineGameOver(X, K, names), X))

readEngineGame = game -> (
    D := plainGameFormat game;
    described := plainGameCoefficients(game);
    handle := plainRingParse(if match("\\[", described) then described else described | "[]");
    K := readCoefficients handle;
    read := polynomialReader(handle, K, towerVariables K);
    entry := if instance(K, PolynomialRing) then s -> read plainPolynomialParse(handle, s)
        else if isFunctionField K then s -> (
            f := plainPolynomialParse(handle, s);
            below := plainPolynomialDenominator f;
            read plainPolynomialMul(nullPointer, f, below) / read below)
        else s -> promote(readNumbers s, K);
    readLabels(game, apply(#D, i -> tensorOf(K, D, j -> entry plainGamePayoff(game, i, j)))))

gameFromString = method(TypicalValue => List)
gameFromString String := text -> readEngineGame plainGameParse text
gameFromString(String, String) := (text, form) -> readEngineGame plainGameRead(nullPointer, text, form)

gameToString = method(TypicalValue => String)
gameToString List := X -> gameToString(X, "json")
gameToString(List, String) := (X, form) -> (
    writers := hashTable {"json" => plainGameToJson, "nfg" => plainGameToNfg, "csv" => plainGameToCsv};
    if not writers#?form then error("expected the form \"json\", \"nfg\" or \"csv\", not ", form);
    writers#form labelledGame X)

readGame = method(TypicalValue => List)
readGame String := name -> gameFromString get plainFile name
readGame(String, String) := (name, form) -> gameFromString(get plainFile name, form)

writeGame = method(TypicalValue => Nothing)
writeGame(String, List) := (name, X) -> (
    text := gameToString(X, if match("\\.(nfg|csv)\\z", toLower name) then toLower substring(-3, name) else "json");
    plainFile name << text << close;)
