-- Writes the answers that macaulay2.c compares, installs and checks the package, and runs the manual.
-- Arguments: the repository, the file of games and the file for the answers. HOME is an empty folder.

(repository, gamesFile, answersFile) = toSequence drop(scriptCommandLine, 1)
needsPackage "ForeignFunctions"

-- The message of the error that a piece of code must raise.
errorOf = code -> (
    (failed, printed) := capture(code, UserMode => false, PackageExports => {"AlgebraicGames"});
    if not failed then error("no error from ", code);
    first select("error: (.*)", "$1", printed))

path = prepend(repository | "/bindings/macaulay2/", path)
ours = needsPackage "AlgebraicGames"
private = name -> value ours#"private dictionary"#name

-- Finding the library
library = getenv "GAMETHEORY_LIBRARY"
setenv = foreignFunction("setenv", int, {charstar, charstar, int})
setenv("GAMETHEORY_LIBRARY", homeDirectory | "missing.so", 1)
assert match("missing.so, which cannot be opened.*make install", errorOf "numberTMNE {2, 2}")
setenv("GAMETHEORY_LIBRARY", "", 1)
makeDirectory(homeDirectory | ".local/lib")
symlinkFile(library, homeDirectory | ".local/lib/libgametheory.so")
assert(numberTMNE {2, 2, 2} == 2)
assert(apply({"0.2.3", "0.2.10", "0.2.2", "0.3.3", "1.2.3"}, v -> (private "isCompatibleVersion")(v, "0.2.3")) ==
    {true, true, false, false, false})

-- The answers, in the lines that hosts.h describes
answers = openOut answersFile
say = (name, what, items) ->
    answers << name << " " << what << ":" << concatenate apply(items, x -> " " | toString x) << endl

sayIdeal = (name, what, I) -> (
    assert((fastDim I, fastDegree I) == (dim I, degree I));
    say(name, what, {"dim", dim I, "degree", degree I});
    evaluate := map(QQ, ring I, apply(numgens ring I, i -> i^2 + 2));
    say(name, what | " values", apply(I_*, f -> evaluate f)))

