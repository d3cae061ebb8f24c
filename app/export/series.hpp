#pragma once

#include <deque>
#include <functional>
#include <utility>

#include "app/export/frames.hpp"
#include "app/os/files.hpp"

namespace kmpviz {

// A file for each step. They all appear at the end, so a series is whole or absent.
class SeriesWriter : public Writer {
 public:
  using Encode = std::function<std::string(const Scene&)>;

  SeriesWriter(const Frames& frames, Encode encode) : frames_(frames), encode_(std::move(encode)) {}

  void add(int step) override {
    AtomicFile& file = files_.emplace_back(frames_.path_for(step));
    file.write(encode_(frames_.draw(frames_.screen, frames_.frame_at(step))));
    file.close();
  }

  void finish() override {
    for (AtomicFile& file : files_) file.commit();
  }

 private:
  const Frames& frames_;
  Encode encode_;
  std::deque<AtomicFile> files_;
};

}  // namespace kmpviz
