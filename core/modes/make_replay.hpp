#pragma once

#include <memory>

#include "core/modes/mode.hpp"
#include "core/stage/replay.hpp"

namespace kmpviz {

// Records whatever the mode needs. Throws InputError and Cancelled.
std::shared_ptr<const Replay> make_replay(const Problem& problem, Mode mode,
                                          Progress& progress = Progress::unwatched());

}  // namespace kmpviz
