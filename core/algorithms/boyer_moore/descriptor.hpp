#pragma once

#include "core/model/algorithm.hpp"

namespace kmpviz {

const Algorithm& boyer_moore();
const Algorithm& boyer_moore_bad_character();

namespace bm {

// The parts are defined in picture.cpp, tables.cpp and quiz.cpp.
const Picture& bad_character_picture();
const Tables& bad_character_tables();
const Quiz& bad_character_quiz();
const Picture& both_rules_picture();
const Tables& both_rules_tables();
const Quiz& both_rules_quiz();

}  // namespace bm

}  // namespace kmpviz
