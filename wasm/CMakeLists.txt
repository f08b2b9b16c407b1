target_compile_options(kumiki_engine PUBLIC -fwasm-exceptions -msimd128)
# This saves about a third of the time to compile. The native build still finds a missing include.
target_precompile_headers(kumiki_engine PRIVATE
  <algorithm> <array> <cmath> <functional> <map> <memory> <optional> <set> <string> <unordered_map>
  <vector>)

file(GLOB binding_sources CONFIGURE_DEPENDS bindings/*.cpp)
add_executable(kumiki-engine ${binding_sources})
set_target_properties(kumiki-engine PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})
target_include_directories(kumiki-engine PRIVATE .)
target_compile_options(kumiki-engine PRIVATE -Wall -Wextra)
target_link_libraries(kumiki-engine PRIVATE kumiki_engine)
# Node loads this build too, since api/engine.ts hands it the binary. Without dynamic execution it
# runs under a strict Content-Security-Policy.
target_link_options(kumiki-engine PRIVATE
  -O3 --bind -fwasm-exceptions -msimd128 -sMODULARIZE -sEXPORT_ES6 -sALLOW_MEMORY_GROWTH
  -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0)
