# libFuzzer targets for the readers: see docs/developing.md. Other builds only compile them.
set(readers scene project npy sq_table table atoms ebsd picture formula)

if(NOT PFC_FUZZ)
    list(TRANSFORM readers APPEND _fuzz.cpp OUTPUT_VARIABLE sources)
    add_library(pfc_fuzz_entries OBJECT ${sources})
    target_link_libraries(pfc_fuzz_entries PRIVATE pfc_imports)
    target_compile_options(pfc_fuzz_entries PRIVATE $<$<NOT:$<BOOL:${MSVC}>>:-O0>)
    return()
endif()

add_custom_target(fuzzers)
foreach(reader IN LISTS readers)
    add_executable(${reader}_fuzz ${reader}_fuzz.cpp)
    target_link_libraries(${reader}_fuzz PRIVATE pfc_imports)
    target_link_options(${reader}_fuzz PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers ${reader}_fuzz)
endforeach()
