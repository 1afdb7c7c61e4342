-- Methods that know their options by name. Other packages have symbols of their own called Seed or TimeLimit, and the one
-- that is loaded last hides ours, which an ordinary method would then no longer be given.

MethodWithNamedOptions = new Type of MethodFunctionWithOptions

defaultsOf = new MutableHashTable
options MethodWithNamedOptions := f -> defaultsOf#f
methodOptions MethodWithNamedOptions := f -> methodOptions method(Options => defaultsOf#f)

methodWithOptions = (resultType, defaultList) -> (
    defaults := new OptionTable from defaultList;
    byName := hashTable apply(keys defaults, key -> toString key => key);
    ours := key -> if instance(key, Symbol) and byName#?(toString key) then byName#(toString key) else key;
    renamed := x -> (
        if instance(x, Option) then ours x#0 => x#1 else if instance(x, OptionTable) then applyKeys(x, ours) else x);
    local f;
    f = new MethodWithNamedOptions from (given -> (
        (o, arguments) := override(defaults, renamed \ sequence given);
        types := class \ sequence arguments;
        found := if #types > 0 and #types < 5 then lookup prepend(f, types);
        if found === null then error("no method for applying ", toString f, " to ", demark(", ", toString \ toList types));
        (found o) arguments));
    defaultsOf#f = defaults;
    if resultType =!= Thing then typicalValues#f = resultType;
    f)
