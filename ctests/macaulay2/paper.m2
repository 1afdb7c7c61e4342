-- Runs the paper's listings on a package, and writes every value, shown or not, to a file.
-- Arguments: the repository, the package's name and the file.

path = prepend(scriptCommandLine#1 | "/bindings/macaulay2/", path)
needsPackage scriptCommandLine#2

rendered = x -> (
    if instance(x, Tensor) then rendered set pairs x
    else if instance(x, Set) then toString sort(toString \ toList x)
    else if instance(x, Polyhedron) then toString vertices x
    else if instance(x, Ring) then toString describe x
    else if instance(x, List) then toString(rendered \ x)
    else toString x)

runListings = (source, transcript) -> (
    shown := null;
    for line in lines get source do (
        if match("^--", line) then continue;
        if match("^= ", line) then (
            if shown != substring(2, line) then error("the paper has ", substring(2, line), " and not ", shown);
            continue);
        -- The two packages draw the same random games only from the same state.
        if match("random", line) then setRandomSeed 1;
        x := value replace(";$", "", line);
        shown = rendered x;
        transcript << line << " gives " << shown << " : " << toString class x << endl);
    close transcript)

runListings(currentFileDirectory | "paper.txt", openOut scriptCommandLine#3)
