# No -msimd128: with it, clang 14 moves a v128.load64_splat past a store to the same address, so
# that `v = map.point(v)` silently gives a wrong point.
target_compile_options(kumiki_engine PUBLIC -fwasm-exceptions)

# Each module takes from the engine only what its bindings reach, so a page that shows a model does
# not fetch the readers of other formats.
foreach(name engine readers)
  set(module kumiki-${name})
  file(GLOB binding_sources CONFIGURE_DEPENDS bindings/${name}/*.cpp)
  add_executable(${module} ${binding_sources})
  compile_by_folder(${module})
  set_target_properties(${module} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})
  target_include_directories(${module} PRIVATE .)
  # Bindings are long and do little work, so they are compiled for size.
  target_compile_options(${module} PRIVATE -Wall -Wextra -Os)
  target_link_libraries(${module} PRIVATE kumiki_engine)
endforeach()

# Node loads this build too, since api/engine.ts hands it the binary. Without dynamic execution it
# runs under a strict Content-Security-Policy.
target_link_options(kumiki_engine INTERFACE
  -O3 --bind -fwasm-exceptions -sMODULARIZE -sEXPORT_ES6 -sALLOW_MEMORY_GROWTH
  -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0)
