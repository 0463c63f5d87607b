# A project of its own, which uses the installed core. From the root of the checkout:
#
#   cmake -S . -B build/release -DMEC_BUILD_TESTS=OFF
#   cmake --build build/release
#   cmake --install build/release --prefix "$PWD/build/prefix"
#   cmake -S examples/cpp -B build/example -DCMAKE_PREFIX_PATH="$PWD/build/prefix"
#   cmake --build build/example
#   build/example/schedule
cmake_minimum_required(VERSION 3.18)
project(schedule LANGUAGES C CXX)

find_package(maxedgecolor REQUIRED)

add_executable(schedule schedule.cpp)
target_link_libraries(schedule PRIVATE maxedgecolor::core)
