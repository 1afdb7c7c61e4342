# Ownership of the library's objects, and how they travel between processes.

"A pointer that is freed when Julia collects it."
mutable struct Owned{T}
    pointer::Ptr{T}
    Owned(pointer::Ptr{T}) where {T} = finalizer(free!, new{T}(pointer))
end

# At exit Julia runs every finalizer, even of an object that a thread is computing with.
const EXITING = Ref(false)
__init__() = atexit(() -> EXITING[] = true)

# Another finalizer may still reach the object. NULL makes that an error.
function free!(owned::Owned)
    EXITING[] && return
    pointer, owned.pointer = owned.pointer, C_NULL
    release(pointer)
end

Base.unsafe_convert(::Type{Ptr{T}}, owned::Owned{T}) where {T} = owned.pointer

"An array of pointers, which keeps their owners alive."
struct OwnedArray{T}
    owners::Vector{Owned{T}}
    pointers::Vector{Ptr{T}}
    is_proved::Bool
end

Base.unsafe_convert(::Type{Ptr{Ptr{T}}}, array::OwnedArray{T}) where {T} = pointer(array.pointers)

"""
An object of the library. One that came from another process has only its recipe, a function that
makes a handle to the same value, and follows it on first use.
"""
mutable struct Handle{T}
    owned::Union{Owned{T},Nothing}
    recipe::Any
    is_proved::Bool
end

# A proved result may have come from what its arguments remembered, which did not travel.
function remade(handle::Handle{T}) where {T}
    made = handle.recipe()::Handle{T}
    handle.is_proved &= made.is_proved
    return made
end

function owned(handle::Handle{T}) where {T}
    current = handle.owned
    current === nothing && return handle.owned = owned(remade(handle))
    # Precompiling sets every pointer that it stores to NULL.
    current.pointer == C_NULL && error("this object was finalized, or was made while a package was precompiled")
    return current
end

"The library's object for a Julia value."
handle_of(value) = getfield(value, :handle)
handle_of(handle::Union{Handle,Nothing}) = handle

"The Julia value for an object of the library."
native(handle::Handle) = handle

function owned_array(::Type{T}, items) where {T}
    handles = Handle{T}[handle_of(item) for item in items]
    owners = Owned{T}[owned(handle) for handle in handles]
    return OwnedArray(owners, Ptr{T}[owner.pointer for owner in owners], all(from_proved, handles))
end

"Types that can be written out exactly have a method that does so. The others keep how they were made."
recipe(handle::Handle) = handle.recipe

"The handle that `make` gives, with `make`, its seed and its `proof` as the recipe."
function remakeable(@nospecialize(make); options...)
    handle = with_options(make; options...)
    used = changed(current_options(); options...)
    seed, proof = used.seed, used.proof
    handle.recipe = () -> with_options(make; seed = seed, proof = proof)
    return handle
end

function Serialization.serialize(serializer::AbstractSerializer, handle::Handle)
    Serialization.serialize_cycle_header(serializer, handle) || serialize(serializer, (recipe(handle), handle.is_proved))
    return nothing
end

function Serialization.deserialize(serializer::AbstractSerializer, ::Type{Handle{T}}) where {T}
    handle = Handle{T}(nothing, nothing, false)
    Serialization.deserialize_cycle(serializer, handle)
    handle.recipe, handle.is_proved = deserialize(serializer)
    return handle
end

"Types that can change have a method that copies them."
independent(value) = value

Base.deepcopy_internal(handle::Handle, copies::IdDict) = get!(() -> independent(handle), copies, handle)

function show_properties(io::IO, value)
    parts = ("$name = $(repr(getproperty(value, name); context = :limit => true))" for name in propertynames(value))
    return print(io, nameof(typeof(value)), "(", join(parts, ", "), ")")
end
