// Members of TotallyMixed, whose body in plain.hpp includes this file.
/// A prime ideal whose positive zeros are equilibria, and one of them.
struct Continuum {
    Ideal ideal;
    RealPoint point;
};

Range<Continuum> continua() const {
    const auto ideals = plain::totally_mixed_continuum_ideals(*this);
    const auto inside = plain::totally_mixed_continuum_points(*this);
    return {ideals.size(), [ideals, inside](size_t index) { return Continuum{ideals[index], inside[index]}; }};
}
bool is_finite() const { return continua().empty(); }
