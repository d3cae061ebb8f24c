#include "app/gui/model/lesson_history.hpp"

namespace kmpviz {

void LessonHistory::note(Version before, const std::string& field) {
  constexpr std::size_t kMostVersions = 200;
  later_.clear();
  if (field.empty() || field != last_field_) earlier_.push_back(std::move(before));
  if (earlier_.size() > kMostVersions) earlier_.erase(earlier_.begin());
  last_field_ = field;
}

LessonHistory::Version LessonHistory::move(int direction, Version current) {
  std::vector<Version>& from = direction < 0 ? earlier_ : later_;
  (direction < 0 ? later_ : earlier_).push_back(std::move(current));
  Version wanted = std::move(from.back());
  from.pop_back();
  last_field_.clear();
  return wanted;
}

}  // namespace kmpviz
