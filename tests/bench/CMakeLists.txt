find_package(benchmark REQUIRED)
find_library(FFTW_THREADS_LIBRARY fftw3_threads HINTS ${FFTW_LIBRARY_DIRS})
find_library(FFTWF_THREADS_LIBRARY fftw3f_threads HINTS ${FFTW_LIBRARY_DIRS})

function(pfc_benchmark name)
    add_executable(${name} ${name}.cpp)
    target_link_libraries(${name} PRIVATE benchmark::benchmark ${ARGN})
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench)
endfunction()

pfc_benchmark(plan_wisdom pfc_options PkgConfig::FFTW)
pfc_benchmark(solver_bench pfc_simulation ${FFTW_THREADS_LIBRARY} ${FFTWF_THREADS_LIBRARY}
    PkgConfig::FFTW)
target_sources(solver_bench PRIVATE baseline.cpp)
pfc_benchmark(analysis_bench pfc_views)
pfc_benchmark(window_bench pfc_window pfc_testing)
