# libFuzzer targets for the readers: see docs/formats.md. Other builds only compile them.
set(readers scene project npy sq_table)

if(NOT PFC_FUZZ)
    list(TRANSFORM readers APPEND _fuzz.cpp OUTPUT_VARIABLE sources)
    add_library(pfc_fuzz_entries OBJECT ${sources})
    target_link_libraries(pfc_fuzz_entries PRIVATE pfc_io)
    target_compile_options(pfc_fuzz_entries PRIVATE $<$<NOT:$<BOOL:${MSVC}>>:-O0>)
    return()
endif()

# pfc_io would also bring the analysis, which no reader calls.
set(sources csv files json npy png_text presets project saved_charts scene_reader scene_settings
            scene_writer series setting_effects source sq_table text zip)
list(TRANSFORM sources REPLACE ".+" "${PROJECT_SOURCE_DIR}/core/io/\\0.cpp")
add_library(pfc_readers STATIC ${sources})
target_link_libraries(pfc_readers
    PUBLIC pfc_scene Qt6::Core PRIVATE QuaZip::QuaZip ZLIB::ZLIB nlohmann_json::nlohmann_json)

add_custom_target(fuzzers)
foreach(reader IN LISTS readers)
    add_executable(${reader}_fuzz ${reader}_fuzz.cpp)
    target_link_libraries(${reader}_fuzz PRIVATE pfc_readers)
    target_link_options(${reader}_fuzz PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers ${reader}_fuzz)
endforeach()
