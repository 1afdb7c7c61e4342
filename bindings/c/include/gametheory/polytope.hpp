// Bounded convex polyhedra with rational vertices.
#ifndef GAMETHEORY_POLYTOPE_HPP
#define GAMETHEORY_POLYTOPE_HPP

#include "context.hpp"
#include "matrix.hpp"

namespace gametheory {

/// A row (a, b) of its matrices stands for a.x <= b, or for a.x = b.
class Polytope : public detail::Shared<gt_polytope, gt_polytope_free> {
public:
    using Shared::Shared;

    static Polytope from_points(const Matrix &points) {
        return detail::get<Polytope>(gt_polytope_from_points, points.handle());
    }
    static Polytope from_inequalities(const Matrix &inequalities, ContextRef context = {}) {
        return detail::get<Polytope>(gt_polytope_from_inequalities, context.handle(), inequalities.handle(),
                                     nullptr);
    }
    static Polytope from_inequalities(const Matrix &inequalities, const Matrix &equations,
                                      ContextRef context = {}) {
        return detail::get<Polytope>(gt_polytope_from_inequalities, context.handle(), inequalities.handle(),
                                     equations.handle());
    }

    size_t ambient_dim() const { return detail::get<size_t>(gt_polytope_ambient_dim, handle()); }
    /// -1 if it is empty.
    int64_t dim(ContextRef context = {}) const { return compute<int64_t>(gt_polytope_dim, context); }
    Matrix vertices(ContextRef context = {}) const { return compute<Matrix>(gt_polytope_vertices, context); }
    Matrix facets(ContextRef context = {}) const { return compute<Matrix>(gt_polytope_facets, context); }
    Matrix affine_hull(ContextRef context = {}) const { return compute<Matrix>(gt_polytope_affine_hull, context); }
    /// The facets through each vertex, as JSON.
    std::string vertex_facets(ContextRef context = {}) const {
        return compute<std::string>(gt_polytope_vertex_facets, context);
    }
    uint64_t face_count(size_t dimension, ContextRef context = {}) const {
        return compute<uint64_t>(gt_polytope_face_count, context, dimension);
    }
    std::vector<uint64_t> f_vector(ContextRef context = {}) const {
        return detail::get_array<uint64_t>(static_cast<size_t>(dim(context) + 1), gt_polytope_f_vector,
                                           context.handle(), handle());
    }
};

/// In decimal, scaled so that unit simplices give 1.
inline std::string mixed_volume(const std::vector<Polytope> &polytopes, ContextRef context = {}) {
    return detail::get<std::string>(gt_mixed_volume, context.handle(), detail::c_handles(polytopes).data(),
                                    polytopes.size());
}

} // namespace gametheory

#endif
