# How every target of this project is compiled.

set(CMAKE_CXX_EXTENSIONS OFF)
if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
  # What `./run build` builds: everything but the tests and the site.
  add_custom_target(programs)
endif()

function(acentric_compile_options target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # With no fused multiply-add, every platform rounds alike and a class set keeps its numbers.
    target_compile_options(
      ${target} PRIVATE -ffp-contract=off -fno-math-errno -Wall -Wextra -Wpedantic -Wconversion
                        -Wshadow -Wold-style-cast -Wnon-virtual-dtor -Woverloaded-virtual
                        $<$<BOOL:${ACENTRIC_STRICT}>:-Werror>)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 reports overlaps in std::string's operator+ that cannot happen (GCC bug 105329).
    target_compile_options(${target} PRIVATE -Wno-restrict)
    # In a unity build it takes each source for a header, and so objects to its local types.
    target_compile_options(${target} PRIVATE $<$<BOOL:${CMAKE_UNITY_BUILD}>:-Wno-subobject-linkage>)
  endif()
endfunction()

# A library from all the sources below `folder`.
function(acentric_library target folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  add_library(${target} STATIC ${sources})
  target_include_directories(${target} PRIVATE "${folder}")
  acentric_compile_options(${target})
  if(ACENTRIC_COVERAGE)
    target_compile_options(${target} PRIVATE --coverage)
    target_link_options(${target} PUBLIC --coverage)
  endif()
endfunction()

# acentric::<layer> from lib/<layer>/src, with its headers in lib/<layer>/include.
function(acentric_layer layer)
  set(folder "${PROJECT_SOURCE_DIR}/lib/${layer}")
  acentric_library(acentric_${layer} "${folder}/src")
  add_library(acentric::${layer} ALIAS acentric_${layer})
  set_target_properties(acentric_${layer} PROPERTIES EXPORT_NAME ${layer})
  target_include_directories(acentric_${layer} PUBLIC "$<BUILD_INTERFACE:${folder}/include>"
                                                      $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
endfunction()

function(acentric_program name)
  add_executable(${name} ${ARGN})
  acentric_compile_options(${name})
endfunction()

function(acentric_count_as_program name)
  if(PROJECT_IS_TOP_LEVEL)
    add_dependencies(programs ${name})
  endif()
endfunction()
