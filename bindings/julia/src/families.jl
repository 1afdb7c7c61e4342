# Games with parameters. Their answers keep the game's labels, so it is numbered from 1 first.

"""
    nash_by_parameter(game; low = nothing, high = nothing)

The `NashFamily` of a game over QQ with one parameter: all its Nash equilibria, for all real values or for those in an
open interval. At the time limit it fails.
"""
function nash_by_parameter(game::Game; low = nothing, high = nothing, options...)
    low === high === nothing && return _nash_by_parameter(numbered(game); options...)
    return _nash_by_parameter_between(numbered(game), low, high; options...)
end

"The `Discriminant` of a game over QQ with any number of parameters: the polynomials at which its equilibria can change."
family_discriminant(game::Game; options...) = _family_discriminant(numbered(game); options...)

"The `PhaseDiagram` of a game over QQ with two parameters. At the time limit it fails."
family_chambers(game::Game; options...) = _family_chambers(numbered(game); options...)

report(answer::NashFamily) = Text(_report_to_string(_nash_family_report(answer)))
report(answer::Discriminant) = Text(_report_to_string(_discriminant_report(answer)))
report(answer::PhaseDiagram) = Text(_report_to_string(_phase_diagram_report(answer)))
Base.show(io::IO, ::MIME"text/plain", answer::Union{NashFamily,Discriminant,PhaseDiagram}) = print(io, chomp(string(report(answer))))

export family_chambers, family_discriminant, nash_by_parameter
