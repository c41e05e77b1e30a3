#pragma once

#include "gainloop/data/recording.hpp"

namespace gainloop {

/// Of each input's variance within the runs, the share that the other inputs do not explain.
/// It is of the size of rounding for inputs that always move together. Every input must move.
Vector own_shares(const Recording& data, Workers& workers);

}  // namespace gainloop
