#include "gainloop/identify/cleaning/repair.hpp"

#include "gainloop/data/adjusted.hpp"
#include "gainloop/identify/cleaning/fitted_output.hpp"

namespace gainloop::cleaning {
namespace {

constexpr Index kLongestBridge = 5;  // samples; a longer gap would hide the dynamics

/// Fills the `rows` of one channel from their neighbours, and unmarks those in long gaps in `kept`.
void bridge(RowMatrix& signal, Index channel, const Rows& rows, bool holds,
            std::vector<bool>& kept) {
  for (std::size_t next = 0; next < rows.size();) {
    const Index first = rows[next];
    Index end = first;
    for (; next < rows.size() && rows[next] == end; ++next) ++end;
    if (end - first > kLongestBridge) std::fill(kept.begin() + first, kept.begin() + end, false);

    const bool has_before = first > 0, has_after = end < signal.rows();
    if (!has_before && !has_after) return;
    const double before = signal(has_before ? first - 1 : end, channel);
    const double after = has_after && !holds ? signal(end, channel) : before;
    const double slope = (after - before) / double(end - first + 1);
    for (Index k = first; k < end; ++k) signal(k, channel) = before + slope * double(k - first + 1);
  }
}

/// Adds each stretch of two or more kept rows.
void add_stretches(const Run& run, const std::vector<bool>& kept, std::vector<Run>& runs) {
  for (Index first = 0, end = 0; first < run.y.samples; first = end + 1) {
    end = std::find(kept.begin() + first, kept.end(), false) - kept.begin();
    if (end - first > 1) runs.push_back({run.u.rows(first, end), run.y.rows(first, end)});
  }
}

void add_repaired_run(const Recording& raw, Index r, const Faults& faults,
                      const StepResponse* guide, Repaired& repaired, Workers& workers) {
  Run run = raw.runs[r];
  std::shared_ptr<RowMatrix> u, y;
  std::vector<bool> kept(run.y.samples, true);
  for (Index channel = 0; channel < raw.channels(); ++channel) {
    Rows rows = faulty_rows(faults, r, channel);
    if (rows.empty()) continue;
    const bool is_input = channel < raw.inputs;
    Signal& signal = is_input ? run.u : run.y;
    std::shared_ptr<RowMatrix>& copy = is_input ? u : y;
    if (!copy) {
      copy = repaired.copies.emplace_back(std::make_shared<RowMatrix>(copy_of(signal)));
      signal = view_of(*copy);
    }
    const Index column = is_input ? channel : channel - raw.inputs;
    bridge(*copy, column, rows, is_input, kept);
    workers.checkpoint();
    if (is_input || guide == nullptr) continue;

    rows.erase(std::remove_if(rows.begin(), rows.end(), [&](Index k) { return !kept[k]; }),
               rows.end());
    const Vector values = FittedOutput(run, column, *guide, workers).replacements(rows);
    for (Index k = 0; k < values.size(); ++k) (*y)(rows[k], column) = values[k];
  }
  if (u || y) {
    add_stretches(run, kept, repaired.runs);
  } else {
    repaired.runs.push_back(run);
  }
}

}  // namespace

Repaired repair(const Recording& raw, const Faults& faults, const StepResponse* guide,
                Workers& workers) {
  Repaired repaired;
  for (Index r = 0; r < raw.run_count(); ++r) {
    add_repaired_run(raw, r, faults, guide, repaired, workers);
  }
  return repaired;
}

}  // namespace gainloop::cleaning
