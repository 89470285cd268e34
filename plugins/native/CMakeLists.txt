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

# Compiled once for each instruction set. Nothing else gets these flags.
function(add_instruction_set name)
  add_library(${name} OBJECT src/simd/table.cpp src/simd/lockstep.cpp)
  target_compile_definitions(${name} PRIVATE INSTRUCTION_SET=${name}
                                             LANES_HEADER="lanes_${name}.hpp")
  # GCC's reordering of sums adds an instruction to every butterfly.
  target_compile_options(${name} PRIVATE ${ARGN} -fstrict-aliasing
                                         $<$<CXX_COMPILER_ID:GNU>:-fno-tree-reassoc>)
  target_sources(core PRIVATE $<TARGET_OBJECTS:${name}>)
  string(TOUPPER ${name} upper)
  target_compile_definitions(core PRIVATE HAVE_${upper})
endfunction()

add_instruction_set(portable)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|amd64|AMD64)$")
  add_instruction_set(avx2 -mavx2 -mbmi2 -mpclmul)
  add_instruction_set(avx512 -mavx512f -mavx512dq -mavx512bw -mavx512vl -mbmi2 -mpclmul
                      -mvpclmulqdq)
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(aarch64|arm64)$")
  add_instruction_set(neon -march=armv8-a+crypto)
endif()

find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(nanobind CONFIG REQUIRED)
file(GLOB binding_sources CONFIGURE_DEPENDS src/python/*.cpp)
nanobind_add_module(_kernels NOMINSIZE NOSTRIP NB_SUPPRESS_WARNINGS ${binding_sources})
target_link_libraries(_kernels PRIVATE core)
install(TARGETS _kernels LIBRARY DESTINATION symcore_native)
