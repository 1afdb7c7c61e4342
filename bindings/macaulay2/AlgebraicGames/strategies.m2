-- What can be said of strategies without an equilibrium: maximin and dominance.

maximin = methodWithOptions(HashTable, limitOptions)
maximin(List, ZZ) := o -> (X, player) -> (
    found := plainGameMaximin(contextFor o, engineGame X, player);
    hashTable {
        "value" => plainMaximinValue(found),
        "strategy" => plainMaximinStrategy(found),
        "punishment" => plainMaximinPunishment(found)})

removeDominated = methodWithOptions(HashTable, limitOptions | {Weak => false, Mixed => false, Iterated => true})
removeDominated List := o -> X -> (
    found := plainRemoveDominated(contextFor o, labelledGame X, flag(o, Weak), flag(o, Mixed), flag(o, Iterated));
    smaller := readEngineGame plainReductionGame(found);
    rows := plainReductionRemoved(found);
    hashTable {
        "game" => smaller,
        "kept" => apply(#smaller, i -> plainReductionKept(found, i)),
        "removed" => apply(#rows, i -> hashTable {
            "round" => rows#i#0,
            "player" => rows#i#1,
            "strategy" => rows#i#2,
            "dominator" => apply(plainReductionDominator(found, i), L -> (lift(L#0, ZZ), L#1))})})
