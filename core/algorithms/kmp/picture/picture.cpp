#include "core/picture/picture.hpp"
#include "core/algorithms/kmp/picture/pieces.hpp"

namespace kmpviz::kmp {
namespace {

class KmpPicture : public Picture {
 public:
  KmpPicture() : Picture({.proves_jumps = true, .reason_height = kOneLineReason}) {}

  bool unfolds(const Moment& jump) const override { return jump.before.matched.size() > 0; }
  void draw_reason(const Stage& stage) const override { draw_kept_border(stage); }
  void draw_building(const Stage& stage) const override {
    kmp::draw_building(form_of(stage.moment.run), stage);
  }
  Rect draw_table(const Stage& stage, Rect rect) const override {
    return kmp::draw_table(form_of(stage.moment.run), stage, rect);
  }
  void draw_aside(const Stage& stage) const override {
    kmp::draw_aside(form_of(stage.moment.run), stage);
  }
  double table_height(const Moment& moment) const override {
    return kmp::table_height(form_of(moment.run), moment);
  }
};

}  // namespace

const Picture& picture() {
  static const KmpPicture part;
  return part;
}

}  // namespace kmpviz::kmp
