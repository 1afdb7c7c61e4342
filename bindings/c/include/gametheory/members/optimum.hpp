// Members of Optimum, whose body in plain.hpp includes this file.
/// The dual solution, which proves the value.
std::vector<Multiplier> multipliers() const {
    std::vector<Multiplier> result;
    for (const Strings &row : plain::optimum_multipliers(*this).rows()) {
        result.push_back({std::stoul(row[0]), std::nullopt, std::stoul(row[2]), row[3]});
        if (row[1] != "-1") result.back().recommended = std::stoul(row[1]);
    }
    return result;
}
