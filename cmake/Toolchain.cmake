# Language level, optimisation, caching and sanitizers for the whole build.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF) # moc needs nothing built, so modules compile side by side.
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
# -O3 only lengthens the build outside the segmenter, which asks for it itself.
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

find_program(LOGOS_CCACHE ccache)
if(LOGOS_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  # Relative paths let a clone in another folder reuse the cache.
  set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1 ${LOGOS_CCACHE})
endif()

set(LOGOS_HOT_LEVEL -O3)
set(LOGOS_GLUE_LEVEL -O1)
if(LOGOS_SANITIZE)
  # Optimising instrumented code takes longer than running its tests.
  set(LOGOS_HOT_LEVEL -O1)
  set(LOGOS_GLUE_LEVEL -O0)
  add_compile_options(-O1 -g1 -fsanitize=${LOGOS_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${LOGOS_SANITIZE})
endif()

set(LOGOS_WARNINGS -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
    -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough)
if(LOGOS_WERROR)
  list(APPEND LOGOS_WARNINGS -Werror)
endif()
