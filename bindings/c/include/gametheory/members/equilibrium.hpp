// Members of Equilibrium, whose body in plain.hpp includes this file.
/// Each player's strategies of positive probability. It is exact.
std::vector<Indices> support() const {
    std::vector<Indices> result;
    for (const auto &used : plain::equilibrium_support(*this)) result.push_back(detail::positions(used, 1));
    return result;
}
/// Proved bounds on each player's probabilities.
std::vector<std::vector<Bounds>> enclosure() const {
    std::vector<Bounds> bounds;
    for (const auto &ends : plain::equilibrium_enclosure(*this)) bounds.push_back({ends[0], ends[1]});
    return detail::split(bounds, format());
}
