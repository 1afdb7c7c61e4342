-- Games in JSON and in Gambit's .nfg. Labels travel in the tensors, under keys that are strings.

-- Macaulay2 would run a file name that starts with ! and connect to one that starts with $.
plainFile = name -> if match("\\A[-!$]", name) then "./" | name else name

-- The ring that the library's text, such as ZZ/101[a,b], describes.
readCoefficients = handle -> (
    p := uint64From(gtRingCharacteristic, handle);
    K := if p == 0 then QQ else ZZ/p;
    names := variableNames handle;
    if #names == 0 then K else K(monoid [getSymbol \ names]))

readLabels = (game, X) -> (
    (first X)#"title" = stringFrom(gtGameTitle, game);
    (first X)#"comment" = stringFrom(gtGameComment, game);
    (first X)#"outcomes" = apply(indexset first X, j -> stringFrom(gtGameOutcomeLabel, game, arrayOf(ulong, j)));
    for i to #X - 1 do (
        X#i#"player" = stringFrom(gtGamePlayerLabel, game, i);
        X#i#"strategies" = apply((format X#i)#i, j -> stringFrom(gtGameStrategyLabel, game, i, j)));
    X)

writeLabels = (game, X) -> (
    label := (T, key, write) -> if T#?key then (
        if instance(T#key, String) then write T#key else error("expected the ", key, " to be a string"));
    labels := (T, key, places, write) -> if T#?key then (
        L := T#key;
        if not instance(L, List) or #L != #places or not all(L, s -> instance(s, String)) then
            error("expected the ", key, " to be a list of ", #places, " strings");
        scan(places, L, write));
    label(first X, "title", s -> perform(gtGameSetTitle, game, s));
    label(first X, "comment", s -> perform(gtGameSetComment, game, s));
    labels(first X, "outcomes", indexset first X, (j, s) -> perform(gtGameSetOutcomeLabel, game, arrayOf(ulong, j), s));
    for i to #X - 1 do (
        label(X#i, "player", s -> perform(gtGameSetPlayerLabel, game, i, s));
        labels(X#i, "strategies", toList(0 ..< (format X#i)#i),
            (j, s) -> perform(gtGameSetStrategyLabel, game, i, j, s)));
    game)

-- As engineGame, with the labels and the parameters' own names.
labelledGame = X -> (
    K := exactPayoffRing X;
    names := toString \ towerVariables K;
    for name in names do if not match("\\A[A-Za-z][A-Za-z0-9_]*\\z", name) then
        error("expected parameters with names of letters, digits and underscores, not ", name);
    writeLabels(engineGameOver(X, K, names), X))

readEngineGame = game -> (
    players := sizeFrom(gtGamePlayers, game);
    D := arrayFrom(ulong, players, (gtGameFormat, game));
    described := stringFrom(gtGameCoefficients, game);
    handle := ringFrom(gtRingParse, if match("\\[", described) then described else described | "[]");
    K := readCoefficients handle;
    read := polynomialReader(handle, K, towerVariables K);
    entry := if instance(K, PolynomialRing) then s -> read polynomialFrom(gtPolynomialParse, handle, s)
        else s -> promote(readNumbers s, K);
    readLabels(game, apply(players, i ->
        tensorOf(K, D, j -> entry stringFrom(gtGamePayoff, game, i, arrayOf(ulong, j))))))

gameFromString = method(TypicalValue => List)
gameFromString String := text -> readEngineGame gameFrom(gtGameParse, charstar text, #text)

gameToString = method(TypicalValue => String)
gameToString List := X -> gameToString(X, "json")
gameToString(List, String) := (X, form) -> (
    if form != "json" and form != "nfg" then error("expected the form \"json\" or \"nfg\", not ", form);
    stringFrom(if form == "json" then gtGameToJson else gtGameToNfg, labelledGame X))

readGame = method(TypicalValue => List)
readGame String := name -> gameFromString get plainFile name

writeGame = method(TypicalValue => Nothing)
writeGame(String, List) := (name, X) -> (
    text := gameToString(X, if match("\\.nfg\\z", toLower name) then "nfg" else "json");
    plainFile name << text << close;)
