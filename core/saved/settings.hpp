#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <string>

#include "core/lesson/course.hpp"
#include "core/lesson/lesson.hpp"
#include "core/model/code_language.hpp"
#include "core/practice/history.hpp"
#include "core/saved/programs.hpp"
#include "core/scene/theme.hpp"

namespace kmpviz {

// Playback, in steps a second.
inline constexpr std::array kSpeeds{0.25, 0.5, 1.0, 2.0, 4.0, 10.0, 30.0,
                                    1e2,  1e3, 1e4, 1e5, 1e6, 5e6};

struct Preferences {
  std::optional<Language> language;  // none follows the system
  Theme theme = Theme::Light;
  std::optional<CodeLanguage> code;  // none follows the book
  bool motion = true;
  bool present_listing = false;
  double speed = 1;
  int zoom = 0;
  std::optional<std::string> book;  // the reader's, once they have named one
  bool why = true;

  bool operator==(const Preferences&) const = default;
};

// A lesson with changes that are in no file yet.
struct Draft {
  Lesson lesson;
  std::string path;  // the file that it was opened from, if any
  Lesson on_disk;    // what that file held, to tell whether something else has changed it since

  bool operator==(const Draft&) const = default;
};

// What fills the window: a view among its controls, Learn, a lesson that is being taken, or a view
// beside the pages of one that is being made.
enum class Room : std::uint8_t { View, Learn, Lesson, Making };
inline constexpr Names<Room> kRoomNames{{Room::View, "view"},
                                        {Room::Learn, "learn"},
                                        {Room::Lesson, "lesson"},
                                        {Room::Making, "making"}};

// Where a window was, to come back to.
struct Place {
  View view;
  Caption caption;
  std::string own_algorithm;  // the one outside Compare, if a lane has taken its place in the view
  // The open lesson is a draft, or else a lesson as it was shipped or saved.
  std::string draft;
  Lesson lesson;
  std::string lesson_path;
  int page = -1;  // the lesson's page on show, if any
  bool presenting = false;
  std::string course;  // the lesson's name, if it is one of Learn's
  Room room = Room::View;
  bool has_left_lesson = false;

  bool operator==(const Place&) const = default;
};

// All that comes back at the next start, as one window knows it.
struct Settings {
  Preferences preferences;
  PracticeHistory practice;
  CourseProgress course;
  Programs programs;
  std::map<std::string, Draft> drafts;  // by their ids
  std::optional<Place> place;           // none leaves the stored one as it is
  std::string open_draft;               // the id of the one that this window is editing
  bool awaits_book = false;             // the question for the book has not been answered yet

  bool operator==(const Settings&) const = default;
};

std::string fresh_draft_id();

// What `mine` and `theirs` have each made of `base`, together. Where both have changed a
// preference, mine wins. Where both have changed a draft, mine goes on under a new id. The open
// draft stays even if they have deleted it.
Settings merged(const Settings& base, const Settings& mine, const Settings& theirs);

}  // namespace kmpviz
