// Made from include/gametheory.h by `make header`; do not edit.
#include "functions.hpp"
