#pragma once

#include <functional>

#include "core/judge/cases.hpp"

namespace kmpviz {

// A case that fails, as short as a few hundred trials can make it. First come all the shorter cases
// of up to 5 letters, in an alphabet of three for a table and of two for a search. Then stretches
// are cut out of `failing`, for as long as it still fails. Neither string becomes empty.
JudgeCase shrunk(JudgeCase failing, const std::function<bool(const JudgeCase&)>& fails);

}  // namespace kmpviz
