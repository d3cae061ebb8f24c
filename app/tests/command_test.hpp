#pragma once

#include <nlohmann/json.hpp>

#include "app/os/files.hpp"
#include "app/tests/support/process.hpp"
#include "core/tests/support.hpp"

namespace kmpviz {

using nlohmann::json;

class CommandTest : public testing::Test {
 protected:
  static json report(Arguments arguments) {
    arguments.insert(arguments.end(), {"--format", "json"});
    const Outcome outcome = kmpviz(arguments);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return json::parse(outcome.out);
  }

  static void expect_refusal(const Outcome& outcome, int status, const std::string& cause) {
    EXPECT_EQ(outcome.status, status) << outcome.err;
    EXPECT_THAT(outcome.err, HasSubstr(cause));
    EXPECT_EQ(outcome.out, "");
  }

  Scratch scratch_;
};

}  // namespace kmpviz
