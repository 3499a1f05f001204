#include <algorithm>

#include "api/run_case.hpp"
#include "base/locale.hpp"
#include "support/check_cases.hpp"
#include "support/expect.hpp"
#include "support/made_up.hpp"
#include "support/message_keys.hpp"

namespace raceway::test {
namespace {

struct RaisedChecks {
    CheckCase given;
    Result result;
};

const std::vector<RaisedChecks>& raised_checks() {
    static const std::vector<RaisedChecks> all = [] {
        std::vector<RaisedChecks> ran;
        for (const auto& cases :
             {rating_check_cases(), stiffness_check_cases(), workshop_check_cases()}) {
            for (const CheckCase& given : cases) {
                const Catalogue& catalogue =
                    given.of_made_up_maker ? with_acme() : builtin_catalogue();
                ran.push_back({given, run_json(catalogue, given.json()).each.front()});
            }
        }
        return ran;
    }();
    return all;
}

bool is_raised(const ExpectedCheck& expected, const Result& result) {
    return std::any_of(result.checks.begin(), result.checks.end(), [&](const Check& check) {
        return check.id == expected.id && check.status == expected.status &&
               (expected.says.empty() || keys_in(check.message, "check.").contains(expected.says));
    });
}

std::string checks_and_errors(const Result& result) {
    std::string text;
    for (const FieldError& error : result.errors) text += "\n" + english().plain(error.message);
    for (const Check& check : result.checks) {
        text += "\n" + check.id + ", " + std::string(status_name(check.status)) + ": " +
                english().plain(check.message);
    }
    return text;
}

}  // namespace

TEST_CASE("each check has the status that its case calls for") {
    for (const RaisedChecks& ran : raised_checks()) {
        for (const ExpectedCheck& expected : ran.given.checks) {
            INFO(ran.given.json(), checks_and_errors(ran.result));
            CHECK_MESSAGE(is_raised(expected, ran.result), expected.id, " should be a ",
                          status_name(expected.status), ": ", expected.why);
        }
    }
}

// tests/design/checks.test.js looks in the source for an id that only borrows a message.
TEST_CASE("every check, and every message of one, has a case") {
    MessageKeys raised;
    MessageKeys expected;
    MessageKeys said;
    for (const RaisedChecks& ran : raised_checks()) {
        for (const Check& check : ran.result.checks) raised.insert(check.id);
        for (const ExpectedCheck& check : ran.given.checks) {
            expected.emplace(check.id);
            said.emplace(check.says);
        }
    }
    const MessageKeys messages = keys_of_messages("check.");
    REQUIRE(messages.contains("life.met"));
    CHECK(keys_lacking(messages, said) == "");
    CHECK(keys_lacking(raised, expected) == "");
}

}  // namespace raceway::test
