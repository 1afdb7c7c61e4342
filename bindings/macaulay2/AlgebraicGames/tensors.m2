-- Tensors: mutable hash tables from lists of indices to entries, in any ring. A game is a list of them.

Tensor = new Type of MutableHashTable
Tensor.synonym = "tensor"

checkFormat = D -> (
    if #D == 0 or not all(D, d -> instance(d, ZZ) and d >= 0) then
        error("expected a format: a list of numbers of strategies, not ", toString D);
    D)

maximumCells = 2^24

enumerateTensorIndices = method(TypicalValue => List)
enumerateTensorIndices ZZ := d -> enumerateTensorIndices {d}
enumerateTensorIndices List := D -> (
    if product checkFormat D > maximumCells then error("expected a format of at most ", maximumCells, " cells");
    if member(0, D) then return {};
    profiles := {{}};
    for d in D do profiles = flatten for start in profiles list for j to d - 1 list append(start, j);
    profiles)

-- RR and CC name families of rings.
definiteRing = R -> if instance(R, InexactFieldFamily) then default R else R

tensorOf = (R, D, entry) -> (
    profiles := enumerateTensorIndices D;
    new Tensor from {"format" => D, "coefficients" => R, "indexes" => profiles} | apply(profiles, j -> j => entry j))

zeroTensor = method(TypicalValue => Tensor)
zeroTensor List := D -> zeroTensor(QQ, D)
zeroTensor(InexactFieldFamily, List) :=
zeroTensor(Ring, List) := (R, D) -> (R = definiteRing R; tensorOf(R, D, j -> 0_R))

randomTensor = method(TypicalValue => Tensor, Options => {CoefficientRing => QQ})
randomTensor List := o -> D -> randomTensor(o.CoefficientRing, D)
randomTensor(InexactFieldFamily, List) :=
randomTensor(Ring, List) := o -> (R, D) -> (
    R = definiteRing R;
    tensorOf(R, D, j -> promote(random groundRing R, R)))

randomGame = method(TypicalValue => List, Options => {CoefficientRing => QQ})
randomGame List := o -> D -> apply(#checkFormat D, i -> randomTensor(o.CoefficientRing, D))

format Tensor := T -> T#"format"
coefficientRing Tensor := T -> T#"coefficients"

indexset = method(TypicalValue => List)
indexset Tensor := T -> T#"indexes"

tensorEntries = T -> apply(indexset T, j -> T#j)

slice = method(TypicalValue => List)
slice(Tensor, List, List) := (T, before, after) -> (
    if #before + #after + 1 != #format T then error "expected an index for every axis but one";
    apply((format T)#(#before), k -> (
        j := before | {k} | after;
        if T#?j then T#j else error("the tensor has no entry ", toString j))))
