# Finds the shared library, and gives the declarations in raw.jl their meaning.

const LIBRARY = Ref(C_NULL)
const FILE_NAME = Sys.iswindows() ? "gametheory.dll" : "libgametheory.$(Libdl.dlext)"
const ADVICE = "Run `make install` in gametheory's source, or set GAMETHEORY_LIBRARY to the path of $FILE_NAME."

# A library that the user names is never replaced by another.
function library_candidates()
    named = get(ENV, "GAMETHEORY_LIBRARY", "")
    isempty(named) || return [abspath(named)]
    major = HEADER_VERSION.major
    soname = Sys.iswindows() ? FILE_NAME : Sys.isapple() ? "libgametheory.$major.dylib" : "$FILE_NAME.$major"
    folders = [joinpath(homedir(), ".local", "lib"), "/usr/local/lib", "/opt/homebrew/lib"]
    return [soname; joinpath.(folders[1:2+Sys.isapple()], soname)]
end

function is_compatible(version::VersionNumber)
    series(v) = (v.major, v.major == 0 ? v.minor : 0)
    return series(version) == series(HEADER_VERSION) && version >= HEADER_VERSION
end

function open_library(candidates)
    reasons = String[]
    for path in candidates
        try
            library = Libdl.dlopen(path)
            version = VersionNumber(unsafe_string(ccall(Libdl.dlsym(library, :gt_version), Cstring, ())))
            is_compatible(version) && return library
            push!(reasons, "$path has version $version")
        catch failure
            failure isa ErrorException || rethrow()
            push!(reasons, replace(failure.msg, '\n' => ": "))
        end
    end
    error(join(["AlgebraicGames needs the library gametheory $HEADER_VERSION:"; reasons], "\n  "), "\n", ADVICE)
end

# It takes no lock, since waiting for one switches tasks. A finalizer must not do that, and nor must a task
# that has yet to read its thread's last error. Threads that race here get the same library.
function lookup(name::Symbol)
    LIBRARY[] == C_NULL && (LIBRARY[] = open_library(library_candidates()))
    address = Libdl.dlsym_e(LIBRARY[], name)
    address == C_NULL && error("$(Libdl.dlpath(LIBRARY[])) is too old to have $name. $ADVICE")
    return address
end

"The address of an export, which is looked up on first use."
function address(cache::Base.RefValue{Ptr{Cvoid}}, name::Symbol)
    cache[] == C_NULL && (cache[] = lookup(name))
    return cache[]
end

"Whether an export runs under a context."
function computes end

"""
    call_collectably(f, arguments...)

Calls an export that computes, and lets other threads collect garbage meanwhile. After a plain `ccall`, each
would stand still from its next collection until the call returns.
"""
function call_collectably end

"The type that an export's `out` points to, or `Nothing`."
function result_type end

"Frees what a pointer of a handle type points to."
function release end

macro handle_type(name)
    return esc(quote
        struct $name end
        release(pointer::Ptr{$name}) = $(Symbol(name, :_free))(pointer)
    end)
end

# Between the two changes of state nothing may allocate or touch a Julia object.
function collectable_method(name, address, names, types)
    roots, values = Symbol.(names, :_root), Symbol.(names, :_value)
    return :(function call_collectably(::typeof($name), $(names...))
        export_address = $address
        $((:($root = Base.cconvert($T, $given)) for (root, T, given) in zip(roots, types, names))...)
        GC.@preserve $(roots...) begin
            $((:($value = Base.unsafe_convert($T, $root)::$T) for (value, T, root) in zip(values, types, roots))...)
            gc_state = ccall(:jl_gc_safe_enter, Int8, ())
            status = ccall(export_address, Int32, ($(types...),), $(values...))
            ccall(:jl_gc_safe_leave, Cvoid, (Int8,), gc_state)
        end
        return status
    end)
end

macro export_of_library(declaration)
    signature, returned = declaration.args
    name, parameters = signature.args[1], signature.args[2:end]
    names, types = Any[p.args[1] for p in parameters], Any[p.args[2] for p in parameters]
    cache = Symbol(name, :_address)
    address = :(address($cache, $(QuoteNode(name))))
    has_context = :(Ptr{gt_context}) in types && !startswith(string(name), "gt_context_")
    out = :out in names ? :(eltype($(types[end]))) : :Nothing
    return esc(quote
        const $cache = Ref(C_NULL)
        $name($(names...)) = ccall($address, $returned, ($(types...),), $(names...))
        $(has_context ? collectable_method(name, address, names, types) : nothing)
        computes(::typeof($name)) = $has_context
        result_type(::typeof($name)) = $out
    end)
end

"""
    AlgebraicGames.library_version()

The version of the shared library in use.
"""
library_version() = VersionNumber(unsafe_string(gt_version()))
