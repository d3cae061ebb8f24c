// Pictures for a terminal, in a fixed-width font.

#pragma once

#include <string>

#include "core/model/moment.hpp"

namespace kmpviz {

// The two rows and their pointers.
std::string alignment_as_text(const Moment& moment);
// The table so far, for one that is filled from left to right.
std::string table_as_text(const Moment& moment);

}  // namespace kmpviz
