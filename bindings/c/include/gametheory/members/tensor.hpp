// Members of Tensor, whose body in plain.hpp includes this file.
/// The indices of every cell.
std::vector<Indices> indices() const { return plain::tensor_indices(format()); }
