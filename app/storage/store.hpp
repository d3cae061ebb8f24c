#pragma once

#include "app/storage/records.hpp"

namespace kmpviz {

// What is kept between runs, as separate records that several windows share. A window writes only
// what it has changed, merges before it writes, and takes up what the others have written.
class Store {
 public:
  // With an empty `folder`, nothing is read or kept.
  explicit Store(const std::filesystem::path& folder);

  // As they were on the shelf when it was last looked at.
  const Settings& settings() const { return stored_; }
  bool exists() const { return records_.shelf.exists(); }
  const std::optional<Records::Fault>& fault() const { return records_.fault; }
  const std::string& guessed_encoding() const { return records_.guessed_encoding; }

  struct Synced {
    Settings settings;                  // the window must take these up before it syncs again
    std::optional<InputError> failure;  // of the first record that could not be written
    bool has_unwritten_draft = false;
  };
  Synced sync(const Settings& mine);

 private:
  struct Found {
    Settings settings;
    JsonValue preferences;  // null if that record is missing or cannot be read
    std::optional<ProgressJson> progress;
  };
  Found look();
  void write_place(const Place& place);

  Records records_;
  Settings stored_;
};

}  // namespace kmpviz