sayAnswers = (name, X) -> (
    D := format first X;
    sayIdeal(name, "nash", nashEquilibriumIdeal(nashEquilibriumRing X, X));
    sayIdeal(name, "spohn", spohnIdeal(probabilityRing D, X));
    for v in sort entries transpose vertices correlatedEquilibria X do say(name, "vertex", v);
    say(name, "tmne", {numberTMNE D});
    for P in (nashEquilibria X)#"points" do say(name, "equilibrium", flatten exactCoordinates P);
    say(name, "welfare", {(optimizeCorrelated X)#"value"});
    if #D == 3 then sayIdeal(name, "ci", ideal gens gb spohnCI(probabilityRing D, X, {{{1, 2}, {3}, {}}})))

games = {}
for line in lines get gamesFile do (
    words := separate(" ", line);
    if words#0 == "game" then (
        D := value \ drop(words, 2);
        games = append(games, (words#1, apply(D, d -> zeroTensor D))))
    else (
        numbers := value \ drop(words, 1);
        (last last games)#(first numbers)#(take(numbers, {1, #numbers - 2})) = last numbers))
scan(games, sayAnswers)

for code in {
    ///gameFromString "NFG 1 R \"\" { \"\" \"\" } { 2 2 } 1 2 3"///,
    ///correlatedEquilibria randomGame({2, 2}, CoefficientRing => ZZ/7)///,
    ///numberTMNE({2, 2}, Threads => 5000)///
    } do answers << "error: " << errorOf code << endl
close answers

-- Messages have the names of the user's variables.
assert match("over QQ\\[c,d_1,c\\];", errorOf "K = QQ[c][c, d_1]; X = randomGame {2, 2}; X#0#{0, 0} = c; nashEquilibria X")
assert match("but u_\\{0, 1\\} and v' both", errorOf "K = QQ[u_{0, 1}, v']; exactRealRoots(K_0 * K_1)")

-- Progress. The library writes to the process's stderr, which `capture` does not see.
reportsOf = code -> (
    (dup, dup2) := (foreignFunction("dup", int, int), foreignFunction("dup2", int, {int, int}));
    saved := dup 2;
    dup2((foreignFunction("creat", int, {charstar, int}))("reports.txt", 384), 2);
    code();
    dup2(saved, 2);
    get "reports.txt")
threePlayers = last games#1
assert match("searching supports: ", reportsOf(() -> nashEquilibria(threePlayers, Verbose => true)))
assert match("derangements: 0 of 10", reportsOf(() -> blockDerangements({3, 3, 3}, Verbose => true)))
assert(reportsOf(() -> (nashEquilibria threePlayers; blockDerangements {3, 3, 3})) == "")

-- Ctrl-C, in a session that goes on after an error: in a call, and in a loop after an alarm has ended another.
session = ///
needsPackage "AlgebraicGames";
X = randomGame {5, 5, 5, 5};
I = nashEquilibriumIdeal(nashEquilibriumRing X, X);
interruptAt = word -> run("(while kill -0 " | processID() | "; do grep -q " | word | " session.txt && kill -INT " |
    processID() | " && break; sleep 0.1; done) &");
A = zeroTensor {7, 7};
for i to 6 do A#{i, i} = i + 1;
P = correlatedEquilibria({A, A}, TimeLimit => 60, Verbose => true);
interruptAt "cutting"; vertices P;
stderr << "the polytope works: " << dim P << endl;
alarm 1; fastGB(I, TimeLimit => 3);
interruptAt "looping"; stderr << "looping" << endl; for i to 10^9 do ();
stderr << "the library works: " << numberTMNE {3, 3, 3} << endl;
///
runSession = code -> (
    "session.m2" << code << close;
    run(commandLine#0 | " -q --silent --no-readline --no-debug --no-prompts -e 'path = prepend(\"" | first path |
        "\", path)' < session.m2 > /dev/null 2> session.txt");
    get "session.txt")
events = select(lines runSession session, line -> match("error|works", line))
if not match("^.*interrupted;.*works: 48;.*(interrupted|alarm).*;.*interrupted;.*works: 10$", demark(";", events)) then
    error get "session.txt"

-- Ctrl-C ends a loop of small calls, wherever in a call or a collection it comes. A lost one lets the loop go on.
-- Macaulay2's interpreter loses a few by itself, as in `i >= 0 and true`: under 1 in 100 in this loop.
printed = runSession concatenate(///needsPackage "AlgebraicGames"; numberTMNE {2, 2};
loop = i -> (
    (started, sent) := ("started" | i, "sent" | i);
    -- A signal that comes before `run` has returned is ignored.
    run("(until [ -e " | started | " ]; do sleep 0.01; done; sleep 0.0" | toString(10 + i % 20) |
        "; kill -INT " | processID() | "; : > " | sent | ") &");
    started << close;
    while not fileExists sent do for j to 100 do numberTMNE {2, 2};
    stderr << "lost" << endl);
///, apply(200, i -> "loop " | toString i | ";\nstderr << \"next\" << endl;\n"))
if #select("lost", printed) > 7 or #select("next", printed) != 200 then error printed

-- Other packages have options of the same names. All work, in either order of loading.
for names in {{"AlgebraicGames", "Depth", "EdgeIdeals"}, {"Depth", "EdgeIdeals", "AlgebraicGames"}} do (
    printed = runSession concatenate(apply(names, name -> "needsPackage " | format name | ";\n"), ///
        stderr << "ours: " << numberTMNE({3, 3, 3}, Seed => 1, TimeLimit => 60) << endl;
        numberTMNE({3, 3, 3}, Seed => -1);
        stderr << "theirs: " << (options systemOfParameters)#?Seed << (options randomHyperGraph)#?TimeLimit << endl;
        ///);
    if not match("ours: 10[\\s\\S]*not -1[\\s\\S]*theirs: truetrue", printed) then error printed)

-- 100,000 handles, which would hold 300 MB if they were not freed
residentKilobytes = () -> value first select("VmRSS:\\s*([0-9]+)", "$1", get("!cat /proc/" | processID() | "/status"))
makeHandles = count -> (
    zero := private "plainTensorZero";
    for i to count - 1 do (
        zero({8, 8}, "QQ");
        if i % 10000 == 9999 then collectGarbage());
    residentKilobytes())
growth = (before := makeHandles 10000; makeHandles 100000 - before)
if growth > 50000 then error("100,000 handles made the process grow by ", growth, " kB")

-- The package's own examples and tests
check installPackage("AlgebraicGames", InstallPrefix => homeDirectory | "installed/", MakeInfo => false,
    MakeHTML => false, IgnoreExampleErrors => false)

-- The manual, on the installed copy
path = prepend(homeDirectory | "installed/" | Layout#1#"packages", drop(path, 1))
assert match("/installed/", (loadPackage("AlgebraicGames", Reload => true))#"source file")
pages = select(prepend("README.md", apply(sort readDirectory(repository | "/docs"), name -> "docs/" | name)),
    name -> match("\\.md$", name) and fileExists(repository | "/" | name))
blocks = flatten apply(pages, name ->
    apply(drop(separate("\n```macaulay2\n", get(repository | "/" | name)), 1), rest -> first separate("```", rest)))
assert(#blocks > 0)
scan(blocks, value)
