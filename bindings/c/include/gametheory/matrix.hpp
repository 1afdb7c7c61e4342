// Matrices of exact rational numbers.
#ifndef GAMETHEORY_MATRIX_HPP
#define GAMETHEORY_MATRIX_HPP

#include "support.hpp"

namespace gametheory {

class Matrix : public detail::Shared<gt_matrix, gt_matrix_free> {
public:
    using Shared::Shared;

    /// From rows of numbers such as "-2/3" or "0.25".
    static Matrix from_strings(const std::vector<Strings> &rows) {
        const size_t columns = detail::width(rows);
        const Strings entries = detail::flatten(rows, columns);
        return detail::get<Matrix>(gt_matrix_new, rows.size(), columns, detail::c_texts(entries).data());
    }
    static Matrix from_int64(const std::vector<std::vector<int64_t>> &rows) {
        const size_t columns = detail::width(rows);
        return detail::get<Matrix>(gt_matrix_from_int64, rows.size(), columns,
                                   detail::flatten(rows, columns).data());
    }

    size_t row_count() const { return detail::get<size_t>(gt_matrix_rows, handle()); }
    size_t column_count() const { return detail::get<size_t>(gt_matrix_columns, handle()); }
    std::string entry(size_t row, size_t column) const {
        return detail::get<std::string>(gt_matrix_entry, handle(), row, column);
    }
    Range<Strings> rows() const {
        return {row_count(), [matrix = *this](size_t row) {
                    Strings entries(matrix.column_count());
                    for (size_t column = 0; column < entries.size(); column++) {
                        entries[column] = matrix.entry(row, column);
                    }
                    return entries;
                }};
    }

    /// The rows, rounded to the nearest doubles.
    std::vector<std::vector<double>> to_double() const {
        const size_t count = row_count() * column_count();
        return detail::split(detail::get_array<double>(count, gt_matrix_to_double, handle()), row_count());
    }
    std::string to_json() const { return detail::get<std::string>(gt_matrix_to_json, handle()); }
};

} // namespace gametheory

#endif
