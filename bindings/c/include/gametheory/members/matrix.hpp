// Members of Matrix, whose body in plain.hpp includes this file.
Range<Strings> rows() const {
    return {row_count(), [matrix = *this](size_t row) {
                const auto entry_at = [&](size_t column) { return matrix.entry(row, column); };
                return Range<std::string>(matrix.column_count(), entry_at).to_vector();
            }};
}
