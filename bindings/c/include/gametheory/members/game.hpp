// Members of Game, whose body in plain.hpp includes this file.
/// From a row-major list of integers for each player.
static Game from_int64(const Indices &format, const std::vector<std::vector<int64_t>> &payoffs,
                       const std::string &coefficients = "QQ") {
    std::vector<Tensor> tensors;
    for (const auto &values : payoffs) tensors.push_back(Tensor::from_int64(format, values, coefficients));
    return from_tensors(tensors);
}
/// From a row-major list of texts, such as "-2/3" or "1 + 2*e", for each player.
static Game from_strings(const Indices &format, const std::vector<Strings> &payoffs, const std::string &coefficients = "QQ") {
    std::vector<Tensor> tensors;
    for (const auto &values : payoffs) tensors.push_back(Tensor::from_strings(format, values, coefficients));
    return from_tensors(tensors);
}

/// A `format` such as "zero-sum" settles what the content leaves open; an empty one settles nothing.
static Game parse(std::string_view bytes, const std::string &format, ContextRef context = {}) {
    return plain::game_read(bytes, format, context);
}
/// From a file. One that cannot be read gives a std::system_error.
static Game read(const std::string &path) { return read(path, ""); }
static Game read(const std::string &path, const std::string &format, ContextRef context = {}) {
    return parse(detail::file_bytes(path), format, context);
}
