# Writes SITE/collection.html, in the style of the front page.
cmake_minimum_required(VERSION 3.25)
include("${CMAKE_CURRENT_LIST_DIR}/read.cmake")

set(folder "${PROJECT}/examples/collection")
file(GLOB topics RELATIVE "${folder}" "${folder}/*")
set(contents "")
set(sections "")
foreach(topic IN LISTS topics)
  string(REPLACE "_" " " heading "${topic}")
  string(APPEND contents "<li><a href=\"#${topic}\">${heading}</a></li>\n")
  string(APPEND sections "<h2 id=\"${topic}\">${heading}</h2>\n<ul class=\"cards\">\n")
  file(GLOB problems "${folder}/${topic}/*.toml")
  foreach(problem IN LISTS problems)
    cmake_path(GET problem STEM name)
    read_sheet(collection/${name})
    string(APPEND sections
           "<li><h3><a href=\"sheets/collection/${name}.html\">${title}</a></h3>\n"
           "<p>${statement}</p>\n<code class=\"source\">${name}</code></li>\n")
  endforeach()
  string(APPEND sections "</ul>\n")
endforeach()

file(READ "${CMAKE_CURRENT_LIST_DIR}/index.html.in" front_page)
text_between("${front_page}" "<style>" "</style>" style)
file(READ "${CMAKE_CURRENT_LIST_DIR}/collection.html.in" page)
string(CONFIGURE "${page}" page @ONLY)
file(WRITE "${SITE}/collection.html" "${page}")
