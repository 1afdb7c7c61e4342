// Members of ProbabilityRing, whose body in plain.hpp includes this file.
/// The ring of the game's spohn_ideal and spohn_ci.
static ProbabilityRing of_game(const Game &game) { return plain::game_probability_ring(game); }
