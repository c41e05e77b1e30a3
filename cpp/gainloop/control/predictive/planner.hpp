#pragma once

#include "gainloop/control/limits.hpp"
#include "gainloop/control/predictive/preview.hpp"
#include "gainloop/control/predictive/saturation.hpp"
#include "gainloop/control/situation.hpp"
#include "gainloop/qp/active_set.hpp"

namespace gainloop {

/// Finds the plan of least PlanCost within the limits, and gives its first move.
///
/// Input and rate limits are hard. Output limits are soft, and are checked at geometrically spaced
/// times. Only the constructor allocates.
class Planner {
 public:
  /// `limits` only says which rates and outputs are limited. Their values come with each plan.
  Planner(const PredictiveDesign& design, const Rung& rung, const Limits& limits);

  /// `settled` are the outputs at rest under `target`, and `transient` is the observer's.
  /// `saturation` is null unless the target is on a limit. Returns whether a limit shaped the plan.
  /// If the solver runs out of iterations, the move is that of the plan without limits, for the
  /// caller to clip.
  bool plan(const Vector& transient, const Vector& settled, const Vector& target, const Vector& u,
            const Limits& limits, const Saturation* saturation, const Situation& situation,
            Vector& move);

  /// Call it before the first plan that has a preview. The `rung` is the constructor's.
  void prepare(const PreviewModel& preview, const PredictiveDesign& design, const Rung& rung);

  /// Makes the next plan start from no active limits.
  void forget() { solver_.forget(); }

  void exchange(const Archive& archive) { solver_.exchange(archive); }

 private:
  /// The constraints on the plan: levels first, then rates, then outputs.
  struct Rows {
    Rows(const PredictiveDesign& design, const PlanCost& cost, double horizon,
         const Limits& limits);

    struct Rate {
      Index input, block;
      double ramp;
    };
    std::vector<Rate> rates;
    std::vector<Index> outputs;  ///< The output that each of the last rows is about.
    std::vector<Index> times;    ///< And when.
    Matrix normals;
    Vector compliance;
    Matrix free_response;  ///< From z to those outputs' distance from their steady state.
  };

  Planner(const TransientModel& model, const Rung& rung, const Rows& rows);
  void add_linear_cost(const Saturation& saturation);
  void set_bounds(const Vector& settled, const Vector& target, const Vector& u,
                  const Limits& limits, double gap);
  void spread_first_move(double gap, Vector& move) const;

  PackedMatrix B_, from_transient_, from_distance_, free_response_, coupling_, inverse_hessian_;
  std::vector<Index> starts_;
  std::vector<Rows::Rate> rates_;
  std::vector<Index> outputs_, times_;
  PackedMatrix preview_plan_, preview_outputs_;
  Index size_;
  ActiveSet solver_;
  Vector distance_, z_, plan_, slope_, free_outputs_;
};

}  // namespace gainloop
