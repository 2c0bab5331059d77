file(GLOB scripts CONFIGURE_DEPENDS test_*.py)
foreach(script IN LISTS scripts)
  cmake_path(GET script STEM name)
  string(REPLACE "test_" "release1." test ${name})
  add_test(
    NAME ${test}
    COMMAND "${ACENTRIC_PYTHON}" -B -m unittest ${name}
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
  set_tests_properties(
    ${test} PROPERTIES LABELS release1 ENVIRONMENT "ACENTRIC_BIN=${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
endforeach()
