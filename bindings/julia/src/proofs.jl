# Whether a result is proved. Each handle carries the answer, because the library cannot know where an ideal came from
# that was built anew: from another's generators, or in another process.

"""
    is_proved(result)

Whether nothing that led to a result rests on a random choice. It takes an ideal, a real point, equilibria of either kind,
one of their points or continua, or a `ParametricCount`. The keyword `proof = true` makes a call prove its result from its
arguments. For a plain value, see `last_call_proved`.
"""
is_proved(result::Union{Ideal,RealPoint,Equilibrium,TotallyMixedEquilibria}) = result.handle.is_proved
is_proved(result::Union{Equilibria,ParametricCount}) = result.is_proved
is_proved(continuum::Continuum) = is_proved(continuum.point)

"""
    last_call_proved()

Whether the result of the current task's last computation is proved, and all that its arguments came from. It tells what
a dimension or a truth value rests on. It is false before the first computation, and after one that failed.
"""
last_call_proved() = get(task_local_storage(), last_call_proved, false)::Bool

note_proved(is_proved::Bool) = task_local_storage(last_call_proved, is_proved)

from_proved(_) = true
from_proved(value::Union{Handle,OwnedArray}) = value.is_proved

"Whether a new object is proved, if `sources` says whether its call and that call's arguments are."
made_proved(::Ptr, sources::Bool) = sources
# A ring is the same whatever it was taken from.
made_proved(::Ptr{gt_ring}, ::Bool) = true

function says_yes(@nospecialize(f), pointer::Ptr)
    answer = Ref(Int32(0))
    check(f(pointer, answer))
    return answer[] != 0
end

"What a printed answer ends in."
caveat(result) = is_proved(result) ? "" : " (PROBABLE: it rests on random primes)"
