-- What can be said of strategies without an equilibrium: maximin and dominance.

maximin = methodWithOptions(HashTable, limitOptions)
maximin(List, ZZ) := o -> (X, player) -> (
    found := maximinFrom(gtGameMaximin, contextFor o, engineGame X, player);
    hashTable {
        "value" => rationalFrom(gtMaximinValue, found),
        "strategy" => first rationalRowsFrom(gtMaximinStrategy, found),
        "punishment" => first rationalRowsFrom(gtMaximinPunishment, found)})

removeDominated = methodWithOptions(HashTable, limitOptions | {Weak => false, Mixed => false, Iterated => true})
removeDominated List := o -> X -> (
    found := reductionFrom(gtRemoveDominated, contextFor o, labelledGame X, flag(o, Weak), flag(o, Mixed), flag(o, Iterated));
    smaller := readEngineGame gameFrom(gtReductionGame, found);
    rows := readRows matrixFrom(gtReductionRemoved, found);
    hashTable {
        "game" => smaller,
        "kept" => apply(#smaller, i -> arrayFrom(ulong, (format first smaller)#i, (gtReductionKept, found, i))),
        "removed" => apply(#rows, i -> hashTable {
            "round" => rows#i#0,
            "player" => rows#i#1,
            "strategy" => rows#i#2,
            "dominator" => apply(readRows matrixFrom(gtReductionDominator, found, i), L -> (L#0, promote(L#1, QQ)))})})
