# Each example is a program. It also writes itself out as a problem file, which the `acentric`
# command carries for `acentric new` and the harness checks.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
set(problem_files)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  acentric_program(${name} "${source}")
  target_link_libraries(${name} PRIVATE acentric::cli)
  if(first_example)
    target_precompile_headers(${name} REUSE_FROM ${first_example})
  else()
    target_precompile_headers(${name} PRIVATE <acentric/example.hpp>)
    set(first_example ${name})
  endif()
  set(problem_file "${CMAKE_CURRENT_BINARY_DIR}/${name}.toml")
  add_custom_command(
    OUTPUT "${problem_file}"
    COMMAND ${name} --problem-file -o "${problem_file}"
    DEPENDS ${name}
    VERBATIM)
  list(APPEND problem_files "${problem_file}")
endforeach()

add_custom_target(example_problems DEPENDS ${problem_files})
set(ACENTRIC_EXAMPLE_PROBLEMS "${problem_files}" PARENT_SCOPE)

# The collection is problem files alone: collection/<topic>/<name>.toml.
file(GLOB collection CONFIGURE_DEPENDS collection/*/*.toml)
set(ACENTRIC_COLLECTION "${collection}" PARENT_SCOPE)
