cmake_minimum_required(VERSION 3.18...3.30)
project(symcore_native LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
find_package(Threads REQUIRED)
include_directories(src)
add_compile_options(-fno-strict-aliasing) # arrays of bytes hold words

file(GLOB core_sources CONFIGURE_DEPENDS src/*.cpp src/arithmetic/*.cpp src/zz/*.cpp
                                         src/matrix/*.cpp src/sparse/*.cpp)
add_library(core STATIC ${core_sources})
target_link_libraries(core PUBLIC Threads::Threads)

# Sources that are compiled once for each instruction set. Nothing else gets these flags.
function(add_kernels target)
  cmake_parse_arguments(PARSE_ARGV 1 "" "" "" "SOURCES;DEFINE;FLAGS")
  add_library(${target} OBJECT ${_SOURCES})
  target_compile_definitions(${target} PRIVATE ${_DEFINE})
  # GCC's reordering of sums adds an instruction to every butterfly.
  target_compile_options(${target} PRIVATE ${_FLAGS} -fstrict-aliasing
                                           $<$<CXX_COMPILER_ID:GNU>:-fno-tree-reassoc>)
  target_sources(core PRIVATE $<TARGET_OBJECTS:${target}>)
endfunction()

function(add_instruction_set name)
  add_kernels(${name} SOURCES src/simd/table.cpp src/simd/small_table.cpp src/simd/lockstep.cpp
              FLAGS ${ARGN}
              DEFINE INSTRUCTION_SET=${name} SMALL_TABLE=small_${name}
                     LANES_HEADER="lanes_${name}.hpp")
  string(TOUPPER ${name} upper)
  target_compile_definitions(core PRIVATE HAVE_${upper})
endfunction()

# The bounds on doubles hold for the operations as they are written, so none may be fused or moved.
function(add_large_primes name)
  add_kernels(large_${name} SOURCES src/simd/large_table.cpp
              FLAGS ${ARGN} -fno-fast-math -ffp-contract=off
              DEFINE LARGE_TABLE=large_${name} LANES_HEADER="large_lanes_${name}.hpp")
endfunction()

add_instruction_set(portable)
add_large_primes(portable -Wno-psabi) # its vectors are wider than any register
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|amd64|AMD64)$")
  add_instruction_set(avx2 -mavx2 -mbmi2 -mpclmul)
  add_instruction_set(avx512 -mavx512f -mavx512dq -mavx512bw -mavx512vl -mbmi2 -mpclmul
                      -mvpclmulqdq)
  add_large_primes(avx2 -mavx2 -mbmi2 -mfma)
  add_large_primes(ifma -mavx512f -mavx512dq -mavx512bw -mavx512vl -mbmi2 -mavx512ifma)
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(aarch64|arm64)$")
  add_instruction_set(neon -march=armv8-a+crypto)
  add_large_primes(neon)
endif()

find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(nanobind CONFIG REQUIRED)
file(GLOB binding_sources CONFIGURE_DEPENDS src/python/*.cpp)
nanobind_add_module(_kernels NOMINSIZE NOSTRIP NB_SUPPRESS_WARNINGS ${binding_sources})
target_link_libraries(_kernels PRIVATE core)
install(TARGETS _kernels LIBRARY DESTINATION symcore_native)
