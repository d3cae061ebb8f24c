#pragma once

#include <exception>
#include <new>

#include "core/words/input_error.hpp"

namespace kmpviz {

// Whatever has ended a job, as an error that can be told to the user. Anything but bad input or a
// lack of memory is a fault of the program, such as a broken invariant.
inline InputError as_input_error(const std::exception& failure) {
  if (const auto* error = dynamic_cast<const InputError*>(&failure)) return *error;
  if (dynamic_cast<const std::bad_alloc*>(&failure) != nullptr)
    return InputError("error.out_of_memory");
  return InputError("error.internal", {{"detail", failure.what()}});
}

}  // namespace kmpviz
