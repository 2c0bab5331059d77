#pragma once

#include <gmock/gmock.h>

#include <string>

#include "acentric/error.hpp"

namespace acentric::test_support {

// EXPECT_THAT([&] { ... }, is_refused_with("words of the message"))
inline auto is_refused_with(const std::string& words) {
  return testing::ThrowsMessage<InputError>(testing::HasSubstr(words));
}

inline auto is_refused_at(const std::string& file, int line) {
  return testing::Throws<InputError>(
      testing::Property(&Error::place, testing::FieldsAre(file, line)));
}

}  // namespace acentric::test_support
