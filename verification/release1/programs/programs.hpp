#pragma once

#include <map>
#include <string>

namespace release1 {

using Example = int (*)(int, char**);
using Snippet = void (*)();

std::map<std::string, Example> examples();
std::map<std::string, Snippet> snippets();
void use_interface();

}  // namespace release1
