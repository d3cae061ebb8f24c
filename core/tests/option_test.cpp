#include "core/view/option.hpp"
#include "core/lesson/lesson.hpp"
#include "core/tests/support.hpp"
#include "core/view/link.hpp"

namespace kmpviz {
namespace {

JsonValue unusual_value(const Option& option, const View& view) {
  switch (option.type) {
    case Option::Type::Flag: return true;
    case Option::Type::Name: return option.names.back();
    case Option::Type::Lanes: return std::vector<std::string>{"bf", "z"};
    case Option::Type::Program: return "k = 1  # 注释\n";
    default: return option.range(view).first + 1;
  }
}

TEST(Options, EachSurvivesALinkAndALessonAndIsWorded) {
  for (const Option& option : declared_options()) {
    SCOPED_TRACE(option.name);
    const View usual = read_link("#text=%3Ea%0AAC%0A%3Eb%0AGT&pattern=GT&read=fasta").view;
    const JsonValue value = unusual_value(option, usual);
    View view = usual;
    option.set(view, value);
    ASSERT_NE(view, usual);
    EXPECT_EQ(option.get(read_link(format_link({view})).view), value);
    EXPECT_EQ(option.get(view_of(parse_lesson(format_lesson({.pages = {page_of(view)}})).pages[0])),
              value);
    EXPECT_TRUE(option.menu == Option::Menu::None || Words::has(option.label));
    EXPECT_TRUE(option.form.empty() || (Words::has(option.form + ".title") &&
                                        Words::has(option.form + "." + option.key())));
  }
}

}  // namespace

}  // namespace kmpviz
