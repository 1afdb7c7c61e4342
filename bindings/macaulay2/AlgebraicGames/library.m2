-- Finds and opens libgametheory, when the first call needs it.

libraryName = "libgametheory." | (if version#"operating system" == "Darwin" then "dylib" else "so")

installAdvice = "Run `make install` in the gametheory sources, or set the environment variable " |
    "GAMETHEORY_LIBRARY to the full path of " | libraryName | "."

tryToOpen = file -> try openSharedLibrary("gametheory", FileName => file) else null

-- A library that the user names is never replaced by another.
findLibrary = () -> (
    named := getenv "GAMETHEORY_LIBRARY";
    if named != "" then (
        library := tryToOpen toAbsolutePath named;
        if library === null then
            error("GAMETHEORY_LIBRARY is ", named, ", which cannot be opened as a library. ", installAdvice);
        return library);
    -- Without a folder, the system's loader searches its own.
    for folder in {homeDirectory | ".local/lib/", "/usr/local/lib/", "/opt/homebrew/lib/", ""} do (
        found := tryToOpen(folder | libraryName);
        if found =!= null then return found);
    error("the gametheory library was not found. ", installAdvice))

-- Semantic versioning: the same series, and not older than the header.
isCompatibleVersion = (found, wanted) -> (
    (a, b) := apply((found, wanted), v -> value \ select("[0-9]+", v));
    series := if b#0 == 0 then 2 else 1;
    take(a, series) == take(b, series) and a >= b)

openLibrary = null

gtLibrary = () -> (
    if openLibrary =!= null then return openLibrary;
    library := findLibrary();
    versionOf := try foreignFunction(library, "gt_version", charstar, void) else
        error("the library that was found is not gametheory. ", installAdvice);
    found := value versionOf();
    if not isCompatibleVersion(found, gtHeaderVersion) then error(
        "AlgebraicGames needs version ", gtHeaderVersion, " of the gametheory library, but found ", found,
        ". ", installAdvice);
    openLibrary = library)
