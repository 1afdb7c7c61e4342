# Parts of an answer that stay in the library until they are asked for.

"The value of `make()`, computed at the first `force`. Threads that race there compute equal values."
mutable struct Lazy
    make::Any
    value::Any
end

Lazy(@nospecialize(make)) = Lazy(make, nothing)

force(value) = value

function force(lazy::Lazy)
    lazy.value === nothing || return lazy.value
    # Reading an answer is no computation of the user's.
    before = last_call_proved()
    lazy.value = with_options(lazy.make; time_limit = 0, memory_limit = 0, progress = false)
    note_proved(before)
    return lazy.value
end

# The value travels, since another process would have to search again to make it.
function Serialization.serialize(serializer::AbstractSerializer, lazy::Lazy)
    Serialization.serialize_type(serializer, Lazy)
    serialize(serializer, force(lazy))
end

Serialization.deserialize(serializer::AbstractSerializer, ::Type{Lazy}) = Lazy(nothing, deserialize(serializer))
