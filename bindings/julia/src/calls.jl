# One way to call any export: its context, its arguments, its status and its result.

struct Options
    threads::Int
    time_limit::Float64
    memory_limit::UInt64
    seed::UInt64
    proof::Bool
    progress::Any
end

current_options() = get(task_local_storage(), Options, Options(0, 0, 0, 0, false, false))::Options

function changed(old::Options; threads = old.threads, time_limit = old.time_limit, memory_limit = old.memory_limit,
                 seed = old.seed, proof = old.proof, progress = old.progress, unknown...)
    if !isempty(unknown)
        known = join(fieldnames(Options), ", ")
        throw(ArgumentError("`$(first(keys(unknown)))` is not an option; they are $known"))
    end
    if threads < 0 || memory_limit < 0 || seed < 0
        throw(ArgumentError("`threads`, `memory_limit` and `seed` cannot be negative"))
    end
    proof isa Bool || throw(ArgumentError("`proof` is true or false, not $(repr(proof))"))
    return Options(threads, time_limit, memory_limit, seed, proof, progress)
end

"""
    with_options(f; threads, time_limit, memory_limit, seed, proof, progress)

Call `f()` with these defaults for the current task. Every function that computes takes the same keywords.

- `threads`: 0, the default, means one for each core. No result depends on it.
- `time_limit`: seconds for each call into the library; 0 means none.
- `memory_limit`: bytes of new memory that each may hold; 0 means three quarters of what is free.
- `seed`: fixes the random choices.
- `proof`: if `true`, no result rests on them. See `is_proved`.
- `progress`: `true` prints reports on `stderr`. A function is called with `(stage, done, total)`, where `total`
  is 0 if unknown. If it throws, the computation stops with that exception. It must not use the call's arguments.
"""
function with_options(@nospecialize(f); options...)
    isempty(options) && return f()
    return task_local_storage(f, Options, changed(current_options(); options...))
end

"A call that computes, and the exception that stopped it."
mutable struct Computation
    context::Ptr{gt_context}
    progress::Any
    exception::Any
end

function stop!(computation::Computation, @nospecialize(exception))
    computation.exception === nothing && (computation.exception = exception)
    gt_context_cancel(computation.context)
end

# Only `stop!` and Ctrl-C cancel a context.
function note_interrupt(computation::Computation)
    cancelled = Ref(Int32(0))
    gt_context_is_cancelled(computation.context, cancelled)
    cancelled[] == 0 || stop!(computation, TakenSignal())
end

# No exception may leave a callback.
function on_progress(user::Ptr{Cvoid}, stage::Cstring, done::UInt64, total::UInt64)
    computation = unsafe_pointer_to_objref(user)::Computation
    stop_watching()
    note_interrupt(computation)
    # The function may yield, and the library must resume on the same thread.
    task = current_task()
    sticky, task.sticky = task.sticky, true
    try
        computation.exception === nothing && reenable_sigint() do
            Base.invokelatest(computation.progress, unsafe_string(stage), done % Int, total % Int)
        end
    catch exception
        stop!(computation, exception)
    end
    task.sticky = sticky
    start_watching(computation.context)
    return nothing
end

function configure(computation::Computation, options::Options)
    context = computation.context
    check(gt_context_set_threads(context, options.threads))
    check(gt_context_set_time_limit(context, options.time_limit))
    check(gt_context_set_memory_limit(context, options.memory_limit))
    check(gt_context_set_seed(context, options.seed))
    check(gt_context_set_proof(context, options.proof))
    options.progress isa Bool && return check(gt_context_set_verbose(context, options.progress))
    callback = @cfunction(on_progress, Cvoid, (Ptr{Cvoid}, Cstring, UInt64, UInt64))
    check(gt_context_set_progress(context, callback, pointer_from_objref(computation)))
end

