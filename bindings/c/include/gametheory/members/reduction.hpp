// Members of Reduction, whose body in plain.hpp includes this file.
/// For each player, the original number of each strategy of the smaller game.
std::vector<Indices> kept() const {
    return Range<Indices>(game().players(), [&](size_t player) { return plain::reduction_kept(*this, player); }).to_vector();
}
/// Ordered by round, player and strategy.
std::vector<Removal> removed() const {
    std::vector<Removal> result;
    for (const Indices &row : plain::reduction_removed(*this)) {
        Removal removal{row[0], row[1], row[2], {}};
        for (const Strings &part : detail::get<Matrix>(gt_reduction_dominator, handle(), result.size()).rows()) {
            removal.dominator.emplace_back(std::stoul(part[0]), part[1]);
        }
        result.push_back(std::move(removal));
    }
    return result;
}
