#pragma once

#include <vector>

#include "gainloop/data/recording.hpp"

namespace gainloop {

/// Where the moves of one input come from.
struct Feedback {
  /// The output that foretells them better than the inputs' own past does, else -1.
  Index output = -1;
  /// 1 if the input rises after that output has risen, -1 if it falls, and 0 if that is not plain.
  int direction = 0;
  /// What cannot be foretold of them is a steady noise. Steps of a set point come as rare jumps.
  bool is_noise_like = false;
};

/// Granger's test on the longest run, by input. An input that moves only at every n-th sample is
/// tested at those. A run with too few of them shows nothing, and nor does a swept sine.
/// It assumes no law, so it also works through a second sensor, means or missing samples.
/// Inputs that are random and independent of the outputs show feedback in about 0.3% of logs, and
/// a given direction in 0.1%. Periodic inputs show it more often.
/// Every channel must be finite.
std::vector<Feedback> find_feedback(const Recording& data, Workers& workers);

/// Whether every input is held at levels or swept, and that test shows feedback to none.
bool follows_a_programme(const Recording& data, Workers& workers);

}  // namespace gainloop
