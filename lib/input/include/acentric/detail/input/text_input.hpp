// Bytes from a user's file to text.
#pragma once

#include <string>
#include <string_view>

namespace acentric::detail::input {

// UTF-8 from UTF-8, UTF-16 or UTF-32 (with a byte-order mark or without) or Windows-1252, with no
// mark and with every line ending as "\n". Throws InputError, naming `file_name`, for binary data.
std::string decode_text(std::string_view bytes, std::string_view file_name);

}  // namespace acentric::detail::input
