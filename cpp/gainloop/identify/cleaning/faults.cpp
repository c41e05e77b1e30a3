#include "gainloop/identify/cleaning/faults.hpp"

#include <cmath>

#include "gainloop/identify/cleaning/sensor_tests.hpp"

namespace gainloop::cleaning {
namespace {

constexpr double kCodesOfEitherSign[] = {999,   999.9,  999.99, 9999,  9999.9,
                                         99999, 999999, 32767,  9.9e37};
constexpr double kOtherCodes[] = {-99, -99.9, -99.99, -127, -273.15, -32768, 65535, 9.91e37};
constexpr double kCodeRounding = 2e-7;  // allows for single precision
constexpr double kRareShare = 0.02;     // of an input's rows
constexpr double kVeryFar = 20;         // ranges of the other values

bool is_code(double value) {
  const auto is_among = [](const auto& codes, double reading) {
    return std::any_of(std::begin(codes), std::end(codes), [&](double code) {
      return std::abs(reading - code) <= kCodeRounding * std::abs(code);
    });
  };
  return is_among(kCodesOfEitherSign, std::abs(value)) || is_among(kOtherCodes, value);
}

/// Grows the range `kept` outwards until the next reading is further away than the range is wide.
/// Returns the rows that are left outside, in order.
Rows rows_beyond_a_gap(const Readings& readings, Interval kept) {
  std::vector<std::pair<double, Index>> outside;
  for (Index k = 0; k < readings.size(); ++k) {
    if (const double distance = kept.distance_to(readings[k])) outside.emplace_back(distance, k);
  }
  std::sort(outside.begin(), outside.end());
  Rows rows;
  for (const auto& [distance, k] : outside) {
    if (kept.distance_to(readings[k]) > kept.width()) {
      rows.push_back(k);
    } else {
      kept = {std::min(kept.low, readings[k]), std::max(kept.high, readings[k])};
    }
  }
  std::sort(rows.begin(), rows.end());
  return rows;
}

}  // namespace

Rows faulty_rows(const Faults& faults, Index run, Index channel) {
  Rows rows;
  for (const Fault& fault : faults) {
    if (fault.run == run && fault.channel == channel) {
      rows.insert(rows.end(), fault.rows.begin(), fault.rows.end());
    }
  }
  std::sort(rows.begin(), rows.end());
  rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
  return rows;
}

Faults find_sentinels(const Recording& data, Workers& workers) {
  Faults found;
  for (const Matrix* extremes : {&data.lowest, &data.highest}) {
    for (Index channel = 0; channel < data.channels(); ++channel) {
      for (Index r = 0; r < data.run_count(); ++r) {
        const double value = (*extremes)(channel, r);
        if (!is_code(value)) continue;
        const Readings readings = readings_of(data.runs[r], channel);
        const Level level = find_level(readings, value);
        // An input may hold such a value on purpose, so there it must be rare or very far out.
        const bool is_rare = double(level.rows.size()) <= kRareShare * double(readings.size());
        const double ranges = channel < data.inputs && !is_rare ? kVeryFar : 1;
        if (level.others_range > 0 && level.distance > ranges * level.others_range) {
          found.push_back({Fault::Kind::kSentinel, r, channel, level.rows, value});
        }
        workers.checkpoint();
      }
    }
  }
  return found;
}

Faults find_input_outliers(const Recording& data, const Faults& known, Workers& workers) {
  Faults found;
  for (Index r = 0; r < data.run_count(); ++r) {
    for (Index j = 0; j < data.inputs && data.runs[r].u.samples > 0; ++j) {
      const Readings u{data.runs[r].u, j};
      const Interval usual = usual_range(u.thinned(), 0.025);
      const double farthest =
          std::max(usual.distance_to(data.lowest(j, r)), usual.distance_to(data.highest(j, r)));
      if (!(usual.width() > 0 && farthest > usual.width())) continue;
      const Rows rows = without(rows_beyond_a_gap(u, usual), faulty_rows(known, r, j));
      workers.checkpoint();
      if (rows.empty()) continue;
      const bool is_one_value = (u.at(rows).array() == u[rows[0]]).all();
      found.push_back(
          {is_one_value ? Fault::Kind::kSentinel : Fault::Kind::kSpike, r, j, rows, u[rows[0]]});
    }
  }
  return found;
}

Faults find_sensor_faults(const Recording& data, const Survey& experiment,
                          const StepResponse& response, const Faults& known, Workers& workers) {
  Faults found;
  for (Index r = 0; r < data.run_count(); ++r) {
    Signal y = data.runs[r].y;
    y.samples = data.runs[r].u.samples;
    for (Index i = 0; i < data.outputs; ++i) {
      const FittedOutput output(data.runs[r], i, response, workers);
      if (!output.is_long_enough()) break;
      const Index channel = data.inputs + i;
      const auto add = [&](Fault::Kind kind, Rows rows) {
        if (rows.empty()) return;
        rows =
            without(without(rows, faulty_rows(known, r, channel)), faulty_rows(found, r, channel));
        if (!rows.empty()) found.push_back({kind, r, channel, rows, output.y[rows[0]]});
      };
      const Suspects suspects = find_suspects(y, i, workers);
      Rows dropouts = dropout_rows(output, suspects, data.lowest(channel, r));
      if (dropouts.empty()) dropouts = dropout_rows(output, suspects, data.highest(channel, r));
      add(Fault::Kind::kSentinel, std::move(dropouts));
      add(Fault::Kind::kSpike, spike_rows(output, suspects, experiment));
      add(Fault::Kind::kStuck, stuck_rows(output, suspects));
      workers.checkpoint();
    }
  }
  return found;
}

std::vector<bool> are_minor_spikes(const Recording& data, const Faults& faults) {
  std::vector<std::size_t> counts(data.channels(), 0);
  for (const Fault& fault : faults) counts.at(fault.channel) += fault.rows.size();
  std::vector<bool> marks;
  for (const Fault& fault : faults) {
    const Readings readings = readings_of(data.runs.at(fault.run), fault.channel);
    marks.push_back(fault.kind == Fault::Kind::kSpike && counts[fault.channel] == 1 &&
                    usual_range(readings.thinned(), 0.01).distance_to(fault.value) == 0);
  }
  return marks;
}

}  // namespace gainloop::cleaning
