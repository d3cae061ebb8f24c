#pragma once

#include "core/algorithms/kmp/forms/form.hpp"

namespace kmpviz::kmp {

Narration narrate(const Form& form, Narrator& narrator);

}  // namespace kmpviz::kmp
