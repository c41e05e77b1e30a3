#pragma once

#include "gainloop/models/step_response.hpp"

// How long a step response takes. Each input's step is as large as its entry of `spans`.
namespace gainloop {

/// By output, when its response to every input is within 2% of the largest of them, in whole
/// samples. Infinite if the response does not settle.
Vector settling_samples(const StepResponse& response, const Vector& spans);

/// By output, the samples that the effect of a move takes to arrive, on average.
Vector mean_delays(const StepResponse& response, const Vector& spans);

/// By output, the largest magnitude that the rows of `values`, laid out as in StepResponse, reach.
Vector largest_responses(const RowMatrix& values, const Vector& spans);

}  // namespace gainloop
