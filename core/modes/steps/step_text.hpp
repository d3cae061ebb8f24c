#pragma once

#include <string>

#include "core/listing/listing.hpp"
#include "core/model/moment.hpp"
#include "core/model/narration.hpp"
#include "core/words/words.hpp"

namespace kmpviz {

// A step as plain text for a fixed-width font: heading, alignment, table and narration.
// `listing` is that of the step's phase.
std::string step_as_text(const Moment& moment, const Listing& listing, const Words& words,
                         Reasons reasons);

}  // namespace kmpviz
