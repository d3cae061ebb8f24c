#pragma once

#include <memory>

#include <string_view>
#include "core/modes/mode.hpp"
#include "core/screen/replay.hpp"

namespace kmpviz {

// Records whatever the mode needs. `lane` is for Compare, as in Race.
// Throws InputError and Cancelled.
std::shared_ptr<const Replay> make_replay(const Problem& problem, Mode mode,
                                          Progress& progress = Progress::unwatched(),
                                          std::string_view lane = {});

}  // namespace kmpviz
