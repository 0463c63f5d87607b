// Catch2 2 or 3, whichever is installed.
#ifndef MEC_TESTS_SUPPORT_CATCH_H
#define MEC_TESTS_SUPPORT_CATCH_H

#if __has_include(<catch2/catch_all.hpp>)
#include <catch2/catch_all.hpp>
using Catch::Approx;
#else
#include <catch2/catch.hpp>
#endif

#endif
