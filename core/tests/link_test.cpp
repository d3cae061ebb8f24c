#include "core/view/link.hpp"
#include "core/lesson/course.hpp"
#include "core/lesson/for_reader.hpp"
#include "core/tests/support.hpp"

namespace kmpviz {
namespace {

TEST(Links, ThatWereReleasedReadAndAreWrittenAsTheyWere) {
  std::istringstream lines(contents_of(SOURCE_DIR "/core/tests/fixtures/links-format-1.txt"));
  std::vector<Link> links;
  for (std::string line; std::getline(lines, line);) {
    EXPECT_TRUE(is_link(line));
    EXPECT_EQ(format_link(links.emplace_back(read_link(line))), line);
  }
  ASSERT_EQ(links.size(), 5U);
  EXPECT_EQ(links[0].view.step, 43);
  EXPECT_EQ(links[1].view.problem.text.utf8(), "上海 a+b&c=%");
  EXPECT_EQ(links[1].view.problem.options.from, 1);
  EXPECT_EQ(links[2].view.problem.options.own.at("modulus"), 11);
  EXPECT_EQ(links[3].view.selected, (TablesCell{"next1", 4}));
  EXPECT_EQ(links[4].view.problem.text.utf8(), "GT");
}

TEST(Links, HaveTheCommandLinesDefaults) {
  EXPECT_EQ(read_link("#pattern=a+b&text=x").view, (View{.problem = {Text("x"), Text("a+b")}}));
  EXPECT_EQ(read_link("#pattern=a&book=clrs&").view.problem.options,
            Options().in_book(book_named("clrs")));
  EXPECT_TRUE(read_link("#pattern=a&all").view.problem.options.all);
}

TEST(Links, HoldEveryShippedView) {
  for (const Lesson& lesson : {examples(), course_named("which-one-wins"),
                               for_reader(course_named("kmp"), book_named("408"))}) {
    for (const LessonPage& page : lesson.pages) {
      if (page.view_page() == nullptr) continue;
      const View& view = view_of(page);
      EXPECT_EQ(read_link(format_link({view})).view, view) << format_link({view});
    }
  }
}

TEST(Links, ThatAreDamagedAreRefusedByCause) {
  for (const auto& [link, cause] : std::vector<std::pair<std::string, std::string>>{
           {"#text=ab", "pattern"},
           {"#pattern=%E4%B8", "pattern: This part is not percent-encoded UTF-8"},
           {"#pattern=a&text=%zz", "text: \"%zz\""},
           {"#pattern=a&text=%", "text: \"%\""},
           {"#pattern=a&step=4.5", "step: "},
           {"#pattern=a&base=2", "base: "},
           {"#pattern=a&all=yes", "all: "},
           {"#pattern=a&algorithm=kpm", "algorithm: "},
           {"#pattern=a&lanes=bf", "lanes: "},
           {"#pattern=a&index=0", "row"},
           {"#pattern=a&/x~=1", "no key \"/x~\""}}) {
    EXPECT_THAT(refusal_of([text = link] { read_link(text); }), HasSubstr(cause));
  }
}

TEST(Links, AreToldFromOtherTextAndHaveALimit) {
  for (const char* text : {"aab", "#include", "C#text=1", "https://example.org/#top", "#text=a\nb"})
    EXPECT_FALSE(is_link(text)) << text;
  EXPECT_TRUE(is_link("file:///C:/a b/kmpviz.html#book=408&pattern=a"));
  EXPECT_EQ(format_link({{.problem = {Text(repeated("串", 8000)), Text("a")}}}), "");
}

TEST(Links, OpenWithWhatASentenceOrAChatProgramPutAfterThem) {
  for (const std::string link : {"#text=a%3F&pattern=a&step=4", "#pattern=a&lanes=bf,z&lang=zh"}) {
    for (const char* tail :
         {".", ")", ").", "。", "%E3%80%82", "，请看", "?from=singlemessage&scene=1",
          "&from=timeline&isappinstalled=0", "&utm_source=x", "#wechat_redirect"}) {
      EXPECT_EQ(read_link(link + tail), read_link(link)) << tail;
      EXPECT_EQ(language_of_link(link + tail), language_of_link(link)) << tail;
    }
  }
  EXPECT_EQ(read_link("#pattern=why?").view.problem.pattern.utf8(), "why?");
}

}  // namespace
}  // namespace kmpviz
