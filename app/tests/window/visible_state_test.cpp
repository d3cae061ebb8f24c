#include "app/gui/spoken.hpp"
#include "app/tests/window/interface_test.hpp"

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

TEST_F(VisibleState, EachChoiceThatChangesAResultHasAChipThatTakesItAway) {
  for (const auto& [size, density] : {std::pair(size_, density_), {{390, 844}, 1}}) {
    size_ = size;
    density_ = density;
    run(act::OpenLink{"#text=a%20B%20b&pattern=b&read=words&from=1&ignore-case"});
    EXPECT_THAT(words_on_screen(), HasSubstr("Words ✕ From 1 ✕ a = A ✕"));
    for (const char* chip : {"chip.case", "chip.from", "chip.read"}) click(chip);
    EXPECT_EQ(options(), Options());
    EXPECT_THROW(place_of("chip.read"), std::runtime_error);
  }
}

TEST_F(VisibleState, FastaShowsItsRecordWhileThePatternIsTyped) {
  run(act::EditField{Field::Text, ">one\nACAC\n>two\nGGTT\n>three\nAAAA"});
  fill("pattern", "GT\n");
  EXPECT_THAT(words_on_screen(), HasSubstr("FASTA ✕ Record 1/3"));
  EXPECT_THAT(words_on_screen(), HasSubstr("but record 2 has one"));
  click("remedy.record");
  EXPECT_EQ(text(), "GGTT");
  click("chip.record");
  click("chip.read");
  EXPECT_THAT(text(), HasSubstr(">three"));
  click("chip.read");
  EXPECT_EQ(text(), "ACAC");
}

TEST_F(VisibleState, ChoicesOutliveAnEditButNotAnotherText) {
  run(act::OpenLink{"#text=ACGT%0AACGT&pattern=ta&read=fasta&from=2"});
  run(act::EditField{Field::Text, "ACGT\nTACGT"});
  EXPECT_EQ(options().reading.read, Read::Fasta);
  EXPECT_EQ(options().from, 2);
  run(act::EditField{Field::Text, "to be or not To Be"});
  EXPECT_EQ(options(), Options());
  control('z');
  EXPECT_EQ(text(), "ACGTTACGT");
}

TEST_F(VisibleState, GeneratedQuestionsAndTheSecondLessonAreInTheReadersBook) {
  run(act::SetBook{"wangdao"});
  run(act::OpenLink{"#text=abab&pattern=ab&book=408&mode=practice"});
  for (const char* id : {"lesson.leave", "suggest.start"}) click(id);
  EXPECT_EQ(model().replay->problem().options.book, "wangdao");
  EXPECT_EQ(model().replay->problem().options.base, 1);

  click("lesson.leave");
  click("mode.learn");
  click("which-one-wins.4");
  EXPECT_EQ(options().book, "wangdao");
}

TEST_F(VisibleState, AGuessedEncodingIsSpokenOnceAndGoesWithItsText) {
  write_file("k.txt", "\xB0\xA1\xB3\xAA\xB0\xA1");
  run(act::OpenFile{{FileRole::Text, "k.txt"}});
  EXPECT_THAT(spoken_view(gui_), HasSubstr("k.txt"));
  press(Key::Right);
  EXPECT_THAT(spoken_view(gui_), testing::Not(HasSubstr("k.txt")));
  run(act::EditField{Field::Pattern, "ab"});
  EXPECT_THAT(notice(), HasSubstr("k.txt"));
  run(act::EditField{Field::Text, "abab"});
  EXPECT_EQ(notice(), "");
}

TEST_F(VisibleState, ExportKeepsItsRangeAndItsName) {
  click("menu.export");
  click("export.format.3");
  EXPECT_EQ(model().forms.export_path, "kmpviz-steps.html");
  fill("export.last", "7");
  fill("path", "fig 1.2");
  click("export.format.2");
  EXPECT_EQ(model().forms.export_path, "fig 1.2.gif");
  press(Key::Escape);
  click("menu.export");
  EXPECT_EQ(model().forms.export_last, "7");
  run(act::EditField{Field::Pattern, "ab"});
  run(act::ShowPanel{Panel::Export});
  EXPECT_EQ(model().forms.export_last, std::to_string(model().replay->last_step()));
}

TEST_F(VisibleState, PastesWithNoFieldOrByRightClickAndClearsByTheCross) {
  window_.set_clipboard("mississippi\n");
  control('v');
  EXPECT_EQ(text(), "mississippi");
  window_.set_clipboard("ssi");
  send({move_to(place_of("pattern").centre()), RightClick{}});
  EXPECT_EQ(pattern(), "ssi");
  click("pattern.clear");
  EXPECT_EQ(pattern(), "");
  type("pp");
  EXPECT_EQ(pattern(), "pp");
}

TEST_F(VisibleState, GoToListsTheMatchesOfEachAlgorithmAndWalksThemBothWays) {
  for (const Algorithm* algorithm : algorithms()) {
    run(act::OpenLink{"#text=xabababxab&pattern=ab&all&base=1&algorithm=" + algorithm->name()});
    run(act::ShowPanel{Panel::GoTo});
    EXPECT_THAT(words_on_screen(), HasSubstr("4 matches, at: 2 4 6 9 ")) << algorithm->name();
    click("go.match.3");
    const int third = step();
    EXPECT_EQ(model().replay->searched()->trace.state_at(third).counts.matches, 3);
    press(Key::Escape);
    send({KeyPress{.character = 'n', .shift = true}});
    EXPECT_EQ(model().replay->searched()->trace.state_at(step()).counts.matches, 2);
    send({KeyPress{.character = 'n'}});
    EXPECT_EQ(step(), third);
  }
}

TEST_F(VisibleState, AQuestionAndItsAnswerFitAboveASoftKeyboard) {
  size_ = {390, 330};
  density_ = 1;
  gui_.set_above_keyboard(true);
  run(act::OpenLink{"#text=ab&pattern=ab&mode=practice"});
  EXPECT_EQ(gui_.scale(), 1);
  EXPECT_LE(place_of("answer").bottom(), 330);
  EXPECT_GE(place_of("stage").height, 250);
}

}  // namespace

}  // namespace kmpviz
