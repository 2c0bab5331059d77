# libFuzzer targets for the parsers. `run` builds and runs them.
if(NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  message(FATAL_ERROR "ACENTRIC_FUZZ needs Clang: add -DCMAKE_CXX_COMPILER=clang++")
endif()

foreach(name quantities csv placeholders formulas problem_file)
  acentric_program(fuzz_${name} ${name}.cpp entry.cpp)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  target_link_libraries(fuzz_${name} PRIVATE acentric::input fmt::fmt)
endforeach()
target_link_libraries(fuzz_problem_file PRIVATE acentric::problems)
