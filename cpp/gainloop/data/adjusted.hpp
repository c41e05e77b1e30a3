#pragma once

#include "gainloop/data/recording.hpp"

// Changed copies of a signal, for repairs and for fits of another structure.
namespace gainloop {

/// Borrows `rows`.
Signal view_of(const RowMatrix& rows);

/// In doubles, with room for further channels, which are left unset.
RowMatrix copy_of(const Signal& signal, Index further_channels = 0);

/// With a fixed random noise as large as the rounding error of each channel's `resolution`.
RowMatrix dithered(const Signal& y, const Vector& resolution);

/// With the time in samples as a last channel. It is zero at the end, where the offset is taken.
RowMatrix with_time(const Signal& u);

/// Less a ramp of `slopes` a sample, which is zero at sample `last`.
RowMatrix without_drift(const Signal& y, const Vector& slopes, Index last);

}  // namespace gainloop
