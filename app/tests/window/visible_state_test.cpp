#include "app/tests/window/interface_test.hpp"
#include "core/lesson/guided.hpp"

namespace kmpviz {
namespace {

class VisibleState : public InterfaceTest {
 protected:
  void run(const Action& action) {
    gui_.dispatch(action);
    settle();
  }
  const Options& options() const { return model().view.problem.options; }
};

TEST_F(VisibleState, ALinkCarriesItsBooksListingAndItsZoom) {
  run(act::SetBook{"clrs"});
  run(act::EditField{Field::Text, std::string(300, 'a')});
  run(act::SetZoom{-3});
  const std::string link = model().link();

  run(act::EditField{Field::Text, "ab"});
  EXPECT_EQ(model().zoom(), 0);
  run(act::SetListing{CodeLanguage::Java});
  run(act::OpenLink{link});
  EXPECT_EQ(model().shown_frame().zoom, -3);
  EXPECT_EQ(model().shown_frame().code, CodeLanguage::Pseudocode);
  EXPECT_EQ(model().preferences.zoom, 0);
  EXPECT_EQ(model().preferences.code, CodeLanguage::Java);
}

}  // namespace

}  // namespace kmpviz