"Gives whether the result is proved from the arguments, or a `TakenSignal`."
function compute(@nospecialize(f), arguments::Vector{Any})
    options, context = current_options(), Ref(Ptr{gt_context}(C_NULL))
    check(gt_context_new(context))
    computation = Computation(context[], options.progress, nothing)
    GC.@preserve computation try
        configure(computation, options)
        # Before Julia 1.9, a callback would run Julia code in the midst of another thread's collection.
        collectable = options.progress isa Bool || VERSION >= v"1.9"
        start_watching(context[])
        status = try
            collectable ? call_collectably(f, context[], arguments...) : f(context[], arguments...)
        finally
            stop_watching()
            note_interrupt(computation)
        end
        computation.exception isa TakenSignal && return computation.exception
        computation.exception === nothing || throw(computation.exception)
        check(status)
        return says_yes(gt_context_all_proved, context[])
    finally
        gt_context_free(context[])
    end
end

argument(value) = value
argument(::Nothing) = C_NULL
argument(handle::Handle) = owned(handle)
argument(text::AbstractString) = c_text(text)

function c_text(text::AbstractString)
    '\0' in text && throw(ArgumentError("a text for the library cannot hold the character NUL"))
    return String(text)
end

text_of(::Nothing) = nothing
text_of(value) = string(value)

c_texts(texts) = String[c_text(string(text)) for text in texts]

result(number::Integer) = number <= typemax(Int) ? Int(number) : BigInt(number)
result(number::Cdouble) = number
result(pointer::Ptr{T}, is_proved::Bool) where {T} = Handle{T}(Owned(pointer), nothing, made_proved(pointer, is_proved))

function result(text::Cstring)
    copy = unsafe_string(text)
    gt_string_free(text)
    return copy
end

discard(::Number) = nothing
discard(pointer::Ptr) = release(pointer)
discard(text::Cstring) = gt_string_free(text)

empty_result(::Type{T}) where {T<:Number} = Ref(zero(T))
empty_result(::Type{T}) where {T} = Ref{T}(C_NULL)

"Gives whether the result and the arguments are proved."
function run_export(@nospecialize(f), @nospecialize(arguments::Tuple), @nospecialize(out))
    converted = Any[argument(arguments[i]) for i in 1:length(arguments)]
    out === nothing || push!(converted, out)
    outcome = false
    try
        outcome = disable_sigint(() -> computes(f) ? compute(f, converted) : (check(f(converted...)); true))
        outcome isa TakenSignal && pass_signal_on()
        return outcome &= all(index -> from_proved(arguments[index]), 1:length(arguments))
    finally
        computes(f) && note_proved(outcome === true)
    end
end

function call_for_result(@nospecialize(f), @nospecialize(arguments::Tuple))
    T = result_type(f)
    T === Nothing && (run_export(f, arguments, nothing); return nothing)
    T <: Ptr && collect_if_grown()
    out = empty_result(T)
    is_proved = try
        run_export(f, arguments, out)
    catch
        # An interrupt can come just as the call succeeds.
        discard(out[])
        rethrow()
    end
    return T <: Ptr ? result(out[], is_proved) : result(out[])
end

"Calls an export without its context and its `out`, and gives the result."
function call(@nospecialize(f), @nospecialize(arguments...); options...)
    isempty(options) && return call_for_result(f, arguments)
    return with_options(() -> call_for_result(f, arguments); options...)
end

"As `call`, for an export that ends in `count` and an array `out`."
function call_array(@nospecialize(f), count::Integer, @nospecialize(arguments...); options...)
    out = Vector{result_type(f)}(undef, count)
    with_options(() -> run_export(f, (arguments..., count), out); options...)
    return out
end

# These have a `recipe` of their own, or never travel.
const WRITTEN_OUT = Union{gt_ci_model,gt_game,gt_ideal,gt_matrix,gt_polynomial,gt_real,gt_ring,gt_ring_map,gt_tensor}

"As `call`. A result that cannot be written out keeps the call as its recipe."
function call_remakeably(@nospecialize(f), @nospecialize(arguments...); options...)
    eltype(result_type(f)) <: WRITTEN_OUT && return call(f, arguments...; options...)
    kept = Any[independent(arguments[i]) for i in 1:length(arguments)]
    return remakeable(() -> call(f, kept...); options...)
end
