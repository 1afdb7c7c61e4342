// gametheory for C++17: a header-only wrapper of gametheory.h.
// gt_ideal_dim(context, ideal, &out) is ideal.dim(context), and the context may be left out.
#ifndef GAMETHEORY_HPP
#define GAMETHEORY_HPP

#include "gametheory/functions.hpp"

#endif
