-- Whether a result is proved: whether nothing that led to it rests on a random choice.

-- What Macaulay2 has computed may come from a probable ideal, and we cannot tell.
markOf = (marks, what) -> if marks.?provedMark then marks.provedMark else
    error("expected ", what, " that the library has computed")

isProved = method(TypicalValue => Boolean)
isProved Ideal := I -> markOf(I.cache, "an ideal")
isProved GroebnerBasis := G -> markOf(G, "a Groebner basis")
isProved List := L -> all(L, isProved)
isProved HashTable := T -> if (whole T)#?"proved" then (whole T)#"proved" else error "expected an answer of the library"

lastCallProved = () -> (
    if not onInterpreterThread() then error "lastCallProved does not know the calls of a task";
    lastContext =!= null and provedSoFar lastContext)
