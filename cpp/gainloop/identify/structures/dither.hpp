#pragma once

#include "gainloop/identify/structures/model.hpp"

// With little noise, a fit follows the corners of coarse or held readings, or of one step's answer,
// with dynamics that the plant lacks. Noise that is added to the readings stops that.
namespace gainloop::structures {

/// The model of the readings with a noise as large as rounding to `resolution` makes, by output.
/// It keeps the feedthrough and the rest of `simplest`. Throws NoFiniteGain.
Model dithered_model(const Recording& data, const Vector& resolution, const Model& simplest,
                     Workers& workers);

/// For a log that starts at rest: the least dithered model that settles within it, and that
/// simulates it plainly better than `simplest` does. None if `simplest` leaves only noise.
std::optional<Model> closer_dithered_model(const Recording& data, const Model& simplest,
                                           Workers& workers);

/// For a log that starts at rest, and that `simplest` simulates closely but with a vague gain. It
/// has then followed some faint blemish with a slow pole. Returns the slightly dithered model, if
/// that settles within the log, simulates it closely too, and has a plainly sharper gain.
std::optional<Model> sharper_dithered_model(const Recording& data, const Model& simplest,
                                            Workers& workers);

}  // namespace gainloop::structures
