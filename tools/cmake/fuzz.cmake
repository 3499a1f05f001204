# With Clang: the engine under ASan and UBSan, and the libFuzzer program of tests/fuzz.

set(sanitisers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
foreach(library core catalogue analysis)
    target_compile_options(raceway_${library} PUBLIC ${sanitisers} -gline-tables-only)
endforeach()
# The formulas are no parser, and would only be slowed by tracing.
target_compile_options(raceway_catalogue PUBLIC -fsanitize=fuzzer-no-link)
# Tracing comparisons makes a search of the catalogue ten times slower; the seeds have its words.
target_compile_options(raceway_catalogue PRIVATE -fno-sanitize-coverage=trace-cmp,stack-depth)
if(RACEWAY_FUZZ_BRIEFLY)
    target_compile_options(raceway_core PRIVATE -O1)
    target_compile_options(raceway_catalogue PRIVATE -O1)
    target_compile_options(raceway_analysis PRIVATE -O0)
endif()

raceway_add_program(raceway-fuzz SOURCES tests/fuzz/targets.cpp OPTIMISE compile_time
    DEPENDS raceway::analysis)
target_link_options(raceway-fuzz PRIVATE ${sanitisers} -fsanitize=fuzzer)
