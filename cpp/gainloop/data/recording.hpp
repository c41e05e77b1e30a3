#pragma once

#include <algorithm>
#include <vector>

#include "gainloop/linalg/types.hpp"
#include "gainloop/linalg/workers.hpp"

namespace gainloop {

/// A borrowed (samples, channels) array of doubles or floats, with any strides.
struct Signal {
  const char* data = nullptr;
  Index samples = 0, channels = 0;
  Index sample_stride = 0, channel_stride = 0;  ///< In bytes.
  bool is_float = false;

  /// The signal is taken to hold its first value before it starts and its last after it ends.
  double at(Index sample, Index channel) const {
    const char* const cell =
        data + std::clamp<Index>(sample, 0, samples - 1) * sample_stride + channel * channel_stride;
    return is_float ? *reinterpret_cast<const float*>(cell)
                    : *reinterpret_cast<const double*>(cell);
  }

  /// Every `stride`-th sample from `first` up to `end`, or to the signal's own end.
  Signal rows(Index first, Index end, Index stride = 1) const {
    Signal part = *this;
    part.data += first * sample_stride;
    part.samples = (std::min(end, samples) - first + stride - 1) / stride;
    part.sample_stride *= stride;
    return part;
  }

  Signal column(Index channel) const {
    Signal one = *this;
    one.data += channel * channel_stride;
    one.channels = 1;
    return one;
  }

  /// Copies `count` samples from `first` on into rows that start `stride` doubles apart.
  void read(Index first, Index count, double* values, Index stride) const;

  /// Copies `count` samples of one channel from `first` on, to places `stride` doubles apart.
  void read_channel(Index channel, Index first, Index count, double* values,
                    Index stride = 1) const;
};

/// An unbroken stretch. y[k] is read before u[k] acts, and y may have one sample more.
struct Run {
  Signal u, y;

  /// Fills `rows` with [u[k], y[k]] for k from `first` on.
  void read(Index first, Eigen::Ref<RowMatrix> rows) const;
};

/// The runs of one plant, and the ranges of their channels: inputs first, then outputs.
struct Recording {
  /// Reads every sample once. Channels that hold a NaN or an infinity get a NaN range.
  Recording(std::vector<Run> stretches, Workers& workers);

  std::vector<Run> runs;
  Index inputs, outputs;
  Matrix lowest, highest;  ///< channels x runs.
  Vector spread;           ///< Half the widest range within one run.
  Vector magnitude;        ///< The largest absolute value, or 1 for a channel of zeros.

  Index channels() const { return inputs + outputs; }
  Index run_count() const { return static_cast<Index>(runs.size()); }
  Index samples() const;
  const Run& longest() const;  ///< The first of them, if several are as long.
  Index longest_run() const { return longest().u.samples; }
  Vector input_spans() const { return 2 * spread.head(inputs); }
  Vector centre(Index run) const { return 0.5 * lowest.col(run) + 0.5 * highest.col(run); }
};

/// outputs x inputs: what turns a gain between channels divided by `sizes` into their own units.
inline Matrix gain_units(const Vector& sizes, Index inputs) {
  return sizes.tail(sizes.size() - inputs) * sizes.head(inputs).cwiseInverse().transpose();
}

}  // namespace gainloop
