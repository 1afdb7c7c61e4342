// Members of RealPoint, whose body in plain.hpp includes this file.
/// An interval around each coordinate, at most 2^-bits wide.
std::vector<Interval> enclosure(size_t bits, ContextRef context = {}) const {
    std::vector<Interval> result;
    for (const Strings &ends : plain::real_point_enclosure(*this, bits, context).rows()) result.push_back({ends[0], ends[1]});
    return result;
}
