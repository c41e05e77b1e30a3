#pragma once

#include "gainloop/data/recording.hpp"

namespace gainloop {

/// Writes the Hankel matrix of `z`, (channels * depth) x (samples - depth + 1), column by column.
/// Returns false if `z` holds a value that is not finite.
bool write_hankel(const Signal& z, Index depth, double* columns, Workers& workers);

/// Whether the Hankel matrix of the recording, runs side by side, has full row rank.
/// Channels are scaled first, so their units do not decide the rank.
bool has_full_hankel_rank(const Recording& data, Index depth, Workers& workers);

struct SpanTest {
  double distance;  ///< From the span, relative to the candidate's size.
  Index rank;       ///< Of the Hankel matrix.
};

/// Willems' lemma: how far `candidate`, with rows [u[k], y[k]], is from the span of the
/// recording's windows of the same length.
SpanTest distance_from_span(const Recording& data, const RowMatrix& candidate, Workers& workers);

}  // namespace gainloop
