# Builds the C++ core and its tests without R. R CMD INSTALL compiles the same sources: every
# .cpp file in a folder under src/, to which it adds the bindings in src/r/. A build has either the
# files igraph_*.cpp or boost_flow.cpp.
cmake_minimum_required(VERSION 3.18)
file(STRINGS DESCRIPTION version_line REGEX "^Version:")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")
project(maxedgecolor VERSION ${version} LANGUAGES C CXX)

option(MEC_BUILD_TESTS "Build the Catch2 tests" ON)
option(MEC_WITH_IGRAPH "Use igraph. Without it the core is only tested, not installed." ON)
option(MEC_STRICT "Turn compiler warnings into errors" OFF)
option(MEC_ASSERTIONS "Check preconditions and invariants, at some cost in time" OFF)
set(MEC_SANITIZE "" CACHE STRING "The sanitizers to build with, as for -fsanitize=")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
find_package(GLPK REQUIRED)
find_package(Boost REQUIRED)
find_package(Threads REQUIRED)

if(MEC_SANITIZE)
  add_compile_options(-fsanitize=${MEC_SANITIZE} -fno-sanitize-recover=all)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${MEC_SANITIZE})
endif()
if(MEC_ASSERTIONS OR MEC_SANITIZE)
  add_compile_definitions(MEC_ASSERTIONS)
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} src/*.cpp)
list(FILTER sources EXCLUDE REGEX "^src/(r/|units/|init)")
if(MEC_WITH_IGRAPH)
  list(FILTER sources EXCLUDE REGEX "/boost_flow\\.cpp$")
else()
  list(FILTER sources EXCLUDE REGEX "/igraph_")
endif()
add_library(core STATIC ${sources})
add_library(maxedgecolor::core ALIAS core)
# Each folder is compiled as one unit, as `configure` has R do.
foreach(source ${sources})
  string(REGEX MATCH "^src/[^/]+/([^/]+/)?" folder ${source})
  string(MAKE_C_IDENTIFIER ${folder} folder)
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
endforeach()
set_target_properties(core PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
set_target_properties(core PROPERTIES OUTPUT_NAME maxedgecolor POSITION_INDEPENDENT_CODE ON)
target_compile_features(core PUBLIC cxx_std_17)
target_include_directories(core
  PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/inst/include>
         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE src)
target_include_directories(core SYSTEM PRIVATE ${Boost_INCLUDE_DIRS})
target_link_libraries(core PRIVATE GLPK::GLPK Threads::Threads)
if(NOT MEC_WITH_IGRAPH)
  target_compile_definitions(core PUBLIC MEC_WITHOUT_IGRAPH)
endif()
if(MEC_STRICT)
  # Clang counts sign conversions under -Wconversion, and GCC does not.
  target_compile_options(core PRIVATE -Wall -Wextra -Wpedantic -Wconversion -Wno-sign-conversion -Werror)
endif()

if(MEC_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests/cpp)
endif()

if(NOT MEC_WITH_IGRAPH)
  return()
endif()

# Through pkg-config: the CMake package of Debian's igraph names libraries that it does not install.
find_package(PkgConfig REQUIRED)
pkg_check_modules(MEC_IGRAPH REQUIRED IMPORTED_TARGET GLOBAL igraph>=0.10)
target_link_libraries(core PUBLIC PkgConfig::MEC_IGRAPH)

set(config_dir ${CMAKE_INSTALL_LIBDIR}/cmake/maxedgecolor)
write_basic_package_version_file(maxedgecolor-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS core EXPORT maxedgecolor-targets)
install(DIRECTORY inst/include/mec TYPE INCLUDE)
install(EXPORT maxedgecolor-targets NAMESPACE maxedgecolor:: DESTINATION ${config_dir})
install(FILES cmake/maxedgecolor-config.cmake cmake/FindGLPK.cmake
              ${PROJECT_BINARY_DIR}/maxedgecolor-config-version.cmake
        DESTINATION ${config_dir})
