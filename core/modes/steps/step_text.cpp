#include "core/modes/steps/step_text.hpp"

#include "core/model/ruled_out.hpp"
#include "core/model/titles.hpp"
#include "core/picture/picture.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

std::string ruled_out_as_text(const Moment& jump, const Words& words) {
  const int base = jump.run.options.base;
  std::string text;
  for (const auto& [slide, position] : ruled_out(jump, kMostRuledOut)) {
    const int k = position - jump.before.shift - slide;
    text += "  " +
            words("trace.ruled_out", {{"slide", slide},
                                      {"k", k + base},
                                      {"position", position + base},
                                      {"a", visible_symbol(jump.run.text.at(position))},
                                      {"b", visible_symbol(jump.run.pattern.at(k))}}) +
            "\n";
  }
  if (const int more = jump.slide() - 1 - kMostRuledOut; more > 0 && !text.empty()) {
    text += "  " +
            words("stage.more_skipped",
                  {{"more", more}, {"from", kMostRuledOut + 1}, {"to", jump.slide() - 1}}) +
            "\n";
  }
  return text;
}

}  // namespace

std::string step_as_text(const Moment& moment, const Listing& listing, const Words& words,
                         Reasons reasons) {
  const int line = listing.line_of(moment.now);
  const std::string& code = listing.lines()[line - 1].code;
  const Narration narration = narrate(moment, words, reasons);
  std::string text =
      words("trace.heading",
            {{"step", moment.now.step},
             {"phase", words.in(moment.notation())(phase_title_key(moment.now.phase, moment.run))},
             {"line", line},
             {"code", code.substr(code.find_first_not_of(' '))}});
  text += "\n" + picture_of(moment.run).as_text(moment);
  if (reasons == Reasons::Proof && moment.now.kind() == Kind::Jump && !moment.in_table())
    text += ruled_out_as_text(moment, words.in(moment.notation()));
  return text + "  " + narration.what + "\n  " + narration.why + "\n";
}

}  // namespace kmpviz
