#pragma once

#include "app/export/export.hpp"
#include "core/lesson/lesson.hpp"

namespace kmpviz {

// The whole lesson as one HTML page, with a frame for each stop. Each problem gives its own steps
// and view; `spec.view` gives only the listing, and Why for the problems that leave it open.
// Both this and the job throw InputError, which names the problem at fault.
std::unique_ptr<ExportJob> export_lesson(const ExportSpec& spec, Lesson lesson, const Fonts& fonts);

}  // namespace kmpviz
