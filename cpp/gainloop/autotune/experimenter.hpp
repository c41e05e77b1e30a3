#pragma once

#include "gainloop/autotune/answers.hpp"
#include "gainloop/autotune/forecast.hpp"
#include "gainloop/control/limits.hpp"
#include "gainloop/linalg/random.hpp"

namespace gainloop::autotune {

enum class Stage {
  kListening,  ///< The inputs rest.
  kProbing,    ///< Small moves grow in size and length until each input has been answered.
  kTesting,    ///< Random moves fill the room inside the output limits.
  kReturning,  ///< The inputs go back to where the plant can rest.
  kEnded,
};

/// Why an experiment cannot go on.
enum class Trouble { kNone, kStartsOutside, kNoReading, kNoAnswer, kOutside, kStopsAnswering };

/// Chooses the inputs of an experiment on a plant of unknown size, sign and pace.
///
/// It keeps the output limits if the first move, 2% of an input's range, keeps them, and if no
/// strong response lies hidden behind a dead time while the moves grow.
class Experimenter {
 public:
  /// The plant has the input `start`, which is inside the limits. Those of the inputs are finite
  /// and apart, and their rates above zero.
  Experimenter(Limits limits, Vector start, Index disturbances);

  /// The input for this period. NaN stands for a lost reading.
  const Vector& step(const Vector& y, const Vector& d);

  /// The last input never reached the plant, which still has `u`.
  void retract(const Vector& u);

  /// Call it for a period that has passed without a step.
  void skip();

  /// Call it once after each step, when the input has been written.
  void refit() { model_.refit(); }

  /// Goes on to kReturning.
  void finish();

  Stage stage() const { return stage_; }
  bool has_tested() const { return testing_steps_ > 0; }
  Trouble trouble() const { return trouble_; }
  Index troubled_output() const { return troubled_; }
  const OutputWatch& watch(Index output) const { return watches_[output]; }

  /// Outputs by inputs: whether the one has plainly answered the other.
  Eigen::ArrayXX<bool> answers() const { return answers_.given(); }

  /// Outputs by inputs: the largest answer to a unit step within the horizon.
  Matrix effects() const;

  /// By input, the steps for which a move is held. Zero while that is not known, or if never.
  Vector paces() const;

  /// The steps that an input's slowest answer takes to go most of its way.
  Index rise_time(Index input) const;

  /// The fewest moves of full size that an input with an effect has made.
  Index moves() const;

 private:
  /// Levels are shares of the input's range, from its start.
  struct Input {
    double least, most, rate;
    double size = 0;  // the furthest that it may go
    double held = 0;  // the furthest that it has stayed for a whole move
    Index hold = 0, left = 0, moves = 0, repeats = 0, may_grow_at = 0;
    bool is_crowded = false;  // whether an output has gone far during the present probe
    bool is_idle = false;     // whether the largest probe had no answer
    Vector before = {};       // the readings when its present probe began
  };

  void take(const Vector& y, const Vector& d);
  void judge_answers();
  void check_outputs();
  void listen();
  void probe();
  void probe(Index j);
  void test(Index j);
  void keep_inside();
  void apply();
  void stop(Trouble trouble, Index output);

  Index pace(Index j) const;
  Index horizon() const;
  double used() const;
  Band band(double caution) const;
  Band bias() const;
  double uniform();

  Limits limits_;
  Vector start_, ranges_, u_;
  RoughModel model_;
  std::vector<Input> inputs_;
  std::vector<Move> moves_;  // of the inputs, then the disturbances
  std::vector<OutputWatch> watches_, disturbances_;
  Answers answers_;
  Vector origins_;  // of the outputs, then the disturbances: their first readings

  Vector predicted_, quick_bias_, slow_bias_;
  Band read_, expected_;  // the extremes since the last check that the outputs still answer
  Eigen::ArrayX<Index> steps_outside_, steps_lost_;
  Marks has_answered_strongly_;
  Index steps_ = 0, testing_steps_ = 0, until_guard_ = 0, since_check_ = 0, return_by_ = 0,
        troubled_ = 0;
  Stage stage_ = Stage::kListening;
  Trouble trouble_ = Trouble::kNone;
  NormalSource random_{0, 0};
};

}  // namespace gainloop::autotune
