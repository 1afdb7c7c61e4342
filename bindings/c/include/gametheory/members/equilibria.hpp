// Members of Equilibria, whose body in plain.hpp includes this file.
/// The orbits under the game's symmetries, as indices into points().
std::vector<Indices> orbits() const { return detail::grouped(plain::equilibria_point_orbits(*this)); }
/// The same, as indices into continua().
std::vector<Indices> continuum_orbits() const { return detail::grouped(plain::equilibria_continuum_orbits(*this)); }
