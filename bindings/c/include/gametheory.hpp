// gametheory for C++17: a header-only wrapper of gametheory.h, whose comments also describe these calls.
// gt_ideal_dim(context, ideal, &out) is ideal.dim(context), and the context may be left out.
#ifndef GAMETHEORY_HPP
#define GAMETHEORY_HPP

#include "gametheory/checking.hpp"
#include "gametheory/conditional_independence.hpp"
#include "gametheory/context.hpp"
#include "gametheory/correlated.hpp"
#include "gametheory/counting.hpp"
#include "gametheory/dependency.hpp"
#include "gametheory/dominance.hpp"
#include "gametheory/game.hpp"
#include "gametheory/ideal.hpp"
#include "gametheory/matrix.hpp"
#include "gametheory/nash.hpp"
#include "gametheory/polynomial.hpp"
#include "gametheory/polytope.hpp"
#include "gametheory/real.hpp"
#include "gametheory/support.hpp"
#include "gametheory/totally_mixed.hpp"

#endif
