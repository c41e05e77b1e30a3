#pragma once

#include "gainloop/autotune/output_watch.hpp"
#include "gainloop/identify/online/rough_model.hpp"

namespace gainloop::autotune {

/// Which outputs have answered which inputs. An answer is *understood* once it has been seen to
/// pass its steepest, since until then it may be the foot of something far larger.
class Answers {
 public:
  Answers(Index outputs, Index inputs);

  /// Looks at one input's responses again. `size` is the furthest that it has been allowed to go.
  /// An answer that the model no longer shows is taken back.
  void judge(RoughModel& model, Index input, double size, const std::vector<OutputWatch>& watches);

  // Outputs by inputs.
  Eigen::ArrayXX<bool> given() const { return given_at_ > 0; }
  Eigen::ArrayXX<bool> understood() const { return understood_at_ > 0; }

  bool is_understood(Index input) const { return age(input) > 0; }

  /// The input's age when its last answer was understood.
  Index age(Index input) const { return understood_at_.col(input).maxCoeff(); }

  /// The steps that its slowest understood answer takes to go most of its way. That way is the one
  /// seen when it was understood, or within `window` steps, up to three times as many.
  Index rise_time(const RoughModel& model, Index input, Index window) const;

 private:
  Index rise_time(const RoughModel& model, Index i, Index j, Index window) const;
  bool has_passed_steepest(const RoughModel& model, Index i, Index j, Index age) const;

  Eigen::ArrayXX<Index> given_at_, understood_at_;  // the input's age then, or zero
};

}  // namespace gainloop::autotune
