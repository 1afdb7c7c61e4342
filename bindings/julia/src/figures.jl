# Drawings and LaTeX, in which players and strategies without labels count from 1.

"A `Drawing` of the feasible, correlated and Nash payoffs; with `with_region = true`, of dependency equilibria too."
draw_payoffs(game::Game; with_region::Bool = false, options...) = _draw_payoffs(numbered(game), with_region; options...)

"A `Drawing` of the Nash equilibria of a 2×2 game in the square, or of a 2×2×2 game in the cube."
draw_equilibria(game::Game; options...) = _draw_equilibria(numbered(game); options...)

Base.show(io::IO, ::MIME"image/svg+xml", drawing::Drawing) = print(io, to_svg(drawing))

"The payoffs as LaTeX tables."
to_latex(game::Game) = _game_to_latex(numbered(game))

"The components and their maximal pieces as paragraphs of LaTeX, in the labels of the `game` that was asked about."
to_latex(answer::EquilibriumSet, game::Game; options...) = _equilibrium_set_to_latex(answer, numbered(game); options...)

"The components and their maximal pieces in words, or the table of the refinements, in the labels of `game`."
report(answer::EquilibriumSet, game::Game; options...) = Text(_report_to_string(_equilibrium_set_report(answer, numbered(game); options...)))
report(answer::Refinement, game::Game) = Text(_report_to_string(_refinement_report(answer, numbered(game))))

export draw_equilibria, draw_payoffs, report
