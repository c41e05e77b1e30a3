#pragma once

#include <vector>

#include "gainloop/identify/online/input_history.hpp"

namespace gainloop {

/// A step response on knots that lie further and further apart, fitted while the data come in.
///
/// It guards an experiment until there is enough for the real fit. So it never refuses, needs no
/// time scale, and does a bounded amount of work in a step. It is a Bayesian regression, in which
/// the evidence chooses how large each input's effect is, and how much the outputs wander and drift
/// by themselves. Inputs and outputs count from where they began.
class RoughModel {
 public:
  RoughModel(Index inputs, Index outputs);

  /// A step is `observe`, unless there is no reading, and then `apply`.
  void observe(const Vector& y);
  void apply(const Vector& u);

  /// Replaces one entry of the last `apply`.
  void correct(Index input, double level) { histories_[input].correct(level); }

  /// Improves the fit, for about the same time whenever it is called.
  void refit();

  /// From now on, misfit that is much quicker than so many steps does not count as a wandering
  /// load. The knots are too far apart to follow a sharp edge behind a long dead time.
  void set_time_scale(Index output, Index steps) { outputs_[output].time_scale = steps; }

  /// Rules out a decay from a start that was not at rest. A first answer can look like one.
  void assume_rest(Index output) { outputs_[output].began_at_rest = true; }

  const InputHistory& history(Index input) const { return histories_[input]; }

  /// The age of the last knot that is within `age`.
  Index knot_before(Index age) const { return ages_[knots_within(age)]; }

  /// What an output does by itself, so many steps after the next reading.
  double drift(Index output, Index ahead) const;

  /// What one input adds to that. A response that is older than the log goes on at its last slope.
  double effect(Index output, Index input, Index ahead, const Move& move) const;

  /// The largest magnitude of the response to a unit step, with so many standard errors added, up
  /// to the last knot that is within `age` and within the log.
  double peak(Index output, Index input, Index age, double errors = 0) const;

  /// That response and its standard error, at the last such knot.
  double response(Index output, Index input, Index age) const;
  double error(Index output, Index input, Index age) const;

 private:
  /// The output and the regressors, behind one high-pass filter.
  struct Filtered {
    double share;     // of an innovation that is taken to stay
    Vector levels;    // the filter's state: outputs, then regressors
    Matrix products;  // of the regressors with each other, in its lower triangle
    Matrix crosses;   // regressors by outputs
    Vector squares;   // by output
  };

  /// One output behind one filter.
  struct Fit {
    Vector ridges;  // for each drift and each input, beside its regressors' largest square
    Vector coefficients;
    Matrix errors;  // of the step responses: knots by inputs
    double evidence = -kInfinity;
  };

  struct Output {
    std::vector<Fit> fits;
    Vector drifts;
    Matrix rises, errors;  // knots by inputs; a rise is that since the knot before
    Index time_scale = 0;
    bool began_at_rest = false;
  };

  Index regressors(Index knots) const;
  Index knots_within(Index age) const;
  Index knots_seen(Index output, Index input, Index age) const;
  void solve(const Filtered& data, Index output, Fit& fit) const;
  void adopt_best(Output& output) const;

  Index inputs_, steps_ = 0, readings_ = 0, turn_ = 0;
  std::vector<Index> ages_{0};  // of the knots, after this zero; as far as the log reaches
  std::vector<InputHistory> histories_;
  std::vector<Filtered> filtered_;
  std::vector<Output> outputs_;
};

}  // namespace gainloop
