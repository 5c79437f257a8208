# The vector code needs vectors of a known size, and would gain nothing from the other sets.
add_library(pfc_highway INTERFACE)
target_link_libraries(pfc_highway INTERFACE hwy::hwy)
target_compile_definitions(pfc_highway INTERFACE
    "HWY_DISABLED_TARGETS=(~(HWY_AVX3|HWY_AVX2|HWY_SSE4|HWY_NEON|HWY_EMU128|HWY_SCALAR))")

# Each layer uses only those above it. FFTW, TBB and Highway appear in no public header.
pfc_layer(base PRIVATE TBB::tbb pfc_highway)
pfc_layer(theory USES pfc_base PRIVATE Eigen3::Eigen Boost::headers)
# Eigen takes twice as long to compile at -O3, and is no faster for it.
target_compile_options(pfc_theory PRIVATE $<$<AND:$<NOT:$<BOOL:${MSVC}>>,$<NOT:$<CONFIG:Debug>>>:-O2>)
pfc_layer(grid USES pfc_base PRIVATE PkgConfig::FFTW pfc_highway)
pfc_layer(crystal USES pfc_grid pfc_theory PRIVATE Boost::headers)
pfc_layer(lattices KINDS USES pfc_crystal)
pfc_layer(free_energy USES pfc_crystal PRIVATE pfc_highway PkgConfig::MUPARSER)
pfc_layer(models KINDS USES pfc_free_energy)
pfc_layer(solver USES pfc_free_energy PRIVATE pfc_highway)
pfc_layer(scene LIGHT USES pfc_solver)
pfc_layer(painting USES pfc_scene)
pfc_layer(fills KINDS USES pfc_painting)
pfc_layer(editing USES pfc_painting)
pfc_layer(loading USES pfc_painting)
pfc_layer(simulation USES pfc_loading pfc_editing pfc_lattices pfc_models pfc_fills)
pfc_layer(analysis USES pfc_simulation)
pfc_layer(scenarios KINDS LIGHT USES pfc_simulation)
pfc_layer(io QT LIGHT USES pfc_analysis pfc_scenarios Qt6::Core
    PRIVATE QuaZip::QuaZip TIFF::TIFF ZLIB::ZLIB nlohmann_json::nlohmann_json)
pfc_layer(imports USES pfc_io Qt6::Gui PRIVATE Eigen3::Eigen)
target_compile_options(pfc_imports PRIVATE $<$<AND:$<NOT:$<BOOL:${MSVC}>>,$<NOT:$<CONFIG:Debug>>>:-O2>)
pfc_layer(studies KINDS LIGHT USES pfc_io)

file(READ grid/fftwf.wisdom FFTW_WISDOM)
string(REPLACE "\n" "\\n\"\n\"" FFTW_WISDOM "${FFTW_WISDOM}")
file(CONFIGURE OUTPUT generated/fftwf_wisdom.inc CONTENT "\"@FFTW_WISDOM@\"\n" @ONLY)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS grid/fftwf.wisdom)
target_include_directories(pfc_grid PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
target_include_directories(pfc_solver SYSTEM PRIVATE ${RANDOM123_INCLUDE_DIR})
target_include_directories(pfc_painting SYSTEM PRIVATE ${RANDOM123_INCLUDE_DIR})

file(GLOB presets CONFIGURE_DEPENDS
    ${PROJECT_SOURCE_DIR}/presets/*.json ${PROJECT_SOURCE_DIR}/presets/thumbnails/*.png)
qt_add_resources(pfc_io presets PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${presets})

# These let loops be vectorised. Unlike -ffast-math they keep NaN, which marks a bad step.
if(NOT MSVC)
    target_compile_options(pfc_options INTERFACE -fopenmp-simd -fno-math-errno -fno-trapping-math
        # A sanitizer keeps Clang from vectorising, which is no fault.
        $<$<CXX_COMPILER_ID:Clang,AppleClang>:-Wno-pass-failed>)
endif()
